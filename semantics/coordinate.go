package semantics

import (
	"slices"
	"strconv"

	"github.com/zhparse/zhparse/core/fs"
)

// coordinate makes one group, or one compound event, of the head and a conjunct.
func (c *composer) coordinate(p *phrase, i int) {
	other := c.daughter(p, i)
	if p.basic == Quantifier {
		for j, daughter := range p.node.Daughters {
			if j != p.head {
				c.modify(p.sem, daughter)
			}
		}
		p.did(i, "their qua values are united")
		return
	}
	r := implicit(and)
	for _, daughter := range p.node.Daughters {
		if daughter.Word != nil && c.partOf(daughter) == conjoins {
			r = spelt(daughter.Word)
		}
	}
	c.shareComplements(p.sem, other, len(c.slots(p.node.Edge.Sign)) > 0)
	p.sem = c.group(r, p.sem, other)
	p.did(i, "they are the conjuncts of the relation "+r.form)
}

// shareComplements unifies the open slots of two verbs that wait for one object.
func (c *composer) shareComplements(head, other *sem, waiting bool) {
	if !waiting || head.basic != Circumstance || other.basic != Circumstance {
		return
	}
	for head.relation.coordinates {
		head = head.relation.roles[0].value.content
		if head == nil || head.basic != Circumstance {
			return
		}
	}
	for _, slot := range other.relation.roles {
		if twin := head.relation.open(slot.function); twin != nil && slotNotes[slot.function] != "" {
			c.unify(slot.value, twin.value)
		}
	}
}

// group relates conjuncts: as one object if all are objects, or else as one circumstance.
func (c *composer) group(r *relation, conjuncts ...*sem) *sem {
	r.coordinates = true
	var s, scoped *sem
	if slices.ContainsFunc(conjuncts, func(s *sem) bool { return s.basic != IndexedObject }) {
		s = circumstance(r, fs.Any)
		s.subject, scoped = conjuncts[0].subject, s
	} else {
		x := &variable{indexed: true, domain: conjuncts[0].ind.find().domain}
		s, scoped = &sem{basic: IndexedObject, ind: x, own: []*variable{x}}, &sem{basic: Circumstance, relation: r}
		for _, member := range conjuncts[1:] {
			x.domain = c.grammar.Signature.Either(x.domain, member.ind.find().domain)
		}
		r.roles = []*role{{name: inst, value: x}}
		x.restrict(scoped, defining, 0)
	}
	for i, member := range conjuncts {
		r.roles = append(r.roles, &role{name: conjunct + strconv.Itoa(i+1), value: member.filler()})
		s.ofComplements = append(s.ofComplements, member.inds()...)
		if member.basic == IndexedObject {
			scoped.quantify(member)
		}
	}
	return s
}
