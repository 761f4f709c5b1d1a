package semantics

import (
	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

// Defined reports whether a grammar has semantics. If not, Interpret and Of return nil.
func Defined(g *grammar.Grammar) bool {
	return g.Spec.Notes["roles"] != "" && g.Applies(grammar.Semantics)
}

// An Interpretation is the meaning of a tree, with the steps that composed it. It is immutable.
type Interpretation struct {
	chart *chart.Chart
	sem   *sem
	steps []step
}

// Interpret composes the meaning of a reading, or of a cover of fragments. The bindings are those of just these trees.
func Interpret(c *chart.Chart, bindings *bind.Analysis, trees ...*chart.Tree) *Interpretation {
	if !Defined(c.Grammar) || len(trees) == 0 {
		return nil
	}
	composer := newComposer(c, bindings)
	var parts []*sem
	for i, tree := range trees {
		if composer.partOf(tree) != silent || len(parts) == 0 && i == len(trees)-1 {
			parts = append(parts, composer.compose(tree))
		}
	}
	whole := parts[0]
	if len(parts) > 1 {
		whole = composer.group(implicit(fragments), parts...)
	}
	return &Interpretation{c, whole, composer.steps}
}

func newComposer(c *chart.Chart, bindings *bind.Analysis) *composer {
	return &composer{
		vocabulary: vocabularyOf(c.Grammar), chart: c, bindings: bindings,
		sems: map[*chart.Tree]*sem{}, relations: map[*chart.Tree]*relation{}, empties: map[*bind.Empty]*variable{},
	}
}

// Of composes the meaning of any one node, from nothing but what is under it.
func Of(c *chart.Chart, node *chart.Tree) *Interpretation {
	if !Defined(c.Grammar) {
		return nil
	}
	return Interpret(c, bind.Analyze(c, node), node)
}
