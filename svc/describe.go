package svc

import (
	"cmp"
	"slices"
	"strings"
)

// A referent is a noun phrase or a clause that a verb may borrow as its subject.
type referent struct {
	extent
	label string
}

func referTo(p *phrase) referent {
	if p == nil {
		return referent{}
	}
	return referent{p.extent, p.label}
}

const clauseLabel = "S"

// anyone is the understood subject of a verb phrase that is itself a subject.
var anyone = referent{label: "understood"}

// loans are the phrases that an offer stands for.
type loans struct{ subject, object referent }

// A scene is the phrases that a setting stands for.
type scene struct {
	loans
	lead, trail extent
	spare       []extent
}

func (l *line) combination(d *derivation, filtered string, selected bool) Combination {
	c := Combination{Structure: d.structure.String(), Filtered: filtered, Score: d.mean(), Selected: selected}
	l.describe(d, scene{}, &c.Verbs)
	c.Arithmetic = meanArithmetic(c)
	return c
}

// describe follows a derivation as the search did, but with the phrases themselves.
func (l *line) describe(d *derivation, in scene, verbs *[]Verb) loans {
	switch d.relation {
	case equal:
		next := scene{trail: in.trail, spare: in.spare}
		in.trail, in.spare = extent{}, append(slices.Clip(in.spare), in.trail)
		next.loans = l.describe(d.left, in, verbs)
		return l.describe(d.right, next, verbs)
	case governs:
		in.trail, in.spare = d.right.item.task.extent, append(slices.Clip(in.spare), in.trail)
		out := l.describe(d.left, in, verbs)
		l.describe(d.right, scene{loans: loans{subject: out.object}}, verbs)
		return loans{subject: out.subject}
	case serves:
		if d.left.item.task.offer != d.item.task.offer {
			in.loans = loans{subject: anyone}
		}
		l.describe(d.left, scene{loans: in.loans}, verbs)
		return l.describe(d.right,
			scene{lead: d.left.item.task.extent, trail: in.trail, spare: append(slices.Clip(in.spare), in.lead)}, verbs)
	}
	t := d.item.task
	s := l.score(d.verb, t.extent, t.setting)
	*verbs = append(*verbs, l.verb(&s, t.setting, in))
	return s.lends(in)
}

// lends mirrors offers.
func (s *scoring) lends(in scene) loans {
	out := loans{subject: in.subject}
	if s.left.has(subject) {
		out.subject = referTo(s.left.at(subject))
	} else if s.leadPlace == subject {
		out.subject = referent{in.lead, clauseLabel}
	}
	switch {
	case in.trail.size() == 0 || s.hasTrail && s.isPivot():
		out.object = referTo(s.object())
	case s.hasTrail:
		out.object = out.subject
	}
	return out
}

func (l *line) verb(s *scoring, numbers setting, in scene) Verb {
	isEmpty := func(e extent) bool { return e.size() == 0 }
	clause := slices.DeleteFunc(append([]extent{s.own, in.lead, in.trail}, in.spare...), isEmpty)
	slices.SortFunc(clause, func(a, b extent) int { return a.from - b.from })
	v := Verb{
		Span: l.span(extent{s.verb, s.verb + 1}), Grid: s.frame.grid, Clause: l.joined(clause),
		RRF: s.rrf(l.k), RWR: s.rwr(), Score: s.score,
	}
	covered := l.addFillers(&v, s, in)
	if s.borrows {
		v.Found = append(v.Found, l.borrowed(s, numbers, in))
	}
	slices.SortStableFunc(v.Found, func(a, b Filler) int { return cmp.Compare(a.Start, b.Start) })
	for i, role := range v.Grid {
		if s.found&(1<<i) == 0 {
			v.Missing = append(v.Missing, role)
		}
	}
	for _, piece := range clause {
		for at := piece.from; at < piece.to; at++ {
			if !slices.ContainsFunc(covered, func(e extent) bool { return e.has(at) }) {
				v.LeftOver = append(v.LeftOver, l.span(extent{at, at + 1}))
			}
		}
	}
	v.Arithmetic = l.arithmetic(v, s)
	return v
}

// addFillers lists the fillers in a verb's own clause, and returns all that has a role there.
func (l *line) addFillers(v *Verb, s *scoring, in scene) []extent {
	covered := []extent{{s.verb, s.verb + 1}}
	add := func(r referent, at place) {
		if covered = append(covered, r.extent); at == companion && s.standsIn {
			at = subject
		}
		if at != adjunct && s.frame.slots[at].role >= 0 {
			role := v.Grid[s.frame.slots[at].role]
			v.Found = append(v.Found, Filler{Span: l.span(r.extent), Role: role, Label: r.label, Shared: !l.weighed.has(r.from)})
		}
	}
	for _, h := range [...]haul{s.left, s.right} {
		for c := h.claims; c != nil; c = c.nearer {
			add(referTo(c.phrase), c.place)
		}
	}
	if s.leadPlace != adjunct {
		add(referent{in.lead, clauseLabel}, s.leadPlace)
	}
	if s.hasTrail {
		add(referent{in.trail, clauseLabel}, proposition)
	}
	return covered
}

// borrowed takes the earlier verb's subject, unless that does not fit or the parse binds its object instead.
func (l *line) borrowed(s *scoring, numbers setting, in scene) Filler {
	lent := in.subject
	if bit := s.frame.bit; numbers.subject&bit == 0 ||
		numbers.object&bit != 0 && in.object.extent == l.words[s.verb].subject {
		lent = in.object
	}
	role := s.frame.grid[s.frame.slots[subject].role]
	if lent == anyone {
		at := l.words[s.own.from].Start
		return Filler{Span: Span{"anyone", at, at}, Role: role, Label: lent.label}
	}
	return Filler{Span: l.span(lent.extent), Role: role, Label: lent.label, Shared: true}
}

// joined writes the pieces of a clause, with dots where another verb's words lie between them.
func (l *line) joined(pieces []extent) Span {
	var texts []string
	run := pieces[0]
	for _, piece := range pieces[1:] {
		if piece.from > run.to {
			texts, run.from = append(texts, l.span(run).Text), piece.from
		}
		run.to = piece.to
	}
	whole := l.span(extent{pieces[0].from, run.to})
	whole.Text = strings.Join(append(texts, l.span(run).Text), " … ")
	return whole
}
