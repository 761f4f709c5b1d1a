package lattice

import (
	"cmp"
	"slices"
	"sort"
	"strings"
	"sync"
	"sync/atomic"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/grammar"
)

// A listing is all that the grammar's own lexicon says of one form.
type listing struct {
	form    string // in standard characters
	entries []*grammar.Entry
	traits  traits
	strict  traits // those of the entries that are no last resort
	isWhole bool   // it has all the form's entries, and not a choice of them
}

// is reports whether the form has a trait in the strict grammar.
func (l *listing) is(trait traits) bool { return l != nil && l.strict&trait != 0 }

func (l *listing) has(trait traits) bool { return l != nil && l.traits&trait != 0 }

// isOnlyClosed reports whether the form is a function word and, commonly, nothing else.
func (l *listing) isOnlyClosed() bool { return l.has(closedWord) && !l.has(openWord) }

// isHomograph reports whether the form is mostly a function word and, read otherwise, another word: 还没还.
func (l *listing) isHomograph() bool {
	soundsOtherwise := func(e *grammar.Entry) bool { return e.Pinyin != l.entries[0].Pinyin }
	return l.isOnlyClosed() && slices.ContainsFunc(l.entries, soundsOtherwise)
}

// Lines are those of a lexicon, numbered in the order of the grammar's files. They are safe for concurrent use.
type Lines interface {
	Len() int
	Form(line int) string
	Initial(line int) rune // of the form
}

// Words are a lexicon whose entries are made on demand.
type Words struct {
	*Index
	// Entries returns those of the lines of one form, in order, and is asked once for each. A form of one character
	// comes with the lines of the longer forms that start with it.
	Entries func(own, longer []int) ([]*grammar.Entry, error)
}

// compiledWords are the Lines of a grammar that has all its entries. Each is a line.
type compiledWords []*grammar.Entry

func (w compiledWords) Len() int             { return len(w) }
func (w compiledWords) Form(line int) string { return w[line].Form }

func (w compiledWords) Initial(line int) rune {
	first, _ := utf8.DecodeRuneInString(w[line].Form)
	return first
}

func (w compiledWords) entries(lines, _ []int) ([]*grammar.Entry, error) {
	entries := make([]*grammar.Entry, len(lines))
	for i, line := range lines {
		entries[i] = w[line]
	}
	return entries, nil
}

// An Index has a page for each first character of a lexicon's forms, as a dictionary does. It serves one Builder.
type Index struct {
	lines    Lines
	pages    map[rune]*page // by a standard character
	previous []int32        // by line: the one before it on its page, or noLine
}

// A lexicon is the first tier of words. A page gets its headwords when it is first opened,
// and a headword its listing when it is first looked up. So a sentence costs only its own words.
type lexicon struct {
	Words
	alphabet *alphabet
	traits   map[*grammar.Class]traits
	loose    map[string]bool       // the forms that the settings call loose
	fault    atomic.Pointer[error] // of a line that could not be compiled
}

const noLine = -1

type page struct {
	last      int32 // its last line
	once      sync.Once
	headwords []headword // in the order of their forms
	reach     int        // the length in bytes of its longest form
}

// A headword is one line of a page. The first of those with one form holds the form's listing.
type headword struct {
	form    string // in standard characters
	line    int32
	once    sync.Once
	listing *listing
}

// NewIndex sorts the lines of a Chinese lexicon into pages. It needs no grammar, so it can run while that compiles.
func NewIndex(lines Lines, s *Chinese) *Index {
	const linesPerPage = 4 // about as few as a large lexicon has
	x := &Index{lines, make(map[rune]*page, lines.Len()/linesPerPage), make([]int32, lines.Len())}
	a := newAlphabet(&classFinder{}, s.Characters) // New reports the faults of the settings
	var p *page
	for line, before := 0, rune(-1); line < lines.Len(); line++ {
		if first := lines.Initial(line); first != before {
			standard := a.standard(first)
			if p, before = x.pages[standard], first; p == nil {
				p = &page{last: noLine}
				x.pages[standard] = p
			}
		}
		x.previous[line], p.last = p.last, int32(line)
	}
	return x
}

