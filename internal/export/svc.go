package export

import (
	"bytes"
	"math"
	"math/big"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/zhparse/zhparse/internal/analysis"
	"github.com/zhparse/zhparse/internal/textfile"
	"github.com/zhparse/zhparse/svc"
)

// SVCFormats are the formats of zhparse svc.
var SVCFormats = Formats{
	{Name: "text", Part: writeTableText, separator: "\n"},
	{Name: "json", Part: writeTableJSON},
}

type tableJSON struct {
	Input        string            `json:"input"`
	Status       analysis.Status   `json:"status"`
	K            float64           `json:"k"`
	Candidates   []string          `json:"candidates"`
	Generated    *big.Int          `json:"generated"`
	Passed       *big.Int          `json:"passed"`
	Combinations []combinationJSON `json:"combinations"`
	Notes        []string          `json:"notes,omitempty"`
}

type combinationJSON struct {
	Structure string     `json:"structure"`
	Filtered  string     `json:"filtered,omitempty"`
	Score     float64    `json:"score"`
	Selected  bool       `json:"selected"`
	Verbs     []verbJSON `json:"verbs"`
}

type verbJSON struct {
	Verb    string       `json:"verb"`
	Start   int          `json:"start"`
	End     int          `json:"end"`
	Grid    string       `json:"grid"`
	Roles   []fillerJSON `json:"roles"`
	Missing []string     `json:"missing"`
	RRF     float64      `json:"rrf"`
	RWR     float64      `json:"rwr"`
	Score   float64      `json:"score"`
}

type fillerJSON struct {
	Role   string `json:"role"`
	Filler string `json:"filler"`
	Start  int    `json:"start"`
	End    int    `json:"end"`
	Shared bool   `json:"shared"`
}

func (item Item) table() *svc.Table { return item.VerbTable(item.Engine.Settings.K, item.MaxRows) }

// rounded keeps the last digits of a float, which differ between processors, out of the output.
func rounded(ratio float64) float64 { return math.Round(ratio*1e6) / 1e6 }

func writeTableJSON(out *bytes.Buffer, item Item) {
	table := item.table()
	described := tableJSON{item.Input, item.Status, table.K, []string{}, table.Generated, table.Passed, []combinationJSON{}, table.Notes}
	for _, candidate := range table.Candidates {
		described.Candidates = append(described.Candidates, candidate.Text)
	}
	for _, c := range table.Combinations {
		row := combinationJSON{c.Structure, c.Filtered, rounded(c.Score), c.Selected, []verbJSON{}}
		for _, verb := range c.Verbs {
			row.Verbs = append(row.Verbs, describeVerb(verb))
		}
		described.Combinations = append(described.Combinations, row)
	}
	JSONLine(out, described)
}

func describeVerb(v svc.Verb) verbJSON {
	described := verbJSON{v.Text, v.Start, v.End, v.Grid.String(), []fillerJSON{}, []string{}, rounded(v.RRF), rounded(v.RWR), rounded(v.Score)}
	for _, found := range v.Found {
		described.Roles = append(described.Roles, fillerJSON{found.Role.Name, found.Text, found.Start, found.End, found.Shared})
	}
	for _, role := range v.Missing {
		described.Missing = append(described.Missing, role.Name)
	}
	return described
}

func writeTableText(out *bytes.Buffer, item Item) {
	table := item.table()
	Line(out, "%s", item.Input)
	if len(table.Candidates) > 0 {
		var grids []string
		for _, candidate := range table.Candidates {
			grids = append(grids, candidate.Text+" "+candidate.Grid.String())
		}
		Line(out, "candidates: %s", strings.Join(grids, ", "))
		Line(out, "%s, of which the filter passes %s; k = %g", Plural(table.Generated, "combination"), table.Passed, table.K)
		writeRows(out, table.Combinations)
	}
	for _, note := range table.Notes {
		Line(out, "%s", note)
	}
	if _, says := item.Agreement(table); says != "" {
		Line(out, "%s", says)
	}
}

func writeRows(out *bytes.Buffer, combinations []svc.Combination) {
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

// columns is how wide a text is when Line prints it.
func columns(text string) int { return ansi.StringWidth(textfile.Printable(text)) }
