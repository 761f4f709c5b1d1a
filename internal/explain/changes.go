package explain

import (
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A change is something that a layer states and that did not hold before it:
// two places are one value, or a place in the mother has a type.
type change struct {
	at     place
	joined bool
	with   place // if joined; in a daughter, unless both places are in the mother
}

// changesOf lists what the layer of a stage did, the places nearest to the top first.
// It is nil if the layer only checked or narrowed the daughters.
func (n *narrator) changesOf(rule *grammar.Rule, before, after chart.Stage) []change {
	u, done := n.borrow()
	defer done()
	layer, root := after.Layer.FS, u.Load(before.Local)
	wereOne := func(a, b fs.Path) bool {
		x, hasA := u.Reach(root, a...)
		y, hasB := u.Reach(root, b...)
		return hasA && hasB && u.Find(x) == u.Find(y)
	}
	var changes []change
	paths := map[fs.Node][]fs.Path{fs.Root: {nil}} // to each node, without those that were already joined
	for queue := []fs.Node{fs.Root}; len(queue) > 0; queue = queue[1:] {
		for _, arc := range layer.Arcs(queue[0]) {
			path, others := append(slices.Clip(paths[queue[0]][0]), arc.Feature), paths[arc.To]
			if slices.ContainsFunc(others, func(other fs.Path) bool { return wereOne(other, path) }) {
				continue
			}
			if paths[arc.To] = append(others, path); others != nil {
				changes = append(changes, join(n.placeOf(rule, others[0]), n.placeOf(rule, path)))
				continue
			}
			queue = append(queue, arc.To)
			if path[0] == n.grammar.Mother && !n.isImplied(u, layer, arc, path) &&
				u.ValueAt(before.Local, fs.Root, path) != u.ValueAt(after.Local, fs.Root, path) {
				changes = append(changes, change{at: n.placeOf(rule, path)})
			}
		}
	}
	// A new type is no news where a join explains it, or where it only makes room for an item that has changed.
	changes = slices.DeleteFunc(slices.Clone(changes), func(c change) bool {
		return !c.joined && slices.ContainsFunc(changes, func(other change) bool {
			return other.joined && other.at.holds(c.at) || isInItemOf(other.at, c.at)
		})
	})
	if len(changes) == 0 {
		return nil
	}
	return changes
}

// isInItemOf reports whether a place is in an item of the list that another place is, or is a tail of.
func isInItemOf(item, list place) bool {
	if at := slices.Index(list.path, fs.Rest); at >= 0 && !slices.Contains(list.path[at:], fs.First) {
		list.path = list.path[:at]
	}
	return list.holds(item) && len(item.path) > len(list.path) && item.path[len(list.path)] == fs.First
}

// isImplied reports whether the type at the end of an arc goes without saying: it is the most general that the
// arc's feature allows, or that has the features under it. In TDL, every layer gives the mother her rule's type.
func (n *narrator) isImplied(u *fs.Unifier, layer *fs.FS, arc fs.Arc, path fs.Path) bool {
	signature, value := n.grammar.Signature, layer.Value(arc.To)
	switch {
	case value == fs.Any || value == fs.Structure:
		return true
	case len(path) == 1:
		return n.grammar.Typed != nil
	case value == fs.Cons:
		return false
	}
	implied := fs.Any
	if general := signature.Constraint(signature.Introducer(arc.Feature)); general != nil {
		implied = u.ValueAt(general, fs.Root, path[len(path)-1:])
	}
	for _, below := range layer.Arcs(arc.To) {
		implied = u.Meet(implied, signature.Introducer(below.Feature))
	}
	return implied == value
}

// join puts the mother's place first.
func join(a, b place) change {
	if b.daughter == inMother && a.daughter != inMother {
		a, b = b, a
	}
	return change{at: a, with: b, joined: true}
}

// placeOf splits a path from the root of a local tree.
func (n *narrator) placeOf(rule *grammar.Rule, path fs.Path) place {
	at := slices.IndexFunc(rule.Daughters, func(d grammar.Daughter) bool { return d.Feature == path[0] })
	if at < 0 {
		at = inMother
	}
	return place{at, path[1:]}
}
