package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
)

// settling returns the first stage with a layer that passes a test. The last stage must pass it.
func (l *localTree) settling(holds func(chart.Stage) bool) chart.Stage {
	return l.stages[1+slices.IndexFunc(l.stages[1:], holds)]
}

// siblings lists the mother's other paths that differ only in their last feature.
func (l *localTree) siblings(path fs.Path) []fs.Path {
	return slices.DeleteFunc(slices.Clone(l.motherPaths()), func(other fs.Path) bool {
		return len(other) != len(path) || slices.Equal(other, path) || l.isBookkeeping(place{inMother, other}) ||
			!slices.Equal(other[:len(path)-1], path[:len(path)-1])
	})
}

// askValue gives the daughters' values and asks for the mother's.
func (l *localTree) askValue(path fs.Path) *draft {
	last, mother := l.applied.after, place{inMother, path}
	answer := l.written(last, mother)
	if answer == "" || answer == "<...>" || len(path) == 0 {
		return &draft{impossible: "the mother has no definite value there"}
	}
	name := l.feature(path)
	layer := l.settling(func(s chart.Stage) bool { return l.written(s, mother) == answer }).Layer
	d := newDraft(l.stepOf(layer), "", answer, "That comes from "+l.cite(layer))
	var given []string
	for i, daughter := range l.Daughters {
		if value := l.written(last, place{i, path}); value != "" {
			given = append(given, fmt.Sprintf("%s has %s %s", l.name(daughter), name, value))
			d.wrong(value, "%s is the %s of %s, which is not the mother's.", value, name, l.name(daughter))
		}
	}
	d.Ask = strings.TrimPrefix(fmt.Sprintf("%s. Give the %s of the mother, %s.",
		series(given, "and"), name, l.name(l.Edge)), ". ")
	if !strings.HasPrefix(answer, "<") {
		for _, other := range l.rivalTypes(l.value(mother)) {
			d.wrong(other, "%s does not unify with what the mother is given.", other)
		}
		return d
	}
	d.wrong("<>", "<> would leave nothing on the mother's %s.", name)
	for _, sibling := range l.siblings(path) {
		if value := l.written(last, place{inMother, sibling}); strings.HasPrefix(value, "<") {
			d.wrong(value, "%s is the mother's %s, which is another list.", value, l.feature(sibling))
		}
	}
	for _, daughter := range l.Daughters {
		d.wrong("<"+daughter.Label+">", "%s is the category of %s, which is in the phrase already.",
			daughter.Label, l.name(daughter))
	}
	return d
}

// rivalTypes names the types that have a parent in common with a value, and do not unify with it.
func (n *narrator) rivalTypes(value fs.Value) (names []string) {
	signature := n.grammar.Signature
	for _, parent := range signature.Supertypes(value) {
		for _, name := range n.subtypes(parent) {
			if other, _ := signature.Type(name); signature.Meet(other, value) == fs.Bottom {
				names = append(names, name)
			}
		}
	}
	return names
}

// subtypes names the types that are declared directly under one.
func (n *narrator) subtypes(value fs.Value) (names []string) {
	parent := n.grammar.Signature.Name(value)
	for _, t := range n.grammar.Signature.Types() {
		if slices.Contains(t.Parents, parent) {
			names = append(names, t.Name)
		}
	}
	return names
}

// askTag asks which place in a daughter is one with a place in the mother.
func (l *localTree) askTag(path fs.Path) *draft {
	last, mother := l.applied.after, place{inMother, path}
	right, shared := l.sharer(path)
	if !shared || len(path) == 0 {
		return &draft{impossible: "the mother shares that value with no daughter, so there is no tag to place"}
	}
	layer := l.settling(func(s chart.Stage) bool { return l.areOne(s, mother, right) }).Layer
	d := newDraft(l.stepOf(layer),
		fmt.Sprintf("The %s of the mother, %s, gets a tag. Where else does that tag go?", l.feature(path), l.name(l.Edge)),
		"on "+l.describe(right), "The two are made one by "+l.cite(layer))
	own := l.written(last, mother)
	offer := func(p place) {
		switch value := l.written(last, p); {
		case value == "" || l.areOne(last, mother, p):
		case value == own:
			d.wrong("on "+l.describe(p), "That is %s too, but a tag means one value, not two that look alike.", value)
		default:
			d.wrong("on "+l.describe(p), "%s is %s, and the mother's %s is %s.",
				capitalize(l.describe(p)), value, l.feature(path), own)
		}
	}
	for i := range l.Daughters {
		offer(place{i, path})
	}
	d.wrong("nowhere: the mother has a copy", "Unification copies nothing: it makes two places hold one value.")
	for _, sibling := range l.siblings(path) {
		offer(place{right.daughter, sibling})
	}
	return d
}
