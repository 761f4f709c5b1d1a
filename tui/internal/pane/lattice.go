package pane

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// widestStagger is the widest sentence under which each word is set in its own place.
const widestStagger = 28

// A latticeView lists every word that the parser was offered, and ticks those of the reading.
type latticeView struct {
	widget.Page
	laidFor layoutKey
}

func (v *latticeView) Show(s *scene.Scene) {
	key := layoutKey{trace: s.Trace, look: s.Look}
	if key == v.laidFor {
		return
	}
	*v = latticeView{laidFor: key}
	lattice, chosen := s.Chart().Lattice, scene.Words(s.Trace.Reading)
	words := slices.Clone(lattice.Words)
	slices.SortStableFunc(words, func(a, b chart.Word) int { return cmp.Or(a.Start-b.Start, b.End-a.End) })
	var table [][]draw.Span
	for _, word := range words {
		tick, style := " ", draw.Plain
		if slices.ContainsFunc(chosen, func(node *chart.Tree) bool { return node.Word.Is(&word) }) {
			tick, style = "✓", draw.New
		}
		place := fmt.Sprintf("%3d-%-3d ", word.Start+1, word.End)
		if draw.Width(lattice.Input) <= widestStagger {
			place = draw.Pad("", draw.Width(string([]rune(lattice.Input)[:word.Start])))
		}
		table = append(table, []draw.Span{
			{Text: tick + " " + place + word.Form, Style: style}, {Text: scene.Over(&word, s.Look)},
			{Text: word.Entry.Class.Name, Style: draw.Feature}, {Text: scene.Gloss(&word), Style: draw.Faint},
		})
	}
	heading := draw.Text(draw.Faint, "Every way to cut the sentence. ✓ is in this reading.")
	v.Lines = append([]draw.Line{heading}, draw.Columns(table)...)
}
