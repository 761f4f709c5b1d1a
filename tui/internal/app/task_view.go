package app

import (
	"fmt"
	"path/filepath"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/workbench/lesson"
	"github.com/zhparse/zhparse/internal/workbench/suite"
	"github.com/zhparse/zhparse/tui/internal/dialog"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// A taskView is a task's suite, as the last save left it.
type taskView struct {
	widget.List
	m      *Model
	task   *lesson.Task
	intro  string
	hinted bool
}

func (v *taskView) Draw(c draw.Canvas, focused bool) draw.Sides {
	const leastRows = 4 // of the suite, which scrolls
	rows, status := v.rows(), v.status()
	v.SetRows(rows)
	room := c.H - len(widget.WrapAll(status, c.W)) - min(len(rows), leastRows)
	if len(widget.WrapAll(v.text(), c.W)) > room+1 { // its last row is blank
		status, room = slices.Insert(status, 0, draw.Text(draw.Faint, "Press t to read the rest.")), room-1
	}
	c = widget.Preface(c, v.text(), room)
	return v.List.Draw(widget.Preface(c, status, c.H), focused)
}

// rows has each sentence of the suite with its outcome. They wrap, so that the reason for a failure is read whole.
func (v *taskView) rows() (rows []widget.Row) {
	outcomes := v.m.work.outcomes
	for i, item := range v.task.Suite {
		line := draw.Text(draw.Faint, "? ").Add(draw.Plain, item.Starred())
		if i < len(outcomes) && outcomes[i].Passed {
			line = draw.Text(draw.New, "✓ ").Add(draw.Plain, item.Starred())
		} else if i < len(outcomes) {
			line = draw.Text(draw.Failed, "✗ ").Add(draw.Strong, item.Starred()).Add(draw.Faint, "  "+failure(outcomes[i]))
		}
		rows = append(rows, widget.Row{Line: line, Hang: 4, Open: func() tea.Msg { return dialog.Parse(item.Input) }})
	}
	return rows
}

// status says which file to edit, and how the last save did.
func (v *taskView) status() []draw.Line {
	outcomes, right := v.m.work.outcomes, 0
	for _, outcome := range outcomes {
		if outcome.Passed {
			right++
		}
	}
	count := fmt.Sprintf("%d of %d right.", right, len(outcomes))
	score := draw.Text(draw.Used, count).Add(draw.Faint, " A sentence with a * must be rejected.")
	if lesson.Solved(outcomes) {
		score = draw.Text(draw.New, "Solved: "+count+" Press > to go on.")
	} else if outcomes == nil {
		score = draw.Text(draw.Failed, "Your grammar does not load, so nothing is checked. Press ! for its faults.")
	}
	file := filepath.Join(v.task.Folder(v.m.setup.Folder), v.task.File)
	return []draw.Line{draw.Text(draw.Plain, "Edit ").Add(draw.Accent, file).Add(draw.Plain, " and save it."), score}
}

// text is what the teacher says. The hint takes the place of the introduction, so that the suite keeps its room.
func (v *taskView) text() []draw.Line {
	switch {
	case v.hinted:
		return paragraphs("Hint: " + v.task.Hint + "\n\n" + v.task.Ask)
	case v.intro != "":
		return paragraphs(v.intro + "\n\n" + v.task.Ask)
	}
	return paragraphs(v.task.Ask)
}

func failure(o suite.Outcome) string {
	if o.Status == analysis.Parsed && !o.Grammatical {
		return "is accepted, and must not be"
	}
	return o.Diagnosis
}

func (v *taskView) Keys() []widget.Binding {
	m := v.m
	keys := []widget.Binding{
		widget.Bind(">", "next page", func() { m.turnPage(1) }).Hinted("go on"),
		widget.Ask("enter", "step through the sentence", v.Open).Hinted("parse"),
		widget.Bind("<", "previous page", func() { m.turnPage(-1) }),
		widget.Ask("t", "read the whole task", func() tea.Msg { return dialog.Text("The task", v.text()...) }),
		widget.Bind("R", "reload now", m.reload),
		widget.Ask("!", "faults of a broken edit", m.faults),
	}
	if v.task.Hint != "" {
		hint := widget.Bind("h", "show or hide the hint", func() { v.hinted = !v.hinted })
		keys = slices.Insert(keys, 1, hint.Hinted("hint"))
	}
	return keys
}
