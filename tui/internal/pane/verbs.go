package pane

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/svc"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// kStep is how much one key changes k.
const kStep = 0.5

func verbsPane() *Pane {
	v := &verbsView{}
	v.Row = v.row
	p := newPane("Verbs").with("", v)
	p.Kinds = []explain.Kind{explain.Generate, explain.Filter, explain.Score, explain.Select}
	p.Serves = (*analysis.Engine).HasGrids
	p.Idle = func(s *scene.Scene) bool { return len(s.Verbs.Candidates) < 2 }
	return p
}

// A verbsItem is a combination, or else a line of text.
type verbsItem struct {
	combination *svc.Combination
	line        draw.Line
	inert, twin bool
}

type verbsNode = widget.Node[verbsItem]

// A verbsView is the S-model's table. During the model's own steps it shows only what is known so far.
type verbsView struct {
	widget.Outline[verbsItem]
	scene    *scene.Scene
	barWidth int
}

func (v *verbsView) Show(s *scene.Scene) {
	isNew := v.scene == nil || v.scene.Verbs != s.Verbs
	sameText := v.scene != nil && v.scene.Trace.Sentence.Input == s.Trace.Sentence.Input
	if v.scene = s; !isNew {
		v.Refresh()
	} else {
		if !sameText {
			v.Outline = widget.Outline[verbsItem]{Row: v.row}
		}
		v.SetRoots(v.nodes()...)
	}
	if s.Step.Combination != "" {
		v.Find(func(node *verbsNode) bool { return node.Key == s.Step.Combination })
	}
}

func (v *verbsView) nodes() (nodes []*verbsNode) {
	table := v.scene.Verbs
	for i := range table.Combinations {
		combination := &table.Combinations[i]
		// A word that occurs twice gives two combinations one name, which then stands for the better.
		key := combination.Structure
		twin := slices.ContainsFunc(nodes, func(node *verbsNode) bool { return node.Key == key })
		if twin {
			key = fmt.Sprint(key, "#", i)
		}
		nodes = append(nodes, &verbsNode{
			Item: verbsItem{combination: combination, twin: twin}, Key: key, Folded: true, Children: working(combination),
		})
	}
	remark := func(style draw.Style, text string) {
		nodes = append(nodes, &verbsNode{Item: verbsItem{line: draw.Text(style, text), inert: true}})
	}
	for _, note := range table.Notes {
		remark(draw.Faint, note)
	}
	if v.scene.Accord == analysis.Agree {
		remark(draw.Faint, v.scene.Agreement)
	}
	return nodes
}

// working lists who fills each role, what is missing, and the arithmetic.
func working(combination *svc.Combination) (nodes []*verbsNode) {
	count := 0
	leaf := func(line draw.Line) *verbsNode {
		count++
		return &verbsNode{Item: verbsItem{line: line}, Key: fmt.Sprint(combination.Structure, count)}
	}
	if combination.Filtered != "" {
		nodes = append(nodes, leaf(draw.Text(draw.Failed, "filtered: ").Add(draw.Plain, combination.Filtered)))
	}
	for _, verb := range combination.Verbs {
		node := leaf(draw.Text(draw.Strong, verb.Text).Add(draw.Feature, " "+verb.Grid.String()).
			Add(draw.Faint, " in "+verb.Clause.Text))
		add := func(line draw.Line) { node.Children = append(node.Children, leaf(line)) }
		for _, filler := range verb.Found {
			label := " " + filler.Label
			if filler.Shared {
				label += ", shared"
			}
			add(draw.Text(draw.New, "✓ ").Add(draw.Feature, filler.Role.String()+" ").
				Add(draw.Strong, filler.Text).Add(draw.Faint, label))
		}
		for _, role := range verb.Missing {
			add(draw.Text(draw.Failed, "✗ ").Add(draw.Feature, role.String()).Add(draw.Plain, " is missing"))
		}
		for _, word := range verb.LeftOver {
			add(draw.Text(draw.Failed, "✗ ").Add(draw.Strong, word.Text).Add(draw.Plain, " has no role"))
		}
		for _, line := range verb.Arithmetic {
			add(draw.Text(draw.Plain, line))
		}
		nodes = append(nodes, node)
	}
	if combination.Arithmetic != "" {
		nodes = append(nodes, leaf(draw.Text(draw.Strong, combination.Arithmetic)))
	}
	return nodes
}

