package widget

import (
	"image"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"github.com/zhparse/zhparse/tui/internal/draw"
)

func plain(c draw.Canvas) string { return ansi.Strip(c.Render(draw.NewTheme(draw.Look{}))) }

func TestListSkipsHeadingsAndFollowsItsCursor(t *testing.T) {
	var list List
	var rows []Row
	for _, text := range strings.Fields("# a b # c d # #") {
		rows = append(rows, Row{Line: draw.Text(draw.Plain, text), Inert: text == "#"})
	}
	list.Reset(rows)
	for _, test := range []struct {
		by, cursor int
		shown      string
	}{{0, 1, "#ab"}, {2, 4, "b#c"}, {9, 5, "d##"}, {-3, 1, "ab#"}, {-1, 1, "#ab"}} {
		c := draw.NewCanvas(1, 3)
		list.Move(0, test.by)
		list.Draw(c, false)
		if shown := strings.ReplaceAll(plain(c), "\n", ""); list.Cursor() != test.cursor || shown != test.shown {
			t.Errorf("after %+d: row %d of %q, want %d of %q", test.by, list.Cursor(), shown, test.cursor, test.shown)
		}
	}
}

func TestViewportLeavesAScrolledViewAlone(t *testing.T) {
	var v Viewport
	c, extent := draw.NewCanvas(12, 6), image.Pt(100, 100)
	if _, hidden := v.Open(c, extent, draw.Area(98, 50, 2, 1)); hidden != draw.Left|draw.Up|draw.Down ||
		v.Offset() != image.Pt(88, 46) {
		t.Errorf("it opened at %v, hiding %b", v.Offset(), hidden)
	}
	v.Move(-100, -100)
	if v.Open(c, extent, draw.Area(98, 50, 2, 1)); v.Offset() != (image.Point{}) {
		t.Errorf("it jumped back to %v", v.Offset())
	}
}

func TestInputKeepsItsCursorInSight(t *testing.T) {
	input := NewInput("S", "")
	input.Edit(tea.PasteMsg{Content: "我喜欢喜欢中国"})
	c := draw.NewCanvas(12, 1)
	if input.Draw(c); plain(c) != "S › 欢中国" || *c.Caret() != image.Pt(10, 0) {
		t.Errorf("%q, with the cursor at %v", plain(c), c.Caret())
	}
}
