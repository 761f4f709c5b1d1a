package dialog

import (
	"image"

	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// helpColumn is the narrowest column of the help.
const helpColumn = 38

// A Group is bindings under a heading.
type Group struct {
	Title    string
	Bindings []widget.Binding
}

// Help lists the bindings themselves, so it cannot fall out of step with them.
func Help(groups []Group) widget.Model { return &help{groups: groups} }

type help struct {
	widget.Viewport
	groups []Group
}

func (g Group) lines(width int) []draw.Line {
	const keysWidth = 11
	lines := []draw.Line{draw.Text(draw.Strong, g.Title)}
	for _, binding := range g.Bindings {
		line := draw.Text(draw.Accent, draw.Pad(binding.Help().Key+" ", keysWidth)).Add(draw.Plain, binding.Help().Desc)
		lines = append(lines, line.Wrap(width, keysWidth)...)
	}
	return append(lines, nil)
}

// Draw deals the groups into as many columns as fit.
func (h *help) Draw(c draw.Canvas, _ bool) draw.Sides {
	columns := make([][]draw.Line, max(1, min(4, c.W/helpColumn)))
	width, total := c.W/len(columns), 0
	for _, group := range h.groups {
		total += len(group.lines(width - 2))
	}
	dealt, height := 0, 0
	for _, group := range h.groups {
		lines := group.lines(width - 2)
		column := (dealt + len(lines)/2) * len(columns) / total
		columns[column], dealt = append(columns[column], lines...), dealt+len(lines)
		height = max(height, len(columns[column])-1)
	}
	c, hidden := h.Open(c, image.Pt(0, height), image.Rectangle{})
	for i, column := range columns {
		for y, line := range column {
			c.Line(i*width, y, line)
		}
	}
	return hidden
}
