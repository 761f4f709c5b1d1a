package explain

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/semantics"
	"github.com/zhparse/zhparse/svc"
)

// A recorder fills a trace with its steps.
type recorder struct {
	*Trace
	events  map[*chart.Tree][]bind.Event
	meaning *semantics.Interpretation
	pending map[*chart.Edge][]*chart.Tree // the nodes of the reading that have no step yet
	folds   map[string]int                // the step that has the failures of some daughters
}

func newRecorder(t *Trace) *recorder {
	r := &recorder{
		Trace: t, events: map[*chart.Tree][]bind.Event{}, pending: map[*chart.Edge][]*chart.Tree{},
		folds: map[string]int{}, meaning: semantics.Interpret(t.chart, t.Reading.Bindings(), t.Reading.Trees...),
	}
	for _, event := range t.Reading.Bindings().Events {
		r.events[event.At] = append(r.events[event.At], event)
	}
	for node := range nodesOf(t.Reading) {
		r.pending[node.Edge], r.nodes[node.Edge] = append(r.pending[node.Edge], node), node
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
	if !r.Depth.OfOneReading() {
		r.recordChart()
	}
	// The reading's words, and then its phrases. After recordChart, only those past the cap are still pending.
	for _, words := range []bool{true, false} {
		for node := range nodesOf(r.Reading) {
			if (node.Word != nil) == words && slices.Contains(r.pending[node.Edge], node) {
				r.recordNode(r.kindOf(node.Word, node.Edge), node)
			}
		}
	}
	r.recordVerbs()
	if r.Sentence.Status == analysis.Partial && r.Depth.OfOneReading() {
		if miss := r.diagnosis().Miss; miss != nil && miss.Rule != nil {
			r.recordMiss(miss)
		}
	}
}

// recordVerbs adds the S-model's steps, if verbs compete. The quick tour has only its choice.
func (r *recorder) recordVerbs() {
	const rows = 6 // the Verbs pane has the rest
	table := r.Sentence.VerbTable(r.Sentence.Engine.Settings.K, rows)
	if !r.verbsCompete(table) {
		return
	}
	for _, step := range table.Steps() {
		kind, last := Kind(step.Kind), &r.steps[r.Len()-1]
		switch {
		case kind != Select && r.Depth == EveryPhrase:
		case kind == Filter && step.Combination == "": // a count, with no row to point to
			last.says += " " + step.Says
		case kind == last.Kind && step.Combination == last.Combination: // written alike, so the pane would not change
			last.says += " " + step.Says
		default:
			r.add(Step{Kind: kind, Combination: step.Combination, says: step.Says})
		}
	}
}

// verbsCompete reports whether the S-model has anything to decide: this reading has several main verbs, or it, the
// best readings and the model's choice do not all have the same one.
func (r *recorder) verbsCompete(table *svc.Table) bool {
	const best = 8
	if len(table.Candidates) < 2 {
		return false
	}
	structures := []string{r.Sentence.Verbs(r.Reading)}
	for _, reading := range r.Sentence.Readings(best) {
		structures = append(structures, r.Sentence.Verbs(reading))
	}
	for _, combination := range table.Selected() {
		structures = append(structures, combination.Structure)
	}
	structures = slices.DeleteFunc(structures, func(s string) bool { return s == "" })
	return len(distinct(structures)) > 1 || len(structures) > 0 && strings.ContainsAny(structures[0], "<=>")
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
	case exists && !r.Depth.OfOneReading():
		return Packed
	}
	return Built
}

func (r *recorder) recordNode(kind Kind, node *chart.Tree) {
	r.pending[node.Edge] = slices.DeleteFunc(r.pending[node.Edge], func(n *chart.Tree) bool { return n == node })
	switch {
	case node.Word != nil:
		r.add(stepAt(kind, node))
	case r.Depth == OneReading:
		for _, step := range r.layerSteps(node) {
			r.add(step)
		}
	case r.Depth == EveryPhrase:
		for _, event := range r.events[node] {
			r.happened[event.Empty] = append(r.happened[event.Empty], happening{r.Len(), Kind(event.Action)})
		}
		r.add(stepAt(kind, node))
	default:
		r.add(stepAt(kind, node))
		r.recordEvents(node)
	}
	r.finished[node] = r.Len() - 1
}

// recordEvents adds what follows a rule that is applied whole: raise-bind's work, and the composition of meaning.
func (r *recorder) recordEvents(node *chart.Tree) {
	for _, event := range r.events[node] {
		step := stepAt(Kind(event.Action), node)
		step.Empty = event.Empty
		r.add(step)
	}
	if step := stepAt(Semantics, node); r.meaning.Step(node) != "" {
		step.says = r.meaning.Step(node)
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
	tried := r.Len()
	for attempt := range attempts {
		if r.Capped = tried >= r.most; r.Capped {
			return
		}
		if tried++; attempt.Result == nil && r.fold(attempt) {
			continue
		}
		r.recordStep(Step{Edge: attempt.Result, Daughters: attempt.Daughters, Rule: attempt.Rule, variant: attempt.Variant})
	}
}

func (r *recorder) recordStep(step Step) {
	step.Kind = r.kindOf(step.Word, step.Edge)
	for _, node := range r.pending[step.Edge] {
		if node.Word.Is(step.Word) && node.Variant == step.variant && slices.Equal(edgesOf(node.Daughters), step.Daughters) {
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
				attempts = append(attempts, chart.Attempt{
					Rule: way.Variant.Rule, Daughters: way.Daughters, Variant: way.Variant, Result: e,
				})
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
