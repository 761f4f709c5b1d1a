package analysis

import (
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/input/example"
)

// Splitter finds the sentence of a line as this engine does.
func (e *Engine) Splitter() example.Splitter {
	if e.isChinese {
		return example.Splitter{Chinese: true, Counts: e.counts}
	}
	return example.Splitter{Counts: e.counts, IsWord: e.isWord}
}

func (e *Engine) isWord(token string) bool {
	lattice, err := e.Language.Lattice(token)
	isWhole := func(w chart.Word) bool { return !w.Unknown && w.Form == token }
	return err == nil && slices.ContainsFunc(lattice.Words, isWhole)
}

// counts takes a text's opening number for a word if the grammar knows it, and if the next word
// may have one of the classes in the grammar's note after_numbers, where it has that note.
func (e *Engine) counts(text string) bool {
	lattice, err := e.Language.Lattice(text)
	if err != nil {
		return true
	}
	classes := strings.Fields(e.Language.Grammar.Spec.Notes["after_numbers"])
	return slices.ContainsFunc(lattice.Words, func(w chart.Word) bool {
		if len(classes) == 0 {
			return w.From == 0 && !w.Unknown
		}
		return w.From == 1 && slices.ContainsFunc(classes, w.Entry.Class.Is)
	})
}

// cut returns the lattice of the sentence alone. Spaces stand for what comes before it, so offsets count in the line.
func (s *Sentence) cut() (*chart.Lattice, error) {
	s.Parts = s.Engine.Splitter().Split(s.Input)
	// A TDL grammar's words may have any marks in them, so what looks like a label may be the start of one.
	if s.Engine.Language.Grammar.Typed != nil && s.Parts.Label != "" && s.Engine.isWord(strings.Fields(s.Input)[0]) {
		s.Parts = example.Whole(s.Input)
	}
	return s.Engine.Language.Lattice(strings.Repeat(" ", s.Parts.Start) + s.Parts.Sentence)
}
