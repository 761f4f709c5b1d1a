package mrs

import (
	"slices"
	"strings"
)

// Name is the predicate without the _rel that every one ends in.
func (r Relation) Name() string { return strings.TrimSuffix(r.Predicate, "_rel") }

// Indexed writes a relation in the short form that leaves out the names of its roles: h4:_chase_v(e2, x3, x7).
func (r Relation) Indexed() string {
	values := make([]string, len(r.Arguments))
	for i, argument := range r.Arguments {
		if values[i] = Quote(argument.Constant); argument.Variable != nil {
			values[i] = argument.Variable.Name()
		}
	}
	text := r.Name() + "(" + strings.Join(values, ", ") + ")"
	if r.Label != nil {
		return r.Label.Name() + ":" + text
	}
	return text
}

// Indexed writes a constraint: h0 qeq h1.
func (c Constraint) Indexed() string {
	words := []string{c.Relation}
	if c.Left != nil {
		words = slices.Insert(words, 0, c.Left.Name())
	}
	if c.Right != nil {
		words = append(words, c.Right.Name())
	}
	return strings.Join(words, " ")
}

// Indexed writes the whole meaning in the short form: the top and the index, the relations, and the constraints.
func (m *MRS) Indexed() string {
	var parts, relations, constraints []string
	for _, v := range []*Variable{m.Top, m.Index} {
		if v != nil {
			parts = append(parts, v.Name())
		}
	}
	for _, r := range m.Relations {
		relations = append(relations, r.Indexed())
	}
	for _, c := range slices.Concat(m.HCons, m.ICons) {
		constraints = append(constraints, c.Indexed())
	}
	if parts = append(parts, "{"+strings.Join(relations, ", ")+"}"); constraints != nil {
		parts = append(parts, "{"+strings.Join(constraints, ", ")+"}")
	}
	return "⟨" + strings.Join(parts, ", ") + "⟩"
}

// Variables lists the variables of the relations, each once.
func (m *MRS) Variables() (variables []*Variable) {
	for _, r := range m.Relations {
		for _, argument := range r.Arguments {
			if v := argument.Variable; v != nil && !slices.Contains(variables, v) {
				variables = append(variables, v)
			}
		}
	}
	return variables
}

// A Link says that a role of one relation is filled by another. Both are positions in Relations.
type Link struct {
	From, To int
	Role     string
}

// Links reads the meaning as dependencies. A variable stands for the relation that has it as its first
// argument, and a handle for the relation that has it as its label, perhaps through a qeq. Of several, a
// quantifier is the last choice, and then the one of the greatest weight is taken. A quantifier's own
// variable makes no link, since its restriction leads to the same place.
func (m *MRS) Links(weight func(relation int) int) (links []Link) {
	for from, r := range m.Relations {
		for i, argument := range r.Arguments {
			if argument.Variable == nil || i == 0 && r.isQuantifier() {
				continue
			}
			if to := m.standsFor(argument.Variable, weight); to >= 0 && to != from {
				links = append(links, Link{from, to, argument.Role})
			}
		}
	}
	return links
}

func (r Relation) isQuantifier() bool {
	return slices.ContainsFunc(r.Arguments, func(a Argument) bool { return a.Role == "RSTR" || a.Role == "RESTR" })
}

func (m *MRS) standsFor(v *Variable, weight func(int) int) int {
	for _, c := range m.HCons {
		if c.Left == v && c.Right != nil {
			v = c.Right
			break
		}
	}
	best := -1
	for i, r := range m.Relations {
		switch {
		case r.Label != v && (len(r.Arguments) == 0 || r.Arguments[0].Variable != v):
		case best < 0, m.Relations[best].isQuantifier():
			best = i
		case !r.isQuantifier() && weight(i) > weight(best):
			best = i
		}
	}
	return best
}
