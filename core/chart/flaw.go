package chart

import (
	"math"
	"math/big"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// marks are the kinds of flaw that one step of a derivation has, or that a parse bars.
type marks uint8

const (
	strainedMark marks = 1 << iota
	errorMark

	anyMark = strainedMark | errorMark
)

func markOf(flaw *grammar.Flaw) marks {
	switch {
	case flaw == nil:
		return 0
	case flaw.Error:
		return errorMark
	}
	return strainedMark
}

func (w *Word) marks() marks { return markOf(w.Flaw) | markOf(w.Entry.Flaw) }

func (l Limits) barred() (m marks) {
	if l.NoStrained {
		m |= strainedMark
	}
	if l.NoErrors {
		m |= errorMark
	}
	return m
}

// Admits reports whether the parse was free to use what has this flaw. A nil flaw is always admitted.
func (c *Chart) Admits(flaw *grammar.Flaw) bool { return markOf(flaw)&c.barred == 0 }

// enterBarredWords lets a cover cross a stretch that has no other word. They build nothing.
func (p *parse) enterBarredWords() {
	for i := range p.chart.Lattice.Words {
		if word := &p.chart.Lattice.Words[i]; word.marks()&p.chart.barred != 0 {
			s, c := p.combiner.ofWord(word.Entry.Sign), p.cell(word.From, word.To)
			e := &Edge{ID: len(p.chart.Edges), From: word.From, To: word.To, Sign: &s.structure, Label: s.label, sign: s}
			e.Pruned, e.ways = true, &way{word: word, cost: word.Cost, marks: word.marks()}
			e.settle()
			p.chart.Edges, c.edges = append(p.chart.Edges, e), append(c.edges, e)
		}
	}
}

// A Lapse is a place where a tree leaves the strict grammar.
type Lapse struct {
	*grammar.Flaw
	Name string // of the rule, the preference or the word's class
	At   *Tree
}

// Lapses lists a tree's last resorts and known errors, daughters before their mother.
func (c *Chart) Lapses(tree *Tree) []Lapse {
	var lapses []Lapse
	add := func(flaw *grammar.Flaw, name string, at *Tree) {
		if flaw != nil {
			lapses = append(lapses, Lapse{flaw, name, at})
		}
	}
	var u *fs.Unifier
	for node := range tree.Nodes() {
		if word := node.Word; word != nil {
			if word.marks() != 0 {
				add(word.Entry.Flaw, word.Entry.Class.Name, node)
				add(word.Flaw, word.Entry.Class.Name, node)
			}
			continue
		}
		add(node.Rule().Flaw, node.Rule().Name, node)
		for _, preference := range node.Rule().Preferences {
			if preference.Flaw != nil && u == nil {
				u = fs.NewUnifier(c.Grammar.Signature)
			}
			if preference.Flaw != nil && preference.Holds(u, node.daughterSigns()) {
				add(preference.Flaw, preference.Name, node)
			}
		}
	}
	return lapses
}

// CountFlawed returns the exact number of the readings that have a lapse.
func (c *Chart) CountFlawed() *big.Int {
	all := c.Count()
	return all.Sub(all, c.count(anyMark))
}

// InPieces returns the chart of a line whose readings, if any, are set aside.
// Its fragments are the row of edges that cost rates the cheapest.
func (c *Chart) InPieces(cost func(*Edge) float64) *Chart {
	costs, arriving := slices.Repeat([]float64{math.Inf(1)}, c.Lattice.Last+1), make([]*Edge, c.Lattice.Last+1)
	costs[0] = 0
	for _, e := range slices.SortedStableFunc(slices.Values(c.Edges), func(a, b *Edge) int { return a.From - b.From }) {
		if total := costs[e.From] + cost(e); e.From < e.To && total < costs[e.To] {
			costs[e.To], arriving[e.To] = total, e
		}
	}
	pieces := *c
	pieces.Roots, pieces.cover = nil, nil
	for e := arriving[c.Lattice.Last]; e != nil; e = arriving[e.From] {
		pieces.cover = append(pieces.cover, e)
	}
	slices.Reverse(pieces.cover)
	return &pieces
}
