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

// An FS is an immutable feature structure: a rooted graph with no cycle, whose nodes are numbered in reading order.
// It has no node that says nothing. So its layout is canonical, and two structures that say the same thing are Equal.
type FS struct {
	values []Value // by node
	*shape
}

// Len is the number of nodes, which are numbered from Root.
func (f *FS) Len() int { return len(f.values) }

// Value returns the type of a node.
func (f *FS) Value(n Node) Value { return f.values[n] }

// Arcs returns a node's arcs, ordered by feature. The caller must not change them.
func (f *FS) Arcs(n Node) []Arc { return f.arcs[f.firstArc[n]:f.firstArc[n+1]] }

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
	tags := make([]int, f.Len())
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
	return slices.Equal(f.values, other.values) && f.equals(other.shape)
}

// Hash is equal for Equal structures.
func (f *FS) Hash() uint64 {
	hash := f.hash
	for _, value := range f.values {
		hash = mix(hash, uint64(value))
	}
	return hash
}

// Clone copies a structure that was borrowed from a Unifier.
func (f *FS) Clone() *FS { return &FS{slices.Clone(f.values), f.kept()} }
