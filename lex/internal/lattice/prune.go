package lattice

import (
	"cmp"
	"slices"

	"github.com/zhparse/zhparse/core/chart"
)

// prune keeps the spans that lie on a path near the best. A listed word has a
// wider margin, on paths of listed words and of spans that met the narrow one.
func (s *sentence) prune() {
	slices.SortStableFunc(s.spans, func(a, b span) int {
		return cmp.Or(a.from-b.from, a.to-b.to, cmp.Compare(a.cost, b.cost))
	})
	s.dropTwins()
	s.loosen()
	s.dropDetours(s.Costs.Margin, true)
	s.dropDetours(max(s.Costs.Margin, s.Costs.ListedMargin), false)
	s.strainDetours()
	s.dropSplinters()
	s.strainPieces()
}

// dropSplinters removes the characters of a listed word of two, when all that
// they could do is spell it again. Nearly every character is a word of some
// kind, and such pairs give most nonsense readings. The halves stay in a verb that
// may be a phrase too, in a loose word, and in a likely pair.
func (s *sentence) dropSplinters() {
	joints := make([]bool, len(s.units)+1) // where a longer span or a copy starts or ends
	singles := make([]*span, len(s.units))
	for i := range s.spans {
		if word := &s.spans[i]; word.length() > 1 || word.listing == nil && word.tier == chart.Lexicon {
			joints[word.from], joints[word.to] = true, true
		} else if singles[word.from] == nil {
			singles[word.from] = word
		}
	}
	splinters := make([]bool, len(s.units))
	for i := range s.spans {
		word := &s.spans[i]
		if word.length() == 2 && word.listing != nil && !word.hasSuffix && !joints[word.from+1] &&
			!word.isLoose && (word.isSolid || !word.listing.has(verb)) &&
			!s.isLikelyPair(singles[word.from], singles[word.from+1], word) {
			splinters[word.from], splinters[word.from+1] = true, true
		}
	}
	s.spans = slices.DeleteFunc(s.spans, func(word span) bool { return word.length() == 1 && splinters[word.from] })
}

// isLikelyPair reports whether two characters may well be two words: a noun and a verb, or a pair with a function
// word. A character that is a common content word too counts as a function word only if the pair is cheap.
func (s *sentence) isLikelyPair(first, second, whole *span) bool {
	if first == nil || second == nil {
		return false
	}
	a, b := first.listing, second.listing
	if areNounAndVerb(a, b) && !whole.listing.has(closedWord) {
		return true
	}
	if a.isOnlyClosed() || b.isOnlyClosed() || a.has(closedWord) && b.has(closedWord) {
		return true
	}
	return (a.has(closedWord) || b.has(closedWord)) && first.cost+second.cost-whole.cost <= s.Costs.SplitMargin
}

// dropTwins keeps the cheapest of the spans that give one stretch the same class.
func (s *sentence) dropTwins() {
	kept := s.spans[:0]
	for _, next := range s.spans {
		isTwin := false
		for i := len(kept) - 1; i >= 0 && kept[i].from == next.from && kept[i].to == next.to; i-- {
			if next.listing == nil && slices.Equal(kept[i].options, next.options) {
				if isTwin = true; next.flaw == nil {
					kept[i].flaw = nil
				}
			}
		}
		if !isTwin {
			kept = append(kept, next)
		}
	}
	s.spans = kept
}

// rounding allows for the error in adding costs, which could keep one word of a path and drop another.
const rounding = 1e-6

// detours measures the spans' paths, with a surcharge on each last resort.
func (s *sentence) detours(surcharge float64) []float64 {
	steps := make([]step, len(s.spans))
	for i := range s.spans {
		if steps[i] = s.spans[i].step; !s.spans[i].isStrict() {
			steps[i].cost += surcharge
		} else if s.spans[i].isLoose {
			steps[i].cost += s.Costs.SplitMargin // so that a common word does not crowd out its halves
		}
	}
	return detours(steps, len(s.units))
}

func (s *sentence) dropDetours(margin float64, spareListed bool) {
	kept := s.spans[:0]
	for i, extra := range s.detours(0) {
		if extra <= max(0, margin)+rounding || spareListed && s.spans[i].tier == chart.Lexicon {
			kept = append(kept, s.spans[i])
		}
	}
	s.spans = kept
}
