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
	changed    rank = iota
	checked         // a value that the layer asks for, and finds
	detail          // inside a value that changed
	minor           // in the bookkeeping
	minorCheck      // checked, and in the bookkeeping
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
	nearness int // to the head features: the higher, the sooner it is shown
}

// isMerelyWritten reports whether a value only seems new: its type implied it, and it is written out now because
// it has come to be shared.
func (p *Phrase) isMerelyWritten(v *visit) bool {
	n := v.to
	return v.was == nil && n.in > 1 && !n.old && (n.value == fs.Any || p.grammar.Signature.Sparse())
}

// compare finds a frame's changes, and gives a tag to each value that has come to be shared.
// before is nil for the first frame, which has no changes.
func (p *Phrase) compare(f *frame, before []*node) {
	changeOf := map[*node]int{}
	p.walk(f, before, func(v *visit) {
		if n := v.to; n.in > 1 && n.home == nil && (v.was != nil || !n.old) {
			f.share(n, v.minor)
			n.home = v
		}
		if before == nil {
			return
		}
		if mark, r, isChange := p.judge(v); isChange {
			f.addSpot(changeOf, v, mark, r)
		}
	})
	for i := range f.changes {
		c := &f.changes[i]
		if c.node.home != nil {
			c.spots = append(c.spots, c.node.home.spot(matrix.Unmarked))
		}
		c.nearness = p.nearness(*c)
	}
	slices.SortStableFunc(f.changes, func(a, b change) int {
		return cmp.Or(b.nearness-a.nearness, int(a.reach()-b.reach()))
	})
}

// judge says whether an arc is part of a change, with what mark and rank. Under a value that changed as a whole,
// it sets v.inside, so that the parts count only as details.
func (p *Phrase) judge(v *visit) (mark matrix.Mark, r rank, isChange bool) {
	n, mark := v.to, v.mark()
	if mark == matrix.New && v.was != nil && v.parent != nil && p.isPlain(n) {
		mark = matrix.Unmarked // its type follows from its new features, which are marked instead
	}
	switch {
	case v.inside && n.meaning != nil:
		return matrix.Unmarked, detail, !n.old && v.isRole()
	case v.inside:
		return matrix.Unmarked, detail, len(n.arcs) == 0 && n.implied && !v.minor && !p.isNil(n)
	case mark == matrix.Joined && n.meaning != nil:
		return mark, checked, true // a variable is renamed, which the mother's meaning shows anyway
	case v.sign != Mother && p.isMerelyWritten(v):
		return matrix.Unmarked, changed, true
	case mark != matrix.Unmarked:
		v.inside = n.joined && !n.implied || n.meaning != nil && v.was == nil
		return mark, changed, true
	}
	return mark, changed, false
}

// addSpot adds an arc to the change of the value that it leads to. changeOf has the position of each such change.
func (f *frame) addSpot(changeOf map[*node]int, v *visit, mark matrix.Mark, r rank) {
	if v.minor {
		r = minor
	}
	at, known := changeOf[v.to]
	if !known {
		at, changeOf[v.to] = len(f.changes), len(f.changes)
		f.changes = append(f.changes, change{rank: r, node: v.to})
	}
	// A change outside the bookkeeping takes a spot inside it only if its tag would otherwise have one end.
	if c := &f.changes[at]; r <= c.rank || r != minor || len(c.spots) == 1 && c.spots[0].sign != v.sign {
		c.rank, c.spots = min(c.rank, r), append(c.spots, v.spot(mark))
	}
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
	if minor {
		f.sharedBookkeeping = append(f.sharedBookkeeping, n)
	} else {
		f.shared = append(f.shared, n)
	}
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
			if below := v.to.arc(p.featureOf(a.Feature).name); below != nil {
				check(a.To, &visit{arc: below, sign: v.sign, parent: v, minor: v.minor || p.isMinor(below)})
			}
		}
	}
	for i, daughter := range rule.Daughters {
		if asked, found := layer.FS.Follow(fs.Root, daughter.Feature); found {
			check(asked, &visit{arc: &arc{to: f.signs[i+1], was: f.signs[i+1]}, sign: i + 1})
		}
	}
}
