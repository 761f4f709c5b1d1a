package dialog

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// SwitchPrinciple asks for the named principle to be switched off, or on again.
type SwitchPrinciple string

// Principles lists a grammar's principles with their switches.
func Principles(g *grammar.Grammar) tea.Msg {
	if len(g.Spec.Principles) == 0 {
		return scene.Notice("This grammar has rules, but no principles to switch off.")
	}
	var table [][]draw.Span
	for _, principle := range g.Spec.Principles {
		state := draw.Span{Text: "✓ on", Style: draw.New}
		if slices.Contains(g.SwitchedOff, principle.Name) {
			state = draw.Span{Text: "✗ OFF", Style: draw.Failed}
		}
		table = append(table, []draw.Span{state, {Text: cmp.Or(principle.Title, principle.Name), Style: draw.Strong}, {Text: principle.Doc, Style: draw.Faint}})
	}
	var rows []widget.Row
	for i, line := range draw.Columns(table) {
		rows = append(rows, widget.Row{Line: line, Hang: line[:2].Width(), Open: asking(SwitchPrinciple(g.Spec.Principles[i].Name))})
	}
	switches := &menu{hint: "switch", lead: []draw.Line{draw.Text(draw.Plain, "Switch a principle off, and see what the grammar then accepts."), nil}}
	switches.Reset(rows)
	return &Dialog{"Principles", switches}
}

// ToggleBreakpoint asks for a breakpoint to be set, or cleared if it is set.
type ToggleBreakpoint struct{ explain.Breakpoint }

// Breakpoints lists those that are set and those that fit this step, and takes a typed one.
func Breakpoints(s *scene.Scene, set []explain.Breakpoint) *Dialog {
	b := &breakpoints{grammar: s.Chart().Grammar, input: widget.NewInput("Break at", "choose below, or type")}
	var rows []widget.Row
	listed := map[string]bool{}
	add := func(mark draw.Line, breakpoint explain.Breakpoint) {
		if text := breakpoint.String(); !listed[text] {
			listed[text] = true
			rows = append(rows, widget.Row{Line: mark.Add(draw.Strong, text), Open: asking(ToggleBreakpoint{breakpoint})})
		}
	}
	for _, breakpoint := range set {
		add(draw.Text(draw.Failed, "● set  "), breakpoint)
	}
	for _, text := range suggestions(s) {
		if breakpoint, err := explain.ParseBreakpoint(b.grammar, text); err == nil {
			add(draw.Text(draw.Faint, "○      "), breakpoint)
		}
	}
	b.Reset(rows)
	return &Dialog{"Breakpoints", b}
}

func suggestions(s *scene.Scene) []string {
	var texts []string
	if rule := s.Step.Rule; rule != nil {
		texts = append(texts, "rule "+rule.Name)
		if rule.Schema != "" {
			texts = append(texts, "schema "+rule.Schema)
		}
	}
	if word := s.Step.Word; word != nil {
		texts = append(texts, "word "+word.Form)
	}
	if s.Tree != nil {
		start, end := s.Chart().Span(s.Selected())
		texts = append(texts, fmt.Sprintf("span %d-%d", start+1, end))
	}
	texts = append(texts, "failure")
	if len(s.Trace.Reading.Bindings().Empties) > 0 {
		texts = append(texts, string(explain.Bind))
	}
	for _, principle := range s.Chart().Grammar.Spec.Principles {
		texts = append(texts, "principle "+principle.Name)
	}
	return texts
}

type breakpoints struct {
	widget.List
	grammar *grammar.Grammar
	input   *widget.Input
}

func (b *breakpoints) Edit(msg tea.Msg) { b.input.Edit(msg) }

func (b *breakpoints) typed() string { return strings.TrimSpace(b.input.Value()) }

func (b *breakpoints) Draw(c draw.Canvas, _ bool) draw.Sides {
	b.input.Draw(c)
	y := c.Paragraph(1, draw.Text(draw.Faint, "Type "+explain.BreakpointHelp+"."))
	return b.List.Draw(c.Below(y+1), b.typed() == "")
}

func (b *breakpoints) Keys() []widget.Binding {
	return []widget.Binding{widget.Ask("enter", "set or clear the breakpoint", func() tea.Msg {
		if b.typed() == "" {
			return b.Open()
		}
		breakpoint, err := explain.ParseBreakpoint(b.grammar, b.typed())
		if err != nil {
			return err
		}
		return ToggleBreakpoint{breakpoint}
	}).Hinted("set or clear")}
}
