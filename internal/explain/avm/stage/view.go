package stage

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
)

// Options say which moment to show, and in how much room.
type Options struct {
	From, To int  // the step is about the frames after From, up to To, which is shown
	Marked   bool // their changes are marked
	Spacious bool // the room is so large that more than each sign's basics will not crowd it
	Whole    bool // the bookkeeping is shown like anything else

	// Opened holds the keys of the values that the user has opened or closed. They stay so, whatever the room.
	Opened map[string]bool

	// Fits reports whether there is room for the signs, which it must not keep. needed says that they show only what
	// the step is about, so that they may take all the room there is.
	Fits func(signs []*matrix.Value, needed bool) bool
}

// A View is the signs of a frame, abridged.
type View struct {
	Signs  []*matrix.Value // the mother, and then the daughters
	Missed int             // how many of the step's changes found no room
}

// A place is the end of one path. A shared value has several. The parent of a place that is shown is shown too,
// until the user closes it.
type place struct {
	*node
	*feature // of the path's last arc
	key      string
	parent   *place
	depth    int
	minor    bool
	below    []*place // made on demand

	shown bool
	mark  matrix.Mark
	note  string
}

// noFeature leads to the top of a sign.
var noFeature = &feature{}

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
	style style
	typed bool // inner matrices have their types
	tries int

	arrivals map[*node]arrival
	made     []*matrix.Value // reused by each try, which has taken the first used of them
	used     int
}

// A style says how short paths and names are cut.
type style int

const (
	roomy style = iota
	terse
	cramped // used only if the first change does not fit without it, or if all the changes fit with it
)

// maxTries bounds the layouts that one view costs.
const maxTries = 60

// View abridges a frame.
// It takes the first style in which the step's changes fit, and then fills the room that is left.
func (p *Phrase) View(options Options) View {
	a := p.abridger(options, roomy)
	missed := a.showStep()
	for style := terse; style <= cramped && missed > 0; style++ {
		overflows := !a.Fits(a.values(), true)
		if !overflows && !a.Marked {
			break
		}
		shorter := p.abridger(options, style)
		if fewer := shorter.showStep(); overflows || fewer == 0 || fewer < missed && style == terse {
			a, missed = shorter, fewer
		}
	}
	a.Fits(a.values(), true)
	a.tries = 0
	a.showContext()
	if a.typed = true; !a.Fits(a.values(), false) {
		a.typed = false
	}
	a.obey()
	return View{a.values(), missed}
}

func (p *Phrase) abridger(options Options, style style) *abridger {
	a := &abridger{Phrase: p, Options: options, frame: p.frames[options.To], style: style, arrivals: map[*node]arrival{}}
	for i, sign := range a.frame.signs {
		a.roots = append(a.roots, &place{node: sign, feature: noFeature, key: strconv.Itoa(i), shown: true})
	}
	return a
}

func (a *abridger) children(p *place) []*place {
	for i := len(p.below); i < len(p.arcs); i++ {
		arc := &p.arcs[i]
		p.below = append(p.below, &place{
			node: arc.to, feature: arc.feature, key: p.key + separator + arc.name, parent: p, depth: p.depth + 1,
			minor: p.minor || !a.Whole && a.isMinor(arc),
		})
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

// fits lays the signs out as they stand, unless the view has cost too much already.
func (a *abridger) fits(needed bool) bool {
	a.tries++
	return a.tries <= maxTries && a.Fits(a.values(), needed)
}

func hide(places []*place) {
	for _, p := range places {
		p.shown = false
	}
}

// show tries a change, and takes it back if it does not fit. One that is forced stays all the same.
func (a *abridger) show(c change, marked, needed, forced bool) bool {
	var revealed, remarked []*place
	var marks []matrix.Mark // that those had before
	for _, s := range c.spots {
		p, _ := a.find(s.sign, s.path)
		if c.rank == detail {
			revealed = a.revealRelation(p, revealed)
		}
		if revealed = reveal(p, revealed); marked && s.mark > p.mark {
			remarked, marks = append(remarked, p), append(marks, p.mark)
			p.mark, p.note = s.mark, s.note
		}
	}
	fits := revealed == nil && remarked == nil || a.fits(needed)
	if !fits && !forced {
		hide(revealed)
		for i, p := range slices.Backward(remarked) {
			p.mark = marks[i]
		}
	}
	return fits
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
	slices.SortStableFunc(changes, func(x, y change) int { return y.nearness - x.nearness })
	return changes
}

// isOneStep reports whether the view is of one layer, with perhaps the meaning, and not of a whole rule.
func (a *abridger) isOneStep() bool { return a.To-a.From <= 2 }

// showStep shows what the step is about, and counts what found no room. The first change is always shown.
func (a *abridger) showStep() (missed int) {
	changes := a.changes(changed, a.From, a.To)
	// A whole rule has too many changes, so only the central ones are shown first. If they are not even marked,
	// only the head features and the filled slots are.
	waits := func(c change) bool {
		return !a.isCentral(c) || !a.Marked && c.nearness < len(a.head) && c.reach() != twoDaughters
	}
	if kept := slices.DeleteFunc(slices.Clone(changes), waits); !a.isOneStep() && len(kept) > 0 {
		changes = kept
	}
	if len(changes) == 0 {
		changes = slices.Concat(a.changes(minor, a.From, a.To), a.changes(checked, a.From, a.To))
	}
	if len(changes) == 0 {
		changes = a.changes(minorCheck, a.From, a.To)
	}
	for i, c := range changes {
		if !a.show(c, a.Marked, true, i == 0) {
			missed++
		}
	}
	return missed
}

// obey opens and closes what the user has.
func (a *abridger) obey() {
	for _, open := range []bool{true, false} {
		for _, key := range slices.Sorted(maps.Keys(a.Opened)) { // an outer value first, which may imply the inner
			sign, path := PlaceOf(key)
			if a.Opened[key] != open || sign >= len(a.roots) {
				continue
			}
			if p, whole := a.find(sign, path); whole {
				if open {
					a.spellOut(p.node)
				}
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
