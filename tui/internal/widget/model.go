package widget

import (
	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/tui/internal/draw"
)

// A Model fills a frame: a view of a pane, or a dialog.
type Model interface {
	// Draw returns the sides on which there is more than fits.
	Draw(c draw.Canvas, focused bool) draw.Sides
	// Move answers the keys that move and scroll, and the wheel.
	Move(dx, dy int) tea.Msg
	// Keys lists what else it answers to.
	Keys() []Binding
}
