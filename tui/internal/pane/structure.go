package pane

import (
	"image"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/explain/avm"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/figure"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

const nothingSelected = "This step built no edge. Select one in the Chart."

func structurePane() *Pane {
	p := newPane("Structure").with("stage", &stageView{}).with("sign", newSignView()).
		with("tree", &treeView{}).with("graph", &graphView{})
	p.Kinds = []explain.Kind{explain.Applied, explain.Failed, explain.Blocked}
	return p
}

// A signView shows the selected edge's sign or, at a failed step, both signs and their clash.
type signView struct {
	widget.Model
	sign *figure.Sign
	tree *chart.Tree
}

func newSignView() *signView {
	sign := figure.NewSign()
	return &signView{Model: sign, sign: sign}
}

func (v *signView) Show(s *scene.Scene) {
	switch {
	case s.Tree != nil:
		if v.Model = v.sign; v.tree != s.Tree {
			v.tree = s.Tree
			v.sign.Show(avm.OfTree(s.Chart(), s.Tree))
		}
	case s.Step.Kind.Fails():
		v.Model = figure.NewSides(s.Trace.Outcome(s.At))
	default:
		v.Model = &widget.Page{Lines: []draw.Line{draw.Text(draw.Faint, nothingSelected)}}
	}
}

func (v *signView) Keys() []widget.Binding {
	return append(v.Model.Keys(), widget.Ask("o", "where a value came from", func() tea.Msg {
		if v.Model != v.sign || v.sign.Selected() == nil {
			return scene.Notice("Select an edge in the Chart, and then a value of its sign.")
		}
		return scene.AskOrigin{Row: v.sign.Selected().Item}
	}).Hinted("origin"))
}

// A graphView shows the selected edge's sign as a directed acyclic graph.
type graphView struct {
	widget.Viewport
	graph *figure.Graph
}

func (v *graphView) Show(s *scene.Scene) {
	if v.graph = nil; s.Tree != nil {
		v.graph = figure.NewGraph(avm.OfTree(s.Chart(), s.Tree))
	}
}

func (v *graphView) Draw(c draw.Canvas, _ bool) draw.Sides {
	if v.graph == nil {
		return remark(c, nothingSelected)
	}
	sheet, hidden := v.Open(c, v.graph.Size, image.Rectangle{})
	v.graph.Draw(sheet)
	return hidden
}
