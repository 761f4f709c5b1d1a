package pane

import (
	"cmp"
	"fmt"
	"image"
	"slices"
	"sort"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// A tableView is the textbook's triangular chart: a row for each start, a column for each end.
type tableView struct {
	widget.Viewport
	scene *scene.Scene

	laidFor *explain.Trace
	offsets []int
	pieces  []string                      // the input between two offsets
	cells   map[image.Point][]*chart.Edge // in order of appearance
}

func (v *tableView) Show(s *scene.Scene) {
	if v.scene = s; v.laidFor == s.Trace {
		return
	}
	*v = tableView{scene: s, laidFor: s.Trace, offsets: cuts(s), cells: map[image.Point][]*chart.Edge{}}
	input := []rune(s.Chart().Lattice.Input)
	ends := append(slices.Clip(v.offsets), len(input))
	for i, offset := range v.offsets {
		v.pieces = append(v.pieces, strings.TrimSpace(string(input[offset:ends[i+1]])))
	}
	for _, e := range s.Trace.Edges() {
		cell := v.cell(s.Chart().Span(e))
		v.cells[cell] = append(v.cells[cell], e)
	}
}

// cell returns the column and row of a span. One of no length goes with the piece after it.
func (v *tableView) cell(start, end int) image.Point {
	row := min(sort.SearchInts(v.offsets, start), len(v.offsets)-1)
	return image.Pt(max(row, sort.SearchInts(v.offsets, end)-1), row)
}

func (v *tableView) Draw(c draw.Canvas, _ bool) draw.Sides {
	s, count := v.scene, len(v.pieces)
	width := max(8, min(18, (c.W-1)/max(1, count)))
	box := func(cell image.Point) image.Rectangle { return draw.Area(cell.X*width, cell.Y*2, width+1, 3) }
	start, end, _ := s.Trace.Span(s.At)
	tried := v.cell(start, end)
	if s.Tree != nil {
		start, end = s.Chart().Span(s.Selected())
	}
	sheet, hidden := v.Open(c.Below(1), image.Pt(count*width+1, 2*count+1), box(v.cell(start, end)))
	for i, piece := range v.pieces {
		piece = draw.Fit(piece, width-1)
		c.Put(i*width+(width+1-draw.Width(piece))/2-v.Offset().X, 0, draw.Strong, piece)
		sheet.Put(i*width-1-draw.Width(piece), 2*i+1, draw.Faint, piece)
	}
	seen := sheet.Visible()
	for row := max(0, seen.Min.Y/2-1); row < min(count, seen.Max.Y/2+1); row++ {
		for column := max(row, seen.Min.X/width-1); column < min(count, seen.Max.X/width+1); column++ {
			cell := image.Pt(column, row)
			v.drawCell(sheet, box(cell), v.cells[cell], s.Step.Kind.Fails() && cell == tried)
		}
	}
	return hidden
}

func (v *tableView) drawCell(c draw.Canvas, box image.Rectangle, edges []*chart.Edge, failed bool) {
	s, far := v.scene, box.Max.Sub(image.Pt(1, 1))
	c.Wire(draw.Border, box.Min, image.Pt(far.X, box.Min.Y), far, image.Pt(box.Min.X, far.Y), box.Min)
	c = c.Within(box.Inset(1))
	edges = edges[:sort.Search(len(edges), func(i int) bool { return !s.Trace.Exists(edges[i], s.At) })]
	matters := func(e *chart.Edge) bool { return e == s.Selected() || s.Style(e) != draw.Plain }
	edges = slices.Concat(slices.DeleteFunc(slices.Clone(edges), func(e *chart.Edge) bool { return !matters(e) }),
		slices.DeleteFunc(slices.Clone(edges), matters))
	x := 0
	if failed {
		x = c.Put(0, 0, draw.Failed, "✗ ")
	}
	for i, e := range edges {
		label, style := marking(s, e)+e.Label, s.Style(e)
		if glyphs := barGlyphs[style]; style != draw.Plain {
			label = string(glyphs[0]) + label + string(glyphs[2])
		}
		needs := draw.Width(label)
		if i < len(edges)-1 {
			needs += len(" +9")
		}
		if i > 0 && x+needs > c.W {
			c.Put(x, 0, draw.Faint, draw.Fit(fmt.Sprintf("+%d", len(edges)-i), c.W-x))
			return
		}
		if s.Chosen && e == s.Selected() {
			style |= draw.Cursor
		}
		c.OnClick(draw.Area(x, 0, c.W, 1), func() tea.Msg { return scene.Select{Tree: s.Trace.TreeOf(e)} })
		x = c.Put(x, 0, style, draw.Fit(label, c.W-x)) + 1
	}
}

// Move selects the edges row by row, and scrolls sideways.
func (v *tableView) Move(dx, dy int) tea.Msg {
	v.Viewport.Move(dx, 0)
	return selectNext(v.scene, dy, func(a, b *chart.Edge) int { return cmp.Or(a.From-b.From, a.To-b.To) })
}
