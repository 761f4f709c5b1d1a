package stage

import (
	"cmp"
	"slices"
	"strings"
)

// showContext fills the room that is left, with the most telling first.
func (a *abridger) showContext() {
	ofStep := func(r rank, needed bool) {
		for _, c := range a.changes(r, a.From, a.To) {
			a.show(c, a.Marked, needed, false)
		}
	}
	basics, meanings, others := a.outline()
	if a.isOneStep() {
		ofStep(checked, true)
		if a.composes && a.To == a.Last() {
			a.try(meanings, true)
		}
		ofStep(detail, true)
	}
	a.try(basics, false)
	a.try(a.glimpses(), false)
	earlier := a.changes(changed, 0, a.From)
	for _, c := range earlier {
		if a.isCentral(c) {
			a.show(c, false, false, false)
		}
	}
	a.try(meanings, false)
	if a.isOneStep() {
		ofStep(minor, false)
	} else {
		ofStep(changed, false)
	}
	for _, c := range earlier {
		if a.Spacious || a.grammar.Typed == nil {
			a.show(c, false, false, false)
		}
	}
	if len(a.roots) == 1 || a.Whole || a.Spacious {
		a.try(others, false)
	}
}

// try shows as many of some places as fit, preferring the earlier. It tries all at once, and then each half.
func (a *abridger) try(places []*place, needed bool) {
	const most = 48 // of a large sign, the rest would never be reached
	places = places[:min(len(places), most)]
	var revealed []*place
	for _, p := range places {
		revealed = a.revealRelation(p, revealed)
	}
	if revealed == nil || a.fits(needed) {
		return
	}
	if hide(revealed); len(places) > 1 && a.tries < maxTries {
		a.try(places[:len(places)/2], needed)
		a.try(places[len(places)/2:], needed)
	}
}

// glimpses lists one atom inside each value that the step shares, unless a label already names the value.
// Without it the student would see a tag on an empty matrix.
func (a *abridger) glimpses() (atoms []*place) {
	for _, c := range a.changes(changed, a.From, a.To) {
		if len(c.spots) == 0 {
			continue
		}
		last := c.spots[len(c.spots)-1]
		p, _ := a.find(last.sign, last.path)
		if !p.shown || p.meaning != nil || a.isList(p.node) || a.summary(p.node) != a.typeName(p.node) || a.isCategory(p) {
			continue
		}
		for len(p.arcs) > 0 {
			at := slices.IndexFunc(a.children(p), func(child *place) bool { return !child.minor && child.meaning == nil })
			if at < 0 {
				break
			}
			p = p.below[at]
		}
		atoms = append(atoms, p)
	}
	return atoms
}

// outline lists the places outside lists and embedded signs, breadth first. The basics are those that
// a textbook prints of any sign: its head, and the lists beside it. The meanings are the
// tops of what the semantics composed. A shared value is entered only once.
func (a *abridger) outline() (basics, meanings, others []*place) {
	head := a.head
	entered := map[*node]bool{}
	for _, queue := range [][]*place{slices.Clone(a.roots[Mother+1:]), {a.roots[Mother]}} {
		for i := 0; i < len(queue); i++ {
			p := queue[i]
			isList := a.isList(p.node) || isDifferenceList(p.node)
			switch along := p.along(head); {
			case p.parent == nil:
			case p.meaning != nil && p.parent.meaning == nil:
				meanings = append(meanings, p)
			case isDifferenceList(p.node) && p.follow(listStart) == p.follow(listEnd):
				others = append(others, p) // a textbook leaves out an empty GAP
			case along == p.depth && along == len(head), isList && along == len(head)-1 && p.meaning == nil:
				basics = append(basics, p)
			case isList && p.holdsAGap():
				basics = append(basics, p)
			default:
				others = append(others, p)
			}
			if p.parent != nil && (entered[p.node] || isList || a.isSign(p.node)) {
				continue
			}
			entered[p.node] = true
			for _, child := range a.children(p) {
				if !child.minor {
					queue = append(queue, child)
				}
			}
		}
	}
	byDepth := func(x, y *place) int { return x.depth - y.depth }
	emptiness := func(p *place) int {
		if a.isNil(p.node) {
			return 1
		}
		return 0
	}
	slices.SortStableFunc(basics, func(x, y *place) int { return cmp.Or(emptiness(x)-emptiness(y), byDepth(x, y)) })
	slices.SortStableFunc(others, byDepth)
	slices.SortStableFunc(meanings, func(x, y *place) int { return strings.Compare(x.name, y.name) })
	return basics, meanings, others
}

// along counts the features with which the place's path starts like another.
func (p *place) along(path []string) int {
	if p.parent == nil {
		return 0
	}
	same := p.parent.along(path)
	if same == p.depth-1 && same < len(path) && path[same] == p.name {
		same++
	}
	return same
}
