package app

import (
	"fmt"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// View draws the whole screen.
func (m *Model) View() tea.View {
	m.screen, m.paneAreas = m.screen.Blank(m.size.X, m.size.Y), nil
	if m.fits(smallest) {
		m.drawAll(m.screen)
	} else {
		m.screen.Paragraph(0, draw.Text(draw.Strong,
			fmt.Sprintf("The window is too small. It must be at least %dx%d. Press q to quit.", smallest.X, smallest.Y)))
	}
	view := tea.NewView(m.screen.Render(m.theme))
	view.AltScreen, view.MouseMode = true, tea.MouseModeCellMotion
	if caret := m.screen.Caret(); caret != nil {
		view.Cursor = tea.NewCursor(caret.X, caret.Y)
	}
	return view
}

func (m *Model) drawAll(c draw.Canvas) {
	m.drawHeader(c.Within(draw.Area(1, 0, c.W-2, 1)))
	body := draw.Area(0, 1, c.W, c.H-1-m.drawFooter(c))
	if cover := m.cover(); cover != nil {
		frame := c.Within(body)
		inside := frame.Frame(draw.Accent)
		frame.Put(2, 0, draw.Accent, " "+draw.Fit(cover.Title, c.W-8)+" ")
		frame.MarkMore(cover.Draw(inside, m.typing == nil))
	} else {
		m.paneAreas = m.layOut(body)
		for i, area := range m.paneAreas {
			m.drawPane(c.Within(area), i)
		}
	}
	if m.typing != nil {
		m.typing.Draw(c.Within(draw.Area(1, c.H-2, c.W-2, 1)))
	}
}

func (m *Model) drawPane(c draw.Canvas, i int) {
	p, focused := m.panes[i], i == m.focus
	border := draw.Border
	if focused {
		border = draw.Accent
	}
	if c.H == 1 {
		c.Fill(draw.Area(0, 0, c.W, 1), border, '─')
		c.Put(c.Put(1, 0, draw.Faint, fmt.Sprintf(" %d %s", i+1, p.Title)), 0, draw.Faint, ": nothing to show ")
		return
	}
	inside := c.Frame(border)
	x := 1
	for j := range m.panes {
		if j != i && (!m.tabbed() || !m.serves(j)) {
			continue
		}
		style, title := m.title(j, j == i)
		c.OnClick(draw.Area(x, 0, draw.Width(title), 1), widget.Quietly(func() { m.focus = j }))
		x = c.Put(x, 0, style, title)
	}
	if len(p.Names) > 1 {
		width, y := draw.Width(strings.Join(p.Names, "  "))+2, 0
		at := c.W - 2 - width
		if at <= x {
			at, y = (c.W-width)/2, c.H-1
		}
		widget.Tabs(c, at, y, p.Names, p.Current, func(view int) { p.Current = view })
	}
	c.MarkMore(p.View(m.scene).Draw(inside, focused && m.typing == nil && len(m.quiz.pending) == 0))
}

// title words a pane's tab, and points to the pane in which this step is best seen.
func (m *Model) title(i int, inSight bool) (draw.Style, string) {
	const roomForTabs = 64
	title := fmt.Sprintf(" %d %s", i+1, m.panes[i].Title)
	if !inSight && m.size.X < roomForTabs {
		title = fmt.Sprintf(" %d", i+1)
	}
	switch {
	case i == m.focus:
		return draw.Accent | draw.Cursor, title + " "
	case slices.Contains(m.panes[i].Kinds, m.scene.Step.Kind):
		return draw.New, title + "•"
	case inSight:
		return draw.Strong, title + " "
	}
	return draw.Faint, title + " "
}
