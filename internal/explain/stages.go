package explain

import (
	"slices"

	"github.com/zhparse/zhparse/core/chart"
)

// Stages replays the local tree of step i, before and after it. A step with a Layer adds that layer.
// One that applies a whole rule goes from the daughters alone to the finished mother, or, if it
// fails, to the first layer that clashes. It reports false for a step with no rule.
func (t *Trace) Stages(i int) (before, after chart.Stage, ok bool) {
	step := t.steps[i]
	if step.Rule == nil {
		return before, after, false
	}
	variant := step.variant
	if variant == nil {
		variant = t.attempt(step.Rule, step.Daughters).Variant
	}
	u, done := t.borrow()
	defer done()
	stages := chart.Stages(u, variant, signsOf(step.Daughters))
	at := slices.IndexFunc(stages[1:], func(stage chart.Stage) bool {
		return stage.Layer == step.Layer || step.Layer == nil && len(stage.Clashes) > 0
	})
	if at < 0 {
		return stages[0], stages[len(stages)-1], true
	}
	return stages[at], stages[at+1], true
}
