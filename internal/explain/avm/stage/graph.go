package stage

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
	"github.com/zhparse/zhparse/semantics"
)

// The arcs of a list, whatever the grammar calls them.
const (
	first = "first"
	rest  = "rest"
)

// A node is a value in one frame.
type node struct {
	value   fs.Value
	source  *fs.FS
	at      fs.Node
	meaning *semantics.Row // set in what the semantics composed, which has no source
	arcs    []arc
	in      int // how many arcs lead here
	tag     *tag

	next    *node // what it becomes in the following frame
	old     bool  // some node of the frame before became this one
	joined  bool  // several did
	implied bool  // only because the structures around them were joined
	seen    bool
	home    *visit // if it is shared, the shortest way to it that is not new
}

type arc struct {
	name string
	to   *node
	was  *node // where it led in the frame before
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

func (p *Phrase) rootOf(structure *fs.FS) *node { return &graphOf(p.grammar.Signature, structure)[0] }

// graphOf returns a node for each of a structure's, the root first.
func graphOf(signature *fs.Signature, structure *fs.FS) []node {
	nodes, count := make([]node, structure.Len()), 0
	for n := range nodes {
		count += len(structure.Arcs(fs.Node(n)))
	}
	arcs := make([]arc, 0, count)
	for n := range nodes {
		start := len(arcs)
		for _, a := range structure.Arcs(fs.Node(n)) {
			arcs = append(arcs, arc{name: nameOf(signature, a.Feature), to: &nodes[a.To]})
			nodes[a.To].in++
		}
		made := &nodes[n]
		made.source, made.at = structure, fs.Node(n)
		made.value, made.arcs = structure.Value(made.at), slices.Clip(arcs[start:])
	}
	return nodes
}

// graft puts a composed meaning into a sign, beside the agreement features that the chart keeps there.
// The chart may share those between two signs, whose meanings differ: the second gets a node of its own.
func graft(sign *node, meaning *semantics.Row, composed bool) {
	if meaning == nil {
		return
	}
	if sign.arc(meaning.Feature) == nil {
		if !composed {
			return
		}
		sign.arcs = append(sign.arcs, arc{name: meaning.Feature, to: &node{value: fs.Structure, in: 1}})
	}
	holder := sign.arc(meaning.Feature)
	isComposed := func(a arc) bool { return a.to.meaning != nil }
	if shared := holder.to; slices.ContainsFunc(shared.arcs, isComposed) {
		shared.in--
		own := slices.DeleteFunc(slices.Clone(shared.arcs), isComposed)
		for _, a := range own {
			a.to.in++
		}
		holder.to = &node{value: shared.value, source: shared.source, at: shared.at, in: 1, arcs: own}
	}
	if composed {
		holder.to.arcs = append(nodeOf(meaning).arcs, holder.to.arcs...)
	}
}

func nodeOf(row *semantics.Row) *node {
	n := &node{meaning: row, in: 1}
	if !row.List {
		for _, child := range row.Children {
			n.arcs = append(n.arcs, arc{name: child.Feature, to: nodeOf(child)})
		}
		return n
	}
	cell := n
	for _, element := range row.Children {
		tail := &node{meaning: &semantics.Row{List: true}, in: 1}
		cell.value, cell.arcs = fs.Cons, []arc{{name: first, to: nodeOf(element)}, {name: rest, to: tail}}
		cell = tail
	}
	cell.value = fs.Nil
	return n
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

// restrictions is the feature of an index that lists all that is said of its variable.
const restrictions = "rest"

// brief writes a composed value in a few words: a relation with its roles, each of an index's
// restrictions, or else its last part that says anything.
func brief(row *semantics.Row) string {
	var relation string
	var roles []string
	for _, child := range row.Children {
		switch {
		case child.Feature == "reln":
			relation = child.Value
		case child.Feature == "location":
		case child.Tag == "" && len(child.Children) > 0:
			roles = append(roles, matrix.Ellipsis)
		default:
			roles = append(roles, cmp.Or(child.Tag, child.Value))
		}
	}
	if relation != "" {
		return relation + "(" + strings.Join(roles, ", ") + ")"
	}
	if row.List && row.Feature == restrictions {
		said := make([]string, len(row.Children))
		for i, child := range row.Children {
			said[i] = brief(child)
		}
		return strings.Join(said, " & ")
	}
	for _, child := range slices.Backward(row.Children) {
		if text := cmp.Or(brief(child), child.Tag); text != "" {
			return text
		}
	}
	return ""
}
