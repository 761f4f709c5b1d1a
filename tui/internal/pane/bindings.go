package pane

import (
	"cmp"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// wideLinks is the width from which a link names its construction too.
const wideLinks = 56

func bindingsPane() *Pane {
	gaps := &unboundedView{}
	isTyped := func(s *scene.Scene) bool { return s.Chart().Grammar.Typed != nil }
	p := newPane("Bindings").with("", &either{first: &bindingsView{}, second: gaps, useSecond: isTyped})
	p.Kinds = []explain.Kind{explain.Insert, explain.Raise, explain.Bind, explain.Free}
	p.Serves = func(engine *analysis.Engine) bool {
		g := engine.Language.Grammar
		binds := func(rule *grammar.Rule) bool { return len(rule.Binds) > 0 }
		return gaps.featureOf(g) != nil || slices.ContainsFunc(g.Rules, binds)
	}
	p.Idle = func(s *scene.Scene) bool {
		if isTyped(s) {
			return len(gaps.dependenciesOf(s)) == 0
		}
		return len(s.Trace.Reading.Bindings().Empties) == 0
	}
	return p
}

// A bindingsView shows the reading's empty NPs as they stand at this step.
type bindingsView struct {
	list   widget.List
	arcs   arcs
	scene  *scene.Scene
	chains []draw.Line
	links  []*bind.Empty // by row
	narrow bool          // a link names only its rule, to keep to one row
}

func (v *bindingsView) Show(s *scene.Scene) {
	stepped := v.scene == nil || v.scene.Trace != s.Trace || v.scene.At != s.At
	v.scene, v.links, v.chains = s, nil, nil
	var rows []widget.Row
	add := func(empty *bind.Empty, line draw.Line) {
		open := func() tea.Msg { return scene.Select{Tree: v.nodeOf(empty)} }
		rows, v.links = append(rows, widget.Row{Line: line, Hang: 2, Open: open}), append(v.links, empty)
	}
	for _, chain := range s.Trace.Chains(s.At) {
		if strings.Count(chain, "→") > 1 { // a single link has its own row below
			v.chains = append(v.chains, draw.Text(draw.Tag, s.Trace.Glossed(chain)))
		}
	}
	for _, empty := range s.Trace.Reading.Bindings().Empties {
		if s.Trace.EmptyAt(empty, s.At) != "" {
			add(empty, v.link(empty))
		}
	}
	for _, answer := range s.Trace.Answers(s.At) {
		add(answer.Empty, draw.Text(draw.Plain, answer.Question+" ").Add(draw.Strong, answer.Answer))
	}
	v.list.SetRows(rows)
	if stepped && s.Step.Empty != nil {
		v.list.MoveTo(slices.Index(v.links, s.Step.Empty))
	}
}

// nodeOf returns the node that made an empty NP's link or, while it has none, that inserted it.
func (v *bindingsView) nodeOf(empty *bind.Empty) *chart.Tree {
	if state := v.scene.Trace.EmptyAt(empty, v.scene.At); state == explain.Bind || state == explain.Free {
		return empty.LinkedAt
	}
	return empty.InsertedAt
}

func (v *bindingsView) link(empty *bind.Empty) draw.Line {
	s := v.scene
	line := draw.Text(draw.Tag, empty.ID()).Join(fate(s, empty))
	made := " · " + empty.Kind + ", " + empty.Construction
	if rule := v.nodeOf(empty).Rule().Name; v.narrow {
		made = " · " + empty.Kind + ", rule " + rule
	} else if rule != empty.Construction {
		made += " (rule " + rule + ")"
	}
	if state := s.Trace.EmptyAt(empty, s.At); state == explain.Bind || state == explain.Free {
		line = line.Add(draw.Faint, made)
	}
	if empty == s.Step.Empty {
		line = line.Add(draw.New, " ← now")
	}
	return line
}

// fate says what has become of an empty NP at this step.
func fate(s *scene.Scene, empty *bind.Empty) draw.Line {
	switch state, filler := s.Trace.EmptyAt(empty, s.At), empty.BoundTo; {
	case state == explain.Bind && filler.Empty != nil:
		return draw.Text(draw.Tag, " → ").Add(draw.Strong, filler.Empty.ID())
	case state == explain.Bind:
		return draw.Text(draw.Tag, " → ").Join(glossed(s, cmp.Or(filler.Word, filler.Phrase)))
	case state == explain.Free:
		return draw.Text(draw.Strong, " is free")
	}
	return draw.Text(draw.Used, " ↑ being raised")
}

// emptyLine says which slot an empty NP fills, and its fate.
func emptyLine(s *scene.Scene, empty *bind.Empty) draw.Line {
	line := draw.Text(draw.Tag, empty.ID()).Add(draw.Plain, ", the empty "+string(empty.Position))
	if empty.Predicate != nil {
		line = line.Add(draw.Plain, " of ").Join(glossed(s, empty.Predicate))
	}
	if line = line.Add(draw.Plain, ","); s.Step.Kind == explain.Insert {
		return line.Add(draw.New, " is inserted")
	}
	return line.Join(fate(s, empty))
}

func glossed(s *scene.Scene, node *chart.Tree) draw.Line {
	line := draw.Text(draw.Strong, s.Chart().Text(node.Edge))
	if gloss := s.Trace.Gloss(node.Edge); gloss != "" {
		return line.Add(draw.Plain, " '"+gloss+"'")
	}
	return line
}

func (v *bindingsView) Draw(c draw.Canvas, focused bool) draw.Sides {
	s := v.scene
	if len(s.Trace.Reading.Bindings().Empties) == 0 {
		return remark(c, "No empty NP in this reading.")
	}
	if narrow := c.W < wideLinks; narrow != v.narrow {
		v.narrow = narrow
		v.Show(s)
	}
	current := s.Step.Empty
	if at := v.list.Cursor(); at >= 0 && focused {
		current = v.links[at]
	}
	height, hidden := v.arcs.draw(c.Above(max(2, c.H-3)), s, current)
	if len(v.links) == 0 {
		return hidden | remark(c.Below(height+1), "No empty NP has been inserted yet.")
	}
	if c.H > height+len(v.links)+len(v.chains)+4 {
		height++
	}
	return hidden | v.list.Draw(widget.Preface(c.Below(height), v.chains, (c.H-height)/2), focused)
}

// Move selects a link, and so its edge in the other panes.
func (v *bindingsView) Move(dx, dy int) tea.Msg {
	v.arcs.Move(dx, 0)
	if v.list.Move(0, dy); dy == 0 {
		return nil
	}
	return v.list.Open()
}

func (v *bindingsView) Keys() []widget.Binding {
	return []widget.Binding{widget.Ask("enter", "select the link's edge", v.list.Open).Hinted("its edge")}
}
