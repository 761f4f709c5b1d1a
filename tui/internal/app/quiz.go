package app

import (
	"fmt"
	"strconv"

	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// A quiz is the questions that stand before a step: a lesson's, or the parse's own.
type quiz struct {
	on           bool               // ask the parse's own questions
	builds       bool               // those are exercises in building signs
	pending      []explain.Question // the first is on show
	step         int                // what they hide
	choice       int
	verdict      draw.Line // on the last answer
	right, total int
}

// own lists the parse's own questions that stand before a step.
func (q *quiz) own(trace *explain.Trace, step int) []explain.Question {
	if q.builds {
		return trace.Exercises(step)
	}
	return trace.Questions(step)
}

func (m *Model) toggleQuiz(builds bool) {
	if m.quiz = (quiz{on: !m.quiz.on || m.quiz.builds != builds, builds: builds}); !m.quiz.on {
		m.say("The quiz is off.")
		return
	}
	if m.atEnd() {
		m.goTo(0)
	}
	for step := m.scene.At + 1; step < m.scene.Trace.Len(); step++ {
		if len(m.quiz.own(m.scene.Trace, step)) > 0 {
			m.goTo(step - 1)
			m.ask(step)
			return
		}
	}
	m.say("The quiz is on, but no step from here has a question. Press g to start again, or / for another sentence.")
}

// ask puts the questions that stand before a step, and reports whether there are any.
func (m *Model) ask(step int) bool {
	questions := m.course.questions(step)
	if m.quiz.on && len(questions) == 0 {
		questions = m.quiz.own(m.scene.Trace, step)
	}
	m.quiz.pending, m.quiz.step, m.quiz.choice, m.quiz.verdict = questions, step, 0, nil
	return len(questions) > 0
}

func (m *Model) answer(choice int) {
	q := &m.quiz
	question := q.pending[0]
	verdict := draw.Text(draw.Failed, "✗ No. The answer: "+question.Choices[question.Answer]+". ")
	if question.Faults != nil {
		verdict = draw.Text(draw.Failed, "✗ No. ").Add(draw.Plain, question.Faults[choice]+" ").
			Add(draw.Failed, "The answer: "+question.Choices[question.Answer]+". ")
	}
	if q.total++; choice == question.Answer {
		verdict = draw.Text(draw.New, "✓ Right: "+question.Choices[choice]+". ")
		q.right++
	}
	if q.pending, q.choice = q.pending[1:], 0; len(q.pending) == 0 {
		m.show(q.step)
	}
	q.verdict = verdict.Add(draw.Plain, question.Explanation)
}

func (m *Model) questionKeys() []widget.Binding {
	q := &m.quiz
	count := len(q.pending[0].Choices)
	bindings := []widget.Binding{
		widget.Bind("down j", "next choice", func() { q.choice = (q.choice + 1) % count }).Hinted("choose"),
		widget.Bind("up k", "previous choice", func() { q.choice = (q.choice + count - 1) % count }),
		widget.Bind("enter", "answer", func() { m.answer(q.choice) }).Hinted("answer"),
		widget.Bind("esc", "skip the question", func() { m.show(q.step) }).Hinted("skip"),
		widget.Bind("right l space", "", func() {
			m.say(fmt.Sprintf("Answer with 1 to %d, or press esc to skip the question.", count))
		}),
	}
	for choice := range min(count, 9) {
		bindings = append(bindings, widget.Bind(strconv.Itoa(choice+1), "answer", func() { m.answer(choice) }))
	}
	return bindings
}

// questionRows words the question on show, with a row for each choice.
func (m *Model) questionRows() []widget.Row {
	question := m.quiz.pending[0]
	rows := []widget.Row{widget.Heading(draw.Text(draw.Accent, "? ").Add(draw.Strong, question.Ask))}
	for i, choice := range question.Choices {
		line := draw.Text(draw.Accent, fmt.Sprintf("  %d) ", i+1)).Add(draw.Plain, choice+" ")
		if i == m.quiz.choice {
			line = draw.Text(draw.Accent|draw.Cursor, fmt.Sprintf("▶ %d) %s ", i+1, choice))
		}
		rows = append(rows, widget.Row{Line: line, Hang: 5, Open: widget.Quietly(func() { m.answer(i) })})
	}
	return rows
}
