package fs

import "slices"

// A gathered node is one that a sparse extraction has reached. They are kept in reading order.
type gathered struct {
	value      Value
	first, end int32 // its arcs in Unifier.pending, which lead to positions in Unifier.gathered
	number     Node  // in the result, or notCopied if it is left out
	general    bool  // the value is no more than what the first arc to it implies
	shared     bool
	open       bool // the search is still below it
	ref        Ref
}

// Restrict makes each later extraction of a sparse structure leave out some features, at every
// depth. The table is indexed by feature; nil restricts nothing.
func (u *Unifier) Restrict(restricted []bool) { u.restricted = restricted }

// borrowSparse is Borrow for a sparse signature.
func (u *Unifier) borrowSparse(r Ref, omit []Feature) (*FS, bool) {
	ok := u.gather(r, omit, 0) >= 0
	if ok {
		u.prune()
		u.emit()
	}
	u.endGathering(ok)
	return &u.borrowed, ok
}

func (u *Unifier) endGathering(ok bool) {
	for i := range u.gathered {
		u.cells[u.gathered[i].ref].visits = 0
	}
	u.gathered, u.pending = u.gathered[:0], u.pending[:0]
	if !ok {
		slices.Reverse(u.path) // it was written on the way back
		u.fail(Clash{Cause: u.cause, Path: u.path})
	}
}

// gather returns a node's position, or -1 on failure. A cell's visits holds one more than its position.
func (u *Unifier) gather(r Ref, omit []Feature, depth int) int32 {
	if depth > maxSparseDepth {
		u.cause = TooDeep
		return -1
	}
	position, first := int32(len(u.gathered)), len(u.pending)
	c := &u.cells[r]
	c.visits = position + 1
	if c.extra >= 0 || omit != nil {
		u.pushArcs(r, omit)
	} else {
		for _, arc := range u.ownArcs(r) {
			u.pending = append(u.pending, extraArc{feature: arc.Feature, to: u.Find(u.touch(c.segment, arc.To))})
		}
	}
	if u.restricted != nil {
		u.dropRestricted(first)
	}
	end := len(u.pending)
	u.gathered = append(u.gathered, gathered{value: c.value, first: int32(first), end: int32(end), open: true, ref: r})
	for i := first; i < end; i++ {
		arc := u.pending[i]
		to := u.cells[arc.to].visits - 1
		switch {
		case to < 0:
			if to = u.gather(arc.to, nil, depth+1); to >= 0 {
				u.gathered[to].general = u.gathered[to].value == u.appropriate(arc.feature)
			}
		case u.gathered[to].open:
			to, u.cause = -1, Cycle
		default:
			u.gathered[to].shared = true
		}
		if to < 0 {
			u.path = append(u.path, arc.feature)
			return -1
		}
		u.pending[i].to = Ref(to)
	}
	u.gathered[position].open = false
	return position
}

func (u *Unifier) dropRestricted(first int) {
	kept := u.pending[:first]
	for _, arc := range u.pending[first:] {
		if int(arc.feature) >= len(u.restricted) || !u.restricted[arc.feature] {
			kept = append(kept, arc)
		}
	}
	u.pending = kept
}

// prune marks the nodes that say nothing, from the leaves up, and numbers the others.
func (u *Unifier) prune() {
	for i := len(u.gathered) - 1; i > 0; i-- {
		g := &u.gathered[i]
		if !g.general || g.shared {
			continue
		}
		g.number = notCopied
		for _, arc := range u.pending[g.first:g.end] {
			if u.gathered[arc.to].number != notCopied {
				g.number = 0
				break
			}
		}
	}
	next := Root
	for i := range u.gathered {
		if g := &u.gathered[i]; g.number != notCopied {
			g.number = next
			next++
		}
	}
}

func (u *Unifier) emit() {
	nodes, arcs := u.borrowed.nodes[:0], u.borrowed.arcs[:0]
	for i := range u.gathered {
		g := &u.gathered[i]
		if g.number == notCopied {
			continue
		}
		nodes = append(nodes, node{g.value, int32(len(arcs))})
		for _, arc := range u.pending[g.first:g.end] {
			if to := u.gathered[arc.to].number; to != notCopied {
				arcs = append(arcs, Arc{arc.feature, to})
			}
		}
	}
	u.borrowed = FS{nodes, arcs}
}

// Acyclic reports whether nothing under a node contains itself. If something does, Clashes says where.
func (u *Unifier) Acyclic(r Ref) bool {
	u.forgetClashes()
	ok := u.search(u.Find(r))
	for _, seen := range u.visited {
		u.cells[seen].visits = 0
	}
	u.visited = u.visited[:0]
	if !ok {
		slices.Reverse(u.path)
		u.fail(Clash{Cause: Cycle, Path: u.path})
	}
	return ok
}

// Marks in cell.visits during Acyclic.
const (
	entered = 1
	cleared = 2
)

func (u *Unifier) search(r Ref) bool {
	c := &u.cells[r]
	if c.visits != 0 {
		return c.visits == cleared
	}
	arcs := u.ownArcs(r)
	if len(arcs) == 0 && c.extra < 0 {
		return true
	}
	c.visits, u.visited = entered, append(u.visited, r)
	for _, arc := range arcs {
		if !u.search(u.Find(u.touch(c.segment, arc.To))) {
			u.path = append(u.path, arc.Feature)
			return false
		}
	}
	for i := c.extra; i >= 0; i = u.extras[i].next {
		if !u.search(u.Find(u.extras[i].to)) {
			u.path = append(u.path, u.extras[i].feature)
			return false
		}
	}
	c.visits = cleared
	return true
}
