package generate

import (
	"math/rand/v2"
	"slices"

	"github.com/zhparse/zhparse/core/grammar"
)

// An urn holds things that are drawn in proportion to their masses.
type urn[T any] struct {
	things []T
	sums   []float64 // of the masses up to each
}

func (u *urn[T]) total() float64 {
	if u.sums == nil {
		return 0
	}
	return u.sums[len(u.sums)-1]
}

func (u *urn[T]) add(thing T, mass float64) {
	u.things, u.sums = append(u.things, thing), append(u.sums, u.total()+mass)
}

// draw needs an urn that is not empty.
func (u *urn[T]) draw(random *rand.Rand) T {
	i, _ := slices.BinarySearch(u.sums, random.Float64()*u.total())
	return u.things[min(i, len(u.things)-1)]
}

// A slot is a daughter of a variant.
type slot struct {
	variant  *grammar.Variant
	position int
}

// candidates are the phrases of one length that pass the quick check of a slot.
type candidates struct {
	all, marked urn[*phrase]
}

func (p *pool) needsOf(at slot) []need {
	needs, known := p.asked[at]
	if !known {
		needs = p.quick.needs(p.u, at.variant.FS, at.variant.Rule.Daughters[at.position])
		p.asked[at] = needs
	}
	return needs
}

func (p *pool) candidates(at slot, length int) *candidates {
	if p.fitting[length] == nil {
		p.fitting[length] = map[slot]*candidates{}
	}
	c := p.fitting[length][at]
	if c != nil {
		return c
	}
	c, needs := &candidates{}, p.needsOf(at)
	for _, candidate := range p.byLength[length] {
		if satisfies(p.u, candidate.values, needs) {
			if c.all.add(candidate, candidate.mass); candidate.marks != 0 {
				c.marked.add(candidate, candidate.mass)
			}
		}
	}
	p.fitting[length][at] = c
	return c
}

// build tries to make one phrase of some length with a variant, drawing its daughters from left to right.
// The phrase stands for a share of all that could have been drawn. It returns the mass that it added.
func (p *pool) build(variant *grammar.Variant, length int, share float64) float64 {
	lengths := p.split(variant, length)
	if lengths == nil {
		return 0
	}
	rule, tree, mass := variant.Rule, variant.FS, share
	marked := p.random.IntN(2 * len(lengths)) // half of the attempts try to fulfil the wish
	daughters := make([]*phrase, len(lengths))
	for i := range lengths {
		c := p.candidates(slot{variant, i}, lengths[i])
		choices, needs := &c.all, []need(nil)
		if i == marked && c.marked.things != nil {
			choices = &c.marked
		}
		if i > 0 {
			tree = tree.Clone()
			needs = p.quick.needs(p.u, tree, rule.Daughters[i])
		}
		daughter, among := p.choose(choices, needs)
		if daughter == nil {
			return 0
		}
		var ok bool
		if tree, ok = advance(p.u, p.grammar, rule, i, tree, daughter.sign); !ok {
			return 0
		}
		daughters[i], mass = daughter, mass*among
	}
	_, mass = p.finish(rule, daughters, tree, mass)
	return mass
}

// split shares some words among a variant's daughters, so that each has candidates. It returns nil if it cannot.
func (p *pool) split(variant *grammar.Variant, length int) []int {
	lengths := make([]int, len(variant.Rule.Daughters))
	dead := map[[2]int]bool{}
	var share func(position, left int) bool
	share = func(position, left int) bool {
		if position == len(lengths)-1 {
			lengths[position] = left
			return p.candidates(slot{variant, position}, left).all.things != nil
		}
		if dead[[2]int{position, left}] {
			return false
		}
		for _, own := range p.random.Perm(left + 1) {
			if p.candidates(slot{variant, position}, own).all.things != nil && share(position+1, left-own) {
				lengths[position] = own
				return true
			}
		}
		dead[[2]int{position, left}] = true
		return false
	}
	if !share(0, length) {
		return nil
	}
	return lengths
}

// choose draws a phrase that has what is needed, or returns nil. It also estimates the mass of all such.
func (p *pool) choose(choices *urn[*phrase], needs []need) (chosen *phrase, among float64) {
	const blindDraws = 8
	for try := range blindDraws {
		if drawn := choices.draw(p.random); satisfies(p.u, drawn.values, needs) {
			return drawn, choices.total() / float64(try+1)
		}
	}
	for _, candidate := range choices.things {
		if satisfies(p.u, candidate.values, needs) {
			if among += candidate.mass; p.random.Float64()*among <= candidate.mass {
				chosen = candidate
			}
		}
	}
	return chosen, among
}
