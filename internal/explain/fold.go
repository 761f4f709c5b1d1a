package explain

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

// fold adds a failed attempt to the step that has the other failures of the same daughters, if there is one yet.
func (r *recorder) fold(failure chart.Attempt) bool {
	key := fmt.Sprint(idsOf(failure.Daughters))
	at, begun := r.folds[key]
	if !begun {
		r.folds[key] = r.Len()
		return false
	}
	r.steps[at].Folded = append(r.steps[at].Folded, failure.Rule)
	return true
}

func idsOf(edges []*chart.Edge) []int {
	ids := make([]int, len(edges))
	for i, e := range edges {
		ids[i] = e.ID
	}
	return ids
}

// failure finishes a failed step, which takes replays and so waits until it is asked for:
// the nearest miss of those that are folded comes to the front, and a blocked binding gets its Kind.
func (t *Trace) failure(i int) Step {
	if step, done := t.failures.Load(i); done {
		return step.(Step)
	}
	step := t.steps[i]
	if step.variant == nil {
		rules := append([]*grammar.Rule{step.Rule}, step.Folded...)
		var nearest []*grammar.Variant
		fewest := math.MaxInt
		for _, rule := range rules {
			variants, clashes := t.nearestVariants(rule, step.Daughters, fewest)
			if clashes < fewest {
				nearest, fewest = nil, clashes
			}
			nearest = append(nearest, variants...)
		}
		step.variant = t.lightest(nearest, step.Daughters).Variant
		step.Rule = step.variant.Rule
		step.Folded = slices.DeleteFunc(rules, func(rule *grammar.Rule) bool { return rule == step.Rule })
	}
	if t.attemptVariant(step.variant, step.Daughters).cause() == BlockedBinding {
		step.Kind = Blocked
	}
	t.failures.Store(i, step)
	return step
}

// Unfold replays every rule that fails at step i, the nearest miss first.
func (t *Trace) Unfold(i int) []*Outcome {
	step := t.Step(i)
	var others []*Outcome
	for _, rule := range step.Folded {
		others = append(others, t.attempt(rule, step.Daughters).outcome())
	}
	slices.SortStableFunc(others, func(a, b *Outcome) int { return cmp.Compare(a.attempt.weight(), b.attempt.weight()) })
	return append([]*Outcome{t.Outcome(i)}, others...)
}

// tellFailure words an attempt that built nothing: it clashed, or it unified and the parser dropped it.
func (t *Trace) tellFailure(i int, step *Step) Narration {
	o := t.Outcome(i)
	names := make([]string, len(step.Daughters))
	for at, daughter := range step.Daughters {
		names[at] = t.labelled(daughter) + t.number(daughter)
	}
	on, verdict := strings.Join(names, " + "), " fails"
	if step.Kind == Blocked {
		verdict = " is blocked"
	}
	told := Narration{Title: t.namedRule(step.Rule) + verdict}
	if len(o.Clashes) > 0 {
		told.Instance = fmt.Sprintf("on %s, %s", on, o.attempt.reason(o.Clashes))
	} else {
		told.Title = t.namedRule(step.Rule)
		told.Instance = fmt.Sprintf("it fits %s, but builds nothing: %s", on, t.whyDropped(step))
	}
	if count := len(step.Folded); count == 1 {
		told.Instance += fmt.Sprintf(". The rule %s fails here too", step.Folded[0].Name)
	} else if count > 1 {
		told.Instance += fmt.Sprintf(". %d other rules fail here too", count)
	}
	return told
}

func (t *Trace) whyDropped(step *Step) string {
	start, end := t.span(step.Daughters...)
	if slices.ContainsFunc(step.Daughters, func(e *chart.Edge) bool {
		from, to := t.span(e)
		return from == start && to == end
	}) {
		return "a phrase may not be a part of itself"
	}
	reason := "the lexicon already lists these characters as one word"
	if t.chart.Exhausted {
		reason += ", or the budget ran out first"
	}
	return reason
}

// number tells an edge from the others over the same words, which only the deeper traces have.
func (t *Trace) number(e *chart.Edge) string {
	if t.Depth.OfOneReading() {
		return ""
	}
	return fmt.Sprintf(" #%d", e.ID+1)
}
