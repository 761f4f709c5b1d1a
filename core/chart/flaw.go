package chart

import (
	"math/big"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// marks are the kinds of flaw that one step of a derivation has, or that a parse bars.
type marks uint8

const (
	strainedMark marks = 1 << iota
	errorMark
)

func markOf(flaw *grammar.Flaw) marks {
	switch {
	case flaw == nil:
		return 0
	case flaw.Error:
		return errorMark
	}
	return strainedMark
}

func (w *Word) marks() marks { return markOf(w.Flaw) | markOf(w.Entry.Flaw) }

func (l Limits) barred() (m marks) {
	if l.NoStrained {
		m |= strainedMark
	}
	if l.NoErrors {
		m |= errorMark
	}
	return m
}

// marks are those of a finished use of a rule.
func (at progress) marks() marks {
	m := markOf(at.variant.Rule.Flaw)
	for i, preference := range at.variant.Rule.Preferences {
		if at.meets(i, preference) {
			m |= markOf(preference.Flaw)
		}
	}
	return m
}

// Admits reports whether the parse was free to use what has this flaw. A nil flaw is always admitted.
func (c *Chart) Admits(flaw *grammar.Flaw) bool { return markOf(flaw)&c.barred == 0 }

// enterBarredWords lets a cover cross a stretch that has no other word. They build nothing.
func (p *parse) enterBarredWords() {
	for i := range p.chart.Lattice.Words {
		if word := &p.chart.Lattice.Words[i]; word.marks()&p.chart.barred != 0 {
			s, c := p.combiner.ofWord(word.Entry.Sign), p.cell(word.From, word.To)
			e := &Edge{ID: len(p.chart.Edges), From: word.From, To: word.To, Sign: s.structure, Label: s.label, sign: s}
			e.Pruned, e.ways = true, &way{word: word, cost: word.Cost, marks: word.marks()}
			e.settle()
			p.chart.Edges, c.edges = append(p.chart.Edges, e), append(c.edges, e)
		}
	}
}

// A Lapse is a place where a tree leaves the strict grammar.
type Lapse struct {
	*grammar.Flaw
	Name string // of the rule, the preference or the word's class
	At   *Tree
}

// Lapses lists a tree's last resorts and known errors, daughters before their mother.
func (c *Chart) Lapses(tree *Tree) []Lapse {
	var lapses []Lapse
	add := func(flaw *grammar.Flaw, name string, at *Tree) {
		if flaw != nil {
			lapses = append(lapses, Lapse{flaw, name, at})
		}
	}
	var u *fs.Unifier
	for node := range tree.Nodes() {
		if word := node.Word; word != nil {
			if word.marks() != 0 {
				add(word.Entry.Flaw, word.Entry.Class.Name, node)
				add(word.Flaw, word.Entry.Class.Name, node)
			}
			continue
		}
		add(node.Rule().Flaw, node.Rule().Name, node)
		for _, preference := range node.Rule().Preferences {
			if preference.Flaw != nil && u == nil {
				u = fs.NewUnifier(c.Grammar.Signature)
			}
			if preference.Flaw != nil && preference.Holds(u, node.daughterSigns()) {
				add(preference.Flaw, preference.Name, node)
			}
		}
	}
	return lapses
}

// CountFlawed returns the exact number of the readings that have a lapse.
func (c *Chart) CountFlawed() *big.Int {
	all := c.Count()
	return all.Sub(all, c.count(strainedMark|errorMark))
}

// WithoutReadings returns the chart of a line whose readings are set aside.
// Its fragments are the parts of the best of them.
func (c *Chart) WithoutReadings() *Chart {
	for tree := range c.Readings() {
		for len(tree.Daughters) == 1 {
			tree = tree.Daughters[0]
		}
		rejected := *c
		rejected.Roots, rejected.cover = nil, nil
		for _, daughter := range tree.Daughters {
			if daughter.Edge.From < daughter.Edge.To {
				rejected.cover = append(rejected.cover, daughter.Edge)
			}
		}
		if rejected.cover == nil {
			rejected.cover = []*Edge{tree.Edge}
		}
		return &rejected
	}
	return c
}
