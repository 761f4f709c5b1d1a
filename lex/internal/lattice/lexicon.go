package lattice

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/grammar"
)

// A listing is all that the grammar's own lexicon says of one form.
type listing struct {
	form    string // in standard characters
	entries []*grammar.Entry
	traits  traits
	strict  traits // those of the entries that are no last resort
	isSolid bool   // its pieces are a last resort
	isLoose bool   // its pieces are always kept
}

// is reports whether the form has a trait in the strict grammar.
func (l *listing) is(trait traits) bool { return l != nil && l.strict&trait != 0 }

func (l *listing) has(trait traits) bool { return l != nil && l.traits&trait != 0 }

// isOnlyClosed reports whether the form is a function word and, commonly, nothing else.
func (l *listing) isOnlyClosed() bool { return l.has(closedWord) && !l.has(openWord) }

// isHomograph reports whether the form is mostly a function word and, read otherwise, another word: 还没还.
func (l *listing) isHomograph() bool {
	return l.isOnlyClosed() && slices.ContainsFunc(l.entries, func(e *grammar.Entry) bool { return e.Pinyin != l.entries[0].Pinyin })
}

// A lexicon indexes the first tier.
type lexicon struct {
	listings map[string]*listing
	ordered  []listing    // as in the grammar's files
	reach    map[rune]int // the length in bytes of the longest form that starts with a character
	traits   map[*grammar.Class]traits
}

func newLexicon(entries []*grammar.Entry, a *alphabet, classTraits map[*grammar.Class]traits) *lexicon {
	x := &lexicon{
		listings: make(map[string]*listing, len(entries)), ordered: make([]listing, 0, len(entries)),
		reach: map[rune]int{}, traits: classTraits,
	}
	firsts := make([]*grammar.Entry, len(entries)) // most forms have one entry, and share this room for it
	for i, entry := range entries {
		form := a.key(entry.Form)
		l := x.listings[form]
		if l == nil {
			x.ordered = append(x.ordered, listing{form: form, entries: firsts[i : i : i+1]})
			l = &x.ordered[len(x.ordered)-1]
			x.listings[form] = l
			first, _ := utf8.DecodeRuneInString(form)
			x.reach[first] = max(x.reach[first], len(form))
		}
		x.add(l, entry)
	}
	return x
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
			l, part := x.listings[form[from:to]], intoOpen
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
