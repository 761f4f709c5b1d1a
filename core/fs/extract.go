package fs

import "slices"

// Marks in cell.copy while a structure is being extracted.
const (
	onPath    Node = -2
	notCopied Node = -1
)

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
	r = u.Find(r)
	if u.sparse {
		return u.borrowSparse(r, omit)
	}
	ok := u.countVisits(r, omit)
	if ok {
		u.borrowed.nodes, u.borrowed.arcs = u.borrowed.nodes[:0], u.borrowed.arcs[:0]
		u.copyNode(r, omit)
	}
	for _, seen := range u.visited {
		u.cells[seen].visits = 0
	}
	u.visited, u.pending = u.visited[:0], u.pending[:0]
	return &u.borrowed, ok
}

// pushArcs stacks a node's present arcs on u.pending, and returns where they start.
func (u *Unifier) pushArcs(r Ref, omit []Feature) int {
	start := len(u.pending)
	for _, arc := range u.ownArcs(r) {
		u.pending = append(u.pending, extraArc{feature: arc.Feature, to: u.Find(u.touch(u.cells[r].segment, arc.To))})
	}
	for i := u.cells[r].extra; i >= 0; i = u.extras[i].next {
		u.pending = append(u.pending, extraArc{feature: u.extras[i].feature, to: u.Find(u.extras[i].to)})
		for j := len(u.pending) - 1; j > start && u.pending[j].feature < u.pending[j-1].feature; j-- {
			u.pending[j], u.pending[j-1] = u.pending[j-1], u.pending[j]
		}
	}
	if len(omit) > 0 {
		kept := slices.DeleteFunc(u.pending[start:], func(arc extraArc) bool { return slices.Contains(omit, arc.feature) })
		u.pending = u.pending[:start+len(kept)]
	}
	return start
}

func (u *Unifier) countVisits(r Ref, omit []Feature) bool {
	c := &u.cells[r]
	if c.visits++; c.visits > 1 {
		if c.copy == onPath {
			u.fail(Clash{Cause: Cycle, Path: u.path})
			return false
		}
		return true
	}
	u.visited = append(u.visited, r)
	if len(u.path) > MaxDepth {
		u.fail(Clash{Cause: TooDeep, Path: u.path})
		return false
	}
	c.copy = onPath
	start := u.pushArcs(r, omit)
	for i, end := start, len(u.pending); i < end; i++ {
		u.path = append(u.path, u.pending[i].feature)
		if !u.countVisits(u.pending[i].to, nil) {
			return false
		}
		u.path = u.path[:len(u.path)-1]
	}
	u.pending = u.pending[:start]
	c.copy = notCopied
	return true
}

func (u *Unifier) copyNode(r Ref, omit []Feature) Node {
	c, out := &u.cells[r], &u.borrowed
	if c.copy != notCopied {
		return c.copy
	}
	c.copy = Node(len(out.nodes))
	firstArc := len(out.arcs)
	out.nodes = append(out.nodes, node{c.value, int32(firstArc)})
	start := u.pushArcs(r, omit)
	for _, arc := range u.pending[start:] {
		// An unshared Any says nothing; dropping it keeps the layout canonical.
		if to := &u.cells[arc.to]; to.value != Any || to.visits > 1 {
			out.arcs = append(out.arcs, Arc{arc.feature, Node(arc.to)})
		}
	}
	u.pending = u.pending[:start]
	for i, end := firstArc, len(out.arcs); i < end; i++ {
		to := u.copyNode(Ref(out.arcs[i].To), nil)
		out.arcs[i].To = to
	}
	return c.copy
}
