package stage

import (
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
)

// Options say which moment to show, and in how much room.
type Options struct {
	From, To int  // the step is about the frames after From, up to To, which is shown
	Marked   bool // their changes are marked
	Spacious bool // there is room for more than the basics of several signs, without a crowd
	Whole    bool // the bookkeeping is shown like anything else

	// Opened holds the keys of the values that the user has opened or closed. They stay so, whatever the room.
	Opened map[string]bool

	// Fits reports whether there is room for the signs. They are needed if they hold no more than the step is about.
	Fits func(signs []*matrix.Value, needed bool) bool
}

// A View is the signs of a frame, abridged.
type View struct {
	Signs  []*matrix.Value // the mother, and then the daughters
	Missed int             // how many of the step's changes found no room
}

// A place is the end of one path. A shared value has several.
type place struct {
	*node
	name   string
	key    string
	parent *place
	depth  int
	minor  bool
	below  []*place // made on demand

	shown bool
	mark  matrix.Mark
	note  string
}

// Keys are a sign's position and a path, joined by this.
const separator = "\x00"

// PlaceOf takes apart the key of a value.
func PlaceOf(key string) (sign int, path []string) {
	parts := strings.Split(key, separator)
	sign, _ = strconv.Atoi(parts[0])
	return sign, parts[1:]
}

// An abridger chooses the places to show.
type abridger struct {
	*Phrase
	Options
	frame *frame
	roots []*place
	terse bool // paths and names are cut short
	typed bool // inner matrices have their types
	tries int

	arrivals map[*node]arrival
}

// maxTries bounds the layouts that one view costs.
const maxTries = 90

// View abridges a frame.
func (p *Phrase) View(options Options) View {
	a := p.abridger(options, false)
	missed := a.showStep()
	if missed > 0 {
		terse := p.abridger(options, true)
		if fewer := terse.showStep(); fewer < missed && a.Marked || !a.Fits(a.values(), true) {
			a, missed = terse, fewer
		}
	}
	a.tries = 0
	a.showContext()
	if a.typed = true; !a.Fits(a.values(), false) {
		a.typed = false
	}
	a.obey()
	return View{a.values(), missed}
}

func (p *Phrase) abridger(options Options, terse bool) *abridger {
	a := &abridger{Phrase: p, Options: options, frame: p.frames[options.To], terse: terse, arrivals: map[*node]arrival{}}
	for i, sign := range a.frame.signs {
		a.roots = append(a.roots, &place{node: sign, key: strconv.Itoa(i), shown: true})
	}
	return a
}

func (a *abridger) children(p *place) []*place {
	if p.below == nil {
		for i := range p.arcs {
			arc := &p.arcs[i]
			p.below = append(p.below, &place{
				node: arc.to, name: arc.name, key: p.key + separator + arc.name, parent: p, depth: p.depth + 1,
				minor: p.minor || !a.Whole && a.isMinor(arc),
			})
		}
	}
	return p.below
}

func (a *abridger) child(p *place, name string) *place {
	for _, child := range a.children(p) {
		if child.name == name {
			return child
		}
	}
	return nil
}

// find returns the end of a path, or as much of it as there is.
func (a *abridger) find(sign int, path []string) (p *place, whole bool) {
	p = a.roots[sign]
	for _, name := range path {
		child := a.child(p, name)
		if child == nil {
			return p, false
		}
		p = child
	}
	return p, true
}

// reveal shows a place and those above it, and adds those that were hidden to a list.
func reveal(p *place, revealed []*place) []*place {
	for ; !p.shown; p = p.parent {
		p.shown, revealed = true, append(revealed, p)
	}
	return revealed
}

// revealRelation is reveal, but shows all of a composed relation's roles at once, as its abbreviation does.
func (a *abridger) revealRelation(p *place, revealed []*place) []*place {
	if p.parent != nil && p.parent.meaning != nil {
		for _, sister := range a.children(p.parent) {
			revealed = reveal(sister, revealed)
		}
	}
	return reveal(p, revealed)
}

// keep reports whether there is room for what has just been revealed, and hides it again if not.
func (a *abridger) keep(revealed []*place, needed bool) bool {
	if len(revealed) == 0 {
		return true
	}
	if a.tries++; a.tries <= maxTries && a.Fits(a.values(), needed) {
		return true
	}
	for _, p := range revealed {
		p.shown, p.mark = false, matrix.Unmarked
	}
	return false
}

