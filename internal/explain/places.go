package explain

import (
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/explain/avm"
)

// A place is a path in one sign of a local tree.
type place struct {
	daughter int // its position in the rule, or inMother, or byRule
	path     fs.Path
}

const (
	byRule   = -1 // the rule itself states the value, and no sign has it; the path is then nil
	inMother = -2
)

// holds reports whether another place is this one, or is inside it.
func (p place) holds(other place) bool {
	return p.daughter == other.daughter && len(p.path) <= len(other.path) && slices.Equal(p.path, other.path[:len(p.path)])
}

// isInList reports whether the place is an item or a tail of a list, or is inside one.
func (p place) isInList() bool { return slices.ContainsFunc(p.path, isListArc) }

func isListArc(feature fs.Feature) bool { return feature == fs.First || feature == fs.Rest }

// feature names a path by as few of its last features as tell it apart, in capitals as a matrix has them:
// HEAD, or C-CONT|HOOK where a HOOK stands in other places too. If the same ending also stands nearer
// to the top of a sign, the name starts with the last feature that sets the two apart: MOD|…|HEAD.
func (t *changeTeller) feature(path fs.Path) string {
	for len(path) > 1 && isListArc(path[len(path)-1]) {
		path = path[:len(path)-1]
	}
	if len(path) < 2 {
		return strings.ToUpper(t.featureName(path))
	}
	others := t.pathsTo(path[len(path)-1])
	from := len(path) - 1
	underAnother := func(other fs.Path) bool { return len(other) > 1 && other[len(other)-2] != path[len(path)-2] }
	if slices.ContainsFunc(others, underAnother) && !isListArc(path[from-1]) {
		from--
	}
	name := strings.ReplaceAll(strings.ToUpper(t.grammar.Signature.PathName(path[from:])), ".", "|")
	for _, other := range others {
		ending := len(other) - len(path[from:])
		if len(other) >= len(path) || ending < 0 || !slices.Equal(other[ending:], path[from:]) {
			continue
		}
		turn := len(path) - 1
		for i := len(other) - 1; i >= 0 && other[i] == path[turn]; i-- {
			turn--
		}
		if turn < from-1 {
			name = "…|" + name
		}
		return strings.ToUpper(t.featureName(path[:turn+1])) + "|" + name
	}
	return name
}

// A reachedArc is the last arc of a path from the top of a sign.
type reachedArc struct {
	fs.Arc
	before int // the position of the arc before it, or -1
}

// pathsTo finds a feature in the signs of the local tree, the shortest paths first. It leaves out the items of lists.
func (t *changeTeller) pathsTo(feature fs.Feature) (found []fs.Path) {
	if t.arcs == nil {
		t.arcs = reachedArcs(t.applied.after.Local)
	}
	for last, arc := range t.arcs {
		if arc.Feature != feature {
			continue
		}
		var path fs.Path
		for at := last; at >= 0; at = t.arcs[at].before {
			path = append(path, t.arcs[at].Feature)
		}
		slices.Reverse(path)
		found = append(found, path)
	}
	slices.SortStableFunc(found, func(a, b fs.Path) int { return len(a) - len(b) })
	return found
}

// reachedArcs lists the arcs of each sign of a local tree, breadth first.
func reachedArcs(local *fs.FS) (arcs []reachedArc) {
	entered := make([]bool, local.Len())
	enter := func(node fs.Node, by int) {
		entered[node] = true
		for _, arc := range local.Arcs(node) {
			arcs = append(arcs, reachedArc{arc, by})
		}
	}
	for _, sign := range local.Arcs(fs.Root) {
		clear(entered)
		for _, other := range local.Arcs(fs.Root) { // a mother may hold her daughters
			entered[other.To] = true
		}
		at := len(arcs)
		for enter(sign.To, -1); at < len(arcs); at++ {
			if arc := arcs[at]; !entered[arc.To] && arc.Feature != fs.First {
				enter(arc.To, at)
			}
		}
	}
	return arcs
}

// describe names a place: "the first item on the COMPS of X".
func (t *changeTeller) describe(p place) string {
	if len(p.path) == 0 && p.daughter == inMother {
		return "the mother"
	} else if len(p.path) == 0 {
		return t.name(t.Daughters[p.daughter])
	}
	list := p.path
	for len(list) > 1 && list[len(list)-1] == fs.Rest {
		list = list[:len(list)-1]
	}
	switch last := len(p.path) - 1; {
	case len(list) < len(p.path):
		return "the rest of " + t.describe(place{p.daughter, list})
	case p.path[last] == fs.First && last > 0 && p.path[last-1] == fs.Rest:
		return "a later item on " + t.describe(place{p.daughter, p.path[:slices.Index(p.path, fs.Rest)]})
	case p.path[last] == fs.First:
		return "the first item on " + t.describe(place{p.daughter, p.path[:last]})
	}
	owner := place{p.daughter, nil}
	if at := slices.Index(p.path, fs.First); at >= 0 {
		owner.path = p.path[:at+1]
	}
	if owner.daughter == inMother && owner.path == nil {
		return "the mother's " + t.feature(p.path)
	}
	return "the " + t.feature(p.path[len(owner.path):]) + " of " + t.describe(owner)
}

// rooted is the path to a place from the root of the local tree.
func (t *changeTeller) rooted(p place) fs.Path {
	top := t.grammar.Mother
	if p.daughter != inMother {
		top = t.Rule.Daughters[p.daughter].Feature
	}
	return append(fs.Path{top}, p.path...)
}

func (t *changeTeller) value(p place) fs.Value {
	u, done := t.borrow()
	defer done()
	return u.ValueAt(t.applied.after.Local, fs.Root, t.rooted(p))
}

func (t *changeTeller) isEmpty(p place) bool { return t.grammar.Signature.Includes(fs.Nil, t.value(p)) }

func (t *changeTeller) valueAt(p place) string {
	if t.isEmpty(p) {
		return "<>"
	}
	if value := t.value(p); !t.isBrief(value) {
		return strings.Join(t.grammar.Signature.Names(value)[:2], "|") + "|…"
	}
	return avm.ValueName(t.grammar.Signature, t.value(p))
}

func (t *changeTeller) isBrief(value fs.Value) bool {
	return len(t.grammar.Signature.Names(value)) <= mostTypes
}

func (t *changeTeller) isBookkeeping(p place) bool {
	return slices.ContainsFunc(p.path, func(feature fs.Feature) bool {
		return t.bookkeeping().Has(t.grammar.Signature.FeatureName(feature), func() string { return t.valueAt(p) })
	})
}
