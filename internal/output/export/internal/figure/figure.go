// Package figure decides what a handout shows, and draws it in LaTeX and SVG.
package figure

import (
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/input/pinyin"
	"github.com/zhparse/zhparse/internal/notation/tdl"
	"github.com/zhparse/zhparse/internal/output/report"
	"github.com/zhparse/zhparse/semantics"
)

// A Figure is a phrase tree with its binding arrows, and the signs of one node and its daughters.
type Figure struct {
	title, note string
	parts       []*part // of the tree; none if the line was refused
	meaning     string  // empty if the grammar has no semantics
	signTitle   string
	signs       []sign // none for fragments
}

// New lays out a reading, which may be nil, under a note.
// The structure is that of the node, or else of the whole reading.
func New(
	s *analysis.Sentence, reading *analysis.Reading, node *chart.Tree, note string, phonetics pinyin.Phonetics,
) *Figure {
	f := &Figure{title: s.Input, note: note}
	if reading == nil {
		return f
	}
	f.parts = plant(s, reading, phonetics)
	if formula := report.Formula(semantics.Interpret(s.Chart, reading.Bindings(), reading.Trees...)); formula != "" {
		f.meaning = "Meaning: " + formula
	}
	if g := tdl.Of(s.Chart.Grammar); g != nil && len(reading.Trees) == 1 {
		if meaning, _ := g.Meaning(reading.Trees[0]); meaning != nil {
			f.meaning = "MRS: " + meaning.Indexed()
		}
	}
	if node == nil && len(reading.Trees) == 1 {
		node = unpunctuated(reading.Trees[0])
	}
	if node != nil {
		f.signTitle = fmt.Sprintf("The sign of %s %s", node.Edge.Label, s.Chart.Text(node.Edge))
		f.signs = localTree(s.Chart, node)
	}
	return f
}

// unpunctuated steps past the rules that only add a mark, whose signs teach nothing.
func unpunctuated(node *chart.Tree) *chart.Tree {
	phrases := slices.DeleteFunc(slices.Clone(node.Daughters), func(daughter *chart.Tree) bool {
		return daughter.Word != nil && daughter.Word.Entry.Note("upos") == "PUNCT"
	})
	if len(phrases) == 1 && len(node.Daughters) > 1 {
		return unpunctuated(phrases[0])
	}
	return node
}
