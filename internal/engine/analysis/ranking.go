package analysis

import (
	"cmp"
	"iter"
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/svc"
)

// window is the most readings that the S-model reranks.
// It is fixed, so that the order does not depend on how many are asked for.
const window = 8

// A ranked is a tree in its final place. Its reading is nil unless the ranking needed it.
type ranked struct {
	tree    *chart.Tree
	reading *Reading
}

// Readings returns at most n readings, best first.
func (s *Sentence) Readings(n int) []*Reading {
	var readings []*Reading
	for r := range s.ranking() {
		if readings = append(readings, s.readingOf(r)); len(readings) >= n {
			break
		}
	}
	return readings
}

func (s *Sentence) readingOf(r ranked) *Reading {
	if r.reading != nil {
		return r.reading
	}
	return s.reading(r.tree)
}

// ranking lists the trees best first. The S-model reranks the contenders: the cheapest tree, and those so near it that
// an S-score could put them first. A score only lowers a cost, so the other trees follow in the chart's order.
func (s *Sentence) ranking() iter.Seq[ranked] {
	return func(yield func(ranked) bool) {
		if s.Status != Parsed {
			return
		}
		var contenders []ranked
		flush := func() bool {
			s.rerank(contenders)
			return !slices.ContainsFunc(contenders, func(r ranked) bool { return !yield(r) })
		}
		isOpen := s.Engine.verbs != nil && s.Engine.verbs.Weight > 0
		for tree := range s.Chart.Readings() {
			if isOpen && s.contends(tree, contenders) {
				contenders = append(contenders, ranked{tree: tree})
				continue
			}
			if isOpen && !flush() || !yield(ranked{tree: tree}) {
				return
			}
			isOpen = false
		}
		if (!isOpen || flush()) && s.strained != nil {
			s.strainedReadings(yield)
		}
	}
}

// contends reports whether the S-score could bring the next tree before the cheapest, and there is room for it.
func (s *Sentence) contends(tree *chart.Tree, cheaper []ranked) bool {
	return cheaper == nil || len(cheaper) < window && tree.Cost < cheaper[0].tree.Cost+s.Engine.verbs.Weight
}

// strainedReadings follow the strict ones, which the wider chart holds too.
func (s *Sentence) strainedReadings(yield func(ranked) bool) {
	const maxSkipped = 100_000 // a different beam may have kept very many more strict readings
	skipped := 0
	for tree := range s.strained.Readings() {
		if len(s.strained.Lapses(tree)) == 0 {
			skipped++
		} else if !yield(ranked{tree: tree}) {
			return
		}
		if skipped > maxSkipped {
			return
		}
	}
}

// rerank scores each distinct structure once. Where all agree on at most one verb, the S-model has nothing to say.
func (s *Sentence) rerank(contenders []ranked) {
	model := s.Engine.verbs
	structures := make([]*svc.Structure, len(contenders))
	for i, r := range contenders {
		structures[i] = model.Structure(r.tree)
	}
	differs := func(other *svc.Structure) bool { return !other.Equal(structures[0]) }
	if len(structures[0].Verbs()) < 2 && !slices.ContainsFunc(structures, differs) {
		return
	}
	for i := range contenders {
		reading := s.reading(contenders[i].tree)
		if first := slices.IndexFunc(structures, structures[i].Equal); first < i {
			reading.VerbCost = contenders[first].reading.VerbCost
		} else {
			reading.VerbCost = -model.Weight * s.SScore(reading)
		}
		reading.Cost += reading.VerbCost
		contenders[i].reading = reading
	}
	slices.SortStableFunc(contenders, func(a, b ranked) int { return cmp.Compare(a.reading.Cost, b.reading.Cost) })
}
