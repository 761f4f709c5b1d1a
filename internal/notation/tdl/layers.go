package tdl

import (
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// layers takes a rule apart: each supertype that adds something to those before it, and then the
// instance itself. In all of them the mother has the rule's own type, so that unifying them infers
// nothing about the mother that no layer has stated yet.
func (g *Grammar) layers(sc *schema) (layers []grammar.Layer) {
	u, done := g.Signature.Lend()
	defer done()
	b := g.newBuilder(u)
	var sum *fs.FS
	for _, t := range g.above(sc.value) {
		own := g.ownLayer(b, sc, partsOf([]*typeInfo{t}))
		if own == nil {
			continue
		}
		next := own
		if sum != nil {
			u.Reset()
			root := u.Load(sum)
			u.Unify(root, u.Load(own))
			next, _ = u.Extract(root)
		}
		if next != nil && next.Len() > 1 && (sum == nil || !next.Equal(sum)) {
			layer := grammar.Layer{Declaration: t.declaration(), Kind: grammar.PrincipleLayer, Title: t.name, FS: own}
			layers, sum = append(layers, layer), next
		}
	}
	last := grammar.Layer{Declaration: sc.rule.Declaration, Kind: grammar.ConstructionLayer, Title: sc.rule.Title}
	last.FS = g.ownLayer(b, sc, []part{{sc.Statement, false}})
	if _, hasMother := last.FS.Follow(fs.Root, g.Mother); !hasMother && !g.speaksOfMother(sum) {
		last.FS = sc.rule.Variants[0].FS
	}
	return append(layers, last)
}

func (g *Grammar) speaksOfMother(tree *fs.FS) (speaks bool) {
	if tree != nil {
		_, speaks = tree.Follow(fs.Root, g.Mother)
	}
	return speaks
}

// ownLayer returns the local tree that some parts state by themselves, or nil if there are none.
func (g *Grammar) ownLayer(b *builder, sc *schema, parts []part) *fs.FS {
	if len(parts) == 0 {
		return nil
	}
	b.reset()
	root := b.u.Draft(sc.value)
	for _, p := range parts {
		b.describe(p.Statement, root, p.isType)
	}
	tree := g.localTree(b.u, sc, root)
	mother, _ := tree.Follow(fs.Root, g.Mother)
	if len(tree.Arcs(mother)) > 0 {
		return tree
	}
	// A mother with no arcs would stand for all that its type implies.
	b.reset()
	tree, _ = b.u.Extract(b.u.Load(tree), g.Mother)
	return tree
}

// A TypeView is what the grammar says of one type.
type TypeView struct {
	grammar.Declaration
	Value   fs.Value
	Addenda []grammar.Source
	// Own is what its definition and addenda state, without what it inherits; nil if they state nothing.
	// Its root has the type but not the type's whole constraint, so it is for showing, and not for unifying.
	Own *fs.FS
}

// Type describes a declared type. Signature.Constraint gives its expanded constraint.
func (g *Grammar) Type(v fs.Value) (TypeView, bool) {
	if int(v) >= len(g.types) || v == fs.Structure {
		return TypeView{}, false
	}
	t := g.types[v]
	view := TypeView{Declaration: t.declaration(), Value: v}
	for _, addendum := range t.definitions[min(1, len(t.definitions)):] {
		view.Addenda = append(view.Addenda, addendum.Source)
	}
	if t.statesSomething() {
		u, done := g.Signature.Lend()
		defer done()
		b, root := g.newBuilder(u), u.Draft(v)
		for _, s := range t.definitions {
			b.describe(s, root, true)
		}
		view.Own, _ = u.ExtractStated(root)
	}
	return view, true
}
