package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/explain/avm"
)

// A changeTeller words the changes of one step.
type changeTeller struct {
	*narrator
	*Step
}

// mostFeatures is how many features one clause lists.
const mostFeatures = 3

// clauses words what the step did to the mother, and what it joined in the daughters, the most telling first.
// The grammar's bookkeeping is told only if there is nothing else.
func (t changeTeller) clauses() (mother, daughters []string) {
	changes := slices.DeleteFunc(slices.Clone(t.applied.changes), func(c change) bool { return t.isBookkeeping(c.at) })
	if len(changes) == 0 {
		changes = t.applied.changes
	}
	changes, lists, leftOver := t.withoutAppending(changes)
	var crossed, taken, minor, typed, values []string
	shared := make([][]place, len(t.Daughters))
	for _, c := range changes {
		switch inItem := slices.Contains(c.at.path, fs.First) || slices.Contains(c.at.path, fs.Rest); {
		case c.at.daughter != inMother && (c.at.daughter == c.with.daughter || t.grammar.Typed != nil && !fillsSlot(c)):
			minor = append(minor, t.unified(c.at, c.with))
		case c.at.daughter != inMother:
			daughters = append(daughters, t.unified(c.at, c.with))
		case !c.joined && len(c.at.path) == 0:
			typed = append(typed, "gets the type "+t.valueAt(c.at))
		case !c.joined && t.isListShape(c.at):
			minor = append(minor, t.describe(c.at)+" is "+t.valueAt(c.at))
		case !c.joined && inItem:
			taken = append(taken, t.describe(c.at)+" is "+t.valueAt(c.at))
		case !c.joined:
			values = append(values, t.feature(c.at.path)+" "+t.valueAt(c.at))
		case c.with.daughter == inMother && t.isEmpty(c.at) && (slices.Contains(c.at.path, fs.Rest) || slices.Contains(c.with.path, fs.Rest)):
			// The end of a list is empty, which does not make the list so.
			minor = append(minor, t.taken(c.at, c.with))
		case c.with.daughter == inMother && t.isEmpty(c.at):
			values = append(values, t.feature(c.at.path)+" <>", t.feature(c.with.path)+" <>")
		case c.with.daughter == inMother && !inItem || len(c.with.path) == 0:
			minor = append(minor, t.taken(c.at, c.with))
		case c.with.daughter != inMother && slices.Equal(c.at.path, c.with.path):
			shared[c.with.daughter] = append(shared[c.with.daughter], c.at)
		case c.with.path[len(c.with.path)-1] == fs.Rest:
			crossed = append(crossed, t.taken(c.at, c.with))
		default:
			taken = append(taken, t.taken(c.at, c.with))
		}
	}
	if typed = append(typed, t.allShared(shared)...); values != nil {
		typed = append(typed, "gets "+few(distinct(values)))
	}
	if typed != nil {
		typed = []string{"the mother " + strings.Join(typed, ", and ")}
	}
	if t.grammar.Typed == nil { // what a rule moves says more than what it passes up; in TDL, much is moved
		crossed, taken = append(crossed, taken...), nil
	}
	if mother = slices.Concat(crossed, typed, lists, taken); mother == nil && daughters == nil {
		mother = append(minor, leftOver...)
	}
	return distinct(mother), distinct(daughters)
}

// isListShape reports whether the value at a place says only how long a list is, and not that it is empty.
func (t changeTeller) isListShape(p place) bool {
	return p.path[len(p.path)-1] == fs.Rest || t.grammar.Signature.Includes(fs.Cons, t.value(p))
}

// fillsSlot reports whether a change joins something with a whole item of a list, or with a whole daughter.
func fillsSlot(c change) bool {
	return slices.ContainsFunc([]fs.Path{c.at.path, c.with.path}, func(path fs.Path) bool {
		return len(path) == 0 || path[len(path)-1] == fs.First
	})
}

// withoutAppending takes out the changes inside appendable lists, and words them list by list:
// those of the mother's that are made from the daughters', and the others.
func (t changeTeller) withoutAppending(changes []change) (rest []change, made, others []string) {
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
	return rest, made, others
}

// allShared words the places that the mother shares with each daughter.
func (t changeTeller) allShared(shared [][]place) (predicates []string) {
	if len(shared) == 2 && len(shared[0]) > 0 && slices.ContainsFunc(shared[1], shared[0][0].holds) {
		both := shared[0][0]
		predicates = append(predicates, fmt.Sprintf("shares %s with both daughters%s",
			t.feature(both.path), t.narrowed(place{0, both.path}, place{1, both.path})))
		shared[0], shared[1] = shared[0][1:], slices.DeleteFunc(shared[1], both.holds)
	}
	for i, places := range shared {
		if len(places) > 0 {
			predicates = append(predicates, t.shares(places, i))
		}
	}
	return predicates
}

