package export

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/zhparse/zhparse/internal/output/report"
	"github.com/zhparse/zhparse/svc"
)

// SVCFormats are the formats of zhparse svc.
var SVCFormats = Formats{
	{Name: "text", Part: writeTableText, separator: "\n"},
	{Name: "json", Part: writeTableJSON},
}

func writeTableJSON(out *bytes.Buffer, item Item) {
	JSONLine(out, report.VerbTable(item.Sentence, item.MaxRows))
}

func writeTableText(out *bytes.Buffer, item Item) {
	table := item.VerbTable(item.Engine.Settings.K, item.MaxRows)
	Line(out, "%s", item.Input)
	if len(table.Candidates) > 0 {
		var grids []string
		for _, candidate := range table.Candidates {
			grids = append(grids, candidate.Text+" "+candidate.Grid.String())
		}
		Line(out, "candidates: %s", strings.Join(grids, ", "))
		counting, other := "", "by the paper's counting"
		if table.AsInPaper {
			counting, other = "; the paper's counting", "with shared subjects"
		}
		Line(out, "%s, of which the filter passes %s; k = %g%s",
			Plural(table.Generated, "combination"), table.Passed, table.K, counting)
		writeRows(out, table.Combinations, other)
	}
	for _, note := range table.Notes {
		Line(out, "%s", note)
	}
	if _, says := item.Agreement(table); says != "" {
		Line(out, "%s", says)
	}
}

func writeRows(out *bytes.Buffer, combinations []svc.Combination, otherCounting string) {
	widest := 0
	for _, c := range combinations {
		widest = max(widest, columns(c.Structure))
	}
	for _, c := range combinations {
		verdict := ""
		switch {
		case c.Selected:
			verdict = "selected"
		case c.Filtered != "":
			verdict = "filtered: " + c.Filtered
		}
		if c.OtherScore != c.Score {
			verdict = strings.TrimSpace(fmt.Sprintf("%s  (%.4f %s)", verdict, c.OtherScore, otherCounting))
		}
		Line(out, "  %s%*s  %.4f  %s", c.Structure, widest-columns(c.Structure), "", c.Score, verdict)
		for _, verb := range c.Verbs {
			Line(out, "      %s: RRF %.2f × RWR %.2f; %s", verb.Text, verb.RRF, verb.RWR, foundRoles(verb))
		}
	}
}

func foundRoles(verb svc.Verb) string {
	var roles []string
	for _, found := range verb.Found {
		roles = append(roles, found.Role.Name+" "+found.Text)
	}
	for _, role := range verb.Missing {
		roles = append(roles, "no "+role.String())
	}
	return strings.Join(roles, ", ")
}
