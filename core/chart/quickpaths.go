package chart

import (
	"cmp"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// QuickPaths returns the few paths at which a grammar's signs most often fail its rules.
// Comparing the values there rules out most attempts before any unification.
func QuickPaths(g *grammar.Grammar) []fs.Path { return newFilter(g, fs.NewUnifier(g.Signature)).paths }

// These bound the quick check: later paths catch too few failures to pay for themselves.
const (
	maxQuickPaths  = 40
	maxQuickLength = 8
)

// A pathCount is a path in the daughters of rules, with how often they end there in a value.
type pathCount struct {
	path   fs.Path
	count  int
	isLeaf bool // in some daughter
	next   []*pathCount
}

// quickPaths chooses the paths at which the rules most often ask for a value.
func quickPaths(g *grammar.Grammar) (paths []fs.Path) {
	var leaves []*pathCount
	var visit func(structure *fs.FS, n fs.Node, at *pathCount)
	visit = func(structure *fs.FS, n fs.Node, at *pathCount) {
		arcs := structure.Arcs(n)
		if len(arcs) == 0 && !at.isLeaf {
			at.isLeaf, leaves = true, append(leaves, at)
		}
		if len(arcs) == 0 && structure.Value(n) != fs.Any {
			at.count++
		}
		for i := 0; i < len(arcs) && len(at.path) < maxQuickLength; i++ {
			visit(structure, arcs[i].To, at.under(arcs[i].Feature))
		}
	}
	root := &pathCount{}
	for _, variant := range g.Variants {
		for _, daughter := range variant.Rule.Daughters {
			if n, found := variant.FS.Follow(fs.Root, daughter.Feature); found {
				visit(variant.FS, n, root)
			}
		}
	}
	slices.SortStableFunc(leaves, func(a, b *pathCount) int { return cmp.Compare(b.count, a.count) })
	for _, leaf := range leaves[:min(len(leaves), maxQuickPaths)] {
		paths = append(paths, leaf.path)
	}
	return paths
}

func (p *pathCount) under(feature fs.Feature) *pathCount {
	for _, next := range p.next {
		if next.path[len(p.path)] == feature {
			return next
		}
	}
	p.next = append(p.next, &pathCount{path: append(slices.Clip(p.path), feature)})
	return p.next[len(p.next)-1]
}

// A pathTree holds paths by their common beginnings, so that one walk reads a structure at all of them.
type pathTree struct {
	feature fs.Feature
	path    int // the position of the path that ends here, or -1
	next    []*pathTree
}

func treeOf(paths []fs.Path) *pathTree {
	root := &pathTree{path: -1}
	for position, path := range paths {
		at := root
		for _, feature := range path {
			i := slices.IndexFunc(at.next, func(next *pathTree) bool { return next.feature == feature })
			if i < 0 {
				i, at.next = len(at.next), append(at.next, &pathTree{feature: feature, path: -1})
			}
			at = at.next[i]
		}
		at.path = position
	}
	return root
}

// read sets the value at each path from a node that the structure has. Like fs.Unifier.ValueAt,
// it looks into the constraints that the leaves of a sparse structure stand for.
func (t *pathTree) read(s *fs.Signature, structure *fs.FS, n fs.Node, values []fs.Value) {
	if t.path >= 0 {
		values[t.path] = structure.Value(n)
	}
	if t.next != nil && len(structure.Arcs(n)) == 0 && s.Sparse() {
		if structure, n = s.Constraint(structure.Value(n)), fs.Root; structure == nil {
			return
		}
	}
	for _, next := range t.next {
		if to, found := structure.Follow(n, next.feature); found {
			next.read(s, structure, to, values)
		}
	}
}