func (t changeTeller) isBookkeeping(p place) bool {
	minor := strings.Fields(t.note("bookkeeping"))
	return slices.ContainsFunc(p.path, func(feature fs.Feature) bool {
		name := t.grammar.Signature.FeatureName(feature)
		return slices.Contains(minor, name) || slices.Contains(minor, name+"="+t.valueAt(p))
	})
}

func (t changeTeller) shares(places []place, daughter int) string {
	var features []string
	category := ""
	for _, p := range places {
		features = append(features, t.feature(p.path))
		if whole := (place{inMother, t.grammar.Category}); p.holds(whole) && t.value(whole) != fs.Any {
			category = fmt.Sprintf(", so both have %s %s", t.feature(whole.path), t.valueAt(whole))
			features = slices.Insert(features[:len(features)-1], 0, t.feature(p.path))
		}
	}
	if len(places) == 1 && t.isEmpty(places[0]) {
		features[0] += ", which is empty,"
	}
	return fmt.Sprintf("shares %s with %s%s", few(distinct(features)), t.name(t.Daughters[daughter]), category)
}

// taken words a value that the mother has from another place.
func (t changeTeller) taken(at, from place) string {
	if a, b := slices.Index(at.path, fs.First), slices.Index(from.path, fs.First); a >= 0 && b >= 0 &&
		a < len(at.path)-1 && slices.Equal(at.path[a:], from.path[b:]) {
		return fmt.Sprintf("%s shares %s with %s", t.describe(place{at.daughter, at.path[:a+1]}),
			t.feature(at.path[a+1:]), t.describe(place{from.daughter, from.path[:b+1]}))
	}
	says := t.describe(at) + " is " + t.describe(from)
	if t.isEmpty(at) {
		says += ", which is empty"
	}
	return says
}

// unified also tells of one value that the unification narrowed, if there is any.
func (t changeTeller) unified(a, b place) string {
	says := fmt.Sprintf("%s is unified with %s", t.describe(a), t.describe(b))
	if extra := len(b.path) - len(a.path); len(a.path) > 0 && extra >= 0 && slices.Equal(a.path, b.path[extra:]) {
		says = fmt.Sprintf("%s is unified in %s with %s",
			t.describe(place{a.daughter, nil}), t.feature(a.path), t.describe(place{b.daughter, b.path[:extra]}))
	}
	return says + t.narrowed(a, b)
}

// narrowed words the first two different atoms that met under two joined places.
func (t changeTeller) narrowed(a, b place) string {
	const most = 200 // places; sharing can make their number exponential
	before := t.applied.before.Local
	queue := []fs.Path{nil}
	for i := 0; i < min(len(queue), most); i++ {
		here := place{a.daughter, slices.Concat(a.path, queue[i])}
		x, hasX := before.Follow(fs.Root, t.rooted(here)...)
		y, hasY := before.Follow(fs.Root, t.rooted(place{b.daughter, slices.Concat(b.path, queue[i])})...)
		if !hasX || !hasY {
			continue
		}
		left, right := before.Value(x), before.Value(y)
		atoms := len(before.Arcs(x))+len(before.Arcs(y)) == 0 && left > fs.Nil && right > fs.Nil
		if atoms && left != right && !t.isBookkeeping(here) && t.isBrief(left) && t.isBrief(right) {
			name := t.grammar.Signature.Name
			return fmt.Sprintf(" (%s: %s and %s give %s)", t.feature(here.path), name(left), name(right), t.valueAt(here))
		}
		for _, arc := range before.Arcs(x) {
			queue = append(queue, append(slices.Clip(queue[i]), arc.Feature))
		}
	}
	return ""
}

func (t changeTeller) isBrief(value fs.Value) bool {
	return len(t.grammar.Signature.Names(value)) <= mostTypes
}

func (t changeTeller) rooted(p place) fs.Path {
	top := t.grammar.Mother
	if p.daughter != inMother {
		top = t.Rule.Daughters[p.daughter].Feature
	}
	return append(fs.Path{top}, p.path...)
}

func (t changeTeller) value(p place) fs.Value {
	u, done := t.borrow()
	defer done()
	return u.ValueAt(t.applied.after.Local, fs.Root, t.rooted(p))
}

func (t changeTeller) isEmpty(p place) bool { return t.grammar.Signature.Includes(fs.Nil, t.value(p)) }

func (t changeTeller) valueAt(p place) string {
	if t.isEmpty(p) {
		return "<>"
	}
	if value := t.value(p); !t.isBrief(value) {
		return strings.Join(t.grammar.Signature.Names(value)[:2], "|") + "|…"
	}
	return avm.ValueName(t.grammar.Signature, t.value(p))
}

func distinct(items []string) (kept []string) {
	for _, item := range items {
		if !slices.Contains(kept, item) {
			kept = append(kept, item)
		}
	}
	return kept
}

// few lists the first items, and counts the others.
func few(items []string) string {
	if len(items) > mostFeatures+1 {
		items = append(items[:mostFeatures:mostFeatures], fmt.Sprintf("%d more", len(items)-mostFeatures))
	}
	return series(items, "and")
}
