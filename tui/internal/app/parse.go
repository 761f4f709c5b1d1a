package app

import (
	"context"
	"fmt"
	"strings"

	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/scene"
)

// pursue starts on the goal. Once it is on show, then is called with the work that was on show before.
func (m *Model) pursue(label string, then func(before work)) {
	m.asking.stop()
	m.playing = false
	before, wanted := m.work, m.goal
	m.run(&m.parsing, label, func(ctx context.Context) finished {
		reached, err := before.toward(ctx, wanted)
		return func() {
			if err != nil {
				m.giveUp(err)
				return
			}
			m.install(reached)
			if then != nil {
				then(before)
			}
		}
	})
}

// giveUp goes back to what is on show. A refused sentence returns to the input line, to be mended.
func (m *Model) giveUp(err error) {
	if m.goal.text != m.work.text && m.goal.text != "" && m.typing == nil {
		m.typing = m.sentenceLine
		m.typing.SetValue(m.goal.text)
	}
	m.goal = m.work.goal
	m.grant(err)
}

func (m *Model) install(reached work) {
	before, place := m.work, reached.place
	reached.place = samePlace
	m.work, m.goal = reached, reached.goal
	m.asking.stop()
	if reached.engine.Language != before.engine.Language {
		m.watchFiles()
		m.recordTask()
		if m.start != nil {
			m.start = m.startScreen()
		}
	}
	if reached.text == "" {
		m.scene = nil
		return
	}
	step := 0
	switch trace, old := reached.Trace, m.scene; {
	case place == firstStep || old == nil:
	case place == lastStep || old.At == old.Trace.Len()-1:
		step = trace.Len() - 1
	case old.Trace.Sentence == trace.Sentence && old.Trace.Depth != trace.Depth:
		step = trace.Follow(old.Trace, old.At)
	default:
		step = min(old.At, trace.Len()-1)
	}
	marked := m.marked()
	if reached.sentence != before.sentence {
		marked = nil
	}
	m.scene, m.quiz.pending = scene.At(reached.Parse, step, marked, m.theme.Look), nil
	m.course.place(reached)
	if !m.serves(m.focus) {
		m.focus = 0
	}
	if place == firstStep {
		m.start = nil
	}
}

func (m *Model) openSentence(text string) { m.openReading(text, 0) }

func (m *Model) openReading(text string, rank int) {
	if strings.TrimSpace(text) == "" {
		m.say("Type a sentence first, or press esc to go back.")
		return
	}
	m.typing, m.dialogs, m.quiz.verdict, m.early = nil, nil, nil, nil
	m.sentenceLine.Remember(text)
	m.goal.text, m.goal.rank, m.goal.place = text, rank, firstStep
	m.pursue("parsing", m.pressEarly)
}

func (m *Model) nextDepth() {
	m.goal.depth = m.goal.depth.Next()
	m.pursue("listing the steps", func(work) {
		m.say([...]string{
			explain.OneReading:   "Stepping through each principle of this reading.",
			explain.EveryPhrase:  "Stepping through this reading, a whole phrase at a time.",
			explain.EveryEdge:    "Stepping through every edge that the parser built.",
			explain.EveryAttempt: "Stepping through every attempt, failures too.",
		}[m.work.depth])
	})
}

func (m *Model) turnReading(by int) {
	count := m.work.reachable()
	if count < 2 {
		m.say(fmt.Sprintf("This sentence has %s.", m.work.verdict()))
		return
	}
	if rank := m.goal.rank + by; rank >= 0 && rank < count {
		m.goal.rank = rank
		m.pursue("unpacking", nil)
	}
}
