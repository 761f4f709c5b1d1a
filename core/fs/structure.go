package fs

import "slices"

// A Node is a position in one FS.
type Node int32

// Root is the node at the empty path.
const Root Node = 0

// An Arc leads from a node to the value of one of its features.
type Arc struct {
	Feature Feature
	To      Node
}

type node struct {
	value    Value
	firstArc int32 // its arcs end where the next node's begin
}

// An FS is an immutable feature structure. Its layout is canonical, so two
// structures that say the same thing are Equal and have the same Hash.
type FS struct {
	nodes []node
	arcs  []Arc
}

// Len is the number of nodes, which are numbered from Root.
func (f *FS) Len() int { return len(f.nodes) }

// Value returns the type of a node.
func (f *FS) Value(n Node) Value { return f.nodes[n].value }

// Arcs returns a node's arcs, ordered by feature. The caller must not change them.
func (f *FS) Arcs(n Node) []Arc {
	if int(n)+1 == len(f.nodes) {
		return f.arcs[f.nodes[n].firstArc:]
	}
	return f.arcs[f.nodes[n].firstArc:f.nodes[n+1].firstArc]
}

// Follow returns the node that a path reaches from n, if there is one.
func (f *FS) Follow(n Node, path ...Feature) (Node, bool) {
next:
	for _, feature := range path {
		for _, arc := range f.Arcs(n) {
			if arc.Feature == feature {
				n = arc.To
				continue next
			}
		}
		return 0, false
	}
	return n, true
}

// At returns the value at a path from the root, or Any if the structure is silent about it.
func (f *FS) At(path Path) Value {
	if n, found := f.Follow(Root, path...); found {
		return f.Value(n)
	}
	return Any
}

// Tags numbers the shared nodes from 1, in reading order. Other nodes have 0.
func (f *FS) Tags() []int {
	tags := make([]int, len(f.nodes))
	for _, arc := range f.arcs {
		tags[arc.To]++
	}
	next := 0
	for n, references := range tags {
		tags[n] = 0
		if references > 1 {
			next++
			tags[n] = next
		}
	}
	return tags
}

// Equal reports whether two structures have the same values and the same sharing.
func (f *FS) Equal(other *FS) bool {
	return slices.Equal(f.nodes, other.nodes) && slices.Equal(f.arcs, other.arcs)
}

// Hash is equal for Equal structures.
func (f *FS) Hash() uint64 {
	const multiplier = 0x9E3779B97F4A7C15
	var hash uint64
	for _, n := range f.nodes {
		hash = (hash ^ hash>>29 ^ uint64(n.value)<<24 ^ uint64(n.firstArc)) * multiplier
	}
	for _, arc := range f.arcs {
		hash = (hash ^ hash>>29 ^ uint64(arc.Feature)<<24 ^ uint64(arc.To)) * multiplier
	}
	return hash
}

// Clone copies a structure that was borrowed from a Unifier.
func (f *FS) Clone() *FS { return &FS{slices.Clone(f.nodes), slices.Clone(f.arcs)} }
