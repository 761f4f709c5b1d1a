package explain

import (
	"cmp"
	"iter"
	"slices"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/analysis"
	"github.com/zhparse/zhparse/semantics"
)

// A recorder fills a trace with its steps.
type recorder struct {
	*Trace
	events  map[*chart.Tree][]bind.Event
	meaning *semantics.Interpretation
	pending map[*chart.Edge][]*chart.Tree // the nodes of the reading that have no step yet
}

func newRecorder(t *Trace) *recorder {
	r := &recorder{
		Trace: t, events: map[*chart.Tree][]bind.Event{}, pending: map[*chart.Edge][]*chart.Tree{},
		meaning: semantics.Interpret(t.chart, t.Reading.Bindings(), t.Reading.Trees...),
	}
	for _, event := range t.Reading.Bindings().Events {
		r.events[event.At] = append(r.events[event.At], event)
	}
	for node := range nodesOf(t.Reading) {
		r.pending[node.Edge] = append(r.pending[node.Edge], node)
	}
	return r
}

func nodesOf(reading *analysis.Reading) iter.Seq[*chart.Tree] {
	return func(yield func(*chart.Tree) bool) {
		for _, tree := range reading.Trees {
			for node := range tree.Nodes() {
				if !yield(node) {
					return
				}
			}
		}
	}
}

func (r *recorder) record() {
	if r.Depth != OneReading {
		r.recordChart()
	}
	// At a greater depth, this adds only what the cap cut off.
	for _, words := range []bool{true, false} {
		for node := range nodesOf(r.Reading) {
			if (node.Word != nil) == words && slices.Contains(r.pending[node.Edge], node) {
				r.recordNode(r.kindOf(node.Word, node.Edge), node)
			}
		}
	}
	r.recordVerbs()
	if r.Sentence.Status == analysis.Partial && r.Depth == OneReading {
		if miss := r.diagnosis().Miss; miss != nil && miss.Rule != nil {
			r.recordMiss(miss)
		}
	}
}

// recordVerbs adds the S-model's steps, if it has verbs to choose between.
func (r *recorder) recordVerbs() {
	const rows = 6 // the Verbs pane has the rest
	if table := r.Sentence.VerbTable(r.Sentence.Engine.Settings.K, rows); len(table.Candidates) > 1 {
		for _, step := range table.Steps() {
			r.add(Step{Kind: Kind(step.Kind), Combination: step.Combination, says: headed("S-model", step.Says)})
		}
	}
}

// recordMiss shows the attempt that Why blames, after any phrase of it that the fragments lack.
func (r *recorder) recordMiss(miss *Outcome) {
	for _, daughter := range miss.Daughters {
		for node := range r.chart.Best(daughter).Nodes() {
			if _, exists := r.builtAt[node.Edge]; !exists {
				step := stepAt(r.kindOf(node.Word, node.Edge), node)
				step.Node = nil
				r.add(step)
			}
		}
	}
	r.add(Step{Kind: Failed, Rule: miss.Rule, Daughters: miss.Daughters, variant: miss.attempt.Variant})
}

func (r *recorder) kindOf(word *chart.Word, e *chart.Edge) Kind {
	_, exists := r.builtAt[e]
	switch {
	case word != nil:
		return Word
	case e == nil:
		return Failed
	case exists && r.Depth != OneReading:
		return Packed
	}
	return Built
}

func (r *recorder) recordNode(kind Kind, node *chart.Tree) {
	r.pending[node.Edge] = slices.DeleteFunc(r.pending[node.Edge], func(n *chart.Tree) bool { return n == node })
	r.add(stepAt(kind, node))
	for _, event := range r.events[node] {
		step := stepAt(Kind(event.Action), node)
		step.Empty = event.Empty
		r.add(step)
	}
	if says := r.meaning.Step(node); says != "" {
		step := stepAt(Semantics, node)
		step.says = headed("Semantics Principle", says)
		r.add(step)
	}
}

func (r *recorder) recordChart() {
	for _, e := range r.chart.Edges {
		for _, way := range r.chart.Ways(e) {
			if way.Word != nil {
				r.recordStep(Step{Edge: e, Word: way.Word})
			}
		}
	}
	attempts := r.chart.Attempts()
	if r.Depth == EveryEdge {
		attempts = slices.Values(derivations(r.chart))
	}
	for attempt := range attempts {
		if r.Capped = r.Len() >= r.most; r.Capped {
			return
		}
		r.recordStep(Step{Edge: attempt.Result, Daughters: attempt.Daughters, Rule: attempt.Rule, variant: attempt.Variant})
	}
}

func (r *recorder) recordStep(step Step) {
	step.Kind = r.kindOf(step.Word, step.Edge)
	for _, node := range r.pending[step.Edge] {
		if node.Word == step.Word && node.Variant == step.variant && slices.Equal(edgesOf(node.Daughters), step.Daughters) {
			r.recordNode(step.Kind, node)
			return
		}
	}
	r.add(step)
}

// derivations lists the attempts that succeeded, each after the building of its daughters.
func derivations(c *chart.Chart) []chart.Attempt {
	var attempts []chart.Attempt
	for _, e := range c.Edges {
		for _, way := range c.Ways(e) {
			if way.Variant != nil {
				attempts = append(attempts, chart.Attempt{Rule: way.Variant.Rule, Daughters: way.Daughters, Variant: way.Variant, Result: e})
			}
		}
	}
	// An edge is built in its turn. A way that is packed into it waits until just after its newest daughter.
	turn := func(a chart.Attempt) int {
		turn := 2 * a.Result.ID
		for _, daughter := range a.Daughters {
			turn = max(turn, 2*daughter.ID+1)
		}
		return turn
	}
	slices.SortStableFunc(attempts, func(a, b chart.Attempt) int { return cmp.Compare(turn(a), turn(b)) })
	return attempts
}
