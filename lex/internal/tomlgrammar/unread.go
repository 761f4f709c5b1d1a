package tomlgrammar

import (
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
)

// WordLines are the lines of a lexicon, kept as text until their words are needed.
type WordLines struct {
	lines []grammar.Line
}

// NewWordLines makes room for about that many lines.
func NewWordLines(count int) *WordLines { return &WordLines{make([]grammar.Line, 0, count)} }

// Len is the number of lines.
func (w *WordLines) Len() int { return len(w.lines) }

// Form returns the first column of a line.
func (w *WordLines) Form(line int) string {
	form, _, _ := strings.Cut(w.lines[line].Text, "|")
	return strings.TrimSpace(form)
}

// Read reads some of the lines. Its error is grammar.Faults.
func (w *WordLines) Read(lines []int) ([]grammar.WordSpec, error) {
	var r Reader
	r.Spec.Words = make([]grammar.WordSpec, 0, len(lines))
	for _, i := range lines {
		r.word(w.lines[i].Text, w.lines[i].Source)
	}
	if r.Faults != nil {
		return nil, r.Faults
	}
	return r.Spec.Words, nil
}
