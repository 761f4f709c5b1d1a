// Package unbounded traces the unbounded dependencies of a TDL grammar through a tree.
//
// Such a grammar lists what a phrase lacks under a feature SLASH or GAP. A Dependency is one item of
// that list: it starts at some node, passes up through others, and is bound where it leaves the list.
package unbounded

import (
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A Dependency is one gap.
type Dependency struct {
	Path    []*chart.Tree // the nodes that have it, from the one where it starts upward
	BoundAt *chart.Tree   // the mother of the last of them; nil if that is the top
	Filler  *chart.Tree   // the daughter of BoundAt that the gap is unified with, if one is
}

// Feature returns the shortest path from a sign to its SLASH or GAP, or nil.
func Feature(g *grammar.Grammar) fs.Path {
	if g.Typed == nil || len(g.Rules) == 0 {
		return nil
	}
	const deepest = 4
	u := fs.NewUnifier(g.Signature)
	sign, _ := u.Reach(u.Load(g.Rules[len(g.Rules)-1].Variants[0].FS), g.Mother)
	for queue := []fs.Path{nil}; len(queue) > 0 && len(queue[0]) < deepest; queue = queue[1:] {
		at, found := u.Reach(sign, queue[0]...)
		if !found {
			continue
		}
		for _, feature := range g.Signature.Features(u.Value(at)) {
			path := append(slices.Clip(queue[0]), feature)
			if name := g.Signature.FeatureName(feature); name == "SLASH" || name == "GAP" {
				return path
			}
			queue = append(queue, path)
		}
	}
	return nil
}

type tracer struct {
	*fs.Unifier
	grammar *grammar.Grammar
	signs   map[*chart.Tree]fs.Ref
	gaps    map[*chart.Tree][]fs.Ref
}

// Trace lists the dependencies of a tree, in the order in which they start. The feature is that of Feature.
func Trace(g *grammar.Grammar, feature fs.Path, tree *chart.Tree) []*Dependency {
	t := &tracer{fs.NewUnifier(g.Signature), g, map[*chart.Tree]fs.Ref{}, map[*chart.Tree][]fs.Ref{}}
	for node := range tree.Nodes() {
		// A node's gaps are read before its mother is unified, who may tell a word of its arguments' gaps.
		t.signs[node] = t.Load(node.Edge.Sign)
		t.gaps[node] = t.items(t.signs[node], feature)
		t.link(node)
	}
	var dependencies []*Dependency
	ofGap := map[fs.Ref]*Dependency{}
	for node := range tree.Nodes() {
		for _, gap := range t.gaps[node] {
			if gap = t.Find(gap); ofGap[gap] == nil {
				ofGap[gap] = &Dependency{}
				dependencies = append(dependencies, ofGap[gap])
			}
			ofGap[gap].Path = append(ofGap[gap].Path, node)
		}
		for gap, d := range ofGap {
			if slices.Contains(node.Daughters, d.Path[len(d.Path)-1]) {
				d.BoundAt, d.Filler = node, t.filler(node, gap)
			} else if d.Path[len(d.Path)-1] == node {
				d.BoundAt, d.Filler = nil, nil
			}
		}
	}
	return dependencies
}

// link unifies a node's sign and its daughters' with its rule, so that a gap is one value all the way up.
func (t *tracer) link(node *chart.Tree) {
	if node.Variant == nil {
		return
	}
	rule := t.Load(node.Variant.FS)
	mother, _ := t.Walk(rule, t.grammar.Mother)
	t.Unify(mother, t.signs[node])
	for i, daughter := range node.Rule().Daughters {
		place, _ := t.Walk(rule, daughter.Feature)
		t.Unify(place, t.signs[node.Daughters[i]])
	}
}

// items reads a list, or a wrapper's LIST as far as its LAST.
func (t *tracer) items(sign fs.Ref, path fs.Path) (items []fs.Ref) {
	const most = 100 // a list type could imply an endless list
	wrapper, found := t.Reach(sign, path...)
	if !found {
		return nil
	}
	cell, end := wrapper, fs.Ref(-1)
	for _, feature := range t.grammar.Signature.Features(t.Value(wrapper)) {
		switch t.grammar.Signature.FeatureName(feature) {
		case "LIST":
			cell, found = t.Reach(wrapper, feature)
		case "LAST":
			end, _ = t.Reach(wrapper, feature)
		}
	}
	for found && cell != end && len(items) < most {
		item, has := t.Reach(cell, fs.First)
		if !has {
			break
		}
		items = append(items, item)
		cell, found = t.Reach(cell, fs.Rest)
	}
	return items
}

// filler finds the daughter whose sign is the gap, or has it on the way to its category, as a LOCAL is.
func (t *tracer) filler(mother *chart.Tree, gap fs.Ref) *chart.Tree {
	for _, daughter := range mother.Daughters {
		for depth := range len(t.grammar.Category) + 1 {
			if at, found := t.Follow(t.signs[daughter], t.grammar.Category[:depth]...); found && at == gap {
				return daughter
			}
		}
	}
	return nil
}
