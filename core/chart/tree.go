package chart

import (
	"iter"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A Tree is one derivation of an edge: a Word, or a Variant over Daughters, never both.
// It has a tree for each daughter of its rule, and their spans, in order, make up its own.
type Tree struct {
	Edge      *Edge
	Word      *Word
	Variant   *grammar.Variant
	Daughters []*Tree
	Cost      float64 // of the whole tree; for a reading, with its root condition's
}

// Rule returns the rule that built the node, or nil for a word.
func (t *Tree) Rule() *grammar.Rule {
	if t.Variant == nil {
		return nil
	}
	return t.Variant.Rule
}

// Head returns the word at the end of the line of head daughters, or an empty node if the line ends in one.
func (t *Tree) Head() *Tree {
	for len(t.Daughters) > 0 {
		t = t.Daughters[t.Rule().Head]
	}
	return t
}

// Nodes lists the tree's nodes as a bottom-up parser builds them: daughters from left to right, then their mother.
func (t *Tree) Nodes() iter.Seq[*Tree] {
	return func(yield func(*Tree) bool) { t.walk(yield) }
}

func (t *Tree) walk(yield func(*Tree) bool) bool {
	for _, daughter := range t.Daughters {
		if !daughter.walk(yield) {
			return false
		}
	}
	return yield(t)
}

// Words lists the tree's leaves in order.
func (t *Tree) Words() []*Tree {
	var words []*Tree
	for node := range t.Nodes() {
		if node.Word != nil {
			words = append(words, node)
		}
	}
	return words
}

func (t *Tree) daughterSigns() []*fs.FS {
	signs := make([]*fs.FS, len(t.Daughters))
	for i, daughter := range t.Daughters {
		signs[i] = daughter.Edge.Sign
	}
	return signs
}

// A Term is one named part of a tree's cost.
type Term struct {
	Kind string // word, rule, preference, root or context
	Name string
	Cost float64
	At   *Tree
}

// Terms explains the cost of a tree. Terms that cost nothing are left out.
func (c *Chart) Terms(tree *Tree) []Term {
	var terms []Term
	add := func(term Term) {
		if term.Cost != 0 {
			terms = append(terms, term)
		}
	}
	u := fs.NewUnifier(c.Grammar.Signature)
	for node := range tree.Nodes() {
		if node.Word != nil {
			add(Term{"word", node.Word.Form, node.Word.Cost, node})
			continue
		}
		add(Term{"rule", node.Rule().Name, node.Rule().Cost, node})
		signs := node.daughterSigns()
		for _, preference := range node.Rule().Preferences {
			if preference.PerChar >= 0 {
				start, end := c.Span(node.Daughters[preference.PerChar].Edge)
				add(Term{"preference", preference.Name, preference.Cost * float64(end-start), node})
			} else if preference.Holds(u, signs) {
				add(Term{"preference", preference.Name, preference.Cost, node})
			}
		}
	}
	if root := tree.Edge.Root; root != nil {
		add(Term{"root", root.Name, root.Cost, tree})
	}
	return append(terms, c.contextTerms(tree)...)
}
