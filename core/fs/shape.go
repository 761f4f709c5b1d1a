package fs

import (
	"slices"
	"sync/atomic"
)

// A shape is a structure without its values. A grammar's many thousand signs have a few hundred shapes,
// so sharing them saves most of their memory, and keeps the arcs in the processor's cache.
// A shape is immutable, but for the one that a Unifier lends out.
type shape struct {
	firstArc []int32 // by node, and then the number of arcs
	arcs     []Arc
	hash     uint64
}

func mix(hash, next uint64) uint64 { return (hash ^ hash>>29 ^ next) * 0x9E3779B97F4A7C15 }

func (s *shape) equals(other *shape) bool {
	return s == other ||
		s.hash == other.hash && slices.Equal(s.firstArc, other.firstArc) && slices.Equal(s.arcs, other.arcs)
}

// recentShapes has the last shape that was kept with each of some hashes. Shapes know no signature, so it serves all.
var recentShapes [1 << 12]atomic.Pointer[shape]

// maxSharedArcs bounds the memory that recentShapes holds on to. Larger shapes seldom recur.
const maxSharedArcs = 128

// kept returns an equal shape that will not change.
func (s *shape) kept() *shape {
	slot := &recentShapes[s.hash>>32%uint64(len(recentShapes))]
	if recent := slot.Load(); recent != nil && recent.equals(s) {
		return recent
	}
	clone := &shape{slices.Clone(s.firstArc), slices.Clone(s.arcs), s.hash}
	if len(s.arcs) <= maxSharedArcs {
		slot.Store(clone)
	}
	return clone
}
