package lattice

import "slices"

// A kind says what a unit is.
type kind uint8

const (
	character kind = iota // one Chinese character
	syllable              // one syllable of pinyin
	digits                // a number in digits
	latin                 // a word in any alphabet
	title                 // a title with its marks
	mark                  // punctuation or a symbol, or a run that counts as one
)

// A unit is the smallest piece that a word can have.
type unit struct {
	kind       kind
	r          rune // a character or mark in its standard form; for a syllable, the numeral that it may be
	start, end int  // in the text as typed
	afterSpace bool
	afterBreak bool // a space or a skipped mark comes before it, so no word runs across
	tone       int  // of a syllable; 0 if not typed
	umlaut     bool // the syllable was typed with ü
	capital    bool // it starts a word with a capital, inside a sentence
}

// A spelling is the units' lookup keys, end to end.
type spelling struct {
	text    string
	offsets []int // of each unit, and then of the end
}

func (s spelling) key(from, to int) string { return s.text[s.offsets[from]:s.offsets[to]] }

// scanned is a text cut into units. A position is the index of a unit.
type scanned struct {
	spelling
	other   spelling // with each character that stands for another replaced; empty if there is none
	source  *source
	units   []unit
	skipped [][2]int

	isToneless bool // it is syllables, and none has a tone
}

func (s *scanned) has(k kind) bool {
	return slices.ContainsFunc(s.units, func(u unit) bool { return u.kind == k })
}

// isChinese reports whether the unit at a position is a character or a syllable.
func (s *scanned) isChinese(at int) bool {
	return 0 <= at && at < len(s.units) && s.units[at].kind <= syllable
}

// joins reports whether a word may run on into the unit at a position.
func (s *scanned) joins(at int) bool { return at < len(s.units) && !s.units[at].afterBreak }

// isSolid reports whether the units between two positions are Chinese, with no break.
func (s *scanned) isSolid(from, to int) bool {
	for at := from; at < to; at++ {
		if !s.isChinese(at) || at > from && !s.joins(at) {
			return false
		}
	}
	return true
}

// repeats reports whether the n units at one position come again at another.
func (s *scanned) repeats(first, second, n int) bool {
	return second+n <= len(s.units) && s.key(first, first+n) == s.key(second, second+n)
}
