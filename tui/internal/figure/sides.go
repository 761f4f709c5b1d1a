package figure

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/explain/avm"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// A pair is the two values at one path. Either may be nil.
type pair struct {
	feature, path string
	left, right   *avm.Row
}

func (p pair) clashes() bool { return p.left != nil && p.left.Clash || p.right != nil && p.right.Clash }

func (p pair) isMinor() bool {
	return (p.left == nil || p.left.Minor) && (p.right == nil || p.right.Minor)
}

// Sides is the two structures of a unification in one table, so that the
// values at a path stand on one row: the requirement, then the candidate.
type Sides struct {
	widget.Outline[pair]

	// Lead is written above the table.
	Lead []draw.Line

	top     pair
	fails   bool
	arcs    []avm.ArcStep // those taken so far, when stepping
	indent  int           // the widest feature, with its branches
	columns [3]int
}

// NewSides lays out an outcome, opened at its first clash.
func NewSides(outcome *explain.Outcome) *Sides {
	s := &Sides{Lead: clashLines(outcome), fails: len(outcome.Clashes) > 0}
	s.top.left, s.top.right = outcome.Sides()
	s.Row = s.row
	if s.top.left != nil && s.top.right != nil {
		s.SetRoots(s.node(s.top, 0))
		s.Find(func(node *widget.Node[pair]) bool { return node.Item.clashes() })
	}
	return s
}

func clashLines(outcome *explain.Outcome) []draw.Line {
	var lines []draw.Line
	for _, clash := range outcome.Clashes {
		lines = append(lines, ClashLine(clash))
		if clash.Equation != "" {
			lines = append(lines,
				draw.Text(draw.Plain, "  "+clash.Equation).Add(draw.Faint, "  "+clash.Principle+", "+clash.Source.String()))
		}
	}
	return lines
}

// ClashLine names the path of a clash, and its two values.
func ClashLine(clash explain.Clash) draw.Line {
	line := draw.Text(draw.Failed, "✗ ")
	if clash.Required == "" && clash.Found == "" {
		return line.Add(draw.Plain, clash.Says)
	}
	return line.Add(draw.Feature, clash.Path).Add(draw.Plain, " needs ").
		Add(draw.Value, spaced(clash.Required)).Add(draw.Plain, ", finds ").Add(draw.Value, spaced(clash.Found))
}

// spaced lets a long value set wrap between its members.
func spaced(value string) string {
	if len(value) <= inlineWidth {
		return value
	}
	return strings.ReplaceAll(value, "|", " | ")
}

// StepTo shows the result of the arcs taken so far, with the cursor on the last.
func (s *Sides) StepTo(arcs []avm.ArcStep) {
	s.arcs, s.columns = arcs, [3]int{}
	s.SetRoots(s.node(s.top, 0))
	s.Find(func(node *widget.Node[pair]) bool { return node.Key == arcs[len(arcs)-1].Path })
}

func (s *Sides) arcAt(path string) (avm.ArcStep, bool) {
	for _, arc := range slices.Backward(s.arcs) {
		if arc.Path == path {
			return arc, true
		}
	}
	return avm.ArcStep{}, false
}

// node opens the way to each clash and to each arc taken. With no clash, it opens all that both sides speak of.
// Bookkeeping is left out, unless it clashes or its arc has been taken.
func (s *Sides) node(p pair, depth int) *widget.Node[pair] {
	node := &widget.Node[pair]{
		Item: p, Key: p.path, Folded: depth > 0 && (p.left == nil || p.right == nil || s.fails && s.arcs == nil),
	}
	for _, below := range p.children() {
		child := s.node(below, depth+1)
		if _, taken := s.arcAt(below.path); taken || below.clashes() || !child.Folded && len(child.Children) > 0 {
			node.Folded = false
		} else if below.isMinor() {
			continue
		}
		node.Children = append(node.Children, child)
	}
	if p.left != nil && p.right != nil || p.clashes() || depth < 4 {
		s.indent = max(s.indent, 2*depth+3+draw.Width(p.feature))
	}
	return node
}

func (p pair) children() []pair {
	var pairs []pair
	place := func(row *avm.Row) *pair {
		at := slices.IndexFunc(pairs, func(other pair) bool { return other.feature == row.Feature })
		if at < 0 {
			at, pairs = len(pairs), append(pairs, pair{
				feature: row.Feature, path: strings.TrimPrefix(p.path+"."+row.Feature, "."),
			})
		}
		return &pairs[at]
	}
	for _, row := range spelledOut(p.left) {
		place(row).left = row
	}
	for _, row := range spelledOut(p.right) {
		place(row).right = row
	}
	return pairs
}

func spelledOut(row *avm.Row) []*avm.Row {
	switch {
	case row == nil:
		return nil
	case row.Same != nil:
		return row.Same.Children
	}
	return row.Children
}

func (s *Sides) row(branches draw.Line, p pair, folded bool) widget.Row {
	cell := func(row *avm.Row) draw.Line {
		switch {
		case row == nil:
			return draw.Text(draw.Faint, "·")
		case p.clashes() && (s.arcs == nil || s.failedAt(p.path)):
			return draw.Text(draw.Failed, "✗ "+cmp.Or(row.Value, inline(row, inlineWidth, true).String()))
		case folded:
			return inline(row, inlineWidth, false)
		}
		return value(row)
	}
	var result draw.Line
	if arc, taken := s.arcAt(p.path); taken && arc.Clash {
		result = draw.Text(draw.Failed, "✗ fails")
	} else if taken {
		result = draw.Text(draw.New, "✓ "+arc.Result)
	}
	return widget.Row{Line: s.tabulate(branches.Add(draw.Feature, p.feature), cell(p.left), cell(p.right), result)}
}

func (s *Sides) failedAt(path string) bool {
	arc, _ := s.arcAt(path)
	return arc.Clash
}

func (s *Sides) tabulate(cells ...draw.Line) draw.Line {
	var line draw.Line
	for i, width := range s.columns {
		cell := cells[i].Fit(width - 1)
		line = line.Join(cell).Add(draw.Plain, strings.Repeat(" ", max(0, width-cell.Width())))
	}
	return line.Join(cells[len(s.columns)])
}

// Draw shows the lead, the headings and the table.
func (s *Sides) Draw(c draw.Canvas, focused bool) draw.Sides {
	if s.Selected() == nil {
		widget.Preface(c, s.Lead, c.H)
		return 0
	}
	c = widget.Preface(c, s.Lead, max(2, c.H/3))
	count, result := 2, ""
	if s.arcs != nil {
		count, result = 3, "unified"
	}
	first := min(s.indent, c.W*2/5)
	width := min((c.W-first)/count, 44)
	if columns := [3]int{first, width, width}; columns != s.columns {
		s.columns = columns
		s.Refresh()
	}
	for i, heading := range []string{s.top.left.Feature, s.top.right.Feature, result} {
		widget.Preface(c.Within(draw.Area(first+i*width, 0, width-1, 2)), []draw.Line{draw.Text(draw.Accent, heading)}, 2)
	}
	headings := 1
	if max(draw.Width(s.top.left.Feature), draw.Width(s.top.right.Feature)) >= width {
		headings = 2
	}
	return s.Outline.Draw(c.Below(headings), focused)
}
