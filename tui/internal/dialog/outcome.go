package dialog

import (
	"fmt"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/explain/avm"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/figure"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// An outcome shows a rule's result, or both signs and every clash, under a few lines.
type outcome struct {
	widget.Model
	lead    []draw.Line
	outcome *explain.Outcome
}

func newOutcome(o *explain.Outcome, lead ...draw.Line) *outcome {
	if len(o.Clashes) > 0 {
		return &outcome{figure.NewSides(o), lead, o}
	}
	sign := figure.NewSign()
	sign.Show(o.Result())
	return &outcome{sign, lead, o}
}

func (o *outcome) Draw(c draw.Canvas, focused bool) draw.Sides {
	return o.Model.Draw(widget.Preface(c, o.lead, c.H/2), focused)
}

func (o *outcome) Keys() []widget.Binding {
	return append(o.Model.Keys(), widget.Ask("u", "step inside the unification", func() tea.Msg {
		return Unification(o.outcome)
	}).Hinted("arc by arc"))
}

// Try lists what each rule makes of the marked edges.
func Try(title string, outcomes []*explain.Outcome) *Dialog {
	var rows []widget.Row
	for _, o := range outcomes {
		row := widget.Row{
			Line: draw.Text(draw.New, "✓ ").Add(draw.Strong, o.Rule.Name), Note: draw.Text(draw.New, " → "+o.Label),
		}
		if len(o.Clashes) > 0 {
			row.Line = draw.Text(draw.Failed, "✗ ").Add(draw.Plain, o.Rule.Name)
			row.Note = draw.Text(draw.Faint, "  "+counted(len(o.Clashes), "clash", "clashes"))
		}
		rows = append(rows, row)
	}
	rules := &split{describe: func(row int) *Dialog {
		o := outcomes[row]
		return &Dialog{"Rule " + o.Rule.Name, newOutcome(o, draw.Text(draw.Strong, o.Says))}
	}}
	rules.reset(rows)
	return &Dialog{"Try a rule on " + title, rules}
}

func counted(n int, one, several string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, several)
}

// Unification returns the request to step through an outcome arc by arc.
func Unification(o *explain.Outcome) tea.Msg {
	u := &unification{Sides: figure.NewSides(o), arcs: o.Arcs()}
	if len(u.arcs) == 0 {
		return scene.Notice("This rule has no two structures to unify.")
	}
	u.goTo(0)
	return &Dialog{"Inside the unification", u}
}

type unification struct {
	*figure.Sides
	arcs []avm.ArcStep
	at   int
}

func (u *unification) goTo(at int) {
	u.at = max(0, min(at, len(u.arcs)-1))
	u.Lead = nil
	u.StepTo(u.arcs[:u.at+1])
}

func (u *unification) Draw(c draw.Canvas, focused bool) draw.Sides {
	const captionRows = 3
	arc, style := u.arcs[u.at], draw.Strong
	if arc.Clash {
		style = draw.Failed
	}
	caption := draw.Text(draw.Accent, fmt.Sprintf("arc %d/%d  ", u.at+1, len(u.arcs))).Add(style, arc.Says)
	c.Above(captionRows).Paragraph(0, caption)
	return u.Sides.Draw(c.Below(captionRows), focused)
}

func (u *unification) Keys() []widget.Binding {
	return slices.Concat([]widget.Binding{
		widget.Bind("right l space", "next arc", func() { u.goTo(u.at + 1) }).Hinted("next arc"),
		widget.Bind("left h", "previous arc", func() { u.goTo(u.at - 1) }).Hinted("back"),
		widget.Bind("g", "first arc", func() { u.goTo(0) }),
		widget.Bind("G", "last arc", func() { u.goTo(len(u.arcs)) }).Hinted("last"),
	}, u.Sides.Keys())
}

// Origin says which word, class or equation gave a row its value.
func Origin(row *avm.Row) tea.Msg {
	origins := row.Origins()
	if len(origins) == 0 {
		return scene.Notice("No equation states this row. Move to a value, and press o again.")
	}
	lines := []draw.Line{draw.Text(draw.Feature, row.Path+" ").Add(draw.Value, row.Value)}
	for i, origin := range origins {
		lines = append(lines, nil, draw.Text(draw.Accent, fmt.Sprintf("%d. ", i+1)).Add(draw.Strong, origin.Says))
		where := draw.Text(draw.Plain, "   ")
		if !strings.Contains(origin.Says, origin.Equation) {
			where = where.Add(draw.Plain, origin.Equation+"  ")
		}
		lines = append(lines, where.Add(draw.Faint, origin.Source.String()))
	}
	return Text("Where it came from", lines...)
}
