package draw

import (
	"image"
	"slices"
)

// Sides is a set of directions.
type Sides uint8

// The directions.
const (
	Up Sides = 1 << iota
	Down
	Left
	Right
)

// junctions holds the character that joins each set of Sides.
var junctions = []rune(" ╵╷│╴╯╮┤╶╰╭├─┴┬┼")

// Wire draws a line through points that lie in the same row or column as the
// one before. It joins up with the wires that are already there.
func (c Canvas) Wire(style Style, points ...image.Point) {
	for i := 1; i < len(points); i++ {
		run := image.Rectangle{Min: points[i-1], Max: points[i]}.Canon()
		back, forth := Left, Right
		if run.Dx() == 0 {
			back, forth = Up, Down
		}
		shown := Area(run.Min.X, run.Min.Y, run.Dx()+1, run.Dy()+1).Intersect(c.Visible())
		for y := shown.Min.Y; y < shown.Max.Y; y++ {
			for x := shown.Min.X; x < shown.Max.X; x++ {
				sides := back | forth
				if image.Pt(x, y) == run.Min {
					sides &^= back
				}
				if image.Pt(x, y) == run.Max {
					sides &^= forth
				}
				c.Join(x, y, style, sides)
			}
		}
	}
}

// Join adds arms to the wire in one cell.
func (c Canvas) Join(x, y int, style Style, sides Sides) {
	if old := c.at(x, y); old != nil {
		sides |= Sides(max(0, slices.Index(junctions, old.glyph)))
		c.set(x, y, cell{glyph: junctions[sides], style: style})
	}
}

// Frame draws a border round a blank canvas, and returns the inside, less a margin.
func (c Canvas) Frame(style Style) Canvas {
	c.Wire(style, image.Pt(0, 0), image.Pt(c.W-1, 0), image.Pt(c.W-1, c.H-1), image.Pt(0, c.H-1), image.Pt(0, 0))
	return c.Within(Area(2, 1, c.W-4, c.H-2))
}

// MarkMore shows on a frame which sides hide more.
func (c Canvas) MarkMore(hidden Sides) {
	marks := []struct {
		side Sides
		x, y int
		text string
	}{
		{Up, c.W - 1, 1, "▲"}, {Down, c.W - 1, c.H - 2, "▼"},
		{Left, 2, c.H - 1, " ◀ H "}, {Right, c.W - 7, c.H - 1, " L ▶ "},
	}
	for _, mark := range marks {
		if hidden&mark.side != 0 {
			c.Put(mark.x, mark.y, Accent, mark.text)
		}
	}
}
