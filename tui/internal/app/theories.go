package app

import (
	"context"
	"slices"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/lex"
	"github.com/zhparse/zhparse/tui/internal/dialog"
)

// counterparts pairs the built-in grammars that are two theories of one language.
var counterparts = map[string]string{"zh": "textbook-zh", "textbook-zh": "zh", "en": "textbook-en", "textbook-en": "en"}

// rivals lists the grammars to set beside the open one: its counterpart, those that have been open, and the rest.
func (m *Model) rivals() (rivals []lex.Options) {
	own := grammarName(m.work.grammar)
	add := func(options lex.Options) {
		name := grammarName(options)
		if name != own && !slices.ContainsFunc(rivals, func(o lex.Options) bool { return grammarName(o) == name }) {
			rivals = append(rivals, options)
		}
	}
	if task := m.work.task; task != nil {
		add(lex.Options{Grammar: task.From})
	} else if name, paired := counterparts[own]; paired {
		add(lex.Options{Grammar: name})
	}
	for _, options := range slices.Backward(m.used) {
		add(options)
	}
	for _, builtin := range lex.Builtin() {
		add(lex.Options{Grammar: builtin.Name})
	}
	return rivals
}

// compareTheories shows the sentence beside its analysis by a rival, trying them in turn from a position. It skips
// those with no reading, except the first of the list: that the counterpart has none is worth seeing.
func (m *Model) compareTheories(from int) {
	w, rivals := m.work, m.rivals()
	m.playing = false
	m.run(&m.asking, "parsing with another grammar", func(ctx context.Context) finished {
		for turn := range rivals {
			at := (from + turn) % len(rivals)
			language, err := lex.Load(rivals[at])
			if err != nil {
				continue // a grammar of the user's, broken since it was open
			}
			sentence, err := analysis.New(language, w.settings).Parse(ctx, w.text)
			if err != nil {
				return func() { m.grant(err) }
			}
			if sentence.Status == analysis.Refused || at > 0 && sentence.Status != analysis.Parsed {
				continue
			}
			other := explain.NewTrace(sentence, nil, explain.EveryPhrase)
			view := dialog.Theories([2]dialog.Theory{
				{Name: grammarName(w.grammar), Trace: w.Trace, Account: w.Trace.Account()},
				{Name: grammarName(rivals[at]), Trace: other, Account: other.Account()},
			}, func() { m.compareTheories(at + 1) })
			return func() {
				m.dialogs = nil
				if m.grant(view); from > 0 && at == from-1 {
					m.say("No other grammar has a reading of this sentence.")
				}
			}
		}
		return func() { m.say("No other grammar can read this sentence.") }
	})
}
