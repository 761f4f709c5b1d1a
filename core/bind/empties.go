package bind

import (
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// carryOut does what one of a rule's binds says, and returns the empty NPs that it concerned.
func (a *analyzer) carryOut(instruction grammar.Bind) []*Empty {
	if instruction.Empty.Position == grammar.Pro {
		return a.bindZeroPronoun(instruction)
	}
	empties := a.take(instruction)
	to := instruction.To
	if to.Daughter < 0 && to.Position == grammar.Subject {
		a.reopenSubject()
	}
	target := a.mother
	if to.Daughter >= 0 {
		target = a.daughters[to.Daughter]
	}
	for _, empty := range empties {
		empty.Kind, empty.Construction, empty.LinkedAt = instruction.Kind, instruction.Construction, a.node
		switch {
		case instruction.Free:
			a.bind(empty, Filler{})
		case to.Position == grammar.Gap:
			target.gaps = append(target.gaps, empty)
		case to.Position == grammar.Subject && !target.subject.Filled():
			target.controlled = append(target.controlled, empty)
		case to.Position == grammar.Subject:
			a.bind(empty, target.subject)
		case to.Position == grammar.Object:
			a.bind(empty, target.object)
		default:
			a.bind(empty, a.overt(to.Daughter))
		}
	}
	return empties
}

// bindZeroPronoun offers a clause's unsaid subject the subject of another daughter, now or when that comes.
func (a *analyzer) bindZeroPronoun(instruction grammar.Bind) []*Empty {
	from, to := a.daughters[instruction.Empty.Daughter], a.daughters[instruction.To.Daughter]
	wish, antecedent := offer{from.pro, instruction.Construction, a.node}, to.subject
	if from.subject.Phrase != nil && instruction.Empty.Daughter > instruction.To.Daughter {
		a.mother.subject = from.subject // a later clause looks back to the nearest subject
	}
	switch {
	case from.pro == nil:
	case antecedent.Filled():
		a.accept(wish, antecedent)
	case len(to.open) > 0:
		to.offers = append(to.offers, wish)
	}
	return nil
}

// An offer is a zero pronoun that a construction would bind to a subject.
type offer struct {
	empty        *Empty
	construction string
	at           *chart.Tree
}

// accept binds an offered zero pronoun, if the subject is an overt noun phrase that meets its constraints.
func (a *analyzer) accept(o offer, subject Filler) {
	overt := subject.Resolve().Phrase
	if !o.empty.Free || overt == nil {
		return
	}
	if isClause := a.frames[overt].subject.Filled(); isClause || !a.meets(overt.Edge.Sign, o.empty.Constraints) {
		return
	}
	// It was not left free after all.
	a.Events = slices.DeleteFunc(a.Events, func(e Event) bool { return e.Action == Freed && e.Empty == o.empty })
	o.empty.Construction, o.empty.LinkedAt = o.construction, o.at
	a.bind(o.empty, subject)
}

// passZeroPronoun lets a noun or a preposition hand up the zero pronoun of the clause in it: 下课以后.
func (a *analyzer) passZeroPronoun() {
	rule := a.node.Rule()
	if empty := a.mother.subject.Empty; empty != nil && empty.Free && len(a.mother.open) == 0 {
		a.mother.pro = empty
		return
	}
	a.mother.pro = nil
	for i, daughter := range a.daughters {
		relation := rule.Daughters[i].Relation
		if inside := relation == Complement || relation == "clause"; inside && len(a.mother.open) == 0 {
			a.mother.pro = daughter.pro
		}
	}
}

// meets reports whether a noun phrase may be of the semantic type that an empty NP's slot asks for.
func (a *analyzer) meets(sign, constraints *fs.FS) bool {
	g := a.chart.Grammar
	domain := g.Signature.Path(g.Spec.Notes["domain"])
	return constraints == nil || domain == nil || g.Signature.Meet(sign.At(domain), constraints.At(domain)) != fs.Bottom
}

// take removes a daughter's raised empty NPs, or inserts a new one in its vacant slot.
func (a *analyzer) take(instruction grammar.Bind) []*Empty {
	place := instruction.Empty
	f, phrase := a.daughters[place.Daughter], a.node.Daughters[place.Daughter]
	if place.Position == grammar.Gap {
		gaps := f.gaps
		f.gaps = nil
		return gaps
	}
	start, end := a.chart.Span(phrase.Edge)
	empty := &Empty{
		Predicate: f.content, Position: place.Position, Offset: start, InsertedAt: a.node,
		Constraints: a.constraints(phrase.Edge.Sign, place.Position),
	}
	a.record(Inserted, empty)
	if place.Position == grammar.Subject {
		a.fillSubject(f, Filler{Empty: empty})
	} else {
		empty.Predicate, empty.Offset = f.head, end
		a.fillComplement(f, Object, Filler{Empty: empty})
	}
	return []*Empty{empty}
}

// constraints copies out a slot's requirement. The grammar's notes subject_slot and object_slot say where it is.
func (a *analyzer) constraints(sign *fs.FS, position grammar.Position) *fs.FS {
	g := a.chart.Grammar
	path := g.Spec.Notes[string(position)+"_slot"]
	slot, found := sign.Follow(fs.Root, g.Signature.Path(path)...)
	if path == "" || !found {
		return nil
	}
	return sign.Part(slot)
}

func (a *analyzer) bind(empty *Empty, to Filler) {
	empty.BoundTo, empty.BoundAt, empty.Free = to, a.node, !to.Filled()
	a.number(empty)
	if empty.Free {
		a.record(Freed, empty)
	} else {
		a.record(Bound, empty)
	}
}

func (a *analyzer) number(empty *Empty) {
	if empty.Number == 0 {
		a.Empties = append(a.Empties, empty)
		empty.Number = len(a.Empties)
	}
}

func (a *analyzer) record(action Action, empty *Empty) {
	a.Events = append(a.Events, Event{action, empty, a.node})
	a.touched = append(a.touched, empty)
}

// raise hands the daughters' unbound gaps to the mother.
func (a *analyzer) raise() {
	for _, daughter := range a.daughters {
		if daughter != a.mother {
			a.mother.gaps = append(a.mother.gaps, daughter.gaps...)
		}
	}
	for _, empty := range a.mother.raising() {
		if !slices.Contains(a.touched, empty) {
			a.record(Raised, empty)
		}
	}
}
