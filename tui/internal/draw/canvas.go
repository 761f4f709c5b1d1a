package draw

import (
	"image"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"
)

type cell struct {
	glyph rune // 0 in the right half of a wide character
	marks [2]rune
	style Style
}

type hotspot struct {
	area image.Rectangle
	do   func() tea.Msg
}

type screen struct {
	width    int
	cells    []cell
	hotspots []hotspot
	caret    *image.Point
}

// A Canvas is a window on a grid of cells. Whatever falls outside it is dropped. No cell holds a control character,
// and a wide character is on the grid whole or not at all.
type Canvas struct {
	W, H int

	screen *screen
	origin image.Point
	clip   image.Rectangle
}

// Area returns the rectangle at x, y of a given size.
func Area(x, y, width, height int) image.Rectangle {
	return image.Rect(x, y, x+max(0, width), y+max(0, height))
}

// NewCanvas returns a blank screen.
func NewCanvas(width, height int) Canvas { return Canvas{screen: &screen{}}.Blank(width, height) }

// Blank returns a blank screen in the memory of this one, which must not be used again.
func (c Canvas) Blank(width, height int) Canvas {
	cells := slices.Grow(c.screen.cells[:0], width*height)[:width*height]
	for i := range cells {
		cells[i] = cell{glyph: ' '}
	}
	blank := &screen{width: width, cells: cells, hotspots: c.screen.hotspots[:0]}
	return Canvas{W: width, H: height, screen: blank, clip: Area(0, 0, width, height)}
}

// Within returns the part of the canvas in an area, with its own origin.
func (c Canvas) Within(area image.Rectangle) Canvas {
	area = area.Add(c.origin)
	return Canvas{area.Dx(), area.Dy(), c.screen, area.Min, area.Intersect(c.clip)}
}

// Below returns the canvas without its first rows.
func (c Canvas) Below(rows int) Canvas { return c.Within(Area(0, rows, c.W, c.H-rows)) }

// Above returns the canvas's first rows.
func (c Canvas) Above(rows int) Canvas { return c.Within(Area(0, 0, c.W, rows)) }

// Scrolled returns the same window, with the point x, y in its top left corner.
func (c Canvas) Scrolled(x, y int) Canvas {
	c.origin = c.origin.Sub(image.Pt(x, y))
	return c
}

// Visible is the area that is not clipped.
func (c Canvas) Visible() image.Rectangle { return c.clip.Sub(c.origin) }

func (c Canvas) at(x, y int) *cell {
	p := c.origin.Add(image.Pt(x, y))
	if !p.In(c.clip) {
		return nil
	}
	return &c.screen.cells[p.Y*c.screen.width+p.X]
}

// set writes one cell, and blanks what is left of any wide character under it.
func (c Canvas) set(x, y int, to cell) {
	target := c.at(x, y)
	if target == nil {
		return
	}
	cells, i := c.screen.cells, (c.origin.Y+y)*c.screen.width+c.origin.X+x
	if target.glyph == 0 {
		cells[i-1] = cell{glyph: ' ', style: cells[i-1].style}
	}
	if i+1 < len(cells) && cells[i+1].glyph == 0 {
		cells[i+1].glyph = ' '
	}
	*target = to
}

// Put writes text, and returns the column after it.
func (c Canvas) Put(x, y int, style Style, text string) int {
	var last *cell
	for _, r := range text {
		shown, cells := glyph(r)
		switch cells {
		case 0:
			if last != nil && shown != 0 {
				last.marks = [2]rune{last.marks[1], shown}
			}
			continue
		case 1:
			c.set(x, y, cell{glyph: shown, style: style})
			last = c.at(x, y)
		default:
			last = c.setWide(x, y, cell{glyph: shown, style: style})
		}
		x += cells
	}
	return x
}

func (c Canvas) setWide(x, y int, to cell) *cell {
	c.set(x, y, cell{glyph: ' ', style: to.style})
	c.set(x+1, y, cell{glyph: ' ', style: to.style})
	left, right := c.at(x, y), c.at(x+1, y)
	if left == nil || right == nil {
		return nil
	}
	*left, right.glyph = to, 0
	return left
}

// Line writes a line, and returns the column after it.
func (c Canvas) Line(x, y int, line Line) int {
	for _, span := range line {
		x = c.Put(x, y, span.Style, span.Text)
	}
	return x
}

// Paragraph wraps a line to the canvas from row y, and returns the row after it.
func (c Canvas) Paragraph(y int, line Line) int {
	for _, row := range line.Wrap(c.W, 0) {
		c.Line(0, y, row)
		y++
	}
	return y
}

// Fill covers an area with one narrow character.
func (c Canvas) Fill(area image.Rectangle, style Style, glyph rune) {
	area = area.Intersect(c.Visible())
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			c.set(x, y, cell{glyph: glyph, style: style})
		}
	}
}

// Highlight shows an area as selected.
func (c Canvas) Highlight(area image.Rectangle) {
	area = area.Intersect(c.Visible())
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			c.at(x, y).style |= Cursor
		}
	}
}

// OnClick says what a click in an area does. Where areas overlap, the last one wins.
func (c Canvas) OnClick(area image.Rectangle, do func() tea.Msg) {
	c.screen.hotspots = append(c.screen.hotspots, hotspot{area.Add(c.origin).Intersect(c.clip), do})
}

// Click does what was promised for a point of the screen.
func (c Canvas) Click(p image.Point) tea.Msg {
	for _, spot := range slices.Backward(c.screen.hotspots) {
		if p.In(spot.area) {
			return spot.do()
		}
	}
	return nil
}

// PlaceCaret puts the terminal's own cursor, where an input method opens its window.
func (c Canvas) PlaceCaret(x, y int) {
	if p := c.origin.Add(image.Pt(x, y)); p.In(c.clip) {
		c.screen.caret = &p
	}
}

// Caret returns the cursor's place, or nil if it is hidden.
func (c Canvas) Caret() *image.Point { return c.screen.caret }

// Render writes out the whole screen.
func (c Canvas) Render(theme *Theme) string {
	var out strings.Builder
	out.Grow(2 * len(c.screen.cells))
	for row := range slices.Chunk(c.screen.cells, max(1, c.screen.width)) {
		renderRow(&out, row, theme)
		out.WriteByte('\n')
	}
	return strings.TrimSuffix(out.String(), "\n")
}

func renderRow(out *strings.Builder, row []cell, theme *Theme) {
	for len(row) > 0 && row[len(row)-1] == (cell{glyph: ' '}) {
		row = row[:len(row)-1]
	}
	open := ""
	for at, c := range row {
		if c.glyph == 0 {
			continue
		}
		if start := theme.starts[c.style]; start != open {
			if open != "" {
				out.WriteString(ansi.ResetStyle)
			}
			out.WriteString(start)
			open = start
		}
		if theme.ASCII {
			writePlain(out, row, at)
		} else {
			out.WriteRune(c.glyph)
		}
		for _, mark := range c.marks {
			if mark != 0 {
				out.WriteRune(mark)
			}
		}
	}
	if open != "" {
		out.WriteString(ansi.ResetStyle)
	}
}
