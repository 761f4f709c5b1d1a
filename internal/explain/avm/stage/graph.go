package stage

import (
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/semantics"
)

// The arcs of a list, whatever the grammar calls them.
const (
	first = "first"
	rest  = "rest"
)

// A node is a value in one frame. It has a source or a meaning, or else it is a mother of whom nothing is known.
type node struct {
	source  *fs.FS
	meaning *semantics.Row // what the semantics composed
	arcs    []arc
	tag     *tag
	next    *node  // what it becomes in the following frame
	home    *visit // if it is shared, the shortest way to it that is not new

	value fs.Value
	at    fs.Node // in source
	in    int32   // how many arcs lead here

	old     bool // some node of the frame before became this one
	joined  bool // several did
	implied bool // they were joined only because the structures around them were
	seen    bool // walk has entered it
}

// A feature is the name of an arc.
type feature struct {
	name, capitals string
	mayBeMinor     bool // the bookkeeping has it, with some value or all
}

func featureNamed(name string) *feature { return &feature{name: name, capitals: strings.ToUpper(name)} }

// featureOf returns the one record of a feature of the grammar.
func (p *Phrase) featureOf(f fs.Feature) *feature {
	if missing := int(f) + 1 - len(p.features); missing > 0 {
		p.features = append(p.features, make([]*feature, missing)...)
	}
	if p.features[f] == nil {
		named := featureNamed(nameOf(p.grammar.Signature, f))
		named.mayBeMinor, p.features[f] = p.bookkeeping[named.name] != nil, named
	}
	return p.features[f]
}

// No two arcs of a node have the same name.
type arc struct {
	*feature
	to  *node
	was *node // where it led in the frame before; nil if it is new
}

// A tag is the identity of a shared value through the frames.
type tag struct {
	number int
	claim  int // the lower, the sooner it gets its number; 0 until a change makes it
}

func (t *tag) precedes(other *tag) bool {
	return other == nil || t.claim > 0 && (other.claim == 0 || t.claim < other.claim)
}

func (n *node) arc(name string) *arc {
	if n != nil {
		for i := range n.arcs {
			if n.arcs[i].name == name {
				return &n.arcs[i]
			}
		}
	}
	return nil
}

// follow returns the end of a path, or nil.
func (n *node) follow(path ...string) *node {
	for _, name := range path {
		a := n.arc(name)
		if a == nil {
			return nil
		}
		n = a.to
	}
	return n
}

func nameOf(signature *fs.Signature, feature fs.Feature) string {
	switch feature {
	case fs.First:
		return first
	case fs.Rest:
		return rest
	}
	return signature.FeatureName(feature)
}

func (p *Phrase) rootOf(structure *fs.FS) *node { return &p.graphOf(structure)[0] }

// graphOf returns a node for each of a structure's, the root first.
func (p *Phrase) graphOf(structure *fs.FS) []node {
	nodes, count := make([]node, structure.Len()), 0
	for n := range nodes {
		count += len(structure.Arcs(fs.Node(n)))
	}
	arcs := make([]arc, 0, count)
	for n := range nodes {
		start := len(arcs)
		for _, a := range structure.Arcs(fs.Node(n)) {
			arcs = append(arcs, arc{feature: p.featureOf(a.Feature), to: &nodes[a.To]})
			nodes[a.To].in++
		}
		made := &nodes[n]
		made.source, made.at = structure, fs.Node(n)
		made.value, made.arcs = structure.Value(made.at), slices.Clip(arcs[start:])
	}
	return nodes
}

// become links a node and all under it to what unification made of them, and hands on their tags.
func (p *Phrase) become(n, next *node) {
	if n.next != nil {
		return
	}
	n.next, next.joined, next.old = next, next.old, true
	if n.tag != nil && n.tag.precedes(next.tag) {
		next.tag = n.tag
	}
	if len(next.arcs) == 0 {
		return
	}
	for _, a := range p.standIn(n).arcs {
		if later := next.arc(a.name); later != nil {
			if later.was == nil {
				later.was = a.to
			} else if later.was != a.to {
				later.to.implied = true
			}
			p.become(a.to, later.to)
		}
	}
}
