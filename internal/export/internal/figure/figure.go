// Package figure decides what a handout shows, and draws it in LaTeX and SVG.
package figure

import (
	"fmt"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/analysis"
	"github.com/zhparse/zhparse/internal/explain/avm"
)

// A Figure is a phrase tree with its binding arrows, and one node's feature structure.
type Figure struct {
	title, note string
	tree        *branch // nil if the line was refused
	leaves      []*branch
	arrows      []arrow
	signTitle   string
	sign        *value // nil for fragments
}

// New lays out a reading, which may be nil, under a note. The structure is that of the node, or else of the whole reading.
func New(s *analysis.Sentence, reading *analysis.Reading, node *chart.Tree, note string) *Figure {
	f := &Figure{title: s.Input, note: note}
	if reading == nil {
		return f
	}
	f.plant(s, reading)
	if node == nil && len(reading.Trees) == 1 {
		node = reading.Trees[0]
	}
	if node != nil {
		f.signTitle = fmt.Sprintf("The sign of %s %s", node.Edge.Label, s.Chart.Text(node.Edge))
		f.sign = abridge(avm.OfTree(s.Chart, node))
	}
	return f
}
