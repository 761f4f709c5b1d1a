package explain

import (
	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

// A Kind says what happened at a Step.
type Kind string

// The kinds of step.
const (
	Word      Kind = "word"      // an entry enters the chart
	Built     Kind = "built"     // a rule builds a new edge; layer by layer, this is the phrase's first step
	Applied   Kind = "applied"   // a later layer adds to the phrase
	Packed    Kind = "packed"    // a rule builds an edge that the chart already has
	Failed    Kind = "failed"    // a rule does not apply
	Insert    Kind = "insert"    // an empty NP fills a vacant slot
	Raise     Kind = "raise"     // an unbound empty NP goes up to the mother
	Bind      Kind = "bind"      // an empty NP gets its antecedent
	Free      Kind = "free"      // an empty NP is left with none
	Blocked   Kind = "blocked"   // a rule fails over an empty NP
	Semantics Kind = "semantics" // two meanings combine
	Generate  Kind = "generate"  // the S-model lists the combinations of verbs,
	Filter    Kind = "filter"    // drops some,
	Score     Kind = "score"     // scores one,
	Select    Kind = "select"    // and picks the best
	Result    Kind = "result"    // the last step
)

var kinds = []Kind{
	Word, Built, Applied, Packed, Failed, Insert, Raise, Bind, Free, Blocked, Semantics,
	Generate, Filter, Score, Select, Result,
}

// Fails reports whether a step of this kind has an Outcome with clashes.
func (k Kind) Fails() bool { return k == Failed || k == Blocked }

func (k Kind) weighsVerbs() bool { return k == Generate || k == Filter || k == Score || k == Select }

// A Step is one event of a parse. Fields that do not apply to its Kind are nil. It never has both a Word and a Rule.
// With a Rule, it has as many Daughters as the rule has, in the order of the line.
type Step struct {
	Kind      Kind
	Edge      *chart.Edge // what it built or speaks of; nil if it failed
	Daughters []*chart.Edge
	Rule      *grammar.Rule
	Word      *chart.Word
	Node      *chart.Tree // set if the step belongs to the trace's Reading
	Empty     *bind.Empty

	// Layer is the one layer of the rule that the step applies, or that causes its event.
	// It is nil where a step applies a whole rule.
	Layer *grammar.Layer

	// Folded lists the other rules that fail on the same daughters. Rule comes nearest to applying.
	Folded []*grammar.Rule

	// Combination is the S-model's notation for what a Score or Filter step speaks of.
	Combination string

	variant *grammar.Variant
	applied *application // nil where the step is not taken layer by layer
	says    string       // set where another package words the step
}

// triesRule reports whether the step is the one that stands for a use of its rule, or for an attempt at it.
func (s *Step) triesRule() bool { return s.Kind == Built || s.Kind == Packed || s.Kind.Fails() }

func edgesOf(trees []*chart.Tree) []*chart.Edge {
	edges := make([]*chart.Edge, len(trees))
	for i, tree := range trees {
		edges[i] = tree.Edge
	}
	return edges
}

func stepAt(kind Kind, node *chart.Tree) Step {
	return Step{
		Kind: kind, Edge: node.Edge, Daughters: edgesOf(node.Daughters),
		Rule: node.Rule(), Word: node.Word, Node: node, variant: node.Variant,
	}
}
