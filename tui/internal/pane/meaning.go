package pane

import (
	"fmt"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/notation/tdl"
	"github.com/zhparse/zhparse/semantics"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

func meaningPane() *Pane {
	v := &meaningView{}
	v.Row = func(branches draw.Line, item meaningItem, folded bool) widget.Row {
		line := branches.Join(item.line)
		if folded {
			line = line.Join(item.summary)
		}
		return widget.Row{Line: line, Hang: max(1, branches.Width())}
	}
	p := newPane("Meaning").with("", &either{first: v, second: &mrsView{}, useSecond: func(s *scene.Scene) bool {
		return s.Tree != nil && s.Chart().Grammar.Typed != nil
	}})
	p.Kinds = []explain.Kind{explain.Semantics}
	p.Serves = func(engine *analysis.Engine) bool {
		g := engine.Language.Grammar
		return semantics.Defined(g) || g.Typed != nil && tdl.Of(g).Semantics != nil
	}
	return p
}

const (
	notComposed = "Not composed yet. Each part alone:"
	noMeaning   = "This edge has no meaning of its own."
)

// briefMeaning is the widest structure that starts out folded onto one row.
const briefMeaning = 30

type meaningItem struct {
	line    draw.Line
	summary draw.Line // of its children, if they have none of their own
}

type meaningNode = widget.Node[meaningItem]

// A meaningView shows the selected edge's meaning in a line, and under it as a feature structure.
type meaningView struct {
	widget.Outline[meaningItem]
}

func (v *meaningView) Show(s *scene.Scene) {
	var nodes []*meaningNode
	add := func(line draw.Line) {
		nodes = append(nodes, &meaningNode{Item: meaningItem{line: line}, Key: fmt.Sprint(len(nodes))})
	}
	addLine := func(meaning *semantics.Interpretation) {
		words, glosses := meaning.Line()
		if add(draw.Text(draw.Strong, words)); glosses != words {
			add(draw.Text(draw.Plain, glosses))
		}
	}
	switch {
	case s.Tree != nil && !s.Chosen && !s.Trace.Composed(s.Tree, s.At):
		add(draw.Text(draw.Faint, notComposed))
		for _, daughter := range s.Tree.Daughters {
			if part := semantics.Of(s.Chart(), daughter); part.Meaning() != nil {
				addLine(part)
			}
		}
	case s.Tree != nil:
		interpretation := semantics.Of(s.Chart(), s.Tree)
		if interpretation.Meaning() == nil {
			add(draw.Text(draw.Faint, noMeaning))
			break
		}
		addLine(interpretation)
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
	line := draw.Text(draw.Feature, row.Feature)
	if row.List && len(row.Children) == 0 && row.Value == "" {
		line = line.Add(draw.Value, " <>")
	}
	for _, part := range []draw.Span{
		{Text: row.Tag, Style: draw.Tag}, {Text: row.Value, Style: draw.Value}, {Text: row.Gloss, Style: draw.Faint},
	} {
		if part.Text != "" {
			line = line.Add(part.Style, " "+part.Text)
		}
	}
	node := &meaningNode{Item: meaningItem{line: line}, Key: path + "." + row.Feature}
	var summary draw.Line
	flat, opening := len(row.Children) > 0, " ["
	for _, child := range row.Children {
		below := meaningRow(child, node.Key)
		node.Children, flat = append(node.Children, below), flat && len(child.Children) == 0
		summary, opening = summary.Add(draw.Faint, opening).Join(below.Item.line), ", "
	}
	if flat {
		node.Item.summary, node.Folded = summary.Add(draw.Faint, "]"), summary.Width() <= briefMeaning && path != ""
	}
	return node
}