func (v *verbsView) row(branches draw.Line, item verbsItem, _ bool) widget.Row {
	c, kind := item.combination, v.scene.Step.Kind
	if c == nil {
		return widget.Row{Line: branches.Join(item.line), Hang: max(1, branches.Width()), Inert: item.inert}
	}
	scored := kind != explain.Generate && kind != explain.Filter
	mark, style, reason := draw.Text(draw.Plain, "  "), draw.Plain, ""
	switch {
	case c.Filtered != "" && kind != explain.Generate:
		mark, style, reason = draw.Text(draw.Faint, "✗ "), draw.Faint, "  "+c.Filtered
	case c.Selected && scored && kind != explain.Score:
		mark, style = draw.Text(draw.New, "✓ "), draw.New
	}
	line := branches.Join(mark)
	if scored {
		line = line.Add(style, fmt.Sprintf("%.2f ", c.Score))
	}
	if scored && c.Filtered == "" { // a filtered one needs the room for its reason
		full := max(0, min(v.barWidth, int(math.Round(c.Score*float64(v.barWidth)))))
		line = line.Add(cmp.Or(style, draw.Feature), draw.Pad(strings.Repeat("▇", full), v.barWidth+1))
	}
	line = line.Add(style, c.Structure)
	if scored && c.Filtered == "" && c.OtherScore != c.Score {
		line = line.Add(draw.Faint, fmt.Sprintf("  (%s: %.2f)", countingName(!v.scene.Verbs.AsInPaper), c.OtherScore))
	}
	choose := func() tea.Msg { return scene.ChooseVerbs{Combination: *c} }
	row := widget.Row{Line: line.Add(draw.Faint, reason), Open: choose}
	if c.Structure == v.scene.Step.Combination {
		row.Note = draw.Text(draw.New, " ← now")
	} else if c.Structure == v.scene.OwnVerbs && v.barWidth > 0 && !item.twin {
		row.Note = draw.Text(draw.Accent, " ← shown")
	}
	return row
}

func countingName(asInPaper bool) string {
	if asInPaper {
		return "paper"
	}
	return "shared"
}

func (v *verbsView) Draw(c draw.Canvas, focused bool) draw.Sides {
	s := v.scene
	if len(s.Verbs.Candidates) == 0 {
		return remark(c, strings.Join(append([]string{"No word here can be a verb."}, s.Verbs.Notes...), " "))
	}
	if width := max(0, min(20, (c.W-20)/3)); width != v.barWidth {
		v.barWidth = width
		v.Refresh()
	}
	var candidates draw.Line
	for _, candidate := range s.Verbs.Candidates {
		grid := strings.ReplaceAll(" "+candidate.Grid.String(), " ", "\u00a0")
		candidates = candidates.Add(draw.Strong, candidate.Text).Add(draw.Feature, grid+"  ")
	}
	lead := []draw.Line{candidates, draw.Text(draw.Accent, fmt.Sprintf("k = %g", s.Verbs.K)).
		Add(draw.Faint, fmt.Sprintf(" · %d of %d pass", s.Verbs.Passed, s.Verbs.Generated))}
	if s.Verbs.AsInPaper {
		lead[1] = lead[1].Add(draw.Accent, " · as in the paper")
	}
	if s.Step.Kind == explain.Filter && s.Step.Combination == "" {
		lead[1] = lead[1].Add(draw.New, " ← now")
	}
	switch {
	case s.Accord == analysis.Agree || s.Agreement == "":
	case s.Accord == analysis.Unweighed && focused:
		lead = append(lead, draw.Text(draw.Plain, s.Agreement))
	case s.Accord == analysis.Unweighed:
		lead = append(lead, draw.Text(draw.Faint, "The parse has no verb to weigh."))
	case focused:
		lead = append(lead, draw.Text(draw.Used, "≠ "+s.Agreement))
	default: // the whole sentence would crowd out the table
		lead[1] = lead[1].Add(draw.Used, "  ≠ the parse")
	}
	return v.Outline.Draw(widget.Preface(c, lead, c.H*3/5), focused)
}

func (v *verbsView) Keys() []widget.Binding {
	return []widget.Binding{
		widget.Ask("+", "raise k", func() tea.Msg { return scene.ChangeK(kStep) }).Hinted("raise k"),
		widget.Ask("-", "lower k", func() tea.Msg { return scene.ChangeK(-kStep) }).Hinted("lower k"),
		widget.Ask("o", "the other way of counting: the paper's, or with shared subjects",
			func() tea.Msg { return scene.SwitchCounting{} }).Hinted("other count"),
		widget.Ask("enter", "open a combination, and show its reading", v.Open).Hinted("open"),
	}
}
