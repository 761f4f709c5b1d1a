package widget

import "github.com/zhparse/zhparse/tui/internal/draw"

// Tabs writes names in a row, with the current one in brackets, and returns the column after them.
func Tabs(c draw.Canvas, x, y int, names []string, current int, choose func(int)) int {
	for i, name := range names {
		style, text := draw.Faint, " "+name+" "
		if i == current {
			style, text = draw.Accent, "["+name+"]"
		}
		c.OnClick(draw.Area(x, y, draw.Width(text), 1), Quietly(func() { choose(i) }))
		x = c.Put(x, y, style, text)
	}
	return x
}
