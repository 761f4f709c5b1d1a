package widget

import (
	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/tui/internal/draw"
)

// A Row is one item of a List.
type Row struct {
	Line  draw.Line
	Note  draw.Line      // kept in sight at the end of the row
	Hang  int            // if not 0, a long row wraps with this indentation; else it is cut
	Inert bool           // a heading or a remark, which the cursor skips
	Open  func() tea.Msg // what enter or a click does
}

// Heading returns a row that the cursor skips.
func Heading(line draw.Line) Row { return Row{Line: line, Inert: true, Hang: 2} }

// A List is rows with a cursor. It lays out only the rows in sight.
type List struct {
	rows   []Row
	cursor int
	top    int
}

// SetRows changes the rows and keeps the cursor near its place.
func (l *List) SetRows(rows []Row) {
	l.rows = rows
	l.MoveTo(l.cursor)
}

// Reset shows new rows from the top.
func (l *List) Reset(rows []Row) {
	*l = List{}
	l.SetRows(rows)
}

// Cursor returns the position of the selected row, or -1.
func (l *List) Cursor() int {
	if l.cursor >= len(l.rows) || l.rows[l.cursor].Inert {
		return -1
	}
	return l.cursor
}

// MoveTo selects a row, or the nearest that can be selected.
func (l *List) MoveTo(row int) {
	l.cursor = max(0, min(row, len(l.rows)-1))
	if l.Cursor() < 0 && !l.advance(1) {
		l.advance(-1)
	}
}

// Move takes the cursor up or down by a number of rows.
func (l *List) Move(_, by int) tea.Msg {
	for ; by > 0 && l.advance(1); by-- {
	}
	for ; by < 0 && l.advance(-1); by++ {
	}
	// Past the last row that can be selected, there may be more to read.
	l.top = max(0, l.top+by)
	return nil
}

func (l *List) advance(direction int) bool {
	for i := l.cursor + direction; i >= 0 && i < len(l.rows); i += direction {
		if !l.rows[i].Inert {
			l.cursor = i
			return true
		}
	}
	return false
}

// Open acts on the selected row.
func (l *List) Open() tea.Msg {
	if at := l.Cursor(); at >= 0 && l.rows[at].Open != nil {
		return l.rows[at].Open()
	}
	return nil
}

func (r Row) layout(width int) []draw.Line {
	if r.Hang > 0 {
		return r.Line.Join(r.Note).Wrap(width, r.Hang)
	}
	return []draw.Line{r.Line.Fit(width - r.Note.Width()).Join(r.Note)}
}

// firstToShow returns the topmost row from which a given row is still in sight.
func (l *List) firstToShow(row int, c draw.Canvas) int {
	for room := c.H - len(l.rows[row].layout(c.W)); row > 0; row-- {
		if room -= len(l.rows[row-1].layout(c.W)); room < 0 {
			break
		}
	}
	return row
}

// Draw shows the rows around the cursor, and the cursor itself if the list has the focus.
func (l *List) Draw(c draw.Canvas, focused bool) (hidden draw.Sides) {
	if len(l.rows) == 0 {
		return 0
	}
	l.top = min(l.top, l.firstToShow(len(l.rows)-1, c))
	if l.Cursor() >= 0 {
		ahead := min(l.cursor+c.H/4, len(l.rows)-1)
		l.top = min(max(l.top, l.firstToShow(ahead, c)), max(0, l.cursor-c.H/4))
		l.top = max(l.top, l.firstToShow(l.cursor, c))
	}
	y, i := 0, l.top
	for ; i < len(l.rows) && y < c.H; i++ {
		y = l.drawRow(c, i, y, focused)
	}
	if l.top > 0 {
		hidden |= draw.Up
	}
	if i < len(l.rows) || y > c.H {
		hidden |= draw.Down
	}
	return hidden
}

func (l *List) drawRow(c draw.Canvas, i, y int, focused bool) int {
	lines := l.rows[i].layout(c.W)
	for j, line := range lines {
		c.Line(0, y+j, line)
	}
	area := draw.Area(0, y, c.W, len(lines))
	if focused && i == l.Cursor() {
		c.Highlight(area)
	}
	if !l.rows[i].Inert {
		c.OnClick(area, func() tea.Msg {
			l.cursor = i
			return l.Open()
		})
	}
	return y + len(lines)
}
