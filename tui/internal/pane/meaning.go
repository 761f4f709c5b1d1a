package pane

import (
	"fmt"

	"github.com/zhparse/zhparse/internal/analysis"
	"github.com/zhparse/zhparse/semantics"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

func meaningPane() *Pane {
	v := &meaningView{}
	v.Row = func(branches, line draw.Line, _ bool) widget.Row {
		return widget.Row{Line: branches.Join(line), Hang: max(1, branches.Width())}
	}
	p := newPane("Meaning").with("", v)
	p.Serves = func(engine *analysis.Engine) bool { return semantics.Defined(engine.Language.Grammar) }
	return p
}

type meaningNode = widget.Node[draw.Line]

// A meaningView shows the selected edge's meaning in a line, and under it as a feature structure.
type meaningView struct {
	widget.Outline[draw.Line]
}

func (v *meaningView) Show(s *scene.Scene) {
	var nodes []*meaningNode
	add := func(line draw.Line) { nodes = append(nodes, &meaningNode{Item: line, Key: fmt.Sprint(len(nodes))}) }
	switch {
	case s.Tree != nil:
		interpretation := semantics.Of(s.Chart(), s.Tree)
		if interpretation.Meaning() == nil {
			add(draw.Text(draw.Faint, "This edge has no meaning of its own."))
			break
		}
		words, glosses := interpretation.Line()
		if add(draw.Text(draw.Strong, words)); glosses != words {
			add(draw.Text(draw.Plain, glosses))
		}
		for _, scope := range interpretation.Scopes() {
			add(draw.Text(draw.Feature, "scope ").Add(draw.Strong, scope))
		}
		nodes = append(nodes, meaningRow(interpretation.Meaning().Rows(), ""))
	case s.Step.Kind.Fails():
		add(draw.Text(draw.Faint, "No meaning, since the rule fails."))
		for _, clash := range s.Trace.Outcome(s.At).Clashes {
			add(draw.Text(draw.Failed, "✗ ").Add(draw.Plain, clash.Says))
		}
	default:
		add(draw.Text(draw.Faint, nothingSelected))
	}
	v.SetRoots(nodes...)
}

func meaningRow(row *semantics.Row, path string) *meaningNode {
	node := &meaningNode{Item: draw.Text(draw.Feature, row.Feature), Key: path + "." + row.Feature}
	if row.List && len(row.Children) == 0 && row.Value == "" {
		node.Item = node.Item.Add(draw.Value, " <>")
	}
	for _, part := range []draw.Span{{Text: row.Tag, Style: draw.Tag}, {Text: row.Value, Style: draw.Value}, {Text: row.Gloss, Style: draw.Faint}} {
		if part.Text != "" {
			node.Item = node.Item.Add(part.Style, " "+part.Text)
		}
	}
	for _, child := range row.Children {
		node.Children = append(node.Children, meaningRow(child, node.Key))
	}
	return node
}
