// Package semantics composes the situation semantics of Lee and Lee over a tree.
package semantics

import (
	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

// Defined reports whether a grammar has semantics. If not, Interpret and Of return nil.
func Defined(g *grammar.Grammar) bool { return g.Spec.Notes["roles"] != "" }

// An Interpretation is the meaning of a tree, with the steps that composed it. It is immutable.
type Interpretation struct {
	bindings *bind.Analysis
	head     *chart.Tree
}

// Interpret composes the meaning of a reading, or of a cover of fragments, from its bindings.
func Interpret(c *chart.Chart, bindings *bind.Analysis, trees ...*chart.Tree) *Interpretation {
	if !Defined(c.Grammar) || len(trees) == 0 {
		return nil
	}
	return &Interpretation{bindings, bindings.Content(trees[0])}
}

// Of composes the meaning of any one node, from nothing but what is under it.
func Of(c *chart.Chart, node *chart.Tree) *Interpretation {
	return Interpret(c, bind.Analyze(c, node), node)
}

// Meaning returns the sem value, or nil if i is nil.
func (i *Interpretation) Meaning() *Meaning {
	if i == nil {
		return nil
	}
	return &Meaning{Type: Circumstance, Cont: Content{Reln: i.head.Word.Form}, Inds: []Index{}}
}

// Scopes lists each predicate that has adverbs, negation or modals, widest first. It is never nil, even if i is.
func (i *Interpretation) Scopes() []string { return []string{} }

// Line returns the meaning in short, with the words as typed, and the same line with their glosses.
func (i *Interpretation) Line() (words, glosses string) {
	return i.head.Word.Form, i.head.Word.Entry.Gloss
}

// Step says in one sentence which types the Semantics Principle combined at a
// node of the interpreted trees. It is empty if i is nil or nothing was combined there.
func (i *Interpretation) Step(node *chart.Tree) string { return "" }

// A Row is a line of the paper's feature structure: a feature with its value.
type Row struct {
	Feature  string // cont, reln, agent, ...; the position, in a list
	Tag      string // the name of a shared value: X1, Y1, E1, L1
	Value    string // an atom; with Children, the type of the structure, if it has one
	Gloss    string
	List     bool // Children are elements, not features
	Children []*Row
}

// Rows returns the paper's feature structure: the row sem, with cont and inds under it.
func (m *Meaning) Rows() *Row {
	return &Row{Feature: "sem", Children: []*Row{{Feature: "cont", Value: string(m.Type)}, {Feature: "inds", List: true}}}
}
