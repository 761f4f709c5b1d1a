package svc

import (
	"math/bits"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
)

// tolerance is the difference below which two sums of floats are a tie.
const tolerance = 1e-9

// A demand is what some frame of the line wants of its subject.
type demand struct {
	wants  fs.Value
	clause bool
}

// kinds stands for a phrase by the demands that it meets, a bit for each.
// Phrases that meet the same ones share all the work that depends on them.
type kinds uint64

// readDemands gives each frame of these verbs its bit. Past 64 demands, which no real line has, bits are shared.
func (l *line) readDemands(verbs []int) {
	for _, verb := range verbs {
		for _, f := range l.framesOf(verb) {
			d := demand{f.slots[subject].wants, f.clauseSubject}
			if !slices.Contains(l.demands, d) {
				l.demands = append(l.demands, d)
			}
			f.bit = 1 << (slices.Index(l.demands, d) % 64)
		}
	}
}

func (l *line) kindsWhere(meets func(demand) bool) (k kinds) {
	for i, d := range l.demands {
		if meets(d) {
			k |= 1 << (i % 64)
		}
	}
	return k
}

func (l *line) kindsOf(p *phrase) kinds {
	return l.kindsWhere(func(d demand) bool { return l.fits(p, d.wants) })
}

// An offer is what a verb with no subject of its own may borrow from the verb before it.
type offer struct{ subject, object kinds }

// A setting is all that a verb's score depends on outside its own words.
type setting struct {
	offer
	// The numbers of words in its subordinate clauses: the one before it, the one after
	// it, and any spare ones, which have no role because another verb or clause is nearer.
	lead, trail, spare int32
}

// A scoring is one way for a verb to find its roles.
type scoring struct {
	verb        int
	own         extent
	frame       *frame
	left, right haul

	leadPlace place // where the leading clause has a role, or else adjunct
	hasTrail  bool  // the trailing clause has a role
	borrows   bool  // the subject is another verb's
	standsIn  bool  // a companion plays the role of the missing subject

	found          uint8 // a bit for each position in the grid
	covered, words int
	score          float64
}

// score returns the best that a verb can do with its own words.
func (l *line) score(verb int, own extent, in setting) (best scoring) {
	best.score = -1
	for _, f := range l.framesOf(verb) {
		for _, left := range l.hauls(verb, f, leftSide, verb-own.from) {
			if in.lead > 0 && (left.has(subject) || left.has(companion)) {
				continue // the leading clause stands where they would
			}
			for _, right := range l.hauls(verb, f, rightSide, own.to-verb-1) {
				if left.places&right.places != 0 {
					continue
				}
				s := scoring{verb: verb, own: own, frame: f, left: left, right: right}
				s.count(in)
				s.score = s.rrf(l.k) * s.rwr()
				if s.score > best.score+tolerance || s.score > best.score-tolerance && s.covered > best.covered {
					best = s
				}
			}
		}
	}
	return best
}

// count finds the roles and the words that have one.
func (s *scoring) count(in setting) {
	f := s.frame
	s.words, s.covered = s.own.size()+int(in.lead+in.trail+in.spare), 1+s.left.words+s.right.words
	s.leadPlace, s.hasTrail = adjunct, in.trail > 0 && f.slots[proposition].exists
	switch {
	case in.lead > 0 && f.clauseSubject:
		s.leadPlace = subject
	case in.lead > 0 && f.slots[proposition].exists && !s.hasTrail:
		s.leadPlace = proposition
	case in.lead == 0 && !s.left.has(subject) && f.slots[subject].role >= 0:
		s.borrows = (in.subject|in.object)&f.bit != 0
		s.standsIn = !s.borrows && s.left.has(companion)
	}
	places := s.left.places | s.right.places
	if s.hasTrail {
		places, s.covered = places|1<<proposition, s.covered+int(in.trail)
	}
	if s.leadPlace != adjunct {
		places, s.covered = places|1<<s.leadPlace, s.covered+int(in.lead)
	}
	if s.borrows {
		places |= 1 << subject
	}
	if s.standsIn {
		places = places&^(1<<companion) | 1<<subject
	}
	for ; places != 0; places &= places - 1 {
		if role := f.slots[bits.TrailingZeros8(places)].role; role >= 0 {
			s.found |= 1 << role
		}
	}
}

// A tally counts roles.
type tally struct{ obligatory, optional int }

// weight scales by k's inverse where k is large, so that no k overflows.
func (t tally) weight(k float64) float64 {
	if k > 1 {
		return float64(t.obligatory) + float64(t.optional)/k
	}
	return float64(t.obligatory)*k + float64(t.optional)
}

func (g Grid) tally(chosen uint8) (t tally) {
	for i, role := range g {
		switch {
		case chosen&(1<<i) == 0:
		case role.Optional:
			t.optional++
		default:
			t.obligatory++
		}
	}
	return t
}

const allRoles = ^uint8(0)

func (s *scoring) rrf(k float64) float64 {
	grid := s.frame.grid
	if len(grid) == 0 {
		return 1
	}
	return grid.tally(s.found).weight(k) / grid.tally(allRoles).weight(k)
}

func (s *scoring) rwr() float64 { return float64(s.covered) / float64(s.words) }

// object returns the noun phrase that plays a role of the grid as an object, or nil.
func (s *scoring) object() *phrase {
	for _, at := range [...]place{firstObject, secondObject} {
		if s.frame.slots[at].role >= 0 && s.left.has(at) {
			return s.left.at(at)
		} else if s.frame.slots[at].role >= 0 && s.right.has(at) {
			return s.right.at(at)
		}
	}
	return nil
}

// isPivot reports whether the verb's object is also the subject of its trailing clause. No stray word may be near.
func (s *scoring) isPivot() bool {
	return s.object() != nil && !s.frame.subjectControl && s.right.words == s.own.to-s.verb-1
}

// offers returns what the next verb may borrow.
// Before a trailing clause, the object of the offer is that clause's subject.
func (l *line) offers(s *scoring, in setting) offer {
	out := offer{subject: in.subject}
	if s.left.has(subject) {
		out.subject = l.kindsOf(s.left.at(subject))
	} else if s.leadPlace == subject {
		out.subject = l.kindsWhere(func(d demand) bool { return d.clause })
	}
	switch {
	case in.trail == 0 || s.hasTrail && s.isPivot():
		out.object = l.kindsOf(s.object())
	case s.hasTrail && !l.asInPaper:
		out.object = out.subject
	}
	return out
}

// Score returns the S-score of a parse's own structure, with obligatory roles weighing k. It is 0 with no main verb.
func (m *Model) Score(parse Parse, k float64) float64 {
	if m.Structure(parse.Trees...) == nil {
		return 0
	}
	l := m.newLine(parse, k)
	var verbs []int
	for _, verb := range l.structure.Verbs() {
		verbs = append(verbs, l.index(verb))
	}
	l.readDemands(verbs)
	return newSearch(l).evaluate(l.structure).mean()
}
