package dialog

import (
	"fmt"
	"image"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/internal/analysis"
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
	return &Dialog{fmt.Sprintf("Readings %d and %d", ranks[0]+1, ranks[1]+1), &comparison{
		sentence: sentence, readings: readings, ranks: ranks, Difference: explain.Compare(sentence, readings[0], readings[1]),
	}}
}

type comparison struct {
	widget.Viewport
	explain.Difference
	sentence *analysis.Sentence
	readings [2]*analysis.Reading
	ranks    [2]int
}

func (d *comparison) paint(b *figure.Branch) (draw.Style, bool) {
	switch {
	case b.Empty != nil:
		return draw.Tag, true
	case d.Only[b.Node]:
		return draw.New | draw.Cursor, true
	}
	return draw.Plain, true
}

func (d *comparison) Draw(c draw.Canvas, _ bool) draw.Sides {
	const headingRows, wordRows, gutter = 2, 2, 4
	var lead []draw.Line
	for _, says := range d.Says {
		lead = append(lead, draw.Text(draw.Accent, "• ").Add(draw.Plain, says))
	}
	rows := widget.WrapAll(append(lead, draw.Text(draw.Faint, "≠ marks what the other reading lacks. The lower cost ranks first.")), c.W)
	room := c.H - headingRows - wordRows - min(len(rows), c.H/3) - 1
	var trees [2]*figure.Tree
	width, height := (c.W-gutter)/2, 0
	for i, reading := range d.readings {
		trees[i] = figure.NewTree(d.sentence.Chart, reading.Trees, reading.Bindings.Empties, (c.W-gutter)/2)
		trees[i].Flag(d.Only, "≠")
		width, height = max(width, trees[i].Width), max(height, trees[i].Size(room).Y)
	}
	foot := headingRows + height + wordRows + 1
	sheet, hidden := d.Open(c, image.Pt(2*width+gutter, foot+len(rows)), image.Rectangle{})
	for i, tree := range trees {
		x := i * (width + gutter)
		sheet.Line(x, 0, draw.Text(draw.Accent, fmt.Sprintf("%s: reading %d", [2]string{"first", "second"}[i], d.ranks[i]+1)).
			Add(draw.Faint, fmt.Sprintf("  cost %.2f", d.readings[i].Cost)))
		branches := sheet.Scrolled(-x, tree.Size(room).Y-height-headingRows)
		branches.H = room
		tree.Draw(branches, d.paint)
		tree.DrawWords(sheet.Scrolled(-x, -height-headingRows), d.paint)
	}
	for y, row := range rows {
		sheet.Line(d.Offset().X, foot+y, row)
	}
	return hidden
}

func (d *comparison) Keys() []widget.Binding {
	other := func(by int) func() tea.Msg { return asking(CompareWith{d.ranks[1] + by, by}) }
	return []widget.Binding{
		widget.Ask("]", "compare with the next reading", other(1)).Hinted("next reading"),
		widget.Ask("[", "compare with the previous reading", other(-1)).Hinted("previous"),
	}
}
