package explain

import (
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
)

// An appendable list is one that TDL writes as <! !>, or that the Grammar Matrix appends. These features hold its
// items and its open end.
const (
	listFeature = "LIST"
	lastFeature = "LAST"
)

// withoutAppending takes out the changes inside appendable lists, and words them list by list. made tells of the
// mother's lists that are made from the daughters', and others of pointers and lengths.
func (t *changeTeller) withoutAppending(changes []change) (rest []change, made, others []string) {
	var lists []string
	sources := map[string][]int{}
	for _, c := range changes {
		list, inside := t.appended(c.at)
		source, fromInside := t.appended(c.with)
		if !fromInside {
			source = c.with
		}
		switch name := t.feature(list.path); {
		case !inside && (!c.joined || !fromInside):
			rest = append(rest, c)
		case list.daughter == inMother && c.joined && source.daughter != inMother && slices.Equal(list.path, source.path):
			lists, sources[name] = append(lists, name), append(sources[name], source.daughter)
			slices.Sort(sources[name])
			sources[name] = slices.Compact(sources[name])
		case list.daughter == inMother && c.joined && !fromInside && source.daughter != inMother:
			made = append(made, t.describe(list)+" takes in "+t.describe(source))
		case !c.joined:
			others = append(others, t.describe(c.at)+" is "+t.valueAt(c.at))
		default:
			others = append(others, "the ends of a list are tied in "+t.describe(list))
		}
	}
	return rest, append(made, t.collected(lists, sources)...), others
}

// collected words the mother's lists in their order, with one clause for all that come from the same daughters.
func (t *changeTeller) collected(lists []string, sources map[string][]int) (made []string) {
	for len(lists) > 0 {
		var from []string
		first := sources[lists[0]]
		for _, daughter := range first {
			from = append(from, t.name(t.Daughters[daughter]))
		}
		alike := func(name string) bool { return slices.Equal(sources[name], first) }
		names := distinct(slices.DeleteFunc(slices.Clone(lists), func(name string) bool { return !alike(name) }))
		made = append(made, fmt.Sprintf("the mother collects %s from %s", few(names), series(from, "and")))
		lists = slices.DeleteFunc(lists, alike)
	}
	return made
}

// appended returns the place of the appendable list that a place is inside of, unless it is in an item.
// The pointers that join such lists mean nothing to a student, who is told only which lists are joined.
func (t *changeTeller) appended(p place) (list place, inside bool) {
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
