package lattice

import (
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
	// Entries returns those of some lines, in order. It is asked once for all the lines that start alike.
	Entries func(lines []int) ([]*grammar.Entry, error)
}

// compiledWords are the Lines of a grammar that has all its entries. Each is a line.
type compiledWords []*grammar.Entry

func (w compiledWords) Len() int             { return len(w) }
func (w compiledWords) Form(line int) string { return w[line].Form }

func (w compiledWords) Initial(line int) rune {
	first, _ := utf8.DecodeRuneInString(w[line].Form)
	return first
}

func (w compiledWords) entries(lines []int) ([]*grammar.Entry, error) {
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

// A lexicon is the first tier of words. A page is filled when it is first opened,
// so a sentence costs only the words that start with one of its characters.
type lexicon struct {
	Words
	alphabet *alphabet
	traits   map[*grammar.Class]traits
	loose    map[string]bool       // the forms that the settings call loose
	fault    atomic.Pointer[error] // of a page that could not be filled
}

const noLine = -1

type page struct {
	last     int32 // its last line
	once     sync.Once
	listings []listing
	reach    int // the length in bytes of its longest form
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
	var lines []int
	for line := p.last; line != noLine; line = x.previous[line] {
		lines = append(lines, int(line))
	}
	slices.Reverse(lines)
	entries, err := x.Entries(lines)
	if err != nil {
		x.fault.Store(&err)
	}
	p.listings = make([]listing, 0, len(entries))
	for _, entry := range entries {
		form := x.alphabet.key(entry.Form)
		i, found := p.search(form)
		if !found {
			p.listings = slices.Insert(p.listings, i, listing{form: form, isWhole: true})
			p.reach = max(p.reach, len(form))
		}
		x.add(&p.listings[i], entry)
	}
}

func (p *page) search(form string) (at int, found bool) {
	return sort.Find(len(p.listings), func(i int) int { return strings.Compare(form, p.listings[i].form) })
}

// listing returns that of a form in standard characters, or nil.
func (x *lexicon) listing(form string) *listing {
	p := x.open(form)
	if i, found := p.search(form); found {
		return &p.listings[i]
	}
	return nil
}

// all lists the listings in the order of the grammar's files. It opens every page.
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
