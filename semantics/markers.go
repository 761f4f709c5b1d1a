package semantics

import (
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/grammar"
)

// combineMarkers lets each marker restrict the head, or the sister that its dependency note points to.
func (c *composer) combineMarkers(p *phrase) {
	if c.questionPackets[p.rule.Func] {
		c.ask(p)
		return
	}
	for i := range slices.Backward(p.node.Daughters) {
		daughter := p.rule.Daughters[i]
		if p.done[i] || daughter.Relation != "marker" || c.partOf(p.node.Daughters[i]) == conjoins {
			continue
		}
		p.done[i] = true
		_, sister, _ := strings.Cut(p.rule.Notes[daughter.Name], ">")
		target := p.rule.Daughter(sister)
		if target >= 0 && target != p.head && !c.isSilent(p.node.Daughters[target], p.rule) {
			c.markSister(p, i, target)
		} else {
			c.mark(p, i)
		}
		if p.rule.Links.Meaning == grammar.Possible && i == len(p.node.Daughters)-1 {
			c.makePossible(p)
		}
	}
}

// makePossible puts the description can over a verb and its result, and so under any negation between them.
func (c *composer) makePossible(p *phrase) {
	r := implicit(can)
	r.scoping = true
	c.describe(p.sem, c.describing(r))
	p.step = step{effect: "the potential adds the description can to its event"}
}

// markSister combines a marker with a sister.
// One that belongs to another marker, or introduces a complement, goes to the head.
func (c *composer) markSister(p *phrase, marker, sister int) {
	if p.done[sister] || p.rule.Daughters[sister].Relation == bind.Complement {
		c.mark(p, marker)
		return
	}
	c.modify(c.daughter(p, sister), p.node.Daughters[marker])
}

func (c *composer) mark(p *phrase, i int) {
	marker := p.node.Daughters[i]
	if marker.Word != nil && c.partOf(marker) == localizes && p.basic == IndexedObject {
		c.localize(p, i)
		return
	}
	if m := c.sems[marker]; m.basic == Description {
		// A direction belongs to its verb even after the object.
		leans := p.bare || p.basic == IndexedObject || note(marker, "upos") == "VERB"
		m.relation.narrowest().affix = leans && !m.relation.scoping
	}
	p.did(i, c.modify(p.sem, marker))
}

// ask reads the markers of an A-not-A question as one description, in which the negation negates nothing.
func (c *composer) ask(p *phrase) {
	for i, daughter := range p.rule.Daughters {
		p.done[i] = p.done[i] || daughter.Relation == "marker"
	}
	c.describe(p.sem, c.describing(implicit(whether)))
	p.step = step{effect: "the question adds the description whether to its event"}
}
