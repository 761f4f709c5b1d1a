package pane

import (
	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/figure"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// An arched view is arrows over words, above a list whose cursor lights some of them.
type arched struct {
	list     widget.List
	viewport widget.Viewport
	words    []string
	arrows   []figure.Arch
	rows     []int // by arrow: the row that it belongs to
}

func (v *arched) reset(leaves []*chart.Tree) {
	v.words, v.arrows, v.rows = nil, nil, nil
	for _, leaf := range leaves {
		v.words = append(v.words, leaf.Word.Form)
	}
}

func (v *arched) connect(row int, arrow figure.Arch) {
	if arrow.From >= 0 && arrow.To >= 0 && arrow.From != arrow.To {
		v.arrows, v.rows = append(v.arrows, arrow), append(v.rows, row)
	}
}

func (v *arched) Draw(c draw.Canvas, focused bool) draw.Sides {
	if len(v.arrows) == 0 {
		return v.list.Draw(c, focused)
	}
	for i, row := range v.rows {
		v.arrows[i].Lit = focused && row == v.list.Cursor()
	}
	arches := figure.NewArches(v.words, v.arrows)
	height, focus := min(arches.Size.Y, max(3, c.H*3/5)), arches.Focus
	// The words stay in sight, at the cost of the highest arches.
	focus = draw.Area(focus.Min.X, arches.Size.Y-1, focus.Dx()+1, 1)
	sheet, hidden := v.viewport.Open(c.Above(height), arches.Size, focus)
	arches.Draw(sheet)
	return hidden | v.list.Draw(c.Below(height), focused)
}

func (v *arched) Move(dx, dy int) tea.Msg {
	v.viewport.Move(dx, 0)
	return v.list.Move(0, dy)
}

func (*arched) Keys() []widget.Binding { return nil }
