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
	s.dropDetours(s.Costs.Margin, true)
	s.dropDetours(max(s.Costs.Margin, s.Costs.ListedMargin), false)
}

// dropTwins keeps the cheapest of the spans that give one stretch the same class.
func (s *sentence) dropTwins() {
	kept := s.spans[:0]
	for _, next := range s.spans {
		isTwin := false
		for i := len(kept) - 1; i >= 0 && kept[i].from == next.from && kept[i].to == next.to; i-- {
			isTwin = isTwin || next.listing == nil && slices.Equal(kept[i].options, next.options)
		}
		if !isTwin {
			kept = append(kept, next)
		}
	}
	s.spans = kept
}

func (s *sentence) dropDetours(margin float64, spareListed bool) {
	const rounding = 1e-6 // so that the words of one path stand or fall together
	steps := make([]step, len(s.spans))
	for i := range s.spans {
		steps[i] = s.spans[i].step
	}
	kept := s.spans[:0]
	for i, extra := range detours(steps, len(s.units)) {
		if extra <= max(0, margin)+rounding || spareListed && s.spans[i].tier == chart.Lexicon {
			kept = append(kept, s.spans[i])
		}
	}
	s.spans = kept
}
