package app

import (
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/internal/workbench/lesson"
	"github.com/zhparse/zhparse/tui/internal/dialog"
)

// startScreen marks the lessons that have been begun. A fault in the file is told when a lesson writes to it.
func (m *Model) startScreen() *dialog.Dialog {
	records, _ := m.setup.Progress.Read()
	return dialog.Start(m.work.engine.Language.Grammar, records)
}

// resume goes to the page at which the student left a lesson, and reports whether that is past the first.
func (m *Model) resume() bool {
	records, _ := m.setup.Progress.Read()
	record := records.Of(m.course.Lesson)
	m.quiz.right, m.quiz.total = record.Score.Right, record.Score.Asked
	if record.Page > 0 {
		m.say(fmt.Sprintf("Going on from page %d, where you stopped. < turns back.", record.Page+1))
	}
	m.turnPage(record.Page)
	return record.Page > 0
}

// record keeps some progress. Trouble with the file is told once in a lesson, and never stops it.
func (m *Model) record(change func(*lesson.Record)) {
	c := m.course
	if err := m.setup.Progress.Update(c.Lesson, change); err != nil && !c.warned {
		c.warned = true
		m.grant(err)
	}
}

func (q *quiz) score() lesson.Score { return lesson.Score{Right: q.right, Asked: q.total} }

// recordTask notes a task that the whole of the student's grammar has solved.
func (m *Model) recordTask() {
	if w := m.work; m.course != nil && lesson.Solved(w.outcomes) && len(w.grammar.Without) == 0 {
		m.record(func(r *lesson.Record) {
			if !slices.Contains(r.Solved, w.task.Name) {
				r.Solved = append(r.Solved, w.task.Name)
			}
		})
	}
}
