package svc

import (
	"cmp"
	"slices"
)

// maxSeams bounds the boundaries that are tried between two verbs of a given structure.
const maxSeams = 12

// A task is to divide some words among verbs: those of a given structure, or else any that pass the filter.
type task struct {
	extent
	setting
	given *Structure
}

// An outcome is all that a larger task needs to know of the way in which a smaller one was done.
type outcome struct {
	verbs   int
	isChain bool // its relation is =
	offer
}

// A merit ranks the ways of doing a task.
type merit struct {
	sum  float64 // of the verbs' scores
	cuts int     // boundaries that fall inside a phrase of the parse: of two ties, the fewer are the more natural
}

func (m merit) compare(other merit) int {
	return cmp.Or(compareScores(m.sum, other.sum), other.cuts-m.cuts)
}

// An item stands for all the ways of doing a task with one outcome.
type item struct {
	task *task
	outcome
	best    merit
	ranking *ranking
}

// A way is one verb, or a relation between two items.
type way struct {
	verb        int
	relation    relation
	left, right *item
	merit
}

// A search scores combinations without listing them. The score of a combination
// is a sum over its verbs, so each task is done once for all that contain it.
type search struct {
	*line
	parts      []extent
	done       map[task][]*item
	structures map[Structure]*Structure
	// For each position, how many words before it are candidates, must be verbs, can lead and can trail a clause.
	counts [][4]int
}

// The things that a search counts.
const (
	anyCandidate = iota
	mustBeVerb
	takesLead
	takesTrail
)

func newSearch(l *line) *search {
	return &search{line: l, done: map[task][]*item{}, structures: map[Structure]*Structure{}}
}

// prepare readies a search for tasks that have no given structure.
func (s *search) prepare(parts []extent) {
	s.parts, s.counts = parts, make([][4]int, len(s.words)+1)
	for i := range s.words {
		s.counts[i+1] = s.counts[i]
		for what, holds := range [...]bool{
			s.words[i].isCandidate(), s.words[i].onlyVerb, s.canFollowClause(i), s.canGovern(i),
		} {
			if holds {
				s.counts[i+1][what]++
			}
		}
	}
}

func (s *search) count(what int, e extent) int { return s.counts[e.to][what] - s.counts[e.from][what] }

func (s *search) solve(t task) []*item {
	if t.given == nil && !s.isFeasible(t) {
		return nil
	}
	items, isDone := s.done[t]
	if isDone {
		return items
	}
	kept := new(t)
	s.ways(t, func(o outcome, w way) {
		if i := slices.IndexFunc(items, func(it *item) bool { return it.outcome == o }); i < 0 {
			items = append(items, &item{task: kept, outcome: o, best: w.merit})
		} else if w.compare(items[i].best) > 0 {
			items[i].best = w.merit
		}
	})
	s.done[t] = items
	return items
}

// isFeasible is the filter, applied before anything is generated.
func (s *search) isFeasible(t task) bool {
	return s.count(anyCandidate, t.extent) > 0 && (t.lead == 0 || s.count(takesLead, t.extent) > 0) &&
		(t.trail == 0 || s.count(takesTrail, t.extent) > 0)
}

func (s *search) ways(t task, visit func(outcome, way)) {
	part := slices.IndexFunc(s.parts, func(part extent) bool { return part.from == t.from && part.to < t.to })
	switch {
	case t.given != nil && t.given.verb != nil:
		s.alone(t, s.index(t.given.verb), visit)
	case t.given != nil:
		for _, seam := range s.seams(t.given) {
			s.pair(t.given.relation, task{extent{t.from, seam}, t.setting, t.given.left},
				task{extent: extent{seam, t.to}, given: t.given.right}, visit)
		}
	case part >= 0:
		s.chain(task{extent: s.parts[part], setting: t.setting}, task{extent: extent{s.parts[part+1].from, t.to}},
			true, visit)
	default:
		s.freeWays(t, visit)
	}
}

