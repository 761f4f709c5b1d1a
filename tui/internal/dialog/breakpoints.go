package dialog

import (
	"fmt"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// ToggleBreakpoint asks for a breakpoint to be set, or cleared if it is set.
type ToggleBreakpoint struct{ explain.Breakpoint }

// Breakpoints lists those that are set and those that fit this step, and takes a typed one.
func Breakpoints(s *scene.Scene, set []explain.Breakpoint) *Dialog {
	g := s.Chart().Grammar
	b := &prompt{
		input: widget.NewInput("Break at", "choose below, or type"), advice: "Type " + explain.BreakpointHelp + ".",
		help: "set or clear the breakpoint", hint: "set or clear",
		take: func(text string) tea.Msg {
			breakpoint, err := explain.ParseBreakpoint(g, text)
			if err != nil {
				return err
			}
			return ToggleBreakpoint{breakpoint}
		},
	}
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
		if breakpoint, err := explain.ParseBreakpoint(g, text); err == nil {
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
	g := s.Chart().Grammar
	inUse := principlesInUse(g, s)
	for _, principle := range g.Spec.Principles {
		if g.Applies(principle.Name) && (g.Typed == nil || inUse[principle.Name] > 0) {
			texts = append(texts, "principle "+principle.Name)
		}
	}
	return texts
}
