package pane

import (
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/notation/mrs"
	"github.com/zhparse/zhparse/internal/notation/tdl"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/figure"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// An arched view is arrows over words, above a list whose cursor lights some of them.
type arched struct {
	list     widget.List
	viewport widget.Viewport
	words    []string
	arrows   []figure.Arch
	rows     []int // by arrow: the row that it belongs to
}

func (v *arched) reset(leaves []*chart.Tree) {
	v.words, v.arrows, v.rows = nil, nil, nil
	for _, leaf := range leaves {
		v.words = append(v.words, leaf.Word.Form)
	}
}

func (v *arched) connect(row int, arrow figure.Arch) {
	if arrow.From >= 0 && arrow.To >= 0 && arrow.From != arrow.To {
		v.arrows, v.rows = append(v.arrows, arrow), append(v.rows, row)
	}
}

func (v *arched) Draw(c draw.Canvas, focused bool) draw.Sides {
	if len(v.arrows) == 0 {
		return v.list.Draw(c, focused)
	}
	for i, row := range v.rows {
		v.arrows[i].Lit = focused && row == v.list.Cursor()
	}
	arches := figure.NewArches(v.words, v.arrows)
	height, focus := min(arches.Size.Y, max(3, c.H*3/5)), arches.Focus
	// The words stay in sight, at the cost of the highest arches.
	focus = draw.Area(focus.Min.X, arches.Size.Y-1, focus.Dx()+1, 1)
	sheet, hidden := v.viewport.Open(c.Above(height), arches.Size, focus)
	arches.Draw(sheet)
	return hidden | v.list.Draw(c.Below(height), focused)
}

func (v *arched) Move(dx, dy int) tea.Msg {
	v.viewport.Move(dx, 0)
	return v.list.Move(0, dy)
}

func (*arched) Keys() []widget.Binding { return nil }

// An mrsView shows the meaning of a TDL sign: as dependencies over the words, and in the indexed form.
type mrsView struct {
	arched
	tree     *chart.Tree
	composed bool
}

func (v *mrsView) Show(s *scene.Scene) {
	composed := s.Chosen || s.Trace.Composed(s.Tree, s.At)
	if v.tree == s.Tree && v.composed == composed {
		return
	}
	v.tree, v.composed = s.Tree, composed
	v.reset(s.Tree.Words())
	g := tdl.Of(s.Chart().Grammar)
	if !composed {
		rows := []widget.Row{widget.Heading(draw.Text(draw.Faint, notComposed))}
		for _, daughter := range s.Tree.Daughters {
			if meaning, _ := g.Meaning(daughter); meaning != nil {
				rows = append(rows, widget.Heading(glossed(s, daughter)),
					widget.Row{Line: draw.Text(draw.Plain, meaning.Indexed()), Hang: 1})
			}
		}
		v.list.Reset(rows)
		return
	}
	meaning, anchors := g.Meaning(s.Tree)
	if meaning == nil {
		v.list.Reset([]widget.Row{widget.Heading(draw.Text(draw.Faint, noMeaning))})
		return
	}
	v.list.Reset(mrsRows(meaning))
	v.link(meaning, anchors)
}

// link draws a relation at the head word of the node that brought it in. Of the relations
// that share a variable, it stands for the one whose word heads the most words.
func (v *mrsView) link(meaning *mrs.MRS, anchors []*chart.Tree) {
	leaves, heads := v.tree.Words(), map[*chart.Tree]int{}
	for node := range v.tree.Nodes() {
		heads[node.Head()] = node.Edge.To - node.Edge.From
	}
	word := func(relation int) int { return slices.Index(leaves, anchors[relation].Head()) }
	for _, link := range meaning.Links(func(relation int) int { return heads[anchors[relation].Head()] }) {
		v.connect(link.From, figure.Arch{From: word(link.From), To: word(link.To), Label: link.Role})
	}
}

// mrsRows has the relations first, each in the row of its own position.
func mrsRows(meaning *mrs.MRS) (rows []widget.Row) {
	add := func(name string, parts ...string) {
		if len(parts) > 0 {
			line := draw.Text(draw.Feature, name).Add(draw.Plain, strings.Join(parts, ", "))
			rows = append(rows, widget.Row{Line: line, Hang: 2})
		}
	}
	for _, r := range meaning.Relations {
		label, rest, _ := strings.Cut(r.Indexed(), r.Name()+"(")
		line := draw.Text(draw.Tag, label).Add(draw.Strong, r.Name()).Add(draw.Tag, "("+rest)
		rows = append(rows, widget.Row{Line: line, Hang: 4})
	}
	var hook, constraints []string
	if meaning.Top != nil {
		hook = append(hook, "top "+meaning.Top.Name())
	}
	if meaning.Index != nil {
		hook = append(hook, "index "+meaning.Index.Name())
	}
	for _, c := range slices.Concat(meaning.HCons, meaning.ICons) {
		constraints = append(constraints, strings.ReplaceAll(c.Indexed(), " ", "\u00a0"))
	}
	add("", hook...)
	add("", constraints...)
	for _, variable := range meaning.Variables() {
		var properties []string
		for _, property := range variable.Properties {
			properties = append(properties, property.Name+"\u00a0"+property.Value)
		}
		add(variable.Name()+": ", properties...)
	}
	return rows
}
