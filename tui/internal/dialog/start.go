package dialog

import (
	_ "embed"

	"github.com/BurntSushi/toml"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/workbench/lesson"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

//go:embed examples.toml
var examplesFile string

// Parse asks for a sentence to be parsed and shown.
type Parse string

// Examples lists a built-in grammar's sample sentences, each with a remark.
func Examples(name string) [][2]string {
	var examples map[string][][2]string
	if _, err := toml.Decode(examplesFile, &examples); err != nil {
		return nil
	}
	return examples[name]
}

// Start returns the first screen. The request of a lesson's row is the *lesson.Lesson.
func Start(g *grammar.Grammar, progress lesson.Records) *Dialog {
	var examples, lessons [][]draw.Span
	var requests []widget.Row
	for _, example := range Examples(g.Spec.Name) {
		examples = append(examples, []draw.Span{
			{Text: "  " + example[0], Style: draw.Strong}, {Text: example[1], Style: draw.Faint},
		})
		requests = append(requests, widget.Row{Open: asking(Parse(example[0]))})
	}
	for _, l := range lesson.Builtin() {
		about := draw.Span{Text: l.Summary, Style: draw.Faint}
		if says := progress.Says(l); says != "" {
			about = draw.Span{Text: says, Style: draw.New}
		}
		lessons = append(lessons, []draw.Span{{Text: "  " + l.Title, Style: draw.Strong}, about})
		requests = append(requests, widget.Row{Open: asking(l)})
	}
	var rows []widget.Row
	section := func(title string, table [][]draw.Span) {
		for i, line := range draw.Columns(table) {
			if i == 0 {
				rows = append(rows, widget.Heading(nil), widget.Heading(draw.Text(draw.Accent, title)))
			}
			rows, requests = append(rows, widget.Row{Line: line, Open: requests[0].Open}), requests[1:]
		}
	}
	section("Examples", examples)
	section("Lessons", lessons)
	start := &menu{hint: "open", lead: []draw.Line{
		draw.Text(draw.Plain, "Press ").Add(draw.Accent, "/").
			Add(draw.Plain, " and type any sentence, or choose below and press ").
			Add(draw.Accent, "enter").Add(draw.Plain, "."),
	}}
	if len(examples) == 0 {
		start.lead = append(start.lead,
			draw.Text(draw.Plain, "Press ").Add(draw.Accent, "r").Add(draw.Plain, " to see this grammar's words and rules."))
	}
	start.Reset(rows)
	return &Dialog{"Start", start}
}
