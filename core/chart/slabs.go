package chart

import "sync"

// A slab is a block of edges or of ways. Slabs spare the allocator most of a parse's objects.
type slab[T any] [64]T

// The slabs of released charts wait here, zeroed, for the next parse.
var idleEdges, idleWays sync.Pool

// slabs hold the edges or the ways of one chart.
type slabs[T any] struct {
	all  []*slab[T]
	free []T // the rest of the last
}

// next returns a zero item.
func (s *slabs[T]) next(idle *sync.Pool) *T {
	if len(s.free) == 0 {
		s.grow(idle)
	}
	item := &s.free[0]
	s.free = s.free[1:]
	return item
}

func (s *slabs[T]) grow(idle *sync.Pool) {
	block, found := idle.Get().(*slab[T])
	if !found {
		block = new(slab[T])
	}
	s.all, s.free = append(s.all, block), block[:]
}

func (s *slabs[T]) release(idle *sync.Pool) {
	for _, block := range s.all {
		clear(block[:])
		idle.Put(block)
	}
	s.all, s.free = nil, nil
}

// storage is shared by a chart and those that InPieces makes of it.
type storage struct {
	edges slabs[Edge]
	ways  slabs[way]
}

// Release lets later parses reuse the chart's memory, which makes a long batch quicker and smaller. It is never needed.
// After it nobody may use the chart, its edges or its trees. It does nothing to a nil chart, or a second time.
func (c *Chart) Release() {
	if c != nil && c.storage != nil {
		c.storage.edges.release(&idleEdges)
		c.storage.ways.release(&idleWays)
	}
}

// A scratch hands out short lists that last for one parse. Each is clipped, so appending to it copies it.
type scratch[T any] struct {
	block []T
	used  int
}

// take returns a zeroed list.
func (s *scratch[T]) take(n int) []T {
	if s.used+n > len(s.block) {
		s.block, s.used = make([]T, 2*len(s.block)+16*n), 0
	}
	s.used += n
	return s.block[s.used-n : s.used : s.used]
}

func (s *scratch[T]) reset() {
	clear(s.block[:s.used])
	s.used = 0
}
