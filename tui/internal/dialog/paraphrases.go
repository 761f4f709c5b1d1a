package dialog

import (
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// Paraphrase asks for a sentence to be opened at its reading that means what the reading on show does.
type Paraphrase string

// Paraphrases lists the sentences that were generated from a meaning. Trouble, unless nil, is why there may be more.
func Paraphrases(sentences []string, isOwn func(sentence string) bool, trouble error) *Dialog {
	lead := "The grammar, run backwards from this reading's MRS, gives:"
	m := &menu{hint: "open", lead: []draw.Line{draw.Text(draw.Plain, lead), nil}}
	if trouble != nil {
		m.lead = append(m.lead, draw.Text(draw.Failed, "✗ ").Add(draw.Plain, trouble.Error()), nil)
	}
	var rows []widget.Row
	for _, sentence := range sentences {
		line := draw.Text(draw.Strong, sentence)
		if isOwn(sentence) {
			line = line.Add(draw.Faint, "  (this one)")
		}
		rows = append(rows, widget.Row{Line: line, Open: asking(Paraphrase(sentence))})
	}
	m.Reset(rows)
	return &Dialog{"The same meaning: " + counted(len(sentences), "sentence", "sentences"), m}
}
