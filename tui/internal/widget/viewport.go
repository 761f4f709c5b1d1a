package widget

import (
	"image"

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
	hidden := cutOff(v.offset.X, c.W, extent.X, draw.Left, draw.Right) | cutOff(v.offset.Y, c.H, extent.Y, draw.Up, draw.Down)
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

// A Page is text that wraps and scrolls.
type Page struct {
	Viewport
	Lines []draw.Line
}

// Draw shows the lines that are in sight.
func (p *Page) Draw(c draw.Canvas, _ bool) draw.Sides {
	rows := WrapAll(p.Lines, c.W)
	c, hidden := p.Open(c, image.Pt(0, len(rows)), image.Rectangle{})
	for y, row := range rows {
		c.Line(0, y, row)
	}
	return hidden
}

// WrapAll wraps each line under its own indentation.
func WrapAll(lines []draw.Line, width int) []draw.Line {
	var rows []draw.Line
	for _, line := range lines {
		text, indent := line.String(), 0
		for indent < len(text) && text[indent] == ' ' {
			indent++
		}
		rows = append(rows, line.Wrap(width, indent)...)
	}
	return rows
}

// Preface writes lines at the top of a canvas, in at most that many rows, and returns the rest of it.
func Preface(c draw.Canvas, lines []draw.Line, most int) draw.Canvas {
	rows := WrapAll(lines, c.W)
	if len(rows) > most {
		if rows = rows[:max(0, most)]; most > 0 {
			rows[most-1] = rows[most-1].Add(draw.Faint, "…").Fit(c.W)
		}
	}
	for y, row := range rows {
		c.Line(0, y, row)
	}
	return c.Below(len(rows))
}
