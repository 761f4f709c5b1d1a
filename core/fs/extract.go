package fs

import "slices"

// Extracting has three passes: gather finds the nodes in reading order, prune marks those that say nothing,
// and emit writes out the rest. Leaving those out makes the layout canonical.

// A gathered node is one that an extraction has reached.
type gathered struct {
	ref        Ref
	value      Value
	first, end int32 // its arcs in Unifier.pending, which lead to positions in Unifier.gathered
	number     Node  // in the result, or leftOut
	general    bool  // it has one arc to it, and its value is no more than that arc implies
	open       bool  // the search is still below it
}

const leftOut Node = -1

// Restrict makes each later extraction of a sparse structure leave out some features, at every
// depth. The table is indexed by feature; nil restricts nothing.
func (u *Unifier) Restrict(restricted []bool) {
	if u.sparse {
		u.restricted = restricted
	}
}

// Extract copies out the structure under a node, without the node's own arcs
// that are named in omit. It fails, with a clash, on a cycle or past MaxDepth.
func (u *Unifier) Extract(r Ref, omit ...Feature) (*FS, bool) {
	borrowed, ok := u.Borrow(r, omit...)
	if !ok {
		return nil, false
	}
	return borrowed.Clone(), true
}

// Borrow is Extract with no allocation. The result is valid until the next Borrow or Extract.
func (u *Unifier) Borrow(r Ref, omit ...Feature) (*FS, bool) {
	u.forgetClashes()
	ok := u.gather(u.Find(r), omit, 0) >= 0
	if ok {
		u.prune()
		u.emit()
	} else {
		slices.Reverse(u.path) // it was written on the way back
		u.fail(Clash{Cause: u.cause, Path: u.path})
	}
	for i := range u.gathered {
		u.cells[u.gathered[i].ref].visits = 0
	}
	u.gathered, u.pending = u.gathered[:0], u.pending[:0]
	return &u.borrowed, ok
}

// gather returns a node's position, or -1 on failure. A cell's visits holds one more than its position.
func (u *Unifier) gather(r Ref, omit []Feature, depth int) int32 {
	if depth > u.maxDepth {
		u.cause = TooDeep
		return -1
	}
	first := len(u.pending)
	u.pushArcs(r, omit)
	end := len(u.pending)
	position := u.note(r, first, end)
	for i := first; i < end; i++ {
		feature, next := u.pending[i].Feature, Ref(u.pending[i].To)
		c := &u.cells[next]
		to := c.visits - 1
		switch {
		case to < 0:
			if c.isLeaf() && depth < u.maxDepth {
				to = u.note(next, 0, 0)
			} else if to = u.gather(next, nil, depth+1); to < 0 {
				break
			}
			u.gathered[to].general = c.value == u.appropriate(feature)
		case u.gathered[to].open:
			to, u.cause = -1, Cycle
		default:
			u.gathered[to].general = false
		}
		if to < 0 {
			u.path = append(u.path, feature)
			return -1
		}
		u.pending[i].To = Node(to)
	}
	u.gathered[position].open = false
	return position
}

// note adds a node to those gathered, and returns its position.
func (u *Unifier) note(r Ref, first, end int) int32 {
	u.gathered = append(u.gathered, gathered{})
	g, c := &u.gathered[len(u.gathered)-1], &u.cells[r]
	g.ref, g.value, g.first, g.end, g.open = r, c.value, int32(first), int32(end), first < end
	c.visits = int32(len(u.gathered))
	return c.visits - 1
}

// pushArcs appends a node's present arcs to u.pending, in order. Each leads to a Ref, until gather gives it a position.
func (u *Unifier) pushArcs(r Ref, omit []Feature) {
	pending, first, c := u.pending, len(u.pending), &u.cells[r]
	for _, arc := range u.ownArcs(r) {
		pending = append(pending, Arc{arc.Feature, Node(u.Find(u.touch(c.segment, arc.To)))})
	}
	for i := c.extra; i >= 0; i = u.extras[i].next {
		pending = append(pending, Arc{u.extras[i].feature, Node(u.Find(u.extras[i].to))})
		for j := len(pending) - 1; j > first && pending[j].Feature < pending[j-1].Feature; j-- {
			pending[j], pending[j-1] = pending[j-1], pending[j]
		}
	}
	if len(omit) > 0 || u.restricted != nil {
		kept := pending[:first]
		for _, arc := range pending[first:] {
			isRestricted := int(arc.Feature) < len(u.restricted) && u.restricted[arc.Feature]
			if !isRestricted && !slices.Contains(omit, arc.Feature) {
				kept = append(kept, arc)
			}
		}
		pending = kept
	}
	u.pending = pending
}

// prune marks the nodes that say nothing, from the leaves up, and numbers the others.
func (u *Unifier) prune() {
	nodes := u.gathered
	for i := len(nodes) - 1; i > 0; i-- {
		g := &nodes[i]
		if !g.general {
			continue
		}
		g.number = leftOut
		for _, arc := range u.pending[g.first:g.end] {
			if nodes[arc.To].number != leftOut {
				g.number = 0
				break
			}
		}
	}
	next := Root
	for i := range nodes {
		if g := &nodes[i]; g.number != leftOut {
			g.number = next
			next++
		}
	}
}

func (u *Unifier) emit() {
	out := &u.borrowedShape
	values, firstArc, arcs, hash := u.borrowed.values[:0], out.firstArc[:0], out.arcs[:0], uint64(0)
	for i := range u.gathered {
		g := &u.gathered[i]
		if g.number == leftOut {
			continue
		}
		values, firstArc = append(values, g.value), append(firstArc, int32(len(arcs)))
		for _, arc := range u.pending[g.first:g.end] {
			if to := u.gathered[arc.To].number; to != leftOut {
				arcs = append(arcs, Arc{arc.Feature, to})
				hash = mix(hash, uint64(g.number)<<40^uint64(arc.Feature)<<20^uint64(to))
			}
		}
	}
	out.firstArc, out.arcs, out.hash = append(firstArc, int32(len(arcs))), arcs, hash
	u.borrowed.values, u.borrowed.shape = values, out
}
