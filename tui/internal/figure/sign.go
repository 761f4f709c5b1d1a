// Package figure draws what both panes and dialogs show: a sign, the two sides
// of a unification, a graph and a phrase tree.
package figure

import (
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/internal/explain/avm"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// inlineWidth is the widest matrix that starts out folded onto one row.
const inlineWidth = 30

// A Sign is a feature structure as an outline.
type Sign struct {
	widget.Outline[*avm.Row]
}

// NewSign returns an empty outline.
func NewSign() *Sign {
	sign := &Sign{}
	sign.Row = signRow
	return sign
}

// Show changes the structure.
func (s *Sign) Show(top *avm.Row) { s.SetRoots(signNode(top, 0)) }

// signNode opens the top sign and its daughters, since they hold both ends of most tags.
func signNode(row *avm.Row, signsAbove int) *widget.Node[*avm.Row] {
	node := &widget.Node[*avm.Row]{Item: row, Key: row.Path}
	switch row.Shape {
	case avm.Sign:
		node.Folded = signsAbove > 1
		signsAbove++
	case avm.List:
		node.Folded = signsAbove > 1 || !isDaughter(row)
	default:
		node.Folded = row.Path != "" && (signsAbove > 1 && !holds(row, isShared) || inline(row, inlineWidth+1).Width() <= inlineWidth)
	}
	for _, child := range row.Children {
		node.Children = append(node.Children, signNode(child, signsAbove))
	}
	return node
}

func isSign(row *avm.Row) bool   { return row.Shape == avm.Sign }
func isNew(row *avm.Row) bool    { return row.New }
func isShared(row *avm.Row) bool { return row.Same != nil }

// isDaughter reports whether a row is a sign, or a list of them.
func isDaughter(row *avm.Row) bool { return isSign(row) || slices.ContainsFunc(row.Children, isSign) }

// holds reports whether any row below this one passes a test.
func holds(row *avm.Row, test func(*avm.Row) bool) bool {
	return slices.ContainsFunc(row.Children, func(child *avm.Row) bool { return test(child) || holds(child, test) })
}

func signRow(branches draw.Line, row *avm.Row, folded bool) widget.Row {
	line := branches
	if row.Feature != "" {
		line = line.Add(draw.Feature, row.Feature+" ")
	}
	if folded {
		line = line.Join(inline(row, 3*inlineWidth))
	} else {
		line = line.Join(value(row))
	}
	var note draw.Line
	if !isDaughter(row) && (row.New || folded && holds(row, isNew)) {
		note = draw.Text(draw.New, " ← new")
	}
	return widget.Row{Line: line, Note: note}
}

// value words a row's tag and its own value.
func value(row *avm.Row) draw.Line {
	var line draw.Line
	if row.Tag > 0 {
		line = line.Add(draw.Tag, fmt.Sprintf("[%d] ", row.Tag))
	}
	switch {
	case row.Same != nil || row.Value == "any":
		return line.Add(draw.Faint, row.Value)
	case row.Shape == avm.Sign:
		return line.Add(draw.Accent, row.Value)
	}
	return line.Add(draw.Value, row.Value)
}

// inline writes a matrix on one row, and gives up once it is wider than room.
func inline(row *avm.Row, room int) draw.Line {
	line := value(row)
	if row.Shape != avm.Matrix || len(row.Children) == 0 {
		return line
	}
	opening := "["
	for _, child := range row.Children {
		if line.Width() > room {
			return line.Add(draw.Faint, ", …]")
		}
		line = line.Add(draw.Faint, opening).Add(draw.Feature, child.Feature+" ")
		line, opening = line.Join(inline(child, room-line.Width())), ", "
	}
	return line.Add(draw.Faint, "]")
}
