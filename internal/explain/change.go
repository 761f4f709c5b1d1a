package explain

import (
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// inMother stands for the mother where a place has a daughter.
const inMother = -2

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
	layer := after.Layer.FS
	type visit struct {
		node fs.Node
		path fs.Path
	}
	var changes []change
	firstPath := map[fs.Node]fs.Path{}
	for queue := []visit{{fs.Root, nil}}; len(queue) > 0; queue = queue[1:] {
		for _, arc := range layer.Arcs(queue[0].node) {
			path := append(slices.Clip(queue[0].path), arc.Feature)
			if other, seen := firstPath[arc.To]; !seen {
				firstPath[arc.To], queue = path, append(queue, visit{arc.To, path})
				if path[0] == n.grammar.Mother && before.Local.At(path) != after.Local.At(path) && !n.isImplied(layer, arc, path) {
					changes = append(changes, change{at: n.placeOf(rule, path)})
				}
			} else if !areOne(before.Local, other, path) {
				changes = append(changes, join(n.placeOf(rule, other), n.placeOf(rule, path)))
			}
		}
	}
	// A place that is joined gets its type by that, and a list is told by its items.
	return slices.DeleteFunc(slices.Clone(changes), func(c change) bool {
		return !c.joined && slices.ContainsFunc(changes, func(other change) bool {
			return other.joined && other.at.holds(c.at) || isInList(other.at, c.at)
		})
	})
}

// isInList reports whether a place is in an item of the list that another place is, or is a tail of.
func isInList(item, list place) bool {
	if at := slices.Index(list.path, fs.Rest); at >= 0 && !slices.Contains(list.path[at:], fs.First) {
		list.path = list.path[:at]
	}
	return list.holds(item) && len(item.path) > len(list.path) && item.path[len(list.path)] == fs.First
}

// isImplied reports whether the type at the end of an arc goes without saying:
// it is the most general that the arc's feature allows, or that has the features under it.
func (n *narrator) isImplied(structure *fs.FS, arc fs.Arc, path fs.Path) bool {
	signature, value := n.grammar.Signature, structure.Value(arc.To)
	if value == fs.Any || value == fs.Structure {
		return true
	}
	if general := signature.Constraint(signature.Introducer(arc.Feature)); general != nil && general.At(path[len(path)-1:]) == value {
		return true
	}
	introduces := func(below fs.Arc) bool { return signature.Introducer(below.Feature) == value }
	return len(path) > 1 && value != fs.Cons && slices.ContainsFunc(structure.Arcs(arc.To), introduces)
}

func areOne(structure *fs.FS, a, b fs.Path) bool {
	x, hasA := structure.Follow(fs.Root, a...)
	y, hasB := structure.Follow(fs.Root, b...)
	return hasA && hasB && x == y
}

// join puts the mother's place first, and else the shorter path.
func join(a, b place) change {
	if b.daughter == inMother && a.daughter != inMother {
		a, b = b, a
	}
	return change{at: a, with: b, joined: true}
}

func (p place) holds(other place) bool {
	return p.daughter == other.daughter && len(p.path) <= len(other.path) && slices.Equal(p.path, other.path[:len(p.path)])
}

// placeOf splits a path from the root of a local tree.
func (n *narrator) placeOf(rule *grammar.Rule, path fs.Path) place {
	at := slices.IndexFunc(rule.Daughters, func(d grammar.Daughter) bool { return d.Feature == path[0] })
	if at < 0 {
		at = inMother
	}
	return place{at, path[1:]}
}
