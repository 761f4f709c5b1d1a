package app

import (
	"context"
	"fmt"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/tui/internal/dialog"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/watch"
)

// watching is the watch that is kept on the grammar's files.
type watching struct {
	files []string
	stop  context.CancelFunc
}

func (m *Model) watchFiles() {
	files := m.work.files()
	if slices.Equal(files, m.watching.files) {
		return
	}
	if m.watching.stop != nil {
		m.watching.stop()
	}
	ctx, stop := context.WithCancel(m.ctx)
	m.watching = watching{files, stop}
	saves, err := watch.Files(ctx, m.work.grammar.Grammar, files)
	if err != nil {
		m.grant(fmt.Errorf("saved edits will not be noticed, so press R to reload: %w", err))
		return
	}
	m.awaitSave(saves)
}

func (m *Model) awaitSave(saves <-chan struct{}) {
	m.later(func() tea.Msg {
		if _, open := <-saves; !open {
			return nil
		}
		return finished(func() {
			m.awaitSave(saves)
			m.reload()
		})
	})
}

func (m *Model) reload() {
	m.goal.saves++
	m.pursue("reloading", func(before work) {
		if m.notice = nil; m.work.broken == nil {
			// Only a task keeps up with the grammar: the other dialogs describe the old one.
			change := ""
			if m.dialogs = slices.DeleteFunc(m.dialogs, func(d *dialog.Dialog) bool { return !isTask(d) }); len(m.dialogs) == 0 {
				change = m.change(before)
			}
			m.say("Reloaded the grammar. " + change + strings.Join(m.work.engine.Language.Notices, " "))
		}
	})
}

// change says what a change of grammar did to the sentence.
func (m *Model) change(before work) string {
	switch {
	case m.scene == nil || before.sentence == nil || before.text != m.work.text:
		return ""
	case before.verdict() == m.work.verdict():
		return "Still " + m.work.verdict() + ". "
	}
	return fmt.Sprintf("Now %s; before, %s. ", m.work.verdict(), before.verdict())
}

// faults shows every mistake of a broken edit.
func (m *Model) faults() tea.Msg {
	if m.work.broken == nil {
		m.say("The grammar has no faults.")
		return nil
	}
	var lines []draw.Line
	for line := range strings.Lines(m.work.broken.Error()) {
		lines = append(lines, draw.Text(draw.Plain, strings.TrimRight(line, "\n")))
	}
	return dialog.Text("Faults in the grammar", lines...)
}
