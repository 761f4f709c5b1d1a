// Package dialog holds the screens that cover the panes for a while: the start
// screen, the help, the grammar browser, and the answers to a student's questions.
package dialog

import (
	"image"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// A Dialog is a titled model. As a request, it asks to be opened over whatever is on show.
type Dialog struct {
	Title string
	widget.Model
}

// A Typist is a model that takes every key which is not bound as text.
type Typist interface {
	Edit(msg tea.Msg)
}

// Close asks for the dialog on top to be closed.
type Close struct{}

// Text returns a dialog that is only to be read.
func Text(title string, lines ...draw.Line) *Dialog {
	return &Dialog{title, &text{widget.Page{Lines: lines}, "enter"}}
}

// Intro is Text that the keys for going forward close too.
func Intro(title string, lines ...draw.Line) *Dialog {
	return &Dialog{title, &text{widget.Page{Lines: lines}, "enter right l space >"}}
}

type text struct {
	widget.Page
	closers string
}

func (t *text) Keys() []widget.Binding {
	return []widget.Binding{widget.Ask(t.closers, "close", func() tea.Msg { return Close{} }).Hinted("go on")}
}

// sideBySide is the width from which a list's detail stands beside it, not below.
const sideBySide = 100

// A split is a list, with the detail of the row under its cursor.
type split struct {
	widget.List
	describe func(row int) *Dialog

	detail   *Dialog
	detailOf int
}

func (s *split) reset(rows []widget.Row) {
	s.Reset(rows)
	s.detail = nil
}

func (s *split) Draw(c draw.Canvas, focused bool) draw.Sides {
	list, detail := c.Above(c.H*2/5), c.Below(c.H*2/5+1)
	rule := []image.Point{{-1, list.H}, {c.W, list.H}}
	if c.W >= sideBySide {
		width := min(c.W*2/5, 60)
		list, detail = c.Within(draw.Area(0, 0, width, c.H)), c.Within(draw.Area(width+3, 0, c.W-width-3, c.H))
		rule = []image.Point{{width + 1, -1}, {width + 1, c.H}}
	}
	hidden := s.List.Draw(list, focused)
	if row := s.Cursor(); row >= 0 {
		if s.detail == nil || s.detailOf != row {
			s.detail, s.detailOf = s.describe(row), row
		}
		c.Wire(draw.Border, rule...)
		s.detail.Draw(detail, false)
	}
	return hidden
}

func (s *split) Keys() []widget.Binding {
	return []widget.Binding{widget.Ask("enter", "open it whole", func() tea.Msg {
		if s.Cursor() < 0 {
			return nil
		}
		return s.describe(s.Cursor())
	}).Hinted("open")}
}

// A menu is a list under a few lines of explanation.
type menu struct {
	widget.List
	lead []draw.Line
	hint string // what enter does
}

func (m *menu) Draw(c draw.Canvas, focused bool) draw.Sides {
	return m.List.Draw(widget.Preface(c, m.lead, c.H/2), focused)
}

func (m *menu) Keys() []widget.Binding {
	return []widget.Binding{widget.Ask("enter", m.hint, m.Open).Hinted(m.hint)}
}

func asking(request tea.Msg) func() tea.Msg { return func() tea.Msg { return request } }

// A prompt is a list to choose from, with a line on which an answer may be typed instead.
type prompt struct {
	widget.List
	input      *widget.Input
	advice     string // under the line; may be empty
	help, hint string // what enter does
	take       func(typed string) tea.Msg
}

func (p *prompt) Edit(msg tea.Msg) { p.input.Edit(msg) }

func (p *prompt) typed() string { return strings.TrimSpace(p.input.Value()) }

func (p *prompt) Draw(c draw.Canvas, _ bool) draw.Sides {
	p.input.Draw(c)
	y := 1
	if p.advice != "" {
		y = c.Paragraph(y, draw.Text(draw.Faint, p.advice))
	}
	return p.List.Draw(c.Below(y+1), p.typed() == "")
}

func (p *prompt) Keys() []widget.Binding {
	return []widget.Binding{widget.Ask("enter", p.help, func() tea.Msg {
		if p.typed() == "" {
			return p.Open()
		}
		return p.take(p.typed())
	}).Hinted(p.hint)}
}
