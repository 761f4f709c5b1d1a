package pane

import (
	"cmp"
	"image"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/figure"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// A treeView shows the reading's phrase tree as far as it is built, or the tree of an edge outside the reading.
type treeView struct {
	widget.Viewport
	scene     *scene.Scene
	trees     []*chart.Tree
	empties   []*bind.Empty
	ofReading bool
}

func (v *treeView) Show(s *scene.Scene) {
	reading := s.Trace.Reading
	v.scene, v.trees = s, nil
	v.ofReading = slices.ContainsFunc(reading.Trees, func(tree *chart.Tree) bool {
		return slices.Contains(slices.Collect(tree.Nodes()), s.Tree)
	})
	switch {
	case v.ofReading:
		v.trees, v.empties = reading.Trees, reading.Bindings().Empties
		return
	case s.Tree != nil:
		v.trees = []*chart.Tree{s.Tree}
	default:
		for _, daughter := range s.Step.Daughters {
			v.trees = append(v.trees, s.Trace.TreeOf(daughter))
		}
	}
	v.empties = bind.Analyze(s.Chart(), v.trees...).Empties
}

func (v *treeView) paint(b *figure.Branch) (draw.Style, bool) {
	s := v.scene
	if b.Empty != nil {
		return draw.Tag, !v.ofReading || s.Trace.EmptyAt(b.Empty, s.At) != ""
	}
	style := cmp.Or(s.Style(b.Node.Edge), draw.Strong)
	if b.Node == s.Tree {
		style |= draw.Cursor
	}
	return style, !v.ofReading || s.Trace.Exists(b.Node.Edge, s.At)
}

func (v *treeView) Draw(c draw.Canvas, _ bool) draw.Sides {
	const wordRows = 2
	tree := figure.NewTree(v.scene.Chart(), v.trees, v.empties, c.W)
	strained := map[*chart.Tree]bool{}
	for _, whole := range v.trees {
		for _, lapse := range v.scene.Chart().Lapses(whole) {
			strained[lapse.At] = true
		}
	}
	tree.Flag(strained, "?")
	body := c.Above(c.H - wordRows)
	size, focus := tree.Size(body.H), image.Rectangle{}
	for _, b := range tree.Branches {
		if b.Node != nil && b.Node == v.scene.Tree {
			focus = tree.Area(b, body.H)
		}
	}
	sheet, hidden := v.Open(body, size, focus)
	margin := max(0, (c.W-size.X)/2)
	sheet = sheet.Scrolled(-margin, 0)
	tree.Draw(sheet, v.paint)
	tree.DrawWords(c.Below(min(size.Y, body.H)).Scrolled(v.Offset().X-margin, 0), v.paint)
	for _, b := range tree.Branches {
		if _, shown := v.paint(b); shown && b.Node != nil {
			sheet.OnClick(tree.Area(b, body.H), func() tea.Msg { return scene.Select{Tree: b.Node} })
		}
	}
	if size.Y < body.H {
		c.Put(0, c.H-1, draw.Faint, figure.HeadMark+" head daughter")
	}
	return hidden
}
