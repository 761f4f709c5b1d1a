package explain

import (
	"strings"

	"github.com/zhparse/zhparse/core/chart"
)

// Replay returns every stage of a phrase, from the daughters alone.
func (t *Trace) Replay(phrase *chart.Tree) []chart.Stage {
	u, done := t.borrow()
	defer done()
	return chart.Stages(u, phrase.Variant, signsOf(edgesOf(phrase.Daughters)))
}

// Gloss translates the words under an edge one by one.
func (t *Trace) Gloss(e *chart.Edge) string {
	var glosses []string
	for _, leaf := range t.TreeOf(e).Words() {
		glosses = append(glosses, leaf.Word.Entry.Gloss)
	}
	return strings.TrimSpace(strings.Join(glosses, " "))
}
