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

// clauses words what the step did to the mother, and what it joined in the daughters.
// The grammar's bookkeeping is told only if there is nothing else.
func (t changeTeller) clauses() (mother, daughters []string) {
	changes := slices.DeleteFunc(slices.Clone(t.applied.changes), func(c change) bool { return t.isBookkeeping(c.at) })
	if len(changes) == 0 {
		changes = t.applied.changes
	}
	var typed, values []string
	shared := make([][]place, len(t.Daughters))
	for _, c := range changes {
		switch {
		case c.at.daughter != inMother:
			daughters = append(daughters, t.unified(c.at, c.with))
		case !c.joined && len(c.at.path) == 0:
			typed = append(typed, "gets the type "+t.valueAt(c.at))
		case !c.joined && (slices.Contains(c.at.path, fs.First) || slices.Contains(c.at.path, fs.Rest)):
			mother = append(mother, t.describe(c.at)+" is "+t.valueAt(c.at))
		case !c.joined:
			values = append(values, t.feature(c.at.path)+" "+t.valueAt(c.at))
		case c.with.daughter == inMother && t.value(c.at) == fs.Nil:
			values = append(values, t.feature(c.at.path)+" <>", t.feature(c.with.path)+" <>")
		case c.with.daughter != inMother && len(c.at.path) > 0 && slices.Equal(c.at.path, c.with.path):
			shared[c.with.daughter] = append(shared[c.with.daughter], c.at)
		default:
			mother = append(mother, t.taken(c.at, c.with))
		}
	}
	if len(shared) == 2 && len(shared[0]) > 0 && slices.ContainsFunc(shared[1], shared[0][0].holds) {
		both := shared[0][0]
		typed = append(typed, fmt.Sprintf("shares %s with both daughters%s",
			t.feature(both.path), t.narrowed(place{0, both.path}, place{1, both.path})))
		shared[0], shared[1] = shared[0][1:], slices.DeleteFunc(shared[1], both.holds)
	}
	for i, places := range shared {
		if len(places) > 0 {
			typed = append(typed, t.shares(places, i))
		}
	}
	if values = distinct(values); values != nil {
		typed = append(typed, "gets "+few(values))
	}
	if typed != nil {
		mother = append(mother, "the mother "+strings.Join(typed, ", and "))
	}
	return distinct(mother), distinct(daughters)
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
		}
	}
	if len(places) == 1 && t.value(places[0]) == fs.Nil {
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
	if t.value(at) == fs.Nil {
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

func (t changeTeller) value(p place) fs.Value { return t.applied.after.Local.At(t.rooted(p)) }

func (t changeTeller) valueAt(p place) string {
	if value := t.value(p); !t.isBrief(value) {
		return strings.Join(t.grammar.Signature.Names(value)[:2], "|") + "|…"
	}
	return avm.ValueName(t.grammar.Signature, t.value(p))
}

// feature names a path by its last feature, in capitals as a matrix has it. If that feature also stands nearer
// to the top of a sign, the name starts with the last feature that sets the two paths apart: MOD|…|HEAD.
func (t changeTeller) feature(path fs.Path) string {
	name := strings.ToUpper(t.featureName(path))
	if len(path) < 2 {
		return name
	}
	usual := t.shortestPathTo(path[len(path)-1])
	if len(usual) >= len(path) || path[len(path)-1] == fs.First || path[len(path)-1] == fs.Rest {
		return name
	}
	turn := len(path) - 1
	for i := len(usual) - 1; i >= 0 && usual[i] == path[turn]; i-- {
		turn--
	}
	if turn < len(path)-2 {
		name = "…|" + name
	}
	return strings.ToUpper(t.featureName(path[:turn+1])) + "|" + name
}

// shortestPathTo finds a feature in the signs of the local tree.
func (t changeTeller) shortestPathTo(feature fs.Feature) fs.Path {
	local := t.applied.after.Local
	paths := map[fs.Node]fs.Path{}
	var queue []fs.Node
	for _, sign := range local.Arcs(fs.Root) {
		queue, paths[sign.To] = append(queue, sign.To), nil
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, arc := range local.Arcs(queue[0]) {
			path := append(slices.Clip(paths[queue[0]]), arc.Feature)
			if arc.Feature == feature {
				return path
			}
			if _, seen := paths[arc.To]; !seen {
				queue, paths[arc.To] = append(queue, arc.To), path
			}
		}
	}
	return nil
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
