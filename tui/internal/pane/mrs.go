package pane

import (
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/notation/mrs"
	"github.com/zhparse/zhparse/internal/notation/tdl"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/figure"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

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

// link draws the arcs between relations. A relation stands at the head word of the node that brought it in.
// Where several relations have one variable, an arc to it goes to the one whose word heads the longest phrase.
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