var blankPage page

// open returns the page of the forms that start as a text does.
func (x *lexicon) open(text string) *page {
	first, _ := utf8.DecodeRuneInString(text)
	p := x.pages[first]
	if p == nil {
		return &blankPage
	}
	p.once.Do(func() { x.fill(p) })
	return p
}

func (x *lexicon) fill(p *page) {
	type formAt struct {
		form string
		line int32
	}
	forms := make([]formAt, 0, 32)
	for line := p.last; line != noLine; line = x.previous[line] {
		forms = append(forms, formAt{x.alphabet.key(x.lines.Form(int(line))), line})
	}
	slices.SortFunc(forms, func(a, b formAt) int { return cmp.Or(strings.Compare(a.form, b.form), int(a.line-b.line)) })
	p.headwords = make([]headword, len(forms))
	for i, f := range forms {
		p.headwords[i].form, p.headwords[i].line, p.reach = f.form, f.line, max(p.reach, len(f.form))
	}
}

// listing returns that of a form in standard characters, or nil.
func (x *lexicon) listing(form string) *listing {
	words := x.open(form).headwords
	i, found := sort.Find(len(words), func(i int) int { return strings.Compare(form, words[i].form) })
	if !found {
		return nil
	}
	words[i].once.Do(func() { words[i].listing = x.compile(words[i:]) })
	return words[i].listing
}

// compile makes the listing of the first form of the rest of a page. It is nil if the form's lines have a fault.
func (x *lexicon) compile(rest []headword) *listing {
	l := &listing{form: rest[0].form, isWhole: true}
	var own, longer []int
	for i := range rest {
		if rest[i].form == l.form {
			own = append(own, int(rest[i].line))
		} else if utf8.RuneCountInString(l.form) == 1 {
			longer = append(longer, int(rest[i].line))
		}
	}
	slices.Sort(longer)
	entries, err := x.Entries(own, longer)
	if err != nil {
		x.fault.Store(&err)
		return nil
	}
	for _, entry := range entries {
		x.add(l, entry)
	}
	return l
}

// all lists the listings in the order of the grammar's files. It compiles every word.
func (x *lexicon) all() (listings []*listing) {
	seen := make(map[*listing]bool, x.lines.Len())
	for line := range x.lines.Len() {
		if l := x.listing(x.alphabet.key(x.lines.Form(line))); l != nil && !seen[l] {
			seen[l], listings = true, append(listings, l)
		}
	}
	return listings
}

func (x *lexicon) add(l *listing, entry *grammar.Entry) {
	found := x.traits[entry.Class]
	if found&closedWord == 0 {
		found |= openWord
	}
	if entry.Flaw == nil {
		l.strict |= found | anyWord
	}
	// A use that its line marks as rare does not decide what kind of word this is.
	if entry.Cost > entry.Class.Cost+1 {
		found &^= closedWord | openWord
	}
	l.entries, l.traits = append(l.entries, entry), l.traits|found
}

// A division says whether a form is a row of shorter listed words, and of what kind.
type division uint8

const (
	indivisible    division = iota
	intoOpen                // no part is a function word
	withClosed              // some part can be a function word
	withOnlyClosed          // some part can be nothing else
)

// divide returns the division of a form that most suggests a free phrase.
// Each of the markers counts as a part that is only a function word.
func (x *lexicon) divide(form, markers string) division {
	var buffer [64]division
	best := append(buffer[:0], make([]division, len(form)+1)...) // of each prefix
	best[0] = intoOpen
	for from := range form {
		if best[from] == indivisible {
			continue
		}
		for offset, r := range form[from:] {
			to := min(from+offset+utf8.RuneLen(r), len(form))
			l, part := x.listing(form[from:to]), intoOpen
			switch {
			case to-from == len(form):
				continue
			case l.isOnlyClosed() || offset == 0 && strings.ContainsRune(markers, r):
				part = withOnlyClosed
			case l.has(closedWord):
				part = withClosed
			case l == nil:
				continue
			}
			best[to] = max(best[to], best[from], part)
		}
	}
	return best[len(form)]
}
