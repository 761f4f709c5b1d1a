package app

import (
	"context"
	"fmt"
	"io/fs"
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

// takeUpTask points the goal at the student's copy of the grammar, if the page has a task.
func (m *Model) takeUpTask(task *lesson.Task) error {
	m.goal.task, m.dialogs = nil, slices.DeleteFunc(m.dialogs, isTask)
	if task == nil {
		return nil
	}
	if err := task.Prepare(m.setup.Folder); err != nil {
		return fmt.Errorf("cannot make your copy of the grammar, so this page has no task: %w", err)
	}
	m.goal.task, m.goal.grammar.Grammar = task, task.Folder(m.setup.Folder)
	return nil
}

// checkTask runs the task's suite if the grammar is new. A broken edit has no outcomes.
func (w *work) checkTask(ctx context.Context) (err error) {
	switch {
	case w.task == nil || w.broken != nil:
		w.outcomes, w.checked = nil, nil
	case w.checked != w.engine:
		w.checked = w.engine
		w.outcomes, err = w.task.Check(ctx, w.engine)
	}
	return err
}

// files lists what to watch. A task's copy may be too broken to have said what its files are.
func (w work) files() (files []string) {
	if w.task == nil {
		return w.engine.Language.Files
	}
	_ = filepath.WalkDir(w.grammar.Grammar, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && entry.Name()[0] != '.' {
			files = append(files, path)
		}
		return nil
	})
	return files
}

func isTask(d *dialog.Dialog) bool {
	_, is := d.Model.(*taskView)
	return is
}

// showTask puts the task under any dialog that is open, such as the lesson's introduction.
func (m *Model) showTask() {
	if m.course != nil && m.work.task != nil && !slices.ContainsFunc(m.dialogs, isTask) {
		title := fmt.Sprintf("Task: page %d/%d of %s", m.course.at+1, len(m.course.Pages), m.course.Title)
		view := &taskView{m: m, task: m.work.task, intro: m.course.page().Intro}
		m.playing, m.dialogs = false, slices.Insert(m.dialogs, 0, &dialog.Dialog{Title: title, Model: view})
	}
}

// taskKeys lead back to the task from one of its sentences.
func (m *Model) taskKeys() []widget.Binding {
	if m.work.task == nil {
		return nil
	}
	return []widget.Binding{widget.Bind("K", "back to the task", m.showTask).Hinted("task")}
}

// A taskView is a task's suite, as the last save left it.
type taskView struct {
	widget.List
	m      *Model
	task   *lesson.Task
	intro  string
	hinted bool
}

func (v *taskView) Draw(c draw.Canvas, focused bool) draw.Sides {
	outcomes, right := v.m.work.outcomes, 0
	var rows []widget.Row
	for i, item := range v.task.Suite {
		line := draw.Text(draw.Faint, "? ").Add(draw.Plain, lesson.Starred(item))
		if i < len(outcomes) && outcomes[i].Passed {
			line, right = draw.Text(draw.New, "✓ ").Add(draw.Plain, lesson.Starred(item)), right+1
		} else if i < len(outcomes) {
			line = draw.Text(draw.Failed, "✗ ").Add(draw.Strong, lesson.Starred(item)).
				Add(draw.Faint, "  "+failure(outcomes[i]))
		}
		rows = append(rows, widget.Row{Line: line, Open: func() tea.Msg { return dialog.Parse(item.Input) }})
	}
	v.SetRows(rows)
	score := draw.Text(draw.Used, fmt.Sprintf("%d of %d right.", right, len(rows))).
		Add(draw.Faint, " A sentence with a * must be rejected.")
	if lesson.Solved(outcomes) {
		score = draw.Text(draw.New, fmt.Sprintf("Solved: %d of %d right. Press > to go on.", right, len(rows)))
	} else if outcomes == nil {
		score = draw.Text(draw.Failed, "Your grammar does not load, so nothing is checked. Press ! for its faults.")
	}
	file := filepath.Join(v.task.Folder(v.m.setup.Folder), v.task.File)
	status := []draw.Line{draw.Text(draw.Plain, "Edit ").Add(draw.Accent, file).Add(draw.Plain, " and save it."), score}
	const leastRows = 4 // of the suite, which scrolls
	room := c.H - len(widget.WrapAll(status, c.W)) - min(len(rows), leastRows)
	if len(widget.WrapAll(v.text(), c.W)) > room+1 { // its last row is blank
		status, room = slices.Insert(status, 0, draw.Text(draw.Faint, "Press t to read the rest.")), room-1
	}
	c = widget.Preface(c, v.text(), room)
	return v.List.Draw(widget.Preface(c, status, c.H), focused)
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
