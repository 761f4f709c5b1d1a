package dialog

import (
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/lex"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// UseGrammar asks for another grammar, by its built-in name or its path.
type UseGrammar string

// Grammars lists some grammars to change to, and takes a typed path.
func Grammars(choices []lex.Summary, current string) *Dialog {
	var table [][]draw.Span
	for _, choice := range choices {
		mark := " "
		if choice.Name == current {
			mark = "✓"
		}
		table = append(table, []draw.Span{
			{Text: mark, Style: draw.New}, {Text: choice.Name, Style: draw.Strong}, {Text: choice.Doc, Style: draw.Faint},
		})
	}
	var rows []widget.Row
	for i, line := range draw.Columns(table) {
		rows = append(rows, widget.Row{Line: line, Hang: line[:2].Width(), Open: asking(UseGrammar(choices[i].Name))})
	}
	g := &grammars{input: widget.NewInput("Grammar", "choose below, or type the path of a folder or a file")}
	g.Reset(rows)
	return &Dialog{"Change the grammar", g}
}

type grammars struct {
	widget.List
	input *widget.Input
}

func (g *grammars) Edit(msg tea.Msg) { g.input.Edit(msg) }

func (g *grammars) typed() string { return strings.TrimSpace(g.input.Value()) }

func (g *grammars) Draw(c draw.Canvas, _ bool) draw.Sides {
	g.input.Draw(c)
	return g.List.Draw(c.Below(2), g.typed() == "")
}

func (g *grammars) Keys() []widget.Binding {
	return []widget.Binding{widget.Ask("enter", "load the grammar", func() tea.Msg {
		if g.typed() == "" {
			return g.Open()
		}
		return UseGrammar(g.typed())
	}).Hinted("load")}
}
