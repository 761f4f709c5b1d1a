package app

import (
	"context"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"

	"github.com/zhparse/zhparse/internal/workbench/lesson"
	"github.com/zhparse/zhparse/tui/internal/dialog"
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
