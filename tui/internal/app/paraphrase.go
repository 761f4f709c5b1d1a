package app

import (
	"context"
	"strings"
	"unicode"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/engine/generate"
	"github.com/zhparse/zhparse/tui/internal/dialog"
)

// paraphrase lists every sentence that has the meaning of the reading on show.
func (m *Model) paraphrase() {
	w := m.work
	if err := generate.CheckSource(w.engine); err != nil {
		m.say("Nothing can be generated here, since " + err.Error() + ". S changes the grammar.")
		return
	}
	if w.sentence.Status != analysis.Parsed {
		m.say("This sentence has no reading, so there is no meaning to generate from.")
		return
	}
	m.run(&m.asking, "generating", func(ctx context.Context) finished {
		var sentences []string
		generator, err := generate.New(w.engine)
		if err == nil {
			sentences, err = generator.FromReading(ctx, w.sentence, w.readings[w.rank])
		}
		if len(sentences) == 0 {
			return func() { m.grant(err) }
		}
		own := letters(w.sentence.Parts.Sentence)
		list := dialog.Paraphrases(sentences, func(sentence string) bool { return letters(sentence) == own }, err)
		return func() { m.grant(list) }
	})
}

// letters is equal for two ways of typing a sentence.
func letters(sentence string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.IsPunct(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, sentence)
}

func (m *Model) openParaphrase(text string) {
	w := m.work
	m.run(&m.asking, "parsing", func(ctx context.Context) finished {
		rank := 0
		if generator, err := generate.New(w.engine); err == nil && w.rank < len(w.readings) {
			rank = generator.Rank(ctx, w.engine, text, w.readings[w.rank])
		}
		return func() { m.openReading(text, rank) }
	})
}
