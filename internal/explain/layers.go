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
	// silent is set on a phrase's first step if its construction changes nothing, and so has no step of its own.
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
	stages, meaning := r.Replay(node), r.meaning.Step(node)
	changes := make([][]change, len(stages))
	for i := 1; i < len(stages); i++ {
		changes[i] = r.changesOf(node.Rule(), stages[i-1], stages[i])
	}
	var steps []Step
	add := func(kind Kind, from, to int) *Step {
		step := stepAt(kind, node)
		step.Layer, step.applied = stages[to].Layer, &application{before: stages[from], after: stages[to]}
		if from != to {
			step.applied.changes = changes[to]
		}
		steps = append(steps, step)
		return &steps[len(steps)-1]
	}
	for i := 1; i < len(stages); i++ {
		layer := stages[i].Layer
		construction := layer.Kind == grammar.ConstructionLayer
		switch {
		case len(steps) == 0 && (changes[i] != nil || construction):
			add(Built, i-1, i)
		case isPrinciple(layer, meaningPrinciple) && meaning != "":
			add(Semantics, i-1, i).says, meaning = meaning, ""
		case changes[i] != nil:
			add(Applied, i-1, i)
		case construction:
			steps[0].applied.silent = layer
		}
		events := slices.DeleteFunc(slices.Clone(r.events[node]), func(e bind.Event) bool {
			return causeOf(e, stages, changes) != i
		})
		// Raising a trace is what the principle's change amounts to, so the two are one step.
		raises := func(e bind.Event) bool { return e.Action == bind.Raised && !awaitsSubject(e.Empty, node) }
		if at := slices.IndexFunc(events, raises); at >= 0 && !construction && steps[len(steps)-1].Kind == Applied {
			steps[len(steps)-1].Kind, steps[len(steps)-1].Empty = Raise, events[at].Empty
			events = slices.Delete(events, at, at+1)
		}
		for _, event := range events {
			add(Kind(event.Action), i, i).Empty = event.Empty
		}
	}
	if last := len(stages) - 1; meaning != "" {
		step := add(Semantics, last, last)
		step.says, step.Layer = meaning, nil
	}
	return steps
}

// causeOf returns the stage after which an event is told. It is the construction's, if that causes the event and has
// a step of its own, or if the principle of raise-bind has no step. Otherwise it is the principle's.
func causeOf(event bind.Event, stages []chart.Stage, changes [][]change) int {
	construction := slices.IndexFunc(stages, func(s chart.Stage) bool {
		return s.Layer != nil && s.Layer.Kind == grammar.ConstructionLayer
	})
	principle := slices.IndexFunc(stages, func(s chart.Stage) bool { return isPrinciple(s.Layer, bindingPrinciple) })
	own := len(event.At.Rule().Binds) > 0 && (event.Action != bind.Raised || event.Empty.LinkedAt == event.At)
	if principle < 0 || changes[principle] == nil || own && construction > 0 && changes[construction] != nil {
		return construction
	}
	return principle
}

// awaitsSubject reports whether an empty NP has been promised to a subject by the time that it reaches a node.
func awaitsSubject(empty *bind.Empty, at *chart.Tree) bool {
	for node := range at.Nodes() {
		if node == empty.LinkedAt {
			return empty.BoundAt != nil
		}
	}
	return false
}
