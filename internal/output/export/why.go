package export

import (
	"bytes"
	"strings"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/output/report"
)

// WhyFormats are the formats of zhparse why.
var WhyFormats = Formats{
	{Name: "text", Part: writeWhyText, separator: "\n"},
	{Name: "json", Part: writeWhyJSON},
}

func writeWhyJSON(out *bytes.Buffer, item Item) { JSONLine(out, report.Why(item.Sentence)) }

func writeWhyText(out *bytes.Buffer, item Item) {
	Line(out, "%s", item.Input)
	if item.Verdict == analysis.Grammatical {
		Line(out, "It parses, with %s: %s", Plural(item.Count(), "reading"),
			Brackets(item.Sentence, item.Readings(1)[0]))
		return
	}
	d := report.Why(item.Sentence)
	if input := []rune(item.Input); d.Start < d.End && d.End <= len(input) {
		Line(out, "%s%s", strings.Repeat(" ", columns(string(input[:d.Start]))),
			strings.Repeat("^", columns(string(input[d.Start:d.End]))))
	}
	Line(out, "%s", d.Diagnosis)
	if len(d.Corrections) > 1 {
		writeSection(out, "or", d.Corrections[1:])
	}
	for _, clash := range d.Clashes {
		writeSection(out, "clash", []string{clash.Path + ": needs " + clash.Required + ", and finds " + clash.Found})
		if clash.Equation != "" {
			writeSection(out, "in", []string{clash.Equation + "  (" + clash.Principle + ", " + clash.Source + ")"})
		}
	}
	if fragments := item.Fragments(); fragments != nil {
		var phrases []string
		for _, tree := range fragments.Trees {
			phrases = append(phrases, "["+tree.Edge.Label+" "+item.Chart.Text(tree.Edge)+"]")
		}
		writeSection(out, "phrases", []string{strings.Join(phrases, " ")})
	}
}