// show tries a change. One that is forced stays even if it does not fit, which show still reports.
func (a *abridger) show(c change, marked, needed, forced bool) bool {
	var revealed []*place
	for _, s := range c.spots {
		p, _ := a.find(s.sign, s.path)
		if c.rank == detail {
			revealed = a.revealRelation(p, revealed)
		}
		if revealed = reveal(p, revealed); marked && s.mark > p.mark {
			p.mark, p.note = s.mark, s.note
		}
	}
	if forced {
		return a.Fits(a.values(), needed)
	}
	return a.keep(revealed, needed)
}

// changes lists those of a rank in the frames after one, up to another.
func (a *abridger) changes(r rank, from, to int) []change {
	var changes []change
	for _, f := range a.frames[from+1 : to+1] {
		for _, c := range f.changes {
			if c.rank == r {
				changes = append(changes, c)
			}
		}
	}
	return changes
}

// showStep shows what the step is about, and counts what found no room. The first change is always shown.
func (a *abridger) showStep() (missed int) {
	changes := a.changes(changed, a.From, a.To)
	if len(changes) == 0 {
		changes = slices.Concat(a.changes(checked, a.From, a.To), a.changes(minor, a.From, a.To))
	}
	for i, c := range changes {
		if !a.show(c, a.Marked, true, i == 0) {
			missed++
		}
	}
	return missed
}

// showContext fills the room that is left, with the most telling first.
func (a *abridger) showContext() {
	ofStep := func(r rank, needed bool) {
		for _, c := range a.changes(r, a.From, a.To) {
			a.show(c, a.Marked, needed, false)
		}
	}
	try := func(places []*place, needed bool) {
		for _, p := range places {
			a.keep(a.revealRelation(p, nil), needed)
		}
	}
	basics, meanings, others := a.outline()
	oneStep := a.To-a.From <= 2 // a layer, and perhaps the meaning
	if oneStep {
		ofStep(checked, true)
		if a.composes && a.To == a.Last() {
			try(meanings, true)
		}
		ofStep(detail, true)
	}
	try(basics, false)
	for _, c := range a.changes(changed, 0, max(0, a.From)) {
		a.show(c, false, false, false)
	}
	try(meanings, false)
	if oneStep {
		ofStep(minor, false)
	}
	if len(a.roots) == 1 || a.Whole || a.Spacious {
		try(others, false)
	}
}

// outline lists the places outside lists and embedded signs, breadth first. The basics are those that
// a textbook prints of any sign: its head, and the lists beside it. The meanings are the
// tops of what the semantics composed. A shared value is entered only once.
func (a *abridger) outline() (basics, meanings, others []*place) {
	head := a.category
	if len(head) > 1 && a.frame.isAtomic(head) {
		head = head[:len(head)-1]
	}
	entered := map[*node]bool{}
	for _, queue := range [][]*place{slices.Clone(a.roots[Mother+1:]), {a.roots[Mother]}} {
		for i := 0; i < len(queue); i++ {
			p := queue[i]
			switch along := p.along(head); {
			case p.parent == nil:
			case p.meaning != nil && p.parent.meaning == nil:
				meanings = append(meanings, p)
			case along == p.depth && along == len(head), a.isList(p.node) && along >= len(head)-1 && p.meaning == nil:
				basics = append(basics, p)
			default:
				others = append(others, p)
			}
			if p.parent != nil && (entered[p.node] || a.isList(p.node) || a.isSign(p.node)) {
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
	slices.SortStableFunc(basics, byDepth)
	slices.SortStableFunc(others, byDepth)
	slices.SortStableFunc(meanings, func(x, y *place) int { return strings.Compare(x.name, y.name) })
	return basics, meanings, others
}

// isAtomic reports whether a path ends in an atom, in the signs that have it.
func (f *frame) isAtomic(path []string) bool {
	return !slices.ContainsFunc(f.signs, func(sign *node) bool {
		end := sign.follow(path...)
		return end != nil && len(end.arcs) > 0
	})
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

// obey opens and closes what the user has.
func (a *abridger) obey() {
	for _, open := range []bool{true, false} {
		for key, state := range a.Opened {
			sign, path := PlaceOf(key)
			if state != open || sign >= len(a.roots) {
				continue
			}
			if p, whole := a.find(sign, path); whole {
				for _, child := range a.children(p) {
					if !open {
						child.shown = false
					} else if !child.minor || p.minor {
						reveal(child, nil)
					}
				}
			}
		}
	}
}
