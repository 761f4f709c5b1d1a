package app

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/lex"
	"github.com/zhparse/zhparse/tui/internal/dialog"
)

// grammarName is the name by which a grammar was asked for.
func grammarName(options lex.Options) string { return cmp.Or(options.Grammar, lex.Builtin()[0].Name) }

// grammars offers the built-in grammars, after those of the user's that have been open.
func (m *Model) grammars() tea.Msg {
	var choices []lex.Summary
	builtin := lex.Builtin()
	for _, options := range m.used {
		name := grammarName(options)
		if !slices.ContainsFunc(builtin, func(s lex.Summary) bool { return s.Name == name }) {
			choices = append(choices, lex.Summary{Name: name, Doc: "your own"})
		}
	}
	return dialog.Grammars(append(choices, builtin...), grammarName(m.work.grammar))
}

// useGrammar goes to the new grammar's start screen. One that was open before gets its lexicons back.
func (m *Model) useGrammar(name string) {
	options := lex.Options{Grammar: name, Encoding: m.setup.Grammar.Encoding}
	known := slices.IndexFunc(m.used, func(other lex.Options) bool { return grammarName(other) == name })
	if known >= 0 {
		options = m.used[known]
	}
	m.goal.grammar, m.goal.text, m.goal.rank, m.goal.task = options, "", 0, nil
	m.pursue("loading", func(work) {
		if known < 0 {
			m.used = append(m.used, options)
		}
		m.setup.Grammar, m.dialogs, m.course, m.quiz, m.breakpoints = options, nil, nil, quiz{}, nil
		m.showStart()
		m.say(fmt.Sprintf("The grammar is now %s. %s", name, strings.Join(m.work.engine.Language.Notices, " ")))
	})
}

func (m *Model) switchPrinciple(name string) {
	without, state := slices.Clone(m.work.engine.Language.Grammar.SwitchedOff), "on"
	if at := slices.Index(without, name); at >= 0 {
		without = slices.Delete(without, at, at+1)
	} else {
		without, state = append(without, name), "off"
	}
	m.dialogs, m.goal.grammar.Without, m.goal.place, m.goal.rank = nil, without, lastStep, 0
	m.pursue("reloading", func(before work) {
		says := fmt.Sprintf("Switched %s %s. %s", name, state, m.change(before))
		if effect := m.work.effect; effect != nil && m.scene != nil {
			if says += effect.Readings(); state == "off" {
				says += " " + effect.Lost(name)
			}
		}
		m.say(says)
	})
}
