package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
)

// A changeTeller words the changes of one step, which must have an application. It serves one goroutine.
type changeTeller struct {
	*narrator
	*Step
	arcs []reachedArc // of the local tree, listed when a path is first named
}

func (n *narrator) tellerOf(step *Step) *changeTeller { return &changeTeller{narrator: n, Step: step} }

// mostFeatures is how many features one clause lists.
const mostFeatures = 3

// sortedChanges are a step's changes in words, by what they do.
type sortedChanges struct {
	inDaughters []string  // two places in the daughters are unified
	crossed     []string  // the mother has the rest of a list: a slot is crossed off
	types       []string  // the mother's own type, as a predicate
	shared      [][]place // by daughter: the mother has its value at the same path
	values      []string  // the mother has an atom or an empty list, as "FEATURE value"
	taken       []string  // the mother has a value from another path, or a value inside a list
	minor       []string  // told only if there is nothing else
}

// clauses words what the step did to the mother, and what it joined in the daughters, the most telling first.
// The grammar's bookkeeping is told only if there is nothing else. A step that has changes has at least one clause.
func (t *changeTeller) clauses() (mother, daughters []string) {
	changes := slices.DeleteFunc(slices.Clone(t.applied.changes), func(c change) bool { return t.isBookkeeping(c.at) })
	if len(changes) == 0 {
		changes = t.applied.changes
	}
	changes, appended, pointers := t.withoutAppending(changes)
	s := sortedChanges{shared: make([][]place, len(t.Daughters))}
	for _, c := range changes {
		switch {
		case c.at.daughter != inMother:
			t.sortInDaughters(&s, c)
		case !c.joined:
			t.sortValue(&s, c.at)
		case c.with.daughter == inMother:
			t.sortInMother(&s, c)
		default:
			t.sortFromDaughter(&s, c)
		}
	}
	// What a rule moves says more than what it passes up, except in TDL, where rules move a great deal.
	if t.grammar.Typed == nil {
		mother = slices.Concat(s.crossed, s.taken, t.motherGets(&s), appended)
	} else {
		mother = slices.Concat(s.crossed, t.motherGets(&s), appended, s.taken)
	}
	if mother == nil && s.inDaughters == nil {
		mother = append(s.minor, pointers...)
	}
	return distinct(mother), distinct(s.inDaughters)
}

// sortInDaughters takes a join of two places in the daughters.
func (t *changeTeller) sortInDaughters(s *sortedChanges, c change) {
	if c.at.daughter == c.with.daughter || t.grammar.Typed != nil && !fillsSlot(c) {
		s.minor = append(s.minor, t.unified(c.at, c.with))
	} else {
		s.inDaughters = append(s.inDaughters, t.unified(c.at, c.with))
	}
}

// sortValue takes a place in the mother that has got a type.
func (t *changeTeller) sortValue(s *sortedChanges, at place) {
	switch {
	case len(at.path) == 0:
		s.types = append(s.types, "gets the type "+t.valueAt(at))
	case t.isListShape(at):
		s.minor = append(s.minor, t.describe(at)+" is "+t.valueAt(at))
	case at.isInList():
		s.taken = append(s.taken, t.describe(at)+" is "+t.valueAt(at))
	default:
		s.values = append(s.values, t.feature(at.path)+" "+t.valueAt(at))
	}
}

// sortInMother takes a join of two places in the mother. Two empty lists are told as two values,
// unless one is only the end of a longer list.
func (t *changeTeller) sortInMother(s *sortedChanges, c change) {
	isEnd := slices.Contains(c.at.path, fs.Rest) || slices.Contains(c.with.path, fs.Rest)
	switch isEmpty := t.isEmpty(c.at); {
	case isEmpty && !isEnd:
		s.values = append(s.values, t.feature(c.at.path)+" <>", t.feature(c.with.path)+" <>")
	case isEmpty || !c.at.isInList():
		s.minor = append(s.minor, t.taken(c.at, c.with))
	default:
		t.sortMoved(s, c)
	}
}

// sortFromDaughter takes a join of a place in the mother with one in a daughter.
func (t *changeTeller) sortFromDaughter(s *sortedChanges, c change) {
	if len(c.with.path) > 0 && slices.Equal(c.at.path, c.with.path) {
		s.shared[c.with.daughter] = append(s.shared[c.with.daughter], c.at)
	} else {
		t.sortMoved(s, c)
	}
}

// sortMoved takes a value that the mother has from another path.
func (t *changeTeller) sortMoved(s *sortedChanges, c change) {
	switch says := t.taken(c.at, c.with); {
	case len(c.with.path) == 0:
		s.minor = append(s.minor, says)
	case c.with.path[len(c.with.path)-1] == fs.Rest:
		s.crossed = append(s.crossed, says)
	default:
		s.taken = append(s.taken, says)
	}
}

// motherGets gathers the mother's type, what she shares and her values into one clause, or none.
func (t *changeTeller) motherGets(s *sortedChanges) []string {
	predicates := append(s.types, t.allShared(s.shared)...)
	if s.values != nil {
		predicates = append(predicates, "gets "+few(distinct(s.values)))
	}
	if predicates == nil {
		return nil
	}
	return []string{"the mother " + strings.Join(predicates, ", and ")}
}

// isListShape reports whether the value at a place says only how long a list is, and not that it is empty.
func (t *changeTeller) isListShape(p place) bool {
	return p.path[len(p.path)-1] == fs.Rest || t.grammar.Signature.Includes(fs.Cons, t.value(p))
}

// fillsSlot reports whether a change joins something with a whole item of a list, or with a whole daughter.
func fillsSlot(c change) bool {
	return slices.ContainsFunc([]fs.Path{c.at.path, c.with.path}, func(path fs.Path) bool {
		return len(path) == 0 || path[len(path)-1] == fs.First
	})
}

// allShared words the places that the mother shares with each daughter.
func (t *changeTeller) allShared(shared [][]place) (predicates []string) {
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

func (t *changeTeller) shares(places []place, daughter int) string {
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
func (t *changeTeller) taken(at, from place) string {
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
func (t *changeTeller) unified(a, b place) string {
	says := fmt.Sprintf("%s is unified with %s", t.describe(a), t.describe(b))
	if a.daughter == b.daughter && len(a.path) > 0 && len(b.path) > 0 && !a.isInList() && !b.isInList() {
		says = fmt.Sprintf("%s now has one value at %s and %s",
			t.name(t.Daughters[a.daughter]), t.feature(a.path), t.feature(b.path))
	} else if extra := len(b.path) - len(a.path); len(a.path) > 0 && extra >= 0 && slices.Equal(a.path, b.path[extra:]) {
		says = fmt.Sprintf("%s is unified in %s with %s",
			t.describe(place{a.daughter, nil}), t.feature(a.path), t.describe(place{b.daughter, b.path[:extra]}))
	}
	return says + t.narrowed(a, b)
}

// narrowed words the first two different atoms that met under two joined places.
func (t *changeTeller) narrowed(a, b place) string {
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
