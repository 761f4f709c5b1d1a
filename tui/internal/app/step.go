package app

import (
	"slices"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/pane"
	"github.com/zhparse/zhparse/tui/internal/scene"
)

// beatLength is how long play dwells on a step.
const beatLength = 900 * time.Millisecond

// show moves to a step, or the nearest that there is.
func (m *Model) show(step int) {
	trace := m.scene.Trace
	m.asking.stop()
	m.scene = scene.At(m.scene.Parse, max(0, min(step, trace.Len()-1)), m.scene.Marked, m.theme.Look)
	m.quiz.pending, m.quiz.verdict = nil, nil
}

// goTo moves to a step that the user has asked for, and so stops play.
func (m *Model) goTo(step int) {
	m.playing = false
	m.show(step)
}

func (m *Model) atEnd() bool { return m.scene.At == m.scene.Trace.Len()-1 }

// advance takes the next step, unless there is a question to be asked first.
func (m *Model) advance() {
	switch next := m.scene.At + 1; {
	case m.atEnd():
	case m.ask(next):
		m.playing = false
	default:
		m.show(next)
		m.follow()
	}
}

// follow turns a window of one pane to where the step can be seen, until the user chooses a pane.
func (m *Model) follow() {
	if !m.tabbed() || m.course != nil || m.focus != m.led {
		return
	}
	switch step := m.scene.Step; {
	case step.Layer != nil:
		m.led = pane.Structure
	case slices.Contains(m.panes[pane.Verbs].Kinds, step.Kind):
		m.led = pane.Verbs
	case step.Kind == explain.Word:
		m.led = pane.Chart
	}
	m.focus = m.led
}

func (m *Model) stepForward() {
	if m.playing = false; m.atEnd() && m.course != nil && !m.parsing.running() {
		if m.work.task != nil {
			m.showTask()
		} else {
			m.turnPage(1)
		}
		return
	}
	m.advance()
}

func (m *Model) togglePlay() {
	if !m.playing && m.atEnd() {
		m.show(0)
	}
	if m.playing = !m.playing; m.playing {
		m.awaitBeat()
	}
}

func (m *Model) awaitBeat() {
	m.beat++
	beat := m.beat
	m.later(tea.Tick(beatLength, func(time.Time) tea.Msg {
		return finished(func() {
			if m.playing && m.beat == beat {
				m.playOn()
			}
		})
	}))
}

// playOn stops at the end, at a breakpoint, and where a lesson has something to say.
func (m *Model) playOn() {
	m.advance()
	if m.playing = m.playing && !m.atEnd() && !m.atBreakpoint() && len(m.course.notes(m.scene.At)) == 0; m.playing {
		m.awaitBeat()
	}
}
