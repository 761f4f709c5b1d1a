package chart

import (
	"iter"
	"math"
	"slices"

	"github.com/zhparse/zhparse/core/grammar"
)

// An outcome is what one variant makes of one or two signs.
type outcome struct {
	variant *grammar.Variant
	result  *sign
	cost    float64
	marks   marks

	rest       outcomeList // the other outcomes of the same signs
	sameResult outcomeList // the outcome before it that has the same result
}

// An outcomeList is the position of a first outcome in combiner.outcomes. The empty list is 0.
// Lists are interned, since many pairs of signs come to the same.
type outcomeList uint32

// untried stands for a list that has not been worked out.
const untried outcomeList = math.MaxUint32

// partial is added to a list of a pair that lacks the outcomes with a flaw.
const partial outcomeList = 1 << 31

// each lists outcomes in the order in which they were found.
func (c *combiner) each(list outcomeList) iter.Seq[*outcome] {
	return func(yield func(*outcome) bool) {
		for list != 0 && yield(&c.outcomes[list]) {
			list = c.outcomes[list].rest
		}
	}
}

// listFound turns the outcomes that have been found into a list.
func (c *combiner) listFound() (list outcomeList) {
	for _, o := range slices.Backward(c.found) {
		o.rest = list
		list = c.prepend(o)
	}
	c.found = c.found[:0]
	return list
}

func (c *combiner) prepend(o outcome) outcomeList {
	const maxCompared = 6 // an equal list that is missed costs only its room
	for at, n := o.result.made, 0; at != 0 && n < maxCompared; at, n = c.outcomes[at].sameResult, n+1 {
		old := &c.outcomes[at]
		if old.variant == o.variant && old.cost == o.cost && old.marks == o.marks && old.rest == o.rest {
			return at
		}
	}
	o.sameResult, o.result.made = o.result.made, outcomeList(len(c.outcomes))
	if len(c.outcomes) == cap(c.outcomes) {
		c.outcomes = slices.Grow(c.outcomes, len(c.outcomes)) // doubling copies less than append does
	}
	c.outcomes = append(c.outcomes, o)
	return o.result.made
}
