package lattice

import (
	"slices"

	"github.com/zhparse/zhparse/core/grammar"
)

var strayHalf = &grammar.Flaw{
	Says: "{word} is taken as a word, though it is half of a verb whose other half is missing",
}

// strainStrayHalves makes a last resort of a separable verb's second half, unless its first is in the line too.
// The first may come later, since the half can be a topic: 婚是结了.
func (s *sentence) strainStrayHalves() {
	for i := range s.spans {
		if word := &s.spans[i]; s.lexicon.isOnlyHalf(word.listing) && !s.hasFirstHalf(word) {
			s.strain(word, strayHalf)
		}
	}
}

func (x *lexicon) isOnlyHalf(l *listing) bool {
	return l.is(half) && !slices.ContainsFunc(l.entries, func(e *grammar.Entry) bool {
		return e.Flaw == nil && x.traits[e.Class]&half == 0
	})
}

func (s *sentence) hasFirstHalf(second *span) bool {
	return slices.ContainsFunc(s.spans, func(first span) bool {
		return first.length() == 1 && first.listing.has(verb) && s.lexicon.listing(first.form+second.form) != nil
	})
}
