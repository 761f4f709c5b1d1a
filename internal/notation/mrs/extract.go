package mrs

import (
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
)

// maxPropertyDepth bounds the paths of the properties that are listed when there is no VPM.
const maxPropertyDepth = 4

// Paths say where a grammar's signs keep their meanings. A nil path is one that the grammar lacks.
type Paths struct {
	Signature *fs.Signature
	VPM       *VPM // nil if the grammar has none

	Semantics                      fs.Path // from a sign
	Top, Index, Rels, HCons, ICons fs.Path // from its semantics; the last three end at lists
	Predicate, Label, From, To     fs.Path // from a relation
	High, Low                      fs.Path // from a handle constraint
	Left, Right                    fs.Path // from an individual constraint

	Hidden    []fs.Feature // not shown as roles or properties
	Constants []fs.Feature // roles whose values are never variables
	Variable  fs.Value     // the type above all variables; Any if the grammar names none
	Sorts     []Sort       // used if the VPM maps no sorts
	InventTop bool         // the top is a new handle, which is qeq the sign's own
}

// A Sort is the letter of the variables of a type.
type Sort struct {
	Type   fs.Value
	Letter string
}

type extraction struct {
	*Paths
	u         *fs.Unifier
	variables map[fs.Ref]*Variable
	count     int
}

// Extract reads the meaning of a sign that is loaded in a unifier. It also returns the node of each relation.
func (p *Paths) Extract(u *fs.Unifier, sign fs.Ref) (*MRS, []fs.Ref) {
	x := &extraction{Paths: p, u: u, variables: map[fs.Ref]*Variable{}}
	m := &MRS{HasICons: p.ICons != nil}
	semantics, found := u.Reach(sign, p.Semantics...)
	if !found {
		return m, nil
	}
	if p.InventTop && p.Top != nil {
		m.Top, x.count = &Variable{Sort: "h"}, 1
		if own := x.variableAt(semantics, p.Top); own != nil {
			m.HCons = append(m.HCons, Constraint{m.Top, "qeq", own})
		}
	} else {
		m.Top = x.variableAt(semantics, p.Top)
	}
	m.Index = x.variableAt(semantics, p.Index)
	relations := Elements(u, semantics, p.Rels)
	for _, relation := range relations {
		m.Relations = append(m.Relations, x.relation(relation))
	}
	m.HCons = append(m.HCons, x.constraints(Elements(u, semantics, p.HCons), p.High, p.Low)...)
	m.ICons = x.constraints(Elements(u, semantics, p.ICons), p.Left, p.Right)
	return m, relations
}

// Elements lists the members of the list at a path, as far as it is known. A nil path has none.
func Elements(u *fs.Unifier, from fs.Ref, path fs.Path) (elements []fs.Ref) {
	const most = 10_000 // a list type could imply an endless list
	cell, found := u.Reach(from, path...)
	for found && path != nil && len(elements) < most {
		var first fs.Ref
		if first, found = u.Reach(cell, fs.First); found {
			elements = append(elements, first)
			cell, found = u.Reach(cell, fs.Rest)
		}
	}
	return elements
}

// name writes a value with no quotes, and reports whether it is a string.
func (p *Paths) name(v fs.Value) (string, bool) {
	if text, isText := p.Signature.TextOf(v); isText {
		return text, true
	}
	return p.Signature.Name(v), false
}

// PredicateOf returns the predicate of a relation, and whether it is a string. Where the grammar
// has no feature for it, it is the relation's type.
func (p *Paths) PredicateOf(u *fs.Unifier, relation fs.Ref) (string, bool) {
	if at, found := u.Reach(relation, p.Predicate...); found {
		relation = at
	}
	return p.name(u.Value(relation))
}

