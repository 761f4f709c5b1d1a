package widget

import (
	"image"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/tui/internal/draw"
)

// A Viewport scrolls over a drawing. It keeps the drawing's focus in sight
// until the user scrolls away, and again when the focus moves.
type Viewport struct {
	offset image.Point
	focus  image.Rectangle
	size   image.Point
}

// Offset is the point of the drawing that is in the top left corner.
func (v *Viewport) Offset() image.Point { return v.offset }

// Open returns the canvas to draw on, and the sides on which the drawing is cut off.
func (v *Viewport) Open(c draw.Canvas, extent image.Point, focus image.Rectangle) (draw.Canvas, draw.Sides) {
	if size := image.Pt(c.W, c.H); focus != v.focus || size != v.size {
		v.focus, v.size = focus, size
		if !focus.Empty() {
			v.offset.X = reveal(v.offset.X, c.W, focus.Min.X, focus.Max.X)
			v.offset.Y = reveal(v.offset.Y, c.H, focus.Min.Y, focus.Max.Y)
		}
	}
	v.offset = image.Pt(max(0, min(v.offset.X, extent.X-c.W)), max(0, min(v.offset.Y, extent.Y-c.H)))
	hidden := cutOff(v.offset.X, c.W, extent.X, draw.Left, draw.Right) |
		cutOff(v.offset.Y, c.H, extent.Y, draw.Up, draw.Down)
	return c.Scrolled(v.offset.X, v.offset.Y), hidden
}

// reveal moves a window as little as shows a range with a margin, or else centres it.
func reveal(offset, window, from, to int) int {
	if to-from > window {
		return (from + to - window) / 2
	}
	margin := min(window/6, (window-(to-from))/2)
	return min(max(offset, to+margin-window), from-margin)
}

func cutOff(offset, window, extent int, before, after draw.Sides) (hidden draw.Sides) {
	if offset > 0 {
		hidden |= before
	}
	if offset+window < extent {
		hidden |= after
	}
	return hidden
}

// sidestep is how many columns one key scrolls sideways.
const sidestep = 12

// Move scrolls by rows, and sideways by several columns at a time.
func (v *Viewport) Move(dx, dy int) tea.Msg {
	v.offset.X, v.offset.Y = v.offset.X+dx*sidestep, v.offset.Y+dy
	return nil
}

// Keys is empty: a viewport only scrolls.
func (*Viewport) Keys() []Binding { return nil }