func (s *search) freeWays(t task, visit func(outcome, way)) {
	for at := t.from; at < t.to; at++ {
		isFree := s.count(mustBeVerb, t.extent) == s.count(mustBeVerb, extent{at, at + 1})
		if s.words[at].isCandidate() && isFree && (t.lead == 0 || s.canFollowClause(at)) &&
			(t.trail == 0 || s.canGovern(at)) {
			s.alone(t, at, visit)
		}
		left, right := task{extent: extent{t.from, at}, setting: t.setting}, task{extent: extent{at, t.to}}
		if !s.isSeam(at) || s.count(anyCandidate, left.extent) == 0 || s.count(anyCandidate, right.extent) == 0 {
			continue
		}
		for _, r := range relations {
			if (r != governs || t.trail == 0) && (r != serves || t.lead == 0) {
				s.pair(r, left, right, visit)
			}
		}
	}
}

// seams lists the places at which a structure's halves may meet.
func (s *search) seams(given *Structure) (seams []int) {
	last, first := given.left, given.right
	for last.verb == nil {
		last = last.right
	}
	for first.verb == nil {
		first = first.left
	}
	for at := s.index(last.verb) + 1; at <= s.index(first.verb); at++ {
		if s.isSeam(at) {
			seams = append(seams, at)
		}
	}
	if len(seams) > maxSeams {
		seams = slices.Delete(seams, maxSeams/2, len(seams)-maxSeams/2)
	}
	return seams
}

func (s *search) alone(t task, verb int, visit func(outcome, way)) {
	scored := s.score(verb, t.extent, t.setting)
	visit(outcome{verbs: 1, offer: s.offers(&scored, t.setting)}, way{verb: verb, merit: merit{sum: scored.score}})
}

// pair relates two tasks. The left one comes with the setting of the whole.
func (s *search) pair(r relation, left, right task, visit func(outcome, way)) {
	whole := left.setting
	switch r {
	case equal:
		s.chain(left, right, false, visit)
	case governs:
		left.trail, left.spare = int32(right.size()), whole.spare+whole.trail
		for _, a := range s.solve(left) {
			right.subject = a.object
			for _, b := range s.solve(right) {
				visit(outcome{verbs: a.verbs + b.verbs, offer: offer{subject: a.subject}}, s.between(r, a, b))
			}
		}
	case serves:
		left.setting = setting{offer: s.offerToLead(left.extent, whole.offer, right.given)}
		right.setting = setting{lead: int32(left.size()), trail: whole.trail, spare: whole.spare + whole.lead}
		for _, b := range s.solve(right) {
			for _, a := range s.solve(left) {
				visit(outcome{verbs: a.verbs + b.verbs, offer: b.offer}, s.between(r, a, b))
			}
		}
	}
}

// chain joins two tasks by =. Chains nest to the right, so only a whole part of a long line may be one on the left.
func (s *search) chain(left, right task, isPart bool, visit func(outcome, way)) {
	right.setting = setting{trail: left.trail, spare: left.spare}
	left.trail, left.spare = 0, left.spare+left.trail
	if right.given == nil && !s.isFeasible(right) {
		return
	}
	for _, a := range s.solve(left) {
		if a.isChain && !isPart {
			continue
		}
		right.offer = a.offer
		for _, b := range s.solve(right) {
			visit(outcome{a.verbs + b.verbs, true, b.offer}, s.between(equal, a, b))
		}
	}
}

func (s *search) between(r relation, left, right *item) way {
	w := way{
		relation: r, left: left, right: right, merit: merit{left.best.sum + right.best.sum, left.best.cuts + right.best.cuts},
	}
	if s.words[right.task.from].inPhrase {
		w.cuts++
	}
	return w
}

// evaluate scores one combination, whatever the filter says of it.
func (s *search) evaluate(given *Structure) *derivation {
	items := s.solve(task{extent: s.whole(), given: given})
	return s.derive(slices.MaxFunc(items, func(a, b *item) int { return a.best.compare(b.best) }), 0)
}
