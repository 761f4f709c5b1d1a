package explain

import (
	"slices"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

// The names of the two principles whose work goes on outside the chart, in the packages bind and semantics.
const (
	bindingPrinciple = "raise-bind"
	meaningPrinciple = "semantics"
)

// An application is what one step does to a local tree.
type application struct {
	before, after chart.Stage
	changes       []change // none if the step is only an event
	// silent is the construction, on the first step of a phrase to which it adds nothing.
	silent *grammar.Layer
}

// Stages returns the local tree of step i, before and after it. A step with a Layer adds that layer.
// One that applies a whole rule goes from the daughters alone to the finished mother, or, if it
// fails, to the first layer that clashes. It reports false for a step with no rule.
func (t *Trace) Stages(i int) (before, after chart.Stage, ok bool) {
	step := t.Step(i)
	switch {
	case step.applied != nil:
		return step.applied.before, step.applied.after, true
	case step.Rule == nil:
		return before, after, false
	}
	stages := t.replay(step.variant, step.Daughters)
	last := stages[len(stages)-1]
	if at := slices.IndexFunc(stages, func(s chart.Stage) bool { return len(s.Clashes) > 0 }); at > 0 {
		return stages[at-1], stages[at], true
	}
	if !step.triesRule() {
		return last, last, true
	}
	return stages[0], last, true
}

// Replay returns every stage of a phrase in the order of its steps, from the daughters alone.
func (t *Trace) Replay(phrase *chart.Tree) []chart.Stage {
	return t.replay(phrase.Variant, edgesOf(phrase.Daughters))
}

// replay leaves the Semantics Principle until last, since a meaning is composed from what the construction binds.
// The order of unifications does not change their result.
func (n *narrator) replay(variant *grammar.Variant, daughters []*chart.Edge) []chart.Stage {
	reordered := grammar.Variant{Rule: variant.Rule, Layers: func() []grammar.Layer { return n.layersOf(variant) }}
	u, done := n.borrow()
	defer done()
	return chart.Stages(u, &reordered, signsOf(daughters))
}

// layersOf reorders a variant's layers once, so that a layer keeps its address from one replay to the next.
func (n *narrator) layersOf(variant *grammar.Variant) []grammar.Layer {
	layers := variant.Layers()
	if at := slices.IndexFunc(layers, func(l grammar.Layer) bool { return isPrinciple(&l, meaningPrinciple) }); at >= 0 {
		kept, _ := n.layers.LoadOrStore(variant, slices.Concat(layers[:at], layers[at+1:], layers[at:at+1]))
		return kept.([]grammar.Layer)
	}
	return layers
}

func isPrinciple(layer *grammar.Layer, name string) bool {
	return layer != nil && layer.Kind == grammar.PrincipleLayer && layer.Name == name
}

// layerSteps lists the steps of one phrase: one for each layer that changes the mother or joins two values,
// with the events of raise-bind after the layer that causes them.
func (r *recorder) layerSteps(node *chart.Tree) []Step {
	stages := r.Replay(node)
	events, meaning := r.events[node], r.meaning.Step(node)
	var steps []Step
	add := func(kind Kind, before, after chart.Stage, changes []change) *Step {
		step := stepAt(kind, node)
		step.Layer, step.applied = after.Layer, &application{before: before, after: after, changes: changes}
		steps = append(steps, step)
		return &steps[len(steps)-1]
	}
	for i := 1; i < len(stages); i++ {
		before, after := stages[i-1], stages[i]
		layer, changes := after.Layer, r.changesOf(node.Rule(), before, after)
		construction := layer.Kind == grammar.ConstructionLayer
		switch {
		case len(steps) == 0 && (changes != nil || construction):
			add(Built, before, after, changes)
		case isPrinciple(layer, meaningPrinciple) && meaning != "":
			add(Semantics, before, after, changes).says, meaning = meaning, ""
		case changes != nil:
			add(Applied, before, after, changes)
		case construction:
			steps[0].applied.silent = layer
		}
		var later []bind.Event
		for _, event := range events {
			if !construction && (!isPrinciple(layer, bindingPrinciple) || len(steps) == 0 || isOwn(event)) {
				later = append(later, event)
				continue
			}
			// Raising is what the principle's change amounts to, so the two are one step.
			if last := &steps[len(steps)-1]; last.Kind == Applied && last.Layer == layer && event.Action == bind.Raised {
				last.Kind, last.Empty = Raise, event.Empty
			} else {
				add(Kind(event.Action), after, after, nil).Empty = event.Empty
			}
		}
		events = later
	}
	if last := stages[len(stages)-1]; meaning != "" {
		step := add(Semantics, last, last, nil)
		step.says, step.Layer = meaning, nil
	}
	return steps
}

// isOwn reports whether an event is the work of the construction, and not of the general principle.
func isOwn(event bind.Event) bool {
	return len(event.At.Rule().Binds) > 0 && (event.Action != bind.Raised || event.Empty.LinkedAt == event.At)
}
