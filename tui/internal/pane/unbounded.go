package pane

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain/unbounded"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/figure"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// An unboundedView shows the gaps of a TDL reading, as far as they have gone at this step.
type unboundedView struct {
	arched

	// The layout asks for these at every frame, so the last answers are kept.
	grammar      *grammar.Grammar
	feature      fs.Path
	reading      *analysis.Reading
	dependencies []*unbounded.Dependency
}

func (v *unboundedView) featureOf(g *grammar.Grammar) fs.Path {
	if v.grammar != g {
		v.grammar, v.feature = g, unbounded.Feature(g)
	}
	return v.feature
}

func (v *unboundedView) dependenciesOf(s *scene.Scene) []*unbounded.Dependency {
	if g := s.Chart().Grammar; v.reading != s.Trace.Reading {
		v.reading, v.dependencies = s.Trace.Reading, nil
		for _, tree := range v.reading.Trees {
			v.dependencies = append(v.dependencies, unbounded.Trace(g, v.featureOf(g), tree)...)
		}
	}
	return v.dependencies
}

func (v *unboundedView) Show(s *scene.Scene) {
	dependencies, leaves := v.dependenciesOf(s), scene.Words(s.Trace.Reading)
	name := s.Chart().Grammar.Signature.FeatureName(v.feature[len(v.feature)-1])
	built := func(node *chart.Tree) bool { return node != nil && s.Trace.Exists(node.Edge, s.At) }
	v.reset(leaves)
	var rows []widget.Row
	add := func(node *chart.Tree, line draw.Line) {
		if node == s.Step.Node && s.Step.Rule != nil {
			line = line.Add(draw.New, " ← now")
		}
		rows = append(rows, widget.Row{Line: line, Hang: 2, Open: func() tea.Msg { return scene.Select{Tree: node} }})
	}
	for _, d := range dependencies {
		start := d.Path[0]
		if !built(start) {
			continue
		}
		first := len(rows)
		add(start, draw.Text(draw.Tag, name).Add(draw.Plain, " starts in ").Join(labelled(s, start)).Join(byRule(start)))
		for _, node := range d.Path[1:] {
			if built(node) {
				add(node, draw.Text(draw.Used, "↑ ").Join(labelled(s, node)))
			}
		}
		if !built(d.BoundAt) {
			continue
		}
		fate := draw.Text(draw.Plain, "ends in ").Join(labelled(s, d.BoundAt))
		if d.Filler != nil {
			fate = draw.Text(draw.Plain, "filled by ").Join(labelled(s, d.Filler))
			from, to := slices.Index(leaves, start.Head()), slices.Index(leaves, d.Filler.Head())
			v.connect(first, figure.Arch{From: from, To: to, Label: name})
		}
		add(d.BoundAt, draw.Text(draw.Tag, "→ ").Join(fate).Join(byRule(d.BoundAt)))
	}
	switch {
	case len(dependencies) == 0:
		rows = append(rows, widget.Heading(draw.Text(draw.Faint, "No phrase of this reading has anything in its "+name+".")))
	case len(rows) == 0:
		rows = append(rows, widget.Heading(draw.Text(draw.Faint, "No "+name+" has started yet.")))
	}
	v.list.SetRows(rows)
}

func (v *unboundedView) Keys() []widget.Binding {
	return []widget.Binding{widget.Ask("enter", "select the row's edge", v.list.Open).Hinted("its edge")}
}

func labelled(s *scene.Scene, node *chart.Tree) draw.Line {
	return draw.Text(draw.Accent, node.Edge.Label+" ").Join(glossed(s, node))
}

func byRule(node *chart.Tree) draw.Line {
	if node.Rule() == nil {
		return nil
	}
	return draw.Text(draw.Faint, " · "+node.Rule().Name)
}
