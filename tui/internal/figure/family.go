package figure

import (
	"fmt"
	"image"

	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// A Family is a type between its supertypes, on the left, and its subtypes.
type Family struct {
	Name         string
	Above, Below []string
	Cursor       int // counts through Above and then Below; -1 for none
	OnClick      func(relative int)
}

// Height is the rows that all of it would take.
func (f Family) Height() int { return max(1, len(f.Above), len(f.Below)) }

// Draw fills the canvas's height. A column that is too long shows the stretch around the cursor.
func (f Family) Draw(c draw.Canvas) {
	const link = 5 // the columns that a fan of lines takes
	widest := func(names []string) (width int) {
		for _, name := range names {
			width = max(width, draw.Width(name))
		}
		return width
	}
	widths := [3]int{widest(f.Above), draw.Width(f.Name), widest(f.Below)}
	for widths[0]+widths[1]+widths[2]+2*link > max(c.W, 3*link) {
		longest := 0
		for i, width := range widths {
			if width > widths[longest] {
				longest = i
			}
		}
		widths[longest]--
	}
	middle, left := (c.H-1)/2, widths[0]+link
	right := left + widths[1]
	c.Put(left, middle, draw.Accent, draw.Fit(f.Name, widths[1]))
	f.column(c, f.Above, 0, widths[0], func(y, width int) int {
		c.Wire(draw.Border, image.Pt(widths[0]+1, y), image.Pt(left-3, y))
		c.Join(widths[0]+1, y, draw.Border, draw.Left)
		fan(c, left-3, y, middle, left-2)
		return widths[0] - width
	})
	f.column(c, f.Below, len(f.Above), widths[2], func(y, _ int) int {
		c.Wire(draw.Border, image.Pt(right+2, y), image.Pt(right+3, y))
		c.Join(right+3, y, draw.Border, draw.Right)
		fan(c, right+2, y, middle, right+1)
		return right + link
	})
}

// fan leads from a row, along a column, to the middle row's end.
func fan(c draw.Canvas, x, y, middle, end int) {
	if y != middle {
		c.Wire(draw.Border, image.Pt(x, y), image.Pt(x, middle))
	}
	c.Wire(draw.Border, image.Pt(x, middle), image.Pt(end, middle))
	c.Join(end, middle, draw.Border, draw.Left|draw.Right)
}

// column writes names that the cursor counts from first. connect draws a row's line, and returns where its name starts.
func (f Family) column(c draw.Canvas, names []string, first, width int, connect func(y, width int) (x int)) {
	shown, start := len(names), 0
	if shown > c.H {
		shown = max(1, c.H-1)
		if at := f.Cursor - first; at >= 0 && at < len(names) {
			start = max(0, at-shown+1)
		}
	}
	top := max(0, (c.H-1)/2-(min(len(names), c.H)-1)/2)
	for row := range shown {
		name, style := draw.Fit(names[start+row], width), draw.Strong
		if first+start+row == f.Cursor {
			style |= draw.Cursor
		}
		x := connect(top+row, draw.Width(name))
		c.Put(x, top+row, style, name)
		c.OnClick(draw.Area(x, top+row, draw.Width(name), 1), widget.Quietly(func() { f.OnClick(first + start + row) }))
	}
	if shown < len(names) {
		more := draw.Fit(fmt.Sprintf("%d more", len(names)-shown), width)
		c.Put(connect(top+shown, draw.Width(more)), top+shown, draw.Faint, more)
	}
}
