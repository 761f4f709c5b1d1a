package explain

import (
	"fmt"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/analysis"
)

type narrator struct {
	grammar *grammar.Grammar
	chart   *chart.Chart
}

func newNarrator(s *analysis.Sentence) *narrator {
	return &narrator{s.Engine.Language.Grammar, s.Chart}
}

// Says returns step i as one plain sentence, which starts with its principle where it has one.
// It quotes the input as typed: make it printable before it reaches a terminal.
func (t *Trace) Says(i int) string {
	switch step := t.steps[i]; {
	case step.says != nil:
		return step.says()
	case step.Kind == Word:
		return fmt.Sprintf("%s is a word of the class %s.", step.Word.Form, step.Word.Entry.Class.Name)
	case step.Kind == Failed:
		return t.Outcome(i).Says
	case step.Empty != nil:
		return fmt.Sprintf("Raise-bind: %s %s.", step.Kind, step.Empty.ID())
	case step.Rule != nil:
		return fmt.Sprintf("%s: %s is a %s.", step.Rule.Title, t.chart.Text(step.Edge), step.Edge.Label)
	case step.Edge != nil:
		return fmt.Sprintf("%s is a %s.", t.chart.Text(step.Edge), step.Edge.Label)
	}
	return t.diagnosis().Says
}
