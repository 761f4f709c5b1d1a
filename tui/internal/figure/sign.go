// Package figure draws what both panes and dialogs show: the stage, a sign, the two sides
// of a unification, a type among its relatives, a graph and a phrase tree.
package figure

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/internal/explain/avm"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// inlineWidth is the widest matrix that starts out folded onto one row.
const inlineWidth = 30

// A Sign is a feature structure as an outline. It leaves out the grammar's bookkeeping until asked.
type Sign struct {
	widget.Outline[*avm.Row]

	// Whole shows the bookkeeping too.
	Whole bool

	top    *avm.Row
	hinted *avm.Row // the first row that has any, which says so
}

// NewSign returns an empty outline.
func NewSign() *Sign {
	sign := &Sign{}
	sign.Row = sign.row
	return sign
}

// Show changes the structure.
func (s *Sign) Show(top *avm.Row) {
	s.top, s.hinted = top, nil
	for row := range top.All() {
		if row != top && slices.ContainsFunc(row.Children, isMinor) {
			s.hinted = row
			break
		}
	}
	s.SetRoots(s.node(top, 0))
}

// Keys adds the key that shows the bookkeeping.
func (s *Sign) Keys() []widget.Binding {
	return append(s.Outline.Keys(), widget.Bind(".", "show or hide bookkeeping features", func() {
		if s.Whole = !s.Whole; s.top != nil {
			s.Show(s.top)
		}
	}))
}

// node opens the top sign and its daughters, since they hold both ends of most tags.
func (s *Sign) node(row *avm.Row, signsAbove int) *widget.Node[*avm.Row] {
	node := &widget.Node[*avm.Row]{Item: row, Key: row.Path}
	switch row.Shape {
	case avm.Sign:
		node.Folded = signsAbove > 1
		signsAbove++
	case avm.List:
		node.Folded = signsAbove > 1 || !isDaughter(row)
	default:
		brief := row != s.hinted && inline(row, inlineWidth+1, s.Whole).Width() <= inlineWidth
		node.Folded = row.Path != "" && (brief || signsAbove > 1 && !holds(row, isShared, s.Whole))
	}
	for _, child := range children(row, s.Whole) {
		node.Children = append(node.Children, s.node(child, signsAbove))
	}
	return node
}

// children lists the rows under a row, with the bookkeeping only if whole.
func children(row *avm.Row, whole bool) []*avm.Row {
	if whole {
		return row.Children
	}
	return slices.DeleteFunc(slices.Clone(row.Children), isMinor)
}

func isMinor(row *avm.Row) bool  { return row.Minor }
func isSign(row *avm.Row) bool   { return row.Shape == avm.Sign }
func isNew(row *avm.Row) bool    { return row.New }
func isShared(row *avm.Row) bool { return row.Same != nil }

// isDaughter reports whether a row is a sign, or a list of them.
func isDaughter(row *avm.Row) bool { return isSign(row) || slices.ContainsFunc(row.Children, isSign) }

// holds reports whether any row below this one passes a test.
func holds(row *avm.Row, test func(*avm.Row) bool, whole bool) bool {
	return slices.ContainsFunc(children(row, whole), func(child *avm.Row) bool {
		return test(child) || holds(child, test, whole)
	})
}

func (s *Sign) row(branches draw.Line, row *avm.Row, folded bool) widget.Row {
	line := branches
	// A rule with no head may name a daughter by its very label.
	if row.Feature != "" && (!isSign(row) || !strings.HasPrefix(row.Value, row.Feature+" ")) {
		line = line.Add(featureStyle(row), row.Feature+" ")
	}
	if folded {
		line = line.Join(inline(row, 3*inlineWidth, s.Whole))
	} else {
		line = line.Join(value(row))
	}
	var note draw.Line
	switch hidden := len(row.Children) - len(children(row, s.Whole)); {
	case !isDaughter(row) && (row.New || folded && holds(row, isNew, s.Whole)):
		note = draw.Text(draw.New, " ← new")
	case row == s.hinted && hidden > 0 && !folded:
		note = draw.Text(draw.Faint, fmt.Sprintf(" (key . shows %d more)", hidden))
	}
	return widget.Row{Line: line, Note: note}
}

func featureStyle(row *avm.Row) draw.Style {
	if row.Minor {
		return draw.Faint
	}
	return draw.Feature
}

// value words a row's tag and its own value.
func value(row *avm.Row) draw.Line {
	var line draw.Line
	if row.Tag > 0 {
		line = line.Add(draw.Tag, fmt.Sprintf("[%d] ", row.Tag))
	}
	switch {
	case row.Same != nil || row.Value == "any" || row.Minor:
		return line.Add(draw.Faint, row.Value)
	case row.Shape == avm.Sign:
		return line.Add(draw.Accent, row.Value)
	}
	return line.Add(draw.Value, row.Value)
}

// inline writes a matrix on one row, and gives up once it is wider than room.
func inline(row *avm.Row, room int, whole bool) draw.Line {
	line, below := value(row), children(row, whole)
	if row.Shape != avm.Matrix || len(below) == 0 {
		return line
	}
	opening := "["
	for _, child := range below {
		if line.Width() > room {
			return line.Add(draw.Faint, ", …]")
		}
		line = line.Add(draw.Faint, opening).Add(featureStyle(child), child.Feature+" ")
		line, opening = line.Join(inline(child, room-line.Width(), whole)), ", "
	}
	return line.Add(draw.Faint, "]")
}
