package dialog

import (
	"fmt"
	"image"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/figure"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// CompareWith asks for the reading on show to be compared with another.
type CompareWith struct {
	Rank      int
	Direction int // the way to go on if that rank is the reading's own
}

// Compare sets two readings side by side, and marks the nodes that only one has.
func Compare(sentence *analysis.Sentence, readings [2]*analysis.Reading, ranks [2]int) *Dialog {
	d := &comparison{ranks: ranks, trees: trees{
		sentences: [2]*analysis.Sentence{sentence, sentence}, readings: readings,
		Difference: explain.Compare(sentence, readings[0], readings[1]),
	}}
	for i, side := range [2]string{"first", "second"} {
		d.headings[i] = draw.Text(draw.Accent, fmt.Sprintf("%s: reading %d", side, ranks[i]+1)).
			Add(draw.Faint, fmt.Sprintf("  cost %.2f", readings[i].Cost))
	}
	return &Dialog{fmt.Sprintf("Readings %d and %d: ≠ marks what the other lacks", ranks[0]+1, ranks[1]+1), d}
}

type comparison struct {
	trees
	ranks [2]int
}

// trees draws two readings side by side, under what tells them apart.
type trees struct {
	widget.Viewport
	explain.Difference
	sentences [2]*analysis.Sentence
	readings  [2]*analysis.Reading
	headings  [2]draw.Line
}

func (d *trees) paint(b *figure.Branch) (draw.Style, bool) {
	switch {
	case b.Empty != nil:
		return draw.Tag, true
	case d.Only[b.Node]:
		return draw.New | draw.Cursor, true
	}
	return draw.Plain, true
}

func (d *trees) differences() (lines []draw.Line) {
	for _, says := range d.Says {
		lines = append(lines, draw.Text(draw.Accent, "• ").Add(draw.Plain, says))
	}
	return lines
}

// Draw scrolls the two trees together, and starts at the smallest phrase in which they differ.
func (d *trees) Draw(c draw.Canvas, _ bool) draw.Sides {
	const wordRows, gutter = 2, 3
	c = widget.Preface(c, d.differences(), c.H/3).Below(1)
	half := draw.Area(0, 1, (c.W-gutter)/2, c.H-1-wordRows)
	var drawn [2]*figure.Tree
	var extent image.Point
	for i, reading := range d.readings {
		drawn[i] = figure.NewTree(d.sentences[i].Chart, reading.Trees, reading.Bindings().Empties, half.Dx())
		drawn[i].Flag(d.Only, "≠")
		size := drawn[i].Size(half.Dy())
		extent = image.Pt(max(extent.X, size.X), max(extent.Y, size.Y))
	}
	// The trees stand on one line of words, so the lower starts further down.
	drop := func(tree *figure.Tree) image.Point { return image.Pt(0, extent.Y-tree.Size(half.Dy()).Y) }
	var focus image.Rectangle
	if at := slices.IndexFunc(drawn[0].Branches, func(b *figure.Branch) bool { return d.Only[b.Node] }); at >= 0 {
		focus = drawn[0].Area(drawn[0].Branches[at], half.Dy()).Add(drop(drawn[0]))
		focus.Min.X, focus.Max.X = focus.Min.X-half.Dx()/2, focus.Max.X+half.Dx()/2
	}
	_, hidden := d.Open(c.Within(half), extent, focus)
	c.Wire(draw.Border, image.Pt(half.Dx()+1, -1), image.Pt(half.Dx()+1, c.H))
	for i, tree := range drawn {
		side := c.Within(draw.Area(i*(half.Dx()+gutter), 0, half.Dx(), c.H))
		side.Line(0, 0, d.headings[i])
		offset := d.Offset().Sub(drop(tree))
		tree.Draw(side.Within(half).Scrolled(offset.X, offset.Y), d.paint)
		tree.DrawWords(side.Below(1+min(extent.Y, half.Dy())).Scrolled(offset.X, 0), d.paint)
	}
	return hidden
}

func (d *comparison) Keys() []widget.Binding {
	other := func(by int) func() tea.Msg { return asking(CompareWith{d.ranks[1] + by, by}) }
	return []widget.Binding{
		widget.Ask("]", "compare with the next reading", other(1)).Hinted("next reading"),
		widget.Ask("[", "compare with the previous reading", other(-1)).Hinted("previous"),
		widget.Ask("enter", "list every difference", func() tea.Msg {
			return Text("Differences", d.differences()...)
		}).Hinted("list all"),
	}
}
