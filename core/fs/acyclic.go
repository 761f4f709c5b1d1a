package fs

import "slices"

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
