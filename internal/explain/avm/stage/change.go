package stage

import (
	"cmp"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
)

// A rank says how soon a change gets room.
type rank uint8

const (
	changed rank = iota
	checked      // a value that the layer asks for, and finds
	detail       // inside a value that changed
	minor        // in the bookkeeping
	minorCheck
)

// A spot is a place that a change wants shown.
type spot struct {
	sign int
	path []string
	mark matrix.Mark
	note string
}

// A change is shown whole or not at all, since one end of a tag says nothing.
type change struct {
	rank     rank
	node     *node
	spots    []spot
	nearness int
}

// A visit is an arc, as it is reached by the shortest path.
type visit struct {
	arc
	sign   int
	parent *visit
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

// isMerelyWritten reports whether a value was left unwritten, for saying nothing new, until it came to be shared.
func (p *Phrase) isMerelyWritten(v *visit) bool {
	n := v.to
	return v.was == nil && n.in > 1 && !n.old && (n.value == fs.Any || p.grammar.Signature.Sparse())
}

// compare finds a frame's changes, and gives a tag to each value that has come to be shared.
func (p *Phrase) compare(f *frame, before []*node) {
	found := map[*node]int{}
	note := func(v *visit, mark matrix.Mark, r rank) {
		if v.minor {
			r = minor
		}
		at, known := found[v.to]
		if !known {
			at, found[v.to] = len(f.changes), len(f.changes)
			f.changes = append(f.changes, change{rank: r, node: v.to})
		}
		// Bookkeeping joins a change to other features only as the far end of its tag.
		if c := &f.changes[at]; r <= c.rank || r != minor || len(c.spots) == 1 && c.spots[0].sign != v.sign {
			c.rank, c.spots = min(c.rank, r), append(c.spots, v.spot(mark))
		}
	}
	p.walk(f, before, func(v *visit) {
		n := v.to
		if n.in > 1 && n.home == nil && (v.was != nil || !n.old) {
			f.share(n, v.minor)
			n.home = v
		}
		mark := v.mark()
		if mark == matrix.New && v.was != nil && v.parent != nil && p.isPlain(n) {
			mark = matrix.Unmarked // its new features are the news
		}
		switch {
		case before == nil:
		case v.inside && n.meaning != nil:
			if !n.old && v.isRole() {
				note(v, matrix.Unmarked, detail)
			}
		case v.inside && len(n.arcs) == 0 && n.implied && !v.minor && !p.isNil(n):
			note(v, matrix.Unmarked, detail)
		case mark == matrix.Joined && n.meaning != nil:
			note(v, mark, checked) // a variable takes the name of another: the mother's meaning says as much
		case !v.inside && v.sign != Mother && p.isMerelyWritten(v):
			note(v, matrix.Unmarked, changed)
		case !v.inside && mark != matrix.Unmarked:
			note(v, mark, changed)
			v.inside = n.joined && !n.implied || n.meaning != nil && v.was == nil
		}
	})
	for i := range f.changes {
		if c := &f.changes[i]; c.node.home != nil {
			c.spots = append(c.spots, c.node.home.spot(matrix.Unmarked))
		}
	}
	for i := range f.changes {
		f.changes[i].nearness = p.nearness(f.changes[i])
	}
	// What is nearest to the head features comes first.
	slices.SortStableFunc(f.changes, func(a, b change) int {
		return cmp.Or(b.nearness-a.nearness, int(a.reach()-b.reach()))
	})
}

// nearness counts the features that one of a change's paths has in common with the path to the head features.
func (p *Phrase) nearness(c change) (most int) {
	for _, s := range c.spots {
		if slices.Contains(s.path, listStart) || slices.Contains(s.path, listEnd) {
			return -1 // the threading of a difference list is the last thing to show
		}
		same := 0
		for same < min(len(s.path), len(p.head)) && s.path[same] == p.head[same] {
			same++
		}
		most = max(most, same)
	}
	return most
}

// isCentral reports whether a change is to the head features or to those beside them, such as the valence.
func (p *Phrase) isCentral(c change) bool { return c.nearness >= len(p.head)-1 }

// A reach says which signs a change touches. Among changes as near the head features, it is their order.
type reach int

const (
	twoDaughters reach = iota // as where a slot is filled
	theMother
	oneDaughter
)

func (c *change) reach() reach {
	switch {
	case slices.ContainsFunc(c.spots, func(s spot) bool { return s.sign == Mother }):
		return theMother
	case slices.ContainsFunc(c.spots, func(s spot) bool { return s.sign != c.spots[0].sign }):
		return twoDaughters
	}
	return oneDaughter
}

func (f *frame) share(n *node, minor bool) {
	if n.tag == nil {
		n.tag = &tag{}
	}
	kind := 0
	if minor {
		kind = 1
	}
	f.shared[kind] = append(f.shared[kind], n)
}

// walk meets every arc once, breadth first: those of the daughters, those of the mother, and then the
// bookkeeping. It enters an old value only by an old arc, so that it can tell what was there before.
func (p *Phrase) walk(f *frame, before []*node, meet func(*visit)) {
	var roots, postponed []*visit
	for i, sign := range f.signs {
		roots = append(roots, &visit{arc: arc{to: sign}, sign: i})
		if before != nil {
			roots[i].was = before[i]
		}
	}
	var visits []visit // made many at a time
	spread := func(queue []*visit) {
		for i := 0; i < len(queue); i++ {
			v := queue[i]
			if meet(v); v.to.seen || v.was == nil && v.to.old {
				continue
			}
			v.to.seen = true
			for i := range v.to.arcs {
				if len(visits) == 0 {
					visits = make([]visit, 128)
				}
				below, a := &visits[0], &v.to.arcs[i]
				*below, visits = visit{*a, v.sign, v, v.minor || p.isMinor(a), v.inside}, visits[1:]
				if below.minor && !v.minor {
					postponed = append(postponed, below)
				} else {
					queue = append(queue, below)
				}
			}
		}
	}
	spread(slices.Clone(roots[Mother+1:]))
	spread([]*visit{roots[Mother]})
	spread(postponed)
}

// addChecks notes, in the newest frame, the values that its layer asks of the daughters and that they already had.
func (p *Phrase) addChecks(layer *grammar.Layer, rule *grammar.Rule) {
	f := p.frames[len(p.frames)-1]
	if p.layers = append(p.layers, layer); layer.Equations == nil && len(f.changes) > 0 {
		return // such a layer repeats all that its type inherits
	}
	seen := make([]bool, layer.FS.Len())
	var check func(asked fs.Node, v *visit)
	check = func(asked fs.Node, v *visit) {
		arcs := layer.FS.Arcs(asked)
		says := layer.FS.Value(asked) != fs.Any && layer.FS.Value(asked) != fs.Structure
		if len(arcs) == 0 && says && v.was != nil && v.was.value == v.to.value {
			c := change{rank: checked, spots: []spot{v.spot(matrix.Checked)}}
			if v.minor {
				c.rank = minorCheck
			}
			f.changes = append(f.changes, c)
		}
		if seen[asked] {
			return
		}
		seen[asked] = true
		for _, a := range arcs {
			if below := v.to.arc(nameOf(p.grammar.Signature, a.Feature)); below != nil {
				check(a.To, &visit{arc: *below, sign: v.sign, parent: v, minor: v.minor || p.isMinor(below)})
			}
		}
	}
	for i, daughter := range rule.Daughters {
		if asked, found := layer.FS.Follow(fs.Root, daughter.Feature); found {
			check(asked, &visit{arc: arc{to: f.signs[i+1], was: f.signs[i+1]}, sign: i + 1})
		}
	}
}
