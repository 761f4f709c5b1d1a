package app

import (
	"context"
	"fmt"

	"github.com/zhparse/zhparse/svc"
)

// changeK parses again, because the ranking of readings follows k too.
func (m *Model) changeK(by float64) {
	if k := m.goal.settings.K + by; k > 0 {
		m.goal.settings.K, m.goal.rank = k, 0
		m.pursue("scoring", nil)
	}
}

// switchCounting parses again, because the ranking follows the way of counting.
func (m *Model) switchCounting() {
	m.goal.settings.AsInPaper, m.goal.rank = !m.goal.settings.AsInPaper, 0
	m.pursue("scoring", func(work) {
		if m.work.settings.AsInPaper {
			m.say("Counting as in the paper: a lower verb does not share the higher subject.")
		} else {
			m.say("Counting with shared subjects: a lower verb may share the higher subject.")
		}
	})
}

func (m *Model) chooseVerbs(combination svc.Combination) {
	if combination.Structure == m.work.OwnVerbs {
		return
	}
	sentence := m.work.sentence
	m.run(&m.asking, "looking for its reading", func(context.Context) finished {
		reading, rank := sentence.Realise(combination)
		return func() {
			if reading == nil {
				m.say(fmt.Sprintf("No reading was found with the verbs %s.", combination.Structure))
				return
			}
			m.goal.rank, m.goal.place = rank, lastStep
			m.pursue("unpacking", func(work) {
				m.say(fmt.Sprintf("Reading %d has the verbs %s.", rank+1, combination.Structure))
			})
		}
	})
}
