package hierarchy

import (
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/tdl"
)

// statedInTDL writes out what a type's definition and its addenda say.
func (h *Hierarchy) statedInTDL(t fs.Value) []Constraint {
	view, declared := tdl.Of(h.Grammar).Type(t)
	if !declared || view.Own == nil {
		return nil
	}
	return []Constraint{{Type: t, Sources: append([]grammar.Source{view.Source}, view.Addenda...), Lines: h.paths(view.Own)}}
}

// paths has a line for each value at the end of a path, and for each further path to a shared value.
func (h *Hierarchy) paths(structure *fs.FS) (lines []string) {
	signature, firsts := h.Grammar.Signature, map[fs.Node]string{}
	u, tags := fs.NewUnifier(signature), structure.Tags()
	var visit func(n fs.Node, path fs.Path)
	visit = func(n fs.Node, path fs.Path) {
		name := signature.PathName(path)
		if first, seen := firsts[n]; seen {
			lines = append(lines, name+" = "+first)
			return
		}
		firsts[n] = name
		if n != fs.Root && (len(structure.Arcs(n)) == 0 && tags[n] == 0 || !h.isImplied(u, structure, n, path)) {
			lines = append(lines, name+" "+h.Name(structure.Value(n)))
		}
		for _, arc := range structure.Arcs(n) {
			visit(arc.To, append(slices.Clip(path), arc.Feature))
		}
	}
	visit(fs.Root, nil)
	return lines
}

// isImplied reports whether a node's type follows from the feature that leads to it and from its own features.
func (h *Hierarchy) isImplied(u *fs.Unifier, structure *fs.FS, n fs.Node, path fs.Path) bool {
	signature, feature, implied := h.Grammar.Signature, path[len(path)-1], fs.Any
	u.Reset()
	if at, found := u.Reach(u.New(signature.Introducer(feature)), feature); found {
		implied = u.Value(at)
	}
	for _, arc := range structure.Arcs(n) {
		implied = u.Meet(implied, signature.Introducer(arc.Feature))
	}
	return implied == structure.Value(n)
}
