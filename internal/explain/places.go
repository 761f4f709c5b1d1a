package explain

import (
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
)

// feature names a path by as few of its last features as tell it apart, in capitals as a matrix has them:
// HEAD, or C-CONT|HOOK where a HOOK stands in other places too. If the same ending also stands nearer
// to the top of a sign, the name starts with the last feature that sets the two apart: MOD|…|HEAD.
func (t changeTeller) feature(path fs.Path) string {
	inList := func(feature fs.Feature) bool { return feature == fs.First || feature == fs.Rest }
	for len(path) > 1 && inList(path[len(path)-1]) {
		path = path[:len(path)-1]
	}
	if len(path) < 2 {
		return strings.ToUpper(t.featureName(path))
	}
	others := t.pathsTo(path[len(path)-1])
	from := len(path) - 1
	underAnother := func(other fs.Path) bool { return len(other) > 1 && other[len(other)-2] != path[len(path)-2] }
	if slices.ContainsFunc(others, underAnother) && !inList(path[from-1]) {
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

// pathsTo finds a feature in the signs of the local tree, the shortest paths first. It leaves out the items of lists.
func (t changeTeller) pathsTo(feature fs.Feature) (found []fs.Path) {
	local := t.applied.after.Local
	for _, sign := range local.Arcs(fs.Root) {
		paths := map[fs.Node]fs.Path{sign.To: nil}
		for _, other := range local.Arcs(fs.Root) { // a mother may hold her daughters
			paths[other.To] = nil
		}
		for queue := []fs.Node{sign.To}; len(queue) > 0; queue = queue[1:] {
			for _, arc := range local.Arcs(queue[0]) {
				path := append(slices.Clip(paths[queue[0]]), arc.Feature)
				if arc.Feature == feature {
					found = append(found, path)
				}
				if _, seen := paths[arc.To]; !seen && arc.Feature != fs.First {
					queue, paths[arc.To] = append(queue, arc.To), path
				}
			}
		}
	}
	slices.SortStableFunc(found, func(a, b fs.Path) int { return len(a) - len(b) })
	return found
}

// describe names a place: "the first item on the COMPS of X".
func (t changeTeller) describe(p place) string {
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

// listFeature holds the items of a list that TDL writes as <! !>, or that the Grammar Matrix appends.
const listFeature = "LIST"

// appended returns the place of the appendable list that a place is inside of, unless it is in an item.
// The pointers that join such lists mean nothing to a student, who is told only which lists are joined.
func (t changeTeller) appended(p place) (list place, inside bool) {
	if t.grammar.Typed == nil {
		return p, false
	}
	signature := t.grammar.Signature
	for length := range p.path {
		list = place{p.daughter, p.path[:length]}
		if slices.Contains(signature.Features(t.value(list)), signature.Feature(listFeature)) {
			isItem := p.path[length] == signature.Feature(listFeature) && slices.Contains(p.path[length:], fs.First)
			return list, !isItem
		}
	}
	return p, false
}
