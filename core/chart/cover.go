package chart

import (
	"math"
	"slices"

	"github.com/zhparse/zhparse/core/grammar"
)

// unlistedFragmentCost prices a fragment that meets none of the grammar's fragment conditions.
const unlistedFragmentCost = 10

// usualNodes is room for most lattices, and little enough to be on the stack.
const usualNodes = 32

// Fragments returns the best cover of the lattice by phrases, if there is no reading.
func (c *Chart) Fragments() []*Tree {
	trees := make([]*Tree, len(c.cover))
	for i, e := range c.cover {
		trees[i] = c.Best(e)
	}
	return trees
}

// findCover finds the cheapest path of edges through the lattice.
func (p *parse) findCover() {
	last := p.chart.Lattice.Last
	costs, arriving := append(make([]float64, 0, usualNodes), 0), p.edges.take(last+1)
	for to := 1; to <= last; to++ {
		costs = append(costs, math.Inf(1))
		for from := range to {
			for _, e := range p.cell(from, to).edges {
				if e.active() {
					continue
				}
				if cost := costs[from] + e.Cost + p.fragmentCost(e.sign); cost < costs[to] {
					costs[to], arriving[to] = cost, e
				}
			}
		}
	}
	for e := arriving[last]; e != nil; e = arriving[e.From] {
		p.chart.cover = append(p.chart.cover, e)
	}
	slices.Reverse(p.chart.cover)
}

func (p *parse) fragmentCost(s *sign) float64 {
	if math.IsNaN(s.fragmentCost) {
		s.fragmentCost = unlistedFragmentCost
		if s.pending != nil {
			s.fragmentCost *= 2 // a stem is the last thing to show for a word
		}
		if condition := grammar.FirstMet(p.combiner.unifier, p.chart.Grammar.Fragments, &s.structure); condition != nil {
			s.fragmentCost = condition.Cost
		}
	}
	return s.fragmentCost
}
