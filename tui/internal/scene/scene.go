// Package scene is what every pane looks at: one step of a trace, and the edge
// that is selected in it. Panes change it only by asking, with a request.
package scene

import (
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/svc"
	"github.com/zhparse/zhparse/tui/internal/draw"
)

// A Parse is what is too slow to work out at each step.
type Parse struct {
	Trace *explain.Trace

	Verbs     *svc.Table
	OwnVerbs  string          // the combination that the trace's reading has
	Accord    analysis.Accord // whether the best reading is a selected combination
	Agreement string          // says so, or why not
}

// A Scene is immutable, so a pane can tell a new one by its address.
type Scene struct {
	Parse
	At     int
	Step   explain.Step
	Tree   *chart.Tree // the derivation of the selected edge; nil at a failed step
	Chosen bool        // the user selected it
	Marked []*chart.Edge
	Look   draw.Look
}

// At returns the scene at a step, with its own edge selected or, if it speaks of the whole line, the reading.
func At(parse Parse, step int, marked []*chart.Edge, look draw.Look) *Scene {
	trace := parse.Trace
	s := &Scene{Parse: parse, At: step, Step: trace.Step(step), Tree: trace.Tree(step), Marked: marked, Look: look}
	trees := trace.Reading.Trees
	if s.Tree == nil && !s.Step.Kind.Fails() && len(trees) > 0 && trace.Exists(trees[0].Edge, step) {
		s.Tree = trees[0]
	}
	return s
}

// Selecting returns the same step with another derivation selected.
func (s Scene) Selecting(tree *chart.Tree) *Scene {
	s.Tree, s.Chosen = tree, true
	return &s
}

// Marking returns the scene with other edges marked.
func (s Scene) Marking(edges []*chart.Edge) *Scene {
	s.Marked = edges
	return &s
}

// In returns the scene in another look.
func (s Scene) In(look draw.Look) *Scene {
	s.Look = look
	return &s
}

// Chart is the sentence's finished chart.
func (s *Scene) Chart() *chart.Chart { return s.Trace.Sentence.Chart }

// Selected returns the selected edge, or nil.
func (s *Scene) Selected() *chart.Edge {
	if s.Tree == nil {
		return nil
	}
	return s.Tree.Edge
}

// Style says what an edge is to this step: New, Used or Plain.
func (s *Scene) Style(e *chart.Edge) draw.Style {
	switch {
	case e == s.Step.Edge:
		return draw.New
	case slices.Contains(s.Step.Daughters, e):
		return draw.Used
	}
	return draw.Plain
}
