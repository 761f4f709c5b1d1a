package app

import (
	"image"
	"slices"

	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/pane"
)

var (
	// smallest is the least window that can show anything of use.
	smallest = image.Pt(40, 12)
	// roomy is the least window that shows the panes together.
	roomy = image.Pt(100, 28)
)

const (
	// wide is the width from which the Structure pane has a column to itself.
	wide = 170
	// idleWidth is the room for a pane that has nothing to show.
	idleWidth = 22
)

func (m *Model) fits(size image.Point) bool { return m.size.X >= size.X && m.size.Y >= size.Y }

// tabbed reports whether the panes are shown one at a time.
func (m *Model) tabbed() bool { return m.zoomed || m.theme.Contrast || !m.fits(roomy) }

// layOut shares an area among the panes that the grammar has a use for.
func (m *Model) layOut(area image.Rectangle) map[int]image.Rectangle {
	if m.tabbed() {
		return map[int]image.Rectangle{m.focus: area}
	}
	var lower []int
	for i := pane.Structure + 1; i < len(m.panes); i++ {
		if m.serves(i) {
			lower = append(lower, i)
		}
	}
	chart, structure, row := area, area, area
	chart.Max.X = area.Max.X - max(area.Dx()*42/100, 46)
	if area.Dx() >= wide {
		chart.Max.X = area.Max.X - area.Dx()*33/100
	}
	structure.Min.X = chart.Max.X
	areas := map[int]image.Rectangle{}
	if len(lower) > 0 {
		// The window's height decides, so that the panes' tops stay put when the narration grows.
		row.Min.Y = min(area.Min.Y+(m.size.Y-5)*58/100, area.Max.Y-5)
		if chart.Max.Y = row.Min.Y; area.Dx() >= wide || len(lower) == 1 {
			row.Max.X = chart.Max.X
		} else {
			structure.Max.Y = row.Min.Y
		}
		m.shareRow(areas, lower, row)
	}
	areas[pane.Chart], areas[pane.Structure] = chart, structure
	return areas
}

// shareRow gives the idle panes little, and divides the rest.
func (m *Model) shareRow(areas map[int]image.Rectangle, panes []int, row image.Rectangle) {
	idle := func(i int) bool { return m.panes[i].Idle(m.scene) }
	busy := len(slices.DeleteFunc(slices.Clone(panes), idle))
	x := row.Min.X
	for n, i := range panes {
		width := idleWidth
		switch {
		case n == len(panes)-1:
			width = row.Max.X - x
		case busy == 0:
			width = row.Dx() / len(panes)
		case !idle(i):
			width = (row.Dx() - (len(panes)-busy)*idleWidth) / busy
		}
		areas[i], x = draw.Area(x, row.Min.Y, width, row.Dy()), x+width
	}
}
