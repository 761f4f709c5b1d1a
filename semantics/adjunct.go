package semantics

import (
	"cmp"
	"slices"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

// adjoin combines the head with a daughter that fills none of its slots.
func (c *composer) adjoin(p *phrase, i int) {
	node, adjunct := p.node.Daughters[i], c.daughter(p, i)
	role := cmp.Or(bind.RuleRole(c.grammar, p.node, i), c.settingRole(adjunct))
	var effect string
	switch {
	case p.basic == IndexedObject && adjunct.basic == IndexedObject && p.rule.Links.Meaning == grammar.Same:
		c.unify(adjunct.ind, p.ind)
		effect = "the two have one variable"
	case p.basic == IndexedObject && adjunct.basic == Circumstance:
		effect = c.relativize(p, node)
	case p.basic == Circumstance && (adjunct.basic == IndexedObject || role != "" && adjunct.basic != Description):
		if role == manner {
			c.describeManner(p.sem, adjunct)
		} else {
			c.describe(p.sem, c.oblique(adjunct, cmp.Or(role, associate)))
		}
		effect = "{other} restricts the event as an associate"
		if role != "" {
			effect = "{other} restricts the circumstance in the role " + role
		}
	default:
		p.did(i, c.modify(p.sem, node))
		return
	}
	p.ofAdjuncts = append(p.ofAdjuncts, adjunct.inds()...)
	p.did(i, effect)
}

// settingRole returns the role of a bare noun phrase that is known to be a time or a place.
func (c *composer) settingRole(adjunct *sem) string {
	if adjunct.basic != IndexedObject {
		return ""
	}
	for _, setting := range c.settingTypes {
		if c.grammar.Signature.Includes(setting, adjunct.ind.find().domain) {
			return point
		}
	}
	return ""
}

// modify combines a head with an adjunct or a marker by their types alone, and says what that did.
func (c *composer) modify(head *sem, node *chart.Tree) string {
	adjunct := c.sems[node]
	if head.basic == Quantifier {
		head.qua = unite(head.qua, c.quaOf(node, head))
		return "their qua values are united"
	}
	head.ofAdjuncts = append(head.ofAdjuncts, adjunct.inds()...)
	switch {
	case adjunct.basic == Description:
		return c.describe(head, adjunct)
	case head.basic == IndexedObject && adjunct.basic == Quantifier:
		x := head.ind.find()
		x.qua = unite(x.qua, adjunct.qua)
		return "{other} quantifies the variable"
	case head.basic == IndexedObject:
		associateWith(head.ind, adjunct)
		return "an associate relation links the two"
	case head.basic == Circumstance && adjunct.manner:
		c.describeManner(head, adjunct)
		return "{other} restricts the circumstance in the role " + manner
	case head.basic == Circumstance && adjunct.basic == Circumstance:
		start, _ := c.chart.Span(node.Edge)
		head.relation.event.restrict(adjunct, modifying, start)
		return "{other} restricts the event variable"
	case head.basic == Circumstance:
		return c.describe(head, c.oblique(adjunct, associate))
	}
	c.fill(head.relation, bind.Adjunct, associate, adjunct.filler())
	return "{other} becomes an associate of the description"
}

// describeManner says a predicate of the head's event, or of its subject if the predicate is one of feeling or doing.
func (c *composer) describeManner(head, how *sem) {
	if how.subject != nil {
		isPersonal := func(r *role) bool { return r.value == how.subject && (r.name == experiencer || r.name == agent) }
		if head.subject != nil && slices.ContainsFunc(mainRelation(how).roles, isPersonal) {
			c.unify(how.subject, head.subject)
		} else {
			c.unify(how.subject, head.relation.event)
		}
	}
	c.describe(head, c.oblique(how, manner))
}

// quaOf reads a daughter as part of a quantifier. A word such as "or so" belongs to the number, if there is one.
func (c *composer) quaOf(node *chart.Tree, head *sem) []quaWord {
	if s := c.sems[node]; s.basic == Quantifier {
		return s.qua
	}
	p := head.qua[0].part
	if slices.ContainsFunc(head.qua, func(q quaWord) bool { return q.part == counts }) {
		p = counts
	}
	var qua []quaWord
	for _, leaf := range node.Words() {
		qua = append(qua, quaWord{p, leaf.Word})
	}
	return qua
}

// oblique reads a bare phrase as a prepositional phrase with no preposition.
func (c *composer) oblique(adjunct *sem, name string) *sem {
	s := c.describing(implicit(associate, &role{name: name, value: adjunct.filler()}))
	if adjunct.basic == IndexedObject {
		s.quantify(adjunct)
	}
	return s
}

func associateWith(x *variable, adjunct *sem) {
	r := implicit(associate, &role{name: associated, value: x}, &role{name: associate, value: adjunct.filler()})
	s := &sem{basic: Circumstance, relation: r}
	if adjunct.basic == IndexedObject {
		s.quantify(adjunct)
	}
	x.restrict(s, modifying, 0)
}

// describe asserts a description of a head. A description of an event takes
// the one before it as its own event, and so scopes over it.
func (c *composer) describe(head, description *sem) string {
	inner := description.relation.narrowest()
	switch {
	case head.basic == Description:
		inner.narrower, head.relation = head.relation, description.relation
		head.quantify(description)
		return "{other} takes the description as its event"
	case head.basic == IndexedObject:
		inner.target.name, inner.target.value = described, head.ind
		head.ind.restrict(description, modifying, 0)
		return "{other} restricts the variable"
	case head.basic != Circumstance:
		return "{other} adds nothing"
	}
	head.quantify(description)
	inner.wide = slices.ContainsFunc(head.relation.event.rest, func(r restriction) bool { return r.basic == Circumstance })
	if inner.target.name == located {
		inner.target.value = head.relation.location
		head.relation.location.restrict(description, modifying, 0)
		return "{other} restricts the location variable"
	}
	return c.describeEvent(head.relation.event, description)
}

func (c *composer) describeEvent(e *variable, description *sem) string {
	inner, effect := description.relation.narrowest(), "{other} restricts the event variable"
	e.property, inner.target.value = c.narrow(e.property, inner.target.value.property), e
	var links []restriction
	for r := description.relation; r != nil; r = r.narrower {
		links = append(links, restriction{description, r, absorbed, 0})
	}
	links[0].kind = modifying
	slices.Reverse(links)
	for i, previous := range e.rest {
		if previous.kind == modifying && previous.basic == Description {
			e.rest[i].kind, inner.narrower = absorbed, previous.relation
			effect = "{other} restricts the event variable and scopes over " + previous.relation.form
		}
	}
	e.rest = append(e.rest, links...)
	return effect
}

// relativize asserts an adjective or a clause of a noun's variable, which takes a role in it if it can.
func (c *composer) relativize(p *phrase, node *chart.Tree) string {
	clause := c.sems[node]
	switch gapless := c.gaplessRoles[c.refersTo(p)]; {
	case p.fill[p.head] != "":
	case gapless != "":
		c.fill(mainRelation(clause), bind.Adjunct, gapless, p.ind)
	case p.rule.Links.Meaning != grammar.Associate && clause.subject != nil:
		c.unify(clause.subject, p.ind)
	case node.Word != nil && len(clause.relation.roles) == 0:
		c.fill(clause.relation, bind.Subject, patient, p.ind)
	default:
		associateWith(p.ind, clause)
		return "an associate relation links the two"
	}
	p.ind.restrict(clause, modifying, 0)
	return "{other} restricts the variable, which takes a role in it"
}

// refersTo says what a clause that this node nominalizes refers to.
func (c *composer) refersTo(p *phrase) string {
	for _, n := range c.bindings.Nominalizations {
		if n.At == p.node {
			return n.RefersTo
		}
	}
	return p.rule.Links.RefersTo
}

// mainRelation returns the relation of a circumstance, or of the verb under its modals.
func mainRelation(s *sem) *relation {
	for under := s; under != nil; under = under.relation.underModal() {
		s = under
	}
	return s.relation
}

// underModal returns the circumstance that a modal scopes over, or nil.
func (r *relation) underModal() *sem {
	if !r.modal || len(r.roles) == 0 {
		return nil
	}
	if under := r.roles[0].value.find().content; under != nil && under.basic == Circumstance {
		return under
	}
	return nil
}
