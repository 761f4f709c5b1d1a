package dialog

import (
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
	g := &prompt{
		input: widget.NewInput("Grammar", "choose below, or type the path of a folder or a file"),
		help:  "load the grammar", hint: "load", take: func(path string) tea.Msg { return UseGrammar(path) },
	}
	g.Reset(rows)
	return &Dialog{"Change the grammar", g}
}
