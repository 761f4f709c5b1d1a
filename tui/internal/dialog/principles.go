package dialog

import (
	"cmp"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// SwitchPrinciple asks for the named principle to be switched off, or on again.
type SwitchPrinciple string

// Principles lists a grammar's principles with their switches. The cursor starts on that of the step, if s is not nil.
// A TDL grammar has hundreds, so there those that are off or have a step in this trace come first.
func Principles(g *grammar.Grammar, s *scene.Scene) tea.Msg {
	if len(g.Spec.Principles) == 0 {
		return scene.Notice("This grammar has rules, but no principles to switch off.")
	}
	principles, lead := slices.Clone(g.Spec.Principles), "Switch a principle off, and see what the grammar then accepts."
	if g.Typed != nil {
		lead = "Switch off what a type of rule states, and see what the grammar then accepts."
		early := principlesInUse(g, s)
		slices.SortStableFunc(principles, func(a, b grammar.PrincipleSpec) int { return early[b.Name] - early[a.Name] })
	}
	var table [][]draw.Span
	for _, principle := range principles {
		state := draw.Span{Text: "✓ on", Style: draw.New}
		if !g.Applies(principle.Name) {
			state = draw.Span{Text: "✗ OFF", Style: draw.Failed}
		}
		title := draw.Span{Text: cmp.Or(principle.Title, principle.Name), Style: draw.Strong}
		table = append(table, []draw.Span{state, title, {Text: principle.Doc, Style: draw.Faint}})
	}
	var rows []widget.Row
	for i, line := range draw.Columns(table) {
		row := widget.Row{Line: line, Open: asking(SwitchPrinciple(principles[i].Name))}
		if g.Typed == nil { // a comment in TDL may run on for a page
			row.Hang = line[:2].Width()
		}
		rows = append(rows, row)
	}
	switches := &menu{hint: "switch", lead: []draw.Line{draw.Text(draw.Plain, lead), nil}}
	if switches.Reset(rows); s != nil && s.Step.Layer != nil {
		onShow := func(p grammar.PrincipleSpec) bool { return p.Name == s.Step.Layer.Name }
		switches.MoveTo(slices.IndexFunc(principles, onShow))
	}
	return &Dialog{"Principles", switches}
}

// principlesInUse gives 2 to those that are off, and 1 to those that a rule of the reading or of the step obeys.
func principlesInUse(g *grammar.Grammar, s *scene.Scene) map[string]int {
	inUse := map[string]int{}
	for i := 0; s != nil && i < s.Trace.Len(); i++ {
		if !s.Trace.Depth.OfOneReading() && i != s.At || s.Trace.Step(i).Rule == nil {
			continue
		}
		for _, name := range s.Trace.Step(i).Rule.Principles {
			inUse[name] = 1
		}
	}
	for _, name := range g.SwitchedOff {
		inUse[name] = 2
	}
	return inUse
}
