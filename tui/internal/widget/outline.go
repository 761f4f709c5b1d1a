package widget

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/tui/internal/draw"
)

// A Node is an item of an Outline.
type Node[T any] struct {
	Item     T
	Key      string // what its folding is remembered by
	Folded   bool   // until the user says otherwise
	Children []*Node[T]
}

// An Outline is a tree that folds. The user's folds outlast a change of tree.
type Outline[T any] struct {
	List

	// Row words a node, after the branches that lead to it.
	Row func(branches draw.Line, item T, folded bool) Row

	roots []*Node[T]
	shown []*Node[T]
	folds map[string]bool
}

// SetRoots changes the tree, and keeps the cursor on the node of the same key if there is one.
func (o *Outline[T]) SetRoots(roots ...*Node[T]) {
	selected := o.Selected()
	o.roots = roots
	o.Refresh()
	if selected != nil {
		o.Find(func(node *Node[T]) bool { return node.Key == selected.Key })
	}
}

// Find moves the cursor to the first node in sight that matches, or else to the top.
func (o *Outline[T]) Find(matches func(*Node[T]) bool) {
	o.MoveTo(slices.IndexFunc(o.shown, matches))
}

// Selected returns the node under the cursor, or nil.
func (o *Outline[T]) Selected() *Node[T] {
	if at := o.Cursor(); at >= 0 {
		return o.shown[at]
	}
	return nil
}

// Refresh words the rows again.
func (o *Outline[T]) Refresh() {
	o.shown = o.shown[:0]
	var rows []Row
	for _, root := range o.roots {
		rows = o.flatten(rows, root, "", "")
	}
	o.SetRows(rows)
}

func (o *Outline[T]) flatten(rows []Row, node *Node[T], branch, trunk string) []Row {
	folded, chosen := o.folds[node.Key]
	if !chosen {
		folded = node.Folded
	}
	folded = folded && len(node.Children) > 0
	branches := draw.Text(draw.Border, branch)
	switch {
	case folded:
		branches = branches.Add(draw.Accent, "▸ ")
	case len(node.Children) > 0:
		branches = branches.Add(draw.Border, "▾ ")
	case branch != "":
		branches = branches.Add(draw.Border, "─ ")
	}
	row := o.Row(branches, node.Item, folded)
	if onOpening := row.Open; len(node.Children) > 0 {
		row.Open = func() tea.Msg {
			if o.fold(node, !folded); folded && onOpening != nil {
				return onOpening()
			}
			return nil
		}
	}
	rows, o.shown = append(rows, row), append(o.shown, node)
	for i, child := range node.Children {
		switch {
		case folded:
		case i < len(node.Children)-1:
			rows = o.flatten(rows, child, trunk+"├─", trunk+"│ ")
		default:
			rows = o.flatten(rows, child, trunk+"╰─", trunk+"  ")
		}
	}
	return rows
}

func (o *Outline[T]) fold(node *Node[T], folded bool) {
	if o.folds == nil {
		o.folds = map[string]bool{}
	}
	o.folds[node.Key] = folded
	o.Refresh()
}

func (o *Outline[T]) unfoldAll() {
	o.folds = map[string]bool{}
	var open func(nodes []*Node[T])
	open = func(nodes []*Node[T]) {
		for _, node := range nodes {
			o.folds[node.Key] = false
			open(node.Children)
		}
	}
	open(o.roots)
	o.SetRoots(o.roots...)
}

// Keys folds and unfolds.
func (o *Outline[T]) Keys() []Binding {
	return []Binding{
		Ask("enter", "open or fold the row", func() tea.Msg { return o.Open() }).Hinted("fold"),
		Bind("+", "open every row", o.unfoldAll),
		Bind("-", "fold them as at first", func() {
			o.folds = nil
			o.SetRoots(o.roots...)
		}),
	}
}

// Lines returns the whole tree, unfolded.
func (o *Outline[T]) Lines() []draw.Line {
	o.unfoldAll()
	lines := make([]draw.Line, len(o.rows))
	for i, row := range o.rows {
		lines[i] = row.Line
	}
	return lines
}
