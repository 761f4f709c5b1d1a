package widget

import (
	"image"

	"github.com/zhparse/zhparse/tui/internal/draw"
)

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
