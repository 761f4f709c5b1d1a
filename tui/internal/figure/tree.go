package figure

import (
	"image"
	"slices"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/explain/avm/stage"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/scene"
)

// HeadMark stands before the label of a head daughter.
const HeadMark = "◆"

// A Branch is a node of a phrase tree, or an empty NP.
type Branch struct {
	Node  *chart.Tree // nil for an empty NP
	Empty *bind.Empty

	label, word, gloss string
	mother             *Branch
	daughters          []*Branch
	x, level           int // its centre, and its height above the words
}

// A Tree is phrase trees over a row of words. Every node has its final place
// from the start, so the picture grows without shifting.
type Tree struct {
	Width    int
	Branches []*Branch // daughters before their mothers

	chart      *chart.Chart
	empties    []*bind.Empty
	glossWidth int
	levels     int
}

// NewTree lays out trees with their empty NPs, and with glosses as long as the width allows.
func NewTree(c *chart.Chart, trees []*chart.Tree, empties []*bind.Empty, width int) *Tree {
	var t *Tree
	for _, glossWidth := range []int{16, 10, 0} {
		t = &Tree{chart: c, empties: empties, glossWidth: glossWidth}
		for _, tree := range trees {
			t.branch(tree, false)
		}
		if t.Width <= width {
			break
		}
	}
	return t
}

func (t *Tree) branch(node *chart.Tree, isHead bool) *Branch {
	b := &Branch{Node: node, label: node.Edge.Label}
	if isHead {
		b.label = HeadMark + b.label
	}
	waiting := slices.DeleteFunc(slices.Clone(t.empties), func(e *bind.Empty) bool { return e.InsertedAt != node })
	slices.SortStableFunc(waiting, func(a, b *bind.Empty) int { return a.Offset - b.Offset })
	place := func(before int) {
		for ; len(waiting) > 0 && waiting[0].Offset <= before; waiting = waiting[1:] {
			b.daughters = append(b.daughters, t.add(&Branch{Empty: waiting[0], label: waiting[0].ID(), word: "∅"}))
		}
	}
	for i, daughter := range node.Daughters {
		start, _ := t.chart.Span(daughter.Edge)
		place(start)
		rule := node.Rule()
		b.daughters = append(b.daughters, t.branch(daughter, len(rule.Daughters) > 1 && stage.IsHead(rule, i)))
	}
	place(len(t.chart.Lattice.Input))
	if node.Word != nil {
		b.word, b.gloss = node.Word.Form, scene.GlossWithin(node.Word, t.glossWidth)
	} else if len(b.daughters) == 0 {
		b.word = "∅"
	}
	return t.add(b)
}

func (t *Tree) add(b *Branch) *Branch {
	if len(b.daughters) == 0 {
		width := max(draw.Width(b.label), draw.Width(b.word), draw.Width(b.gloss), 4)
		b.x, t.Width = t.Width+width/2, t.Width+width+1
	} else {
		b.x = (b.daughters[0].x + b.daughters[len(b.daughters)-1].x + 1) / 2
	}
	for _, daughter := range b.daughters {
		daughter.mother, b.level = b, max(b.level, daughter.level+1)
	}
	t.levels, t.Branches = max(t.levels, b.level), append(t.Branches, b)
	return b
}

// Flag puts a mark after the labels of some nodes.
func (t *Tree) Flag(nodes map[*chart.Tree]bool, mark string) {
	for _, b := range t.Branches {
		if nodes[b.Node] {
			b.label += mark
		}
	}
}

// pitch is the rows from one level to the next: two if they fit.
func (t *Tree) pitch(height int) int {
	if 2*t.levels+1 <= height {
		return 2
	}
	return 1
}

// Size is that of the branches, without the words, on a canvas of some height.
func (t *Tree) Size(height int) image.Point { return image.Pt(t.Width, t.levels*t.pitch(height)+1) }

// Area is where a branch's label stands, on a canvas of some height.
func (t *Tree) Area(b *Branch, height int) image.Rectangle {
	width := draw.Width(b.label)
	return draw.Area(max(0, b.x-width/2), (t.levels-b.level)*t.pitch(height), width, 1)
}

// Draw paints the branches to which paint gives a style.
func (t *Tree) Draw(c draw.Canvas, paint func(*Branch) (style draw.Style, shown bool)) {
	for _, b := range t.Branches {
		style, shown := paint(b)
		if style &^= draw.Cursor; style != draw.New && style != draw.Failed {
			style = draw.Border
		}
		for _, daughter := range b.daughters {
			if _, also := paint(daughter); shown && also {
				from, to := t.Area(b, c.H).Min.Y, t.Area(daughter, c.H).Min.Y
				c.Wire(style, image.Pt(b.x, from), image.Pt(daughter.x, from), image.Pt(daughter.x, to))
			}
		}
	}
	for _, b := range t.Branches {
		style, shown := paint(b)
		if !shown {
			continue
		}
		area, label := t.Area(b, c.H), b.label
		if b.mother != nil {
			if _, built := paint(b.mother); !built && b.Node != nil {
				label = b.Node.Edge.Label // not yet the head of anything
			}
		}
		c.Put(area.Max.X-draw.Width(label), area.Min.Y, style, label)
	}
}

// DrawWords paints the words, and their glosses in the row below.
func (t *Tree) DrawWords(c draw.Canvas, paint func(*Branch) (style draw.Style, shown bool)) {
	for _, b := range t.Branches {
		if _, shown := paint(b); len(b.daughters) == 0 && (shown || b.Empty == nil) {
			c.Put(b.x-draw.Width(b.word)/2, 0, draw.Strong, b.word)
			c.Put(b.x-draw.Width(b.gloss)/2, 1, draw.Faint, b.gloss)
		}
	}
}
