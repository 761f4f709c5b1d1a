package chart

import (
	"encoding/binary"
	"iter"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// An Attempt is one rule tried on adjacent edges.
type Attempt struct {
	Rule      *grammar.Rule
	Daughters []*Edge
	Variant   *grammar.Variant // the one that succeeded
	Result    *Edge            // nil if the attempt built nothing
}

// Attempts lists, span by span, each rule with each run of edges that has the
// categories and the function word that it asks for. Other attempts fail too
// plainly to list, but ReplayVariant runs them too.
func (c *Chart) Attempts() iter.Seq[Attempt] {
	return func(yield func(Attempt) bool) {
		l := newLister(c)
		for length := 0; length <= c.Lattice.Last; length++ {
			for from := 0; from+length <= c.Lattice.Last; from++ {
				for _, attempt := range l.span(from, from+length) {
					if !yield(attempt) {
						return
					}
				}
				if c.Exhausted && from == l.last.From && from+length == l.last.To {
					return
				}
			}
		}
	}
}

type lister struct {
	chart     *Chart
	unifier   *fs.Unifier
	last      *Edge
	bySpan    map[[2]int][]*Edge
	plausible map[place][]*Edge
}

type place struct {
	rule               *grammar.Rule
	position, from, to int
}

func newLister(c *Chart) *lister {
	l := &lister{c, fs.NewUnifier(c.Grammar.Signature), &Edge{}, map[[2]int][]*Edge{}, map[place][]*Edge{}}
	for _, e := range c.Edges {
		l.bySpan[[2]int{e.From, e.To}], l.last = append(l.bySpan[[2]int{e.From, e.To}], e), e
	}
	return l
}

func (l *lister) span(from, to int) []Attempt {
	type key struct {
		rule      *grammar.Rule
		daughters string
	}
	var attempts []Attempt
	won := map[key]bool{}
	for _, e := range l.bySpan[[2]int{from, to}] {
		for _, w := range l.chart.Ways(e) {
			if w.Variant != nil {
				attempts = append(attempts, Attempt{w.Variant.Rule, w.Daughters, w.Variant, e})
				won[key{w.Variant.Rule, edgeKey(w.Daughters)}] = true
			}
		}
	}
	for _, rule := range l.chart.Grammar.Rules {
		if !l.chart.Admits(rule.Flaw) {
			continue
		}
		l.runs(rule, nil, from, to, func(daughters []*Edge) {
			if !won[key{rule, edgeKey(daughters)}] {
				attempts = append(attempts, Attempt{Rule: rule, Daughters: slices.Clone(daughters)})
			}
		})
	}
	// An attempt follows the newest of its daughters, which may be of this very span.
	slices.SortStableFunc(attempts, func(a, b Attempt) int { return newest(a.Daughters) - newest(b.Daughters) })
	return attempts
}

func edgeKey(edges []*Edge) string {
	var key []byte
	for _, e := range edges {
		key = binary.AppendUvarint(key, uint64(e.ID))
	}
	return string(key)
}

func newest(edges []*Edge) int {
	id := -1
	for _, e := range edges {
		id = max(id, e.ID)
	}
	return id
}

func (l *lister) runs(rule *grammar.Rule, found []*Edge, from, to int, visit func([]*Edge)) {
	if len(found) == len(rule.Daughters) {
		if from == to {
			visit(found)
		}
		return
	}
	end := from
	if len(found) == len(rule.Daughters)-1 {
		end = to
	}
	for ; end <= to; end++ {
		for _, e := range l.candidates(place{rule, len(found), from, end}) {
			l.runs(rule, append(found, e), end, to, visit)
		}
	}
}

func (l *lister) candidates(at place) []*Edge {
	all := l.bySpan[[2]int{at.from, at.to}]
	if len(all) == 0 {
		return nil
	}
	edges, known := l.plausible[at]
	if !known {
		for _, e := range all {
			if !e.Pruned && e.Takes(at.rule) && Plausible(l.chart.Grammar, l.unifier, at.rule, at.position, e.Sign) {
				edges = append(edges, e)
			}
		}
		l.plausible[at] = edges
	}
	return edges
}

// Plausible reports whether a sign has the category and the func that a rule asks of one daughter.
func Plausible(g *grammar.Grammar, u *fs.Unifier, rule *grammar.Rule, position int, sign *fs.FS) bool {
	return slices.ContainsFunc(rule.Variants, func(v *grammar.Variant) bool {
		allows := func(path fs.Path) bool {
			return path == nil || u.Meet(valueIn(v, rule.Daughters[position], path), sign.At(path)) != fs.Bottom
		}
		return sign.Value(fs.Root) != fs.Nil && allows(g.Category) && allows(g.Func)
	})
}
