package explain

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
)

// compared is how many of the best readings of each parse an Effect looks through.
const compared = 50

// An Effect is what switching principles off has done to the parse of a line.
type Effect struct {
	whole, without *analysis.Sentence
	fresh, lost    []int // ranks, among the readings without and with the principles
}

// EffectOf compares a line's parse by the whole grammar with its parse without some principles.
func EffectOf(whole, without *analysis.Sentence) *Effect {
	missing := func(from, in *analysis.Sentence) (ranks []int) {
		for rank, reading := range from.Readings(compared) {
			if !hasReading(in, reading) {
				ranks = append(ranks, rank)
			}
		}
		return ranks
	}
	return &Effect{whole, without, missing(without, whole), missing(whole, without)}
}

// IsNew reports whether the whole grammar lacks a reading.
func (e *Effect) IsNew(reading *analysis.Reading) bool {
	return e.without.Status == analysis.Parsed && !hasReading(e.whole, reading)
}

// hasReading reports whether a parse by another build of the grammar has the same words under the same rules.
func hasReading(sentence *analysis.Sentence, reading *analysis.Reading) bool {
	if sentence.Status != analysis.Parsed {
		return false
	}
	c, matches := sentence.Chart, map[*chart.Tree][]*chart.Edge{}
	for node := range reading.Trees[0].Nodes() {
		derives := func(way chart.Way) bool {
			if node.Word != nil || way.Word != nil {
				return node.Word != nil && way.Word != nil && sameEntry(node.Word, way.Word)
			}
			return way.Variant.Rule.Name == node.Rule().Name && slices.EqualFunc(node.Daughters, way.Daughters,
				func(daughter *chart.Tree, e *chart.Edge) bool { return slices.Contains(matches[daughter], e) })
		}
		for _, e := range c.Edges {
			if e.From == node.Edge.From && e.To == node.Edge.To && slices.ContainsFunc(c.Ways(e), derives) {
				matches[node] = append(matches[node], e)
			}
		}
	}
	return slices.ContainsFunc(matches[reading.Trees[0]], func(e *chart.Edge) bool { return e.Root != nil })
}

func sameEntry(a, b *chart.Word) bool {
	return a.Token == b.Token && a.Entry.Class.Name == b.Entry.Class.Name && a.Entry.Source == b.Entry.Source
}

// Readings says in a sentence which readings are new and how many are gone.
func (e *Effect) Readings() string {
	if e.without.Status != analysis.Parsed && e.whole.Status != analysis.Parsed {
		return "Something else rules the line out."
	}
	var numbers []string
	for _, rank := range e.fresh {
		numbers = append(numbers, strconv.Itoa(rank+1))
	}
	listed := len(e.without.Readings(compared))
	says := "Readings " + few(numbers) + " are new"
	switch {
	case len(numbers) == 0:
		says = "No reading is new"
	case len(numbers) == 1:
		says = "Reading " + numbers[0] + " is new"
	case len(numbers) == compared:
		says = fmt.Sprintf("The best %d readings are all new", compared)
	case len(numbers) == listed:
		says = "Every reading is new"
	}
	if listed == compared && len(numbers) < compared {
		says += fmt.Sprintf(" among the best %d", compared)
	}
	if len(e.lost) > 0 {
		says += ", and the line has lost " + plural(len(e.lost), "reading")
	}
	return says + "."
}

// Lost says in a sentence what a principle did for the line while it was on.
func (e *Effect) Lost(principle string) string {
	trace := NewTrace(e.whole, nil, OneReading)
	var own []int
	for i := range trace.Len() {
		step := trace.Step(i)
		if step.Kind.Fails() && step.Rule != nil && trace.breaks(&step, principle) {
			return "Lost: its objection that " + trace.Glossed(trace.Outcome(i).Clashes[0].Says) + "."
		}
		if isPrinciple(step.Layer, principle) || step.Empty != nil && principle == bindingPrinciple ||
			step.Kind == Semantics && principle == meaningPrinciple {
			own = append(own, i)
		}
	}
	if len(own) == 0 {
		return "It had no step in this line's best analysis."
	}
	// What happens to an empty NP says more than a value that is passed up.
	at := own[max(0, slices.IndexFunc(own, func(i int) bool { return trace.Step(i).Empty != nil }))]
	instance := trace.Narration(at).Instance
	if step := trace.Step(at); step.Kind == Built || step.Kind == Applied {
		mother, daughters := trace.tellerOf(&step).clauses()
		instance = trace.glossedAbout(slices.Concat(daughters, mother, []string{instance})[0], step.Daughters...)
	}
	return fmt.Sprintf("Lost: %s, as where %s.", plural(len(own), "step"), asClause(instance))
}

// breaks reports whether the most telling clash of a failed step is against a principle.
func (t *Trace) breaks(step *Step, principle string) bool {
	clashes := t.attemptVariant(step.variant, step.Daughters).clashes
	return len(clashes) > 0 && clashes[0].Equation != nil && clashes[0].Equation.Principle == principle
}
