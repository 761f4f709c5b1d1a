package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/explain/avm"
)

// A pair is the two values that meet at one path when a daughter is unified with what is asked of it.
type pair struct {
	name                  string
	required, found, meet fs.Value
	worth                 worth
}

// A worth says why a pair is shown. The lowest are chosen first.
type worth int

const (
	blamedClash worth = iota // the one that the step tells of
	otherClash
	informative // the category, or two values that differ
	alike
	unasked // the rule allows any value there
)

func (p pair) clashes() bool { return p.meet == fs.Bottom }
func (p pair) differs() bool { return p.required != p.found }

// excerpt picks the few features of a unification that fit on a line, in the order of the sign. At most one clashes.
func (l *localTree) excerpt() []pair {
	a := l.whole()
	required, found := a.sides()
	required, found = l.expanded(required), l.expanded(found)
	u, done := l.borrow()
	defer done()
	var pairs []pair
	for _, path := range pathsUnder(required, fs.Root)[1:] {
		x, _ := required.Follow(fs.Root, path...)
		y, has := found.Follow(fs.Root, path...)
		if !has {
			continue
		}
		p := pair{required: required.Value(x), found: found.Value(y)}
		p.meet = u.Meet(p.required, p.found)
		atoms, last := len(required.Arcs(x))+len(found.Arcs(y)) == 0, path[len(path)-1]
		isCategory := slices.Equal(path, l.grammar.Category)
		switch {
		case p.clashes() && len(a.clashes) > 0 && slices.Equal(path, a.clashes[0].candidate.path):
			p.worth = blamedClash
		case p.clashes():
			p.worth = otherClash
		case !atoms && !isCategory, l.entersList(path), p.required == fs.Any, p.required == fs.Structure,
			!l.isBrief(p.required), !l.isBrief(p.found), p.found == fs.Any, l.isBookkeeping(place{0, path}):
			continue
		case l.isOpen(u, last, p.required):
			p.worth = unasked
		case isCategory || p.differs():
			p.worth = informative
		default:
			p.worth = alike
		}
		p.name = l.shortName(path)
		pairs = append(pairs, p)
	}
	return mostWorthShowing(pairs)
}

// mostWorthShowing keeps a few pairs with different names, in their order.
func mostWorthShowing(pairs []pair) (kept []pair) {
	byWorth := func(a, b pair) int { return int(a.worth - b.worth) }
	for _, p := range slices.SortedStableFunc(slices.Values(pairs), byWorth) {
		repeats := func(other pair) bool { return other.name == p.name || other.clashes() && p.clashes() }
		if len(kept) < mostFeatures && !slices.ContainsFunc(kept, repeats) {
			kept = append(kept, p)
		}
	}
	slices.SortFunc(kept, func(a, b pair) int { return slices.Index(pairs, a) - slices.Index(pairs, b) })
	return kept
}

// shortName is a path's last feature, after the name of the list that it is in.
func (l *localTree) shortName(path fs.Path) string {
	name := func(feature fs.Feature) string { return strings.ToUpper(l.grammar.Signature.FeatureName(feature)) }
	item := slices.IndexFunc(path, l.isOfList)
	switch last := len(path) - 1; {
	case item < 1:
		return name(path[last])
	case item == last:
		return name(path[item-1]) + "|" + name(path[last])
	default:
		return name(path[item-1]) + "|…|" + name(path[last])
	}
}

