package semantics

import (
	"cmp"
	"slices"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A composer works through trees from the bottom up.
type composer struct {
	*vocabulary
	chart    *chart.Chart
	bindings *bind.Analysis

	sems      map[*chart.Tree]*sem
	relations map[*chart.Tree]*relation // by the word that bind calls a predicate
	empties   map[*bind.Empty]*variable
	steps     []step
}

// A phrase is a node in the course of its composition.
type phrase struct {
	*sem // the head's, growing into the mother's
	node *chart.Tree
	rule *grammar.Rule
	head int      // the daughter that gives the content
	done []bool   // by daughter: it needs no further combining
	step step     // the main thing that happened here
	was  []Type   // by daughter: its type before this node
	fill []string // by daughter: the role that it filled
}

func (c *composer) compose(tree *chart.Tree) *sem {
	for node := range tree.Nodes() {
		if len(node.Daughters) == 0 {
			c.sems[node] = c.word(node)
		} else {
			c.sems[node] = c.phrase(node)
		}
	}
	return c.sems[tree]
}

// phrase combines the head with its complements first, and then with its markers and adjuncts.
func (c *composer) phrase(node *chart.Tree) *sem {
	p := c.begin(node)
	c.shift(p)
	c.shareSubjects(p)
	c.fillArguments(p)
	c.followBindings(p)
	c.combineMarkers(p)
	for i := range node.Daughters {
		if !p.done[i] {
			c.combine(p, i)
		}
	}
	c.passSubject(p)
	if p.step.effect != "" {
		p.step.node, p.step.head, p.step.headType, p.step.result = node, node.Daughters[p.head], p.was[p.head], p.Type()
		c.steps = append(c.steps, p.step)
	}
	return p.sem
}

func (c *composer) begin(node *chart.Tree) *phrase {
	n := len(node.Daughters)
	p := &phrase{node: node, rule: node.Rule(), head: node.Rule().Head}
	p.done, p.was, p.fill = make([]bool, n), make([]Type, n), make([]string, n)
	for i, daughter := range node.Daughters {
		p.was[i], p.done[i] = c.sems[daughter].Type(), c.isSilent(daughter, p.rule)
	}
	if other := slices.Index(p.done, false); p.done[p.head] && other >= 0 && c.partOf(node) != refers {
		p.head = other
		c.sems[node.Daughters[other]].manner = c.partOf(node) == describes
	}
	p.sem, p.done[p.head] = c.sems[node.Daughters[p.head]], true
	return p
}

// did records what combining a daughter did. The last record of a node is its step.
func (p *phrase) did(daughter int, effect string) {
	p.step = step{other: p.node.Daughters[daughter], otherType: p.was[daughter], effect: effect}
}

func (c *composer) daughter(p *phrase, i int) *sem { return c.sems[p.node.Daughters[i]] }

// shareSubjects unifies subject slots as soon as a rule ties them, though no phrase fills them yet.
func (c *composer) shareSubjects(p *phrase) {
	share := func(i int) {
		if other := c.daughter(p, i).subject; other != nil && p.subject != nil {
			c.unify(other, p.subject)
		} else if p.subject == nil {
			p.subject = other
		}
	}
	if i := p.rule.Daughter(p.rule.Links.Shares); i >= 0 {
		share(i)
	}
	for _, b := range p.rule.Binds {
		if b.Empty.Position == grammar.Subject && b.To == (grammar.Place{Daughter: p.head, Position: grammar.Subject}) {
			share(b.Empty.Daughter)
		}
	}
}

// passSubject notes which variable, if any, the mother's subject will fill.
func (c *composer) passSubject(p *phrase) {
	if p.rule.Daughter(bind.Subject) >= 0 {
		p.subject = nil
	}
	for _, b := range p.rule.Binds {
		if b.Empty == (grammar.Place{Daughter: p.head, Position: grammar.Subject}) {
			p.subject = nil
		}
		if raised := c.bindings.Raising(p.node); b.To.Daughter < 0 && b.To.Position == grammar.Subject && len(raised) > 0 {
			p.subject = c.empty(raised[len(raised)-1])
		}
	}
}

func (c *composer) empty(e *bind.Empty) *variable {
	if c.empties[e] == nil {
		c.empties[e] = &variable{}
	}
	return c.empties[e]
}

func (c *composer) fillerOf(f bind.Filler) *variable {
	if f.Empty != nil {
		return c.empty(f.Empty)
	}
	return c.sems[f.Phrase].filler()
}

// fillArguments fills the roles whose slots this node closes.
func (c *composer) fillArguments(p *phrase) {
	filled := false
	for _, argument := range c.bindings.Arguments {
		if argument.At != p.node || c.relations[argument.Predicate] == nil || !argument.Filler.Filled() {
			continue
		}
		i := slices.Index(p.node.Daughters, argument.Filler.Phrase)
		if i >= 0 && argument.Function == bind.Adjunct && p.rule.Daughters[i].Relation != bind.Subject {
			continue
		}
		c.fill(c.relations[argument.Predicate], argument.Function, argument.Role, c.fillerOf(argument.Filler))
		if filled = true; i >= 0 {
			p.fill[i] = fillsRole(argument.Role, argument.Predicate)
		}
	}
	if !filled && p.rule.Daughter(bind.Complement) < 0 {
		c.dropUnsaid(p)
		c.dropImpersonal(p)
	}
}

// fill unifies a filler with the open role of a function, or adds a role if a rule has added a slot.
// It returns the role's name.
func (c *composer) fill(r *relation, function, name string, filler *variable) string {
	slot := r.open(function)
	if slot == nil {
		slot = &role{name: theme, value: filler}
		r.roles = append(r.roles, slot)
	}
	c.unify(slot.value, filler)
	slot.name, slot.function = cmp.Or(name, slot.name), ""
	return slot.name
}

// dropUnsaid removes the role of an optional complement that a rule has crossed off unfilled.
// An indirect object stays, as there is no giving without a recipient, unless the sense in use has none.
func (c *composer) dropUnsaid(p *phrase) {
	if p.basic != Circumstance || len(c.slots(p.node.Edge.Sign)) >= len(c.slots(p.node.Daughters[p.head].Edge.Sign)) {
		return
	}
	i := slices.IndexFunc(p.relation.roles, func(r *role) bool { return slotNotes[r.function] != "" })
	hasRecipient := p.relation.word != nil && p.relation.word.Entry.Note(slotNotes[bind.IndirectObject]) != ""
	if i >= 0 && (p.relation.roles[i].function != bind.IndirectObject || !hasRecipient) {
		p.relation.roles = slices.Delete(p.relation.roles, i, i+1)
	}
}

// dropImpersonal removes the role of a subject whose slot a rule has crossed off, with no empty NP in it.
func (c *composer) dropImpersonal(p *phrase) {
	if p.basic != Circumstance || p.subject == nil || len(p.node.Daughters) > 1 || len(p.rule.Binds) > 0 {
		return
	}
	if _, isOpen := p.node.Edge.Sign.Follow(fs.Root, c.subject...); !isOpen {
		r := mainRelation(p.sem)
		r.roles = slices.DeleteFunc(r.roles, func(slot *role) bool { return slot.value.find() == p.subject.find() })
		p.subject = nil
	}
}

// followBindings unifies each empty NP that is bound here with its antecedent.
func (c *composer) followBindings(p *phrase) {
	for _, e := range c.bindings.Empties {
		if e.BoundAt != p.node || !e.BoundTo.Filled() {
			continue
		}
		c.unify(c.empty(e), c.fillerOf(e.BoundTo))
		if i := slices.Index(p.node.Daughters, e.BoundTo.Phrase); i >= 0 && p.fill[i] == "" {
			p.fill[i] = c.bindsEmpty(e)
		}
	}
}

// combine joins one daughter to the head, by the name that the rule gives it.
func (c *composer) combine(p *phrase, i int) {
	relation := p.rule.Daughters[i].Relation
	if relation == "marker" {
		return // a conjunction, which its conjunct uses
	}
	switch {
	case relation == conjunct:
		c.coordinate(p, i)
	case p.fill[i] != "" || p.relation != nil && (relation == bind.Subject || relation == bind.Complement):
		c.complement(p, i)
	default:
		c.adjoin(p, i)
	}
	p.bare = false
}

// complement collects the quantifiers and the indices of a daughter that fills a role.
func (c *composer) complement(p *phrase, i int) {
	daughter, relation := c.daughter(p, i), p.rule.Daughters[i].Relation
	if p.fill[i] == "" {
		p.fill[i] = fillsRole(c.fill(p.relation.narrowest(), relation, "", daughter.filler()), p.node.Head())
	}
	if p.relation != nil && daughter.basic == IndexedObject {
		p.quantify(daughter)
	}
	if relation == bind.Subject {
		p.ofComplements = append(p.ofComplements, daughter.inds()...)
	} else {
		p.ofComplements = append(daughter.inds(), p.ofComplements...)
	}
	p.did(i, p.fill[i])
}
