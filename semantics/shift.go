package semantics

import (
	"cmp"
	"strings"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// shift gives the head a new content where the rule makes a name, a noun or a predicate of something else.
func (c *composer) shift(p *phrase) {
	head := p.node.Daughters[p.head]
	switch {
	case p.rule.Links.Meaning == grammar.OneName:
		p.sem = c.name(c.phraseLabel(p.node), p.node)
		for i := range p.done {
			p.done[i] = true
		}
		p.step.effect = "the whole phrase is read as one name"
	case p.rule.Links.Meaning == grammar.Location && c.ground(p):
		return
	case p.rule.Links.Meaning == grammar.Restated:
		c.restate(p)
	case c.partOf(p.node) == refers && p.basic != IndexedObject:
		p.sem = c.nominal(p, head)
		p.step.effect = "it stands for an object"
	case p.rule.Links.NewFunction != "" && p.basic != Circumstance:
		p.sem = c.predicative(p)
		p.step.effect = "it is said of a subject by the relation being"
	}
	c.sems[head] = p.sem
}

// restate names the head's event by the marker, which has the object that the verb's second saying leaves out.
func (c *composer) restate(p *phrase) {
	if marker := p.rule.Daughter("marker"); marker >= 0 && p.basic == Circumstance {
		r := mainRelation(p.sem)
		r.label = c.phraseLabel(p.node.Daughters[marker])
		r.event.label, p.done[marker] = r.label, true
		p.step.effect = "the two sayings of the verb name one event"
	}
}

func (c *composer) phraseLabel(node *chart.Tree) label {
	var form strings.Builder
	var glosses []string
	for _, leaf := range node.Words() {
		word := labelOf(leaf.Word)
		form.WriteString(word.form)
		glosses = append(glosses, cmp.Or(word.gloss, word.form))
	}
	return label{form.String(), strings.Join(glosses, " ")}
}

// nominal makes an object of a quantity, of a word that the rule uses as a noun, or of a mere link.
func (c *composer) nominal(p *phrase, head *chart.Tree) *sem {
	isLink := c.isSilent(head, p.rule)
	if head.Word != nil && p.basic != Quantifier && !isLink {
		return c.noun(head, p.node)
	}
	s := c.object(p.node)
	if p.basic == Quantifier {
		s.ind.qua = p.qua
	} else if !isLink {
		associateWith(s.ind, p.sem)
		s.ofAdjuncts = p.inds()
	}
	return s
}

// predicative makes a circumstance of a noun phrase that is a predicate without a copula.
func (c *composer) predicative(p *phrase) *sem {
	r := implicit(being, &role{name: identity, value: p.filler()})
	s := circumstance(r, valueAt(p.node.Edge.Sign, fs.Root, c.property))
	s.quantify(p.sem)
	s.ofComplements = p.inds()
	c.relations[c.bindings.Content(p.node)] = s.relation
	return s
}

// ground makes a localizer's place relative to its complement, if that is an object.
func (c *composer) ground(p *phrase) bool {
	i := p.rule.Daughter(bind.Complement)
	if i < 0 || p.node.Daughters[p.head].Word == nil || c.daughter(p, i).basic != IndexedObject {
		return false
	}
	localizer := p.head
	p.head, p.sem, p.done[i] = i, c.daughter(p, i), true
	c.localize(p, localizer)
	return true
}

// localize makes a place or a time that is relative to the head's object.
func (c *composer) localize(p *phrase, marker int) {
	ground, place := p.sem, c.object(p.node)
	localizer := p.node.Daughters[marker].Word
	r := spelt(localizer, &role{name: inst, value: place.ind}, &role{name: associate, value: ground.ind})
	restriction := &sem{basic: Circumstance, relation: r}
	restriction.quantify(ground)
	place.ind.label = r.label
	place.ind.restrict(restriction, grounding, 0)
	place.ofComplements = ground.inds()
	p.sem = place
	p.did(marker, "a new variable stands for the place or the time")
}
