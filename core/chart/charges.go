package chart

import (
	"slices"

	"github.com/zhparse/zhparse/core/grammar"
)

// A charge is the cost of one rule or label in one context.
type charge struct {
	column int
	cost   float64
}

// charges are those of one neighbour, by its side.
type charges [sides][]charge

// maxRememberedForms bounds the memory of a long batch.
const maxRememberedForms = 1 << 14

// A contextTable prices phrases by their contexts while a Parser parses. Each rule and label that it has met has
// a column. It asks the grammar for a neighbour's costs when a lattice first has that neighbour.
type contextTable struct {
	costsOf   func(cue string) map[string]float64
	columns   map[string]int
	ofVariant []int
	byForm    map[string]*charges
	byClass   map[*grammar.Class]*charges
	atLineEnd *charges

	joints      []joint
	width       int       // of a row. A label that is met later than prepare has no charge in this lattice.
	opens, ends []float64 // for each joint, a row: what it costs to start there, and to end there
}

// newContextTable returns nil for a grammar that has no such costs.
func newContextTable(g *grammar.Grammar) *contextTable {
	if g.Spec.Contexts == nil {
		return nil
	}
	t := &contextTable{
		costsOf: g.Spec.Contexts, columns: map[string]int{}, ofVariant: make([]int, len(g.Variants)),
		byForm: map[string]*charges{}, byClass: map[*grammar.Class]*charges{},
	}
	for i, variant := range g.Variants {
		t.ofVariant[i] = int(t.column(variant.Rule.Name))
	}
	t.atLineEnd = t.chargesOf(lineEnd)
	return t
}

// chargesOf returns nil for a form or a @class that has none.
func (t *contextTable) chargesOf(neighbour string) (found *charges) {
	for at, side := range sideNames {
		for name, cost := range t.costsOf(side + " " + neighbour) {
			if found == nil {
				found = new(charges)
			}
			if name != "" {
				found[at] = append(found[at], charge{int(t.column(name)), cost})
			}
		}
	}
	return found
}

// column returns that of a rule's name or a label.
func (t *contextTable) column(name string) int32 {
	if t == nil {
		return 0
	}
	column, known := t.columns[name]
	if !known {
		column = len(t.columns)
		t.columns[name] = column
	}
	return int32(column)
}

// prepare sums the charges at each joint of a lattice.
func (t *contextTable) prepare(lattice *Lattice) {
	if t == nil {
		return
	}
	if len(t.byForm) > maxRememberedForms {
		clear(t.byForm)
	}
	t.joints = jointsOf(lattice, t.joints)
	for _, joint := range t.joints {
		t.meet(joint.left)
		t.meet(joint.right)
	}
	t.width = len(t.columns)
	size := t.width * len(t.joints)
	t.opens, t.ends = slices.Grow(t.opens[:0], size)[:size], slices.Grow(t.ends[:0], size)[:size]
	clear(t.opens)
	clear(t.ends)
	for i := range t.joints {
		opens, ends := t.opens[i*t.width:], t.ends[i*t.width:]
		for _, left := range t.chargesBy(t.joints[i].left) {
			left.add(after, opens)
			left.add(ending, ends)
		}
		for _, right := range t.chargesBy(t.joints[i].right) {
			right.add(starting, opens)
			right.add(before, ends)
		}
	}
}

// meet finds the charges of a neighbour's form and class, unless they are known.
func (t *contextTable) meet(neighbour *grammar.Entry) {
	if neighbour == nil {
		return
	}
	if _, known := t.byForm[neighbour.Form]; !known {
		t.byForm[neighbour.Form] = t.chargesOf(neighbour.Form)
	}
	if _, known := t.byClass[neighbour.Class]; !known && neighbour.Class != nil {
		t.byClass[neighbour.Class] = t.chargesOf("@" + neighbour.Class.Name)
	}
}

func (t *contextTable) chargesBy(neighbour *grammar.Entry) [2]*charges {
	if neighbour == nil {
		return [2]*charges{t.atLineEnd}
	}
	return [2]*charges{t.byForm[neighbour.Form], t.byClass[neighbour.Class]}
}

func (c *charges) add(at side, row []float64) {
	if c == nil {
		return
	}
	for _, charge := range c[at] {
		row[charge.column] += charge.cost
	}
}

// cost is what a word or a finished use of a rule pays for standing between two joints.
func (t *contextTable) cost(s *sign, variant *grammar.Variant, from, to int) (cost float64) {
	if t == nil || s.variant != nil || from == to {
		return 0
	}
	opens, ends := t.opens[from*t.width:], t.ends[to*t.width:]
	if int(s.column) < t.width {
		cost = opens[s.column] + ends[s.column]
	}
	if variant != nil {
		rule := t.ofVariant[variant.ID]
		cost += opens[rule] + ends[rule]
	}
	return cost
}
