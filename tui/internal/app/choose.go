package app

import (
	"fmt"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/dialog"
)

// chooseReading starts the questions that lead to one reading.
func (m *Model) chooseReading() {
	w := m.work
	if w.reachable() < 2 {
		m.say(fmt.Sprintf("This sentence has %s, so there is nothing to choose.", w.verdict()))
		return
	}
	m.inquire("comparing the readings", func() tea.Msg {
		return explain.NewChoice(w.sentence, w.sentence.Readings(w.reachable()))
	})
}

// narrow asks the next question over the last, so that esc takes an answer back, or goes to the reading that is left.
func (m *Model) narrow(choice *explain.Choice) {
	if fork, more := choice.Next(); more {
		m.grant(dialog.Fork(fork))
		return
	}
	m.dialogs, m.goal.rank, m.goal.place = nil, choice.Ranks[0], lastStep
	m.pursue("unpacking", func(work) { m.say(choice.Outcome()) })
}
