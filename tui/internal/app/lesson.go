package app

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/workbench/lesson"
	"github.com/zhparse/zhparse/lex"
	"github.com/zhparse/zhparse/tui/internal/dialog"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/pane"
)

// A course is a lesson under way. A nil course has nothing to say.
type course struct {
	*lesson.Lesson
	at     int
	script lesson.Script
	onPage bool // false while the student tries a sentence of their own
	warned bool // of trouble with the file of progress
}

func (c *course) page() *lesson.Page { return &c.Pages[c.at] }

// place ties the page's notes to the steps of a new trace.
func (c *course) place(w work) {
	if c == nil {
		return
	}
	if c.script, c.onPage = (lesson.Script{}), w.text == c.page().Sentence; c.onPage {
		c.script = c.page().Script(w.Trace)
	}
}

func (c *course) notes(step int) []string {
	if c == nil {
		return nil
	}
	if notes := c.script.Notes[step]; step > 0 || c.script.Intro == "" {
		return notes
	}
	return append([]string{c.script.Intro}, c.script.Notes[step]...)
}

func (c *course) questions(step int) []explain.Question {
	if c == nil {
		return nil
	}
	return c.script.Questions[step]
}

// paragraphs sets a teacher's text, in which only a blank line ends a paragraph.
func paragraphs(text string) []draw.Line {
	var lines []draw.Line
	for paragraph := range strings.SplitSeq(strings.TrimSpace(text), "\n\n") {
		lines = append(lines, draw.Text(draw.Plain, paragraph), nil)
	}
	return lines
}

func (m *Model) openLesson(l *lesson.Lesson) {
	m.course, m.quiz = &course{Lesson: l}, quiz{}
	if resumed := m.resume(); !resumed && l.Intro != "" {
		m.grant(dialog.Intro(l.Title, paragraphs(l.Intro)...))
	}
	if l.Notice != "" {
		m.say(l.Notice)
	}
}

func (m *Model) turnPage(by int) {
	c := m.course
	if c == nil {
		m.say("No lesson is open. Press s to choose one.")
		return
	}
	if !c.onPage && by < 0 && !slices.ContainsFunc(m.dialogs, isTask) {
		by = 0
	}
	if c.at+by >= len(c.Pages) {
		m.finishLesson()
		return
	}
	c.at, c.script, m.quiz.verdict = max(0, c.at+by), lesson.Script{}, nil
	m.record(func(r *lesson.Record) { r.Page, r.Score = c.at, m.quiz.score() })
	page := c.page()
	m.goal.grammar = lex.Options{Grammar: page.Grammar, Without: page.Without, Encoding: m.setup.Grammar.Encoding}
	m.goal.text, m.goal.rank, m.goal.depth, m.goal.place = page.Sentence, page.Reading, page.Depth, firstStep
	unprepared := m.takeUpTask(page.Task)
	m.pursue("parsing", func(work) {
		if m.showTask(); unprepared != nil {
			m.grant(unprepared)
		}
		at := slices.IndexFunc(m.panes, func(p *pane.Pane) bool { return strings.EqualFold(p.Title, page.Pane) })
		if at >= 0 && m.serves(at) {
			m.focus, m.panes[at].Current = at, max(0, slices.Index(m.panes[at].Names, page.View))
		}
		if m.ask(0); len(c.script.Unplaced) > 0 {
			m.grant(c.script.Unplaced[:1])
		}
	})
}

func (m *Model) finishLesson() {
	c, lines := m.course, paragraphs(m.course.Outro)
	if q := m.quiz; q.total > 0 {
		lines = append(lines, draw.Text(draw.Strong, fmt.Sprintf("You answered %d of %d questions right.", q.right, q.total)))
	}
	score := m.quiz.score()
	m.record(func(r *lesson.Record) { r.Page, r.Score, r.Finished = 0, lesson.Score{}, &score })
	m.showStart()
	m.grant(dialog.Text(c.Title+": the end", lines...))
}

// showStart leaves any lesson, and takes up the user's own grammar again.
func (m *Model) showStart() {
	m.playing, m.start = false, m.startScreen()
	if m.course != nil {
		m.course, m.quiz, m.scene, m.goal.task = nil, quiz{}, nil, nil
		m.dialogs = slices.DeleteFunc(m.dialogs, isTask)
		m.goal.grammar, m.goal.text, m.goal.depth = m.setup.Grammar, "", explain.OneReading
		m.pursue("loading", nil)
	}
}
