package explain

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
)

// Try applies every rule with that many daughters to some edges of a sentence,
// in any order of marking. The rules that apply come first, then the nearest misses.
// The error says, for a student, why the edges cannot be tried.
func Try(sentence *analysis.Sentence, edges []*chart.Edge) ([]*Outcome, error) {
	if len(edges) == 0 {
		return nil, errors.New("mark one or more adjacent edges first")
	}
	n := newNarrator(sentence)
	edges = slices.SortedStableFunc(slices.Values(edges), func(a, b *chart.Edge) int {
		return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To))
	})
	for i, e := range edges[1:] {
		if edges[i].To != e.From {
			return nil, fmt.Errorf("%s and %s are not adjacent: each edge must end where the next begins",
				n.name(edges[i]), n.name(e))
		}
	}
	var outcomes []*Outcome
	for _, rule := range n.grammar.Rules {
		if len(rule.Daughters) == len(edges) {
			outcomes = append(outcomes, n.attempt(rule, edges).outcome())
		}
	}
	if len(outcomes) == 0 {
		return nil, fmt.Errorf("no rule of this grammar has %d daughters", len(edges))
	}
	slices.SortStableFunc(outcomes, func(a, b *Outcome) int { return cmp.Compare(a.attempt.weight(), b.attempt.weight()) })
	return outcomes, nil
}