// askUnification sets an excerpt of what a rule asks of a daughter against the same features of that daughter.
func (l *localTree) askUnification() *draft {
	pairs := l.excerpt()
	clash := slices.IndexFunc(pairs, pair.clashes)
	if len(pairs) == 0 || l.Kind.Fails() != (clash >= 0) {
		return &draft{impossible: "the unification at this step does not come down to a few features"}
	}
	name := func(value fs.Value) string { return avm.ValueName(l.grammar.Signature, value) }
	matrix := func(value func(pair) fs.Value) string {
		var rows []string
		for _, p := range pairs {
			rows = append(rows, p.name+" "+name(value(p)))
		}
		return "[" + strings.Join(rows, ", ") + "]"
	}
	required := matrix(func(p pair) fs.Value { return p.required })
	found := matrix(func(p pair) fs.Value { return p.found })
	ask := fmt.Sprintf("%s has, in part, %s. Here it must be %s. Unify the two, or find the clash.",
		l.name(l.Daughters[l.whole().candidate()]), found, required)
	var d *draft
	if clash >= 0 {
		p := pairs[clash]
		d = newDraft(l.first, ask, "a clash at "+p.name,
			fmt.Sprintf("%s and %s have no common subtype.", name(p.found), name(p.required)))
		d.wrong(required, "Unification never overwrites: %s %s cannot be dropped.", p.name, name(p.found))
	} else {
		d = newDraft(l.first, ask, matrix(func(p pair) fs.Value { return p.meet }),
			"Each feature gets the most general value that satisfies both sides.")
		for _, p := range pairs {
			if p.meet != p.found {
				d.wrong(found, "That loses what is required, %s %s.", p.name, name(p.required))
			}
			if p.meet != p.required {
				d.wrong(required, "That loses what the daughter has, %s %s.", p.name, name(p.found))
			}
		}
	}
	for _, differing := range []bool{true, false} {
		for _, p := range pairs {
			switch {
			case p.clashes() || p.differs() != differing:
			case differing:
				d.wrong("a clash at "+p.name, "%s and %s differ, but they unify, to %s.",
					name(p.found), name(p.required), name(p.meet))
			default:
				d.wrong("a clash at "+p.name, "Both sides have %s %s.", p.name, name(p.found))
			}
		}
	}
	return d
}

const noBound = "none: they do not unify"

// askBound asks for the greatest lower bound of two values, and gives as much of the hierarchy as is short.
func (n *narrator) askBound(step int, a, b fs.Value) *draft {
	signature := n.grammar.Signature
	name := func(value fs.Value) string { return avm.ValueName(signature, value) }
	ask := fmt.Sprintf("Give the greatest lower bound of %s and %s.", name(a), name(b))
	for _, value := range []fs.Value{a, b} {
		if below := n.subtypes(value); len(below) > 0 && len(below) <= mostTypes {
			ask += fmt.Sprintf(" Directly under %s: %s.", name(value), strings.Join(below, ", "))
		}
	}
	meet := signature.Meet(a, b)
	d := newDraft(step, ask, noBound, "No type is under both.")
	if meet != fs.Bottom {
		d = newDraft(step, ask, name(meet), "It is the most general that is at or under both.")
		d.wrong(noBound, "They do unify: something can be both %s and %s.", name(a), name(b))
	}
	var others []fs.Value
	for _, value := range []fs.Value{a, b, meet} {
		if value == fs.Bottom {
			continue
		}
		for _, subtype := range n.subtypes(value) {
			other, _ := signature.Type(subtype)
			others = append(others, other)
		}
	}
	missesB := func(v fs.Value) bool { return !signature.Includes(v, b) }
	above := slices.DeleteFunc(slices.Clone(signature.Supertypes(a)), missesB)
	for _, other := range slices.Concat(above[:min(1, len(above))], []fs.Value{a}, others, []fs.Value{b}) {
		switch underA, underB := signature.Includes(a, other), signature.Includes(b, other); {
		case underA && underB:
			d.wrong(name(other), "%s is a lower bound, but not the greatest: it says more than the two do.", name(other))
		case underA:
			d.wrong(name(other), "%s is not a kind of %s.", name(other), name(b))
		case underB:
			d.wrong(name(other), "%s is not a kind of %s.", name(other), name(a))
		default:
			d.wrong(name(other), "%s is above both. A lower bound is below them, and says more.", name(other))
		}
	}
	return d
}
