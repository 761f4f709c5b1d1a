package stage

import (
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
)

// A visit is an arc, as it is reached by the shortest path.
type visit struct {
	*arc
	parent *visit // nil at the top of a sign, whose arc has no feature
	sign   int
	minor  bool
	inside bool // under a value that changed as a whole
}

func (v *visit) spot(mark matrix.Mark) spot {
	s := spot{sign: v.sign, mark: mark}
	for ; v.parent != nil; v = v.parent {
		s.path = append(s.path, v.name)
	}
	slices.Reverse(s.path)
	return s
}

// isRole reports whether the arc is part of a composed content: not in a list, nor a feature of a variable.
func (v *visit) isRole() bool {
	for above := v.parent; above.to.meaning != nil; above = above.parent {
		if above.to.meaning.List || above.to.meaning.Tag != "" {
			return false
		}
	}
	return true
}

// mark says how an arc differs from the frame before.
func (v *visit) mark() matrix.Mark {
	switch n := v.to; {
	case v.was == nil && (n.old || n.in > 1 || len(n.arcs) == 0 || n.meaning != nil):
		return matrix.New
	case v.was == nil:
		return matrix.Unmarked
	case n.joined && !n.implied:
		return matrix.Joined
	case n.meaning != nil && v.was.meaning != nil && n.meaning.Tag != v.was.meaning.Tag:
		return matrix.Joined
	case v.was.value != n.value && n.value != fs.Structure:
		return matrix.New
	}
	return matrix.Unmarked
}

// walk meets every arc once, breadth first: those of the daughters, those of the mother, and then the
// bookkeeping. It enters an old value only by an old arc, so that it can tell what was there before.
func (p *Phrase) walk(f *frame, before []*node, meet func(*visit)) {
	var roots, postponed []*visit
	for i, sign := range f.signs {
		roots = append(roots, &visit{arc: &arc{to: sign}, sign: i})
		if before != nil {
			roots[i].was = before[i]
		}
	}
	var spare []visit // allocated many at a time
	spread := func(from []*visit) {
		p.queue = append(p.queue[:0], from...)
		for i := 0; i < len(p.queue); i++ {
			v := p.queue[i]
			if meet(v); v.to.seen || v.was == nil && v.to.old {
				continue
			}
			v.to.seen = true
			for i := range v.to.arcs {
				if len(spare) == 0 {
					spare = make([]visit, 128)
				}
				below, a := &spare[0], &v.to.arcs[i]
				*below, spare = visit{a, v, v.sign, v.minor || p.isMinor(a), v.inside}, spare[1:]
				if below.minor && !v.minor {
					postponed = append(postponed, below)
				} else {
					p.queue = append(p.queue, below)
				}
			}
		}
	}
	spread(roots[Mother+1:])
	spread(roots[:Mother+1])
	spread(postponed)
}