func (x *extraction) relation(node fs.Ref) Relation {
	r := Relation{From: x.offset(node, x.From), To: x.offset(node, x.To)}
	r.Predicate, r.Quoted = x.PredicateOf(x.u, node)
	r.Label = x.variableAt(node, x.Label)
	for _, feature := range x.Signature.Features(x.u.Value(node)) {
		at, found := x.u.Reach(node, feature)
		if !found || slices.Contains(x.Hidden, feature) {
			continue
		}
		argument := Argument{Role: x.Signature.FeatureName(feature)}
		name, isText := x.name(x.u.Value(at))
		if isText || slices.Contains(x.Constants, feature) || x.u.Meet(x.Variable, x.u.Value(at)) != x.u.Value(at) {
			argument.Constant = name
		} else {
			argument.Variable = x.variable(at)
		}
		r.Arguments = append(r.Arguments, argument)
	}
	return r
}

func (x *extraction) offset(relation fs.Ref, path fs.Path) int {
	if at, found := x.u.Follow(relation, path...); found {
		if text, isText := x.Signature.TextOf(x.u.Value(at)); isText {
			if n, err := strconv.Atoi(text); err == nil {
				return n
			}
		}
	}
	return -1
}

func (x *extraction) constraints(nodes []fs.Ref, left, right fs.Path) (constraints []Constraint) {
	for _, node := range nodes {
		c := Constraint{x.variableAt(node, left), x.Signature.Name(x.u.Value(node)), x.variableAt(node, right)}
		if c.Left != nil && c.Right != nil {
			constraints = append(constraints, c)
		}
	}
	return constraints
}

func (x *extraction) variableAt(from fs.Ref, path fs.Path) *Variable {
	if at, found := x.u.Reach(from, path...); found && path != nil {
		return x.variable(at)
	}
	return nil
}

func (x *extraction) variable(node fs.Ref) *Variable {
	// Variables are told apart by their representatives. Reaching into a sparse leaf changes that, so it comes first.
	features := x.Signature.Features(x.u.Value(node))
	if len(features) > 0 {
		x.u.Reach(node, features[0])
	}
	node = x.u.Find(node)
	if v := x.variables[node]; v != nil {
		return v
	}
	v := &Variable{Sort: x.sort(x.u.Value(node)), ID: x.count}
	x.variables[node], x.count = v, x.count+1
	if x.VPM == nil {
		x.listProperties(v, node, nil)
		return v
	}
	// As in ACE, a variable whose type bears no property gets none, even from a row of the VPM that fits any value.
	if slices.ContainsFunc(features, func(f fs.Feature) bool { return !slices.Contains(x.Hidden, f) }) {
		v.Properties = x.VPM.properties(inside, v.Sort, func(path string) value { return x.property(node, path) })
	}
	return v
}

func (x *extraction) property(node fs.Ref, path string) value {
	at, found := x.u.Reach(node, x.Signature.Path(path)...)
	if !found {
		return value{}
	}
	name, _ := x.name(x.u.Value(at))
	return value{name, x.u.Value(at)}
}

func (x *extraction) sort(t fs.Value) string {
	if x.VPM != nil {
		if names := x.VPM.translate(x.VPM.sorts, inside, []value{{x.Signature.Name(t), t}}, ""); names != nil {
			return names[0]
		}
	}
	for _, sort := range x.Sorts {
		if x.u.Meet(sort.Type, t) == t {
			return sort.Letter
		}
	}
	return "u"
}

func (x *extraction) listProperties(v *Variable, node fs.Ref, path []string) {
	features := x.Signature.Features(x.u.Value(node))
	if len(features) == 0 && path != nil {
		name, _ := x.name(x.u.Value(node))
		v.Properties = append(v.Properties, Property{strings.Join(path, "."), name})
	}
	for _, feature := range features {
		at, found := x.u.Reach(node, feature)
		if found && len(path) < maxPropertyDepth && !slices.Contains(x.Hidden, feature) {
			x.listProperties(v, at, append(path, x.Signature.FeatureName(feature)))
		}
	}
}
