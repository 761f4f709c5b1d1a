package hierarchy

import (
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/tdl"
)

// statedInTDL writes out what a type's definition and its addenda say.
func (h *Hierarchy) statedInTDL(t fs.Value) []Constraint {
	view, declared := tdl.Of(h.Grammar).Type(t)
	if !declared || view.Own == nil {
		return nil
	}
	c := Constraint{Type: t, Sources: append([]grammar.Source{view.Source}, view.Addenda...)}
	for _, equation := range Equations(h.Grammar.Signature, view.Own, view.Source) {
		c.Lines = append(c.Lines, equation.Text)
	}
	return []Constraint{c}
}

// Inherited writes out what a type of a TDL grammar and all its supertypes state. Each equation's Class is its type.
func Inherited(g *grammar.Grammar, t fs.Value) (equations []grammar.Equation) {
	for _, above := range lineage(g.Signature, t) {
		if view, declared := tdl.Of(g).Type(above); declared && view.Own != nil {
			for _, equation := range Equations(g.Signature, view.Own, view.Source) {
				equation.Class = view.Name
				equations = append(equations, equation)
			}
		}
	}
	return equations
}

// Equations writes out a structure that was stated at a source: a value for each path that
// says something, and a sharing for each further path to a shared value.
func Equations(signature *fs.Signature, structure *fs.FS, source grammar.Source) (equations []grammar.Equation) {
	u, tags, firsts := fs.NewUnifier(signature), structure.Tags(), map[fs.Node]fs.Path{}
	add := func(equation grammar.Equation, right string) {
		equation.Line = grammar.Line{Text: signature.PathName(equation.Left) + right, Source: source}
		equations = append(equations, equation)
	}
	var visit func(n fs.Node, path fs.Path)
	visit = func(n fs.Node, path fs.Path) {
		if first, seen := firsts[n]; seen {
			add(grammar.Equation{Left: path, Right: first}, " = "+signature.PathName(first))
			return
		}
		firsts[n] = path
		isEnd := len(structure.Arcs(n)) == 0 && tags[n] == 0
		if value := structure.Value(n); n != fs.Root && (isEnd || value != implied(u, signature, structure.Arcs(n), path)) {
			add(grammar.Equation{Left: path, Value: value}, " "+signature.Name(value))
		}
		for _, arc := range structure.Arcs(n) {
			visit(arc.To, append(slices.Clip(path), arc.Feature))
		}
	}
	visit(fs.Root, nil)
	return equations
}

// implied returns the type that follows from the feature which leads to a node, and from the node's own.
func implied(u *fs.Unifier, signature *fs.Signature, arcs []fs.Arc, path fs.Path) fs.Value {
	feature, value := path[len(path)-1], fs.Any
	u.Reset()
	if at, found := u.Reach(u.New(signature.Introducer(feature)), feature); found {
		value = u.Value(at)
	}
	for _, arc := range arcs {
		value = u.Meet(value, signature.Introducer(arc.Feature))
	}
	return value
}
