package dialog

import (
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/explain/avm/stage"
	"github.com/zhparse/zhparse/internal/explain/hierarchy"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/figure"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// Types returns a searchable list of a grammar's types, each of which opens.
func Types(h *hierarchy.Hierarchy) *Dialog {
	return chooseType("Types", h, func(t fs.Value) tea.Msg { return Type(h, t) })
}

// A typeList lets one type be chosen.
type typeList struct {
	widget.List
	hierarchy *hierarchy.Hierarchy
	input     *widget.Input
	choose    func(fs.Value) tea.Msg
}

func chooseType(title string, h *hierarchy.Hierarchy, choose func(fs.Value) tea.Msg) *Dialog {
	l := &typeList{hierarchy: h, input: widget.NewInput("Type", "its name, or a part of it"), choose: choose}
	l.search()
	return &Dialog{title, l}
}

func (l *typeList) Edit(msg tea.Msg) {
	l.input.Edit(msg)
	l.search()
}

// search lists an exact name first.
func (l *typeList) search() {
	query := strings.ToLower(strings.TrimSpace(l.input.Value()))
	var exact, partial []widget.Row
	for _, t := range l.hierarchy.Types() {
		name := l.hierarchy.Name(t)
		if !strings.Contains(strings.ToLower(name), query) {
			continue
		}
		doc, _, _ := strings.Cut(l.hierarchy.Declaration(t).Doc, "\n")
		row := widget.Row{Line: draw.Text(draw.Strong, name).Add(draw.Faint, "  "+doc)}
		row.Open = func() tea.Msg { return l.choose(t) }
		if strings.EqualFold(name, query) {
			exact = append(exact, row)
		} else {
			partial = append(partial, row)
		}
	}
	if exact = append(exact, partial...); exact == nil {
		exact = append(exact, widget.Heading(draw.Text(draw.Faint, "No type has such a name.")))
	}
	l.Reset(exact)
}

func (l *typeList) Draw(c draw.Canvas, focused bool) draw.Sides {
	l.input.Draw(c)
	return l.List.Draw(c.Below(2), focused)
}

func (l *typeList) Keys() []widget.Binding {
	return []widget.Binding{widget.Ask("enter", "choose the type", l.Open).Hinted("choose")}
}

// A typePage draws a type among its relatives, over its constraints.
type typePage struct {
	widget.Page
	hierarchy *hierarchy.Hierarchy
	lead      []draw.Line
	value     fs.Value
	relatives []fs.Value
	family    figure.Family
}

// Type returns the page of a type or a value set, under a few lines.
func Type(h *hierarchy.Hierarchy, t fs.Value, lead ...draw.Line) *Dialog {
	p := &typePage{hierarchy: h}
	p.show(t)
	p.lead = lead
	return &Dialog{"Type", p}
}

func (p *typePage) show(t fs.Value) {
	h := p.hierarchy
	names := func(types []fs.Value) (names []string) {
		for _, t := range types {
			names = append(names, h.Name(t))
		}
		return names
	}
	above, below := h.Supertypes(t), h.Subtypes(t)
	p.value, p.relatives, p.lead = t, slices.Concat(above, below), nil
	p.family = figure.Family{Name: h.Name(t), Above: names(above), Below: names(below), Cursor: -1}
	p.family.OnClick = func(relative int) { p.show(p.relatives[relative]) }
	p.Page = widget.Page{Lines: constraintLines(h, t)}
}

func constraintLines(h *hierarchy.Hierarchy, t fs.Value) (lines []draw.Line) {
	if declared := h.Declaration(t); declared.Source.File != "" {
		lines = append(lines, draw.Text(draw.Faint, declared.Source.String()+"  ").
			Add(draw.Plain, strings.Join(strings.Fields(declared.Doc), " ")))
	}
	constraints := h.Constraints(t)
	if len(constraints) == 0 {
		return append(lines, draw.Text(draw.Faint, "It has no constraints, of its own or inherited."))
	}
	for _, c := range constraints {
		heading := draw.Text(draw.New, "Its own")
		if c.Type != t {
			heading = draw.Text(draw.Feature, "From ").Add(draw.Accent, h.Name(c.Type))
		}
		if c.By != "" {
			heading = heading.Add(draw.Plain, ", by the "+c.By)
		}
		for _, source := range c.Sources {
			heading = heading.Add(draw.Faint, "  "+source.String())
		}
		lines = append(lines, heading)
		for _, line := range c.Lines {
			lines = append(lines, draw.Text(draw.Plain, "  "+line))
		}
	}
	return lines
}

func (p *typePage) Draw(c draw.Canvas, focused bool) draw.Sides {
	c = widget.Preface(c, p.lead, c.H/3)
	c.Put(0, 0, draw.Faint, "supertypes ─ type ─ subtypes")
	height := min(p.family.Height(), max(3, c.H*2/5))
	p.family.Draw(c.Below(1).Above(height))
	return p.Page.Draw(c.Below(height+2), focused)
}

func (p *typePage) Keys() []widget.Binding {
	h, t := p.hierarchy, p.value
	turn := func(by int) func() {
		places := len(p.relatives) + 1
		return func() { p.family.Cursor = (p.family.Cursor+1+by+places)%places - 1 }
	}
	keys := []widget.Binding{
		widget.Bind("tab right l", "select the next relative", turn(1)).Hinted("relative"),
		widget.Bind("shift+tab left h", "select the previous relative", turn(-1)),
		widget.Ask("&", "greatest lower bound with another type", func() tea.Msg {
			title := "The greatest lower bound of " + h.Name(t) + " and"
			return chooseType(title, h, func(other fs.Value) tea.Msg { return meet(h, t, other) })
		}).Hinted("lower bound"),
	}
	if p.family.Cursor >= 0 {
		keys = append(keys, widget.Bind("enter", "go to it", func() { p.show(p.relatives[p.family.Cursor]) }).Hinted("go"))
	}
	if constraint := h.Grammar.Signature.Constraint(t); constraint != nil {
		keys = append(keys, widget.Ask("v", "all its constraints as one matrix", func() tea.Msg {
			act := figure.Act{Phrase: stage.OfSign(h.Grammar, constraint)}
			act.Captions = []figure.Caption{{Name: draw.Text(draw.Accent, h.Name(t))}}
			return staged("Expanded type", act)
		}).Hinted("matrix"))
	}
	return keys
}

func meet(h *hierarchy.Hierarchy, a, b fs.Value) *Dialog {
	bound, says := h.Meet(a, b)
	if bound == fs.Bottom {
		return Text("Greatest lower bound", draw.Text(draw.Failed, "✗ ").Add(draw.Strong, says))
	}
	return Type(h, bound, draw.Text(draw.New, "✓ ").Add(draw.Strong, says), nil)
}
