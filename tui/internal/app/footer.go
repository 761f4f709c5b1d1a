package app

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// drawFooter fills the canvas from the bottom up, and returns the rows that it took.
// From the top they are the status line, the narration, the input line and the keys.
func (m *Model) drawFooter(c draw.Canvas) int {
	c = c.Within(draw.Area(1, 0, c.W-2, c.H))
	m.drawHints(c.Below(c.H - 1))
	taken, least := 1, 0
	stepping := m.cover() == nil
	if stepping {
		least = 2 // so that a longer sentence does not shake the panes
		if m.work.depth == explain.OneReading && m.size.Y >= 24 {
			least = 4
		}
	}
	if m.typing != nil {
		taken, least = taken+1, least-1
	}
	rows := m.narration()
	height := 0
	for _, row := range rows {
		height += len(row.Line.Wrap(c.W, row.Hang))
	}
	height = min(max(height, least), c.H-taken-7)
	taken += height
	m.drawNarration(c.Within(draw.Area(0, c.H-taken, c.W, height)), rows)
	if stepping {
		taken++
		m.drawStatus(c.Below(c.H - taken))
	}
	return taken
}

// narration lists what there is to read, the most pressing first.
func (m *Model) narration() []widget.Row {
	var rows []widget.Row
	add := func(line draw.Line) {
		if line != nil {
			rows = append(rows, widget.Heading(line))
		}
	}
	if broken := m.work.broken; broken != nil {
		first, _, _ := strings.Cut(broken.Error(), "\n")
		add(draw.Text(draw.Failed, "✗ Keeping the last good grammar (! lists the faults). ").Add(draw.Plain, first))
	}
	add(m.notice)
	if m.cover() != nil {
		add(m.activity())
		return rows
	}
	add(m.quiz.verdict)
	if len(m.quiz.pending) > 0 {
		return append(rows, m.questionRows()...)
	}
	notes := m.course.notes(m.scene.At)
	rows = append(rows, m.says(len(notes) > 0 && !m.fits(roomy))...)
	for _, note := range notes {
		add(draw.Text(draw.Tag, "◆ ").Add(draw.Strong, note))
	}
	// The terms give way to a teacher's note or a notice, and are left off a projector.
	if len(notes) == 0 && m.notice == nil && !m.theme.Contrast {
		add(m.terms())
	}
	return rows
}

// says is the step's general statement under its title, and on the next row this instance of it.
// In a small window, a note takes the statement's room.
func (m *Model) says(noted bool) []widget.Row {
	told, style := m.scene.Trace.Narration(m.scene.At), draw.Accent
	var line draw.Line
	if step := m.scene.Step; step.Kind.Fails() || step.Kind == explain.Result && m.work.reachable() == 0 {
		line, style = draw.Text(draw.Failed, "✗ "), draw.Failed
	}
	if line = line.Add(style, told.Title+": "); told.Statement == "" || noted {
		return []widget.Row{{Line: line.Add(draw.Plain, told.Instance)}}
	}
	return []widget.Row{{Line: line.Add(draw.Plain, told.Statement)}, {Line: draw.Text(draw.Strong, told.Instance)}}
}

// terms explains the terms that this step is the first to use.
func (m *Model) terms() (line draw.Line) {
	for _, term := range m.scene.Trace.Terms(m.scene.At) {
		line = line.Add(draw.Feature, term.Name+": ").Add(draw.Faint, term.Means+". ")
	}
	return line
}

func (m *Model) drawNarration(c draw.Canvas, rows []widget.Row) {
	y := 0
	for _, row := range rows {
		for _, line := range row.Line.Wrap(c.W, row.Hang) {
			if c.Line(0, y, line); row.Open != nil {
				c.OnClick(draw.Area(0, y, c.W, 1), row.Open)
			}
			y++
		}
	}
}

// activity says what is being worked on, if anything is.
func (m *Model) activity() draw.Line {
	for _, j := range []job{m.parsing, m.asking} {
		if j.running() {
			return draw.Text(draw.Used, j.label+"… (esc cancels)")
		}
	}
	return nil
}

func (m *Model) badges() draw.Line {
	var line draw.Line
	badge := func(on bool, style draw.Style, text string) {
		if on {
			line = line.Add(style, "  "+text)
		}
	}
	badge(m.activity() != nil, draw.Used, m.activity().String())
	badge(m.playing, draw.New, "▶ playing")
	if m.atBreakpoint() {
		badge(true, draw.Failed, "● breakpoint")
	} else {
		badge(len(m.breakpoints) > 0, draw.Faint, fmt.Sprintf("○ %d set", len(m.breakpoints)))
	}
	badge(m.work.isNew, draw.New, "new reading")
	badge(m.quiz.on, draw.Tag, fmt.Sprintf("quiz %d/%d", m.quiz.right, m.quiz.total))
	if c := m.course; c != nil {
		badge(true, draw.Tag, fmt.Sprintf("%s, page %d/%d", draw.Fit(c.Title, 28), c.at+1, len(c.Pages)))
	}
	badge(!m.theme.Contrast, draw.Faint, "depth: "+m.work.depth.String())
	return line
}

// drawStatus writes the step's number and a bar, on which a click goes to that step.
func (m *Model) drawStatus(c draw.Canvas) {
	at, total := m.scene.At, m.scene.Trace.Len()
	counter := draw.Pad(fmt.Sprintf("step %d/%d", at+1, total), len(fmt.Sprintf("step %d/%d ", total, total)))
	x := c.Put(0, 0, draw.Strong, counter)
	badges := m.badges().Fit(c.W - x)
	width := c.W - x - badges.Width()
	c.Line(x+width, 0, badges)
	c.Fill(draw.Area(x, 0, width, 1), draw.Border, '─')
	c.Fill(draw.Area(x, 0, width*(at+1)/total, 1), draw.Accent, '━')
	for i := range width {
		c.OnClick(draw.Area(x+i, 0, 1, 1), widget.Quietly(func() { m.goTo((i+1)*total/width - 1) }))
	}
}

// drawHints lists the hinted keys that work now. The last three always have room.
func (m *Model) drawHints(c draw.Canvas) {
	var hints []widget.Binding
	var taken []string
	for _, binding := range m.bindings() {
		if binding.Hint != "" && !slices.Contains(taken, binding.Keys()[0]) {
			hints = append(hints, binding)
		}
		taken = append(taken, binding.Keys()...)
	}
	word := func(b widget.Binding) draw.Line {
		key, _, _ := strings.Cut(b.Help().Key, " ")
		if m.theme.ASCII && key[0] > unicode.MaxASCII { // an arrow would be drawn as > or <, which are other keys
			key = b.Keys()[0]
		}
		return draw.Text(draw.Accent, key).Add(draw.Faint, " "+b.Hint+"  ")
	}
	width := func() (total int) {
		for _, hint := range hints {
			total += word(hint).Width()
		}
		return total - 2
	}
	for len(hints) > 4 && (width() > c.W || m.theme.Contrast && len(hints) > 5) {
		drop := min(2, len(hints)-4) // the first two stay too, or all three of a question
		if len(m.quiz.pending) > 0 {
			drop = min(3, len(hints)-4)
		}
		hints = slices.Delete(hints, drop, drop+1)
	}
	x := 0
	for _, hint := range hints {
		c.OnClick(draw.Area(x, 0, word(hint).Width(), 1), hint.Do)
		x = c.Line(x, 0, word(hint))
	}
}
