package export

import (
	"encoding/json"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/parser/result"
)

// Lin and Soo's first worked example.
const complaint = "原告 再度 提出 告訴"

func TestTableAsJSON(t *testing.T) {
	var table result.VerbTable
	if err := json.Unmarshal([]byte(render(t, SVCFormats, "json", "zh", complaint)), &table); err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(table.Candidates, []string{"提出", "告訴"}) || table.Generated.Int64() != 5 ||
		len(table.Combinations) != 5 {
		t.Fatalf("got %+v", table)
	}
	want := result.Combination{Structure: "提出", Score: 1, Selected: true, Verbs: []result.Verb{{
		Verb: "提出", Start: 6, End: 8, Grid: "[Th Ag]", Missing: []string{}, RRF: 1, RWR: 1, Score: 1,
		Roles: []result.Filler{{Role: "Ag", Filler: "原告", End: 2}, {Role: "Th", Filler: "告訴", Start: 9, End: 11}},
	}}}
	if got := table.Combinations[0]; !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
}

func TestTableAsText(t *testing.T) {
	got := render(t, SVCFormats, "text", "zh", complaint)
	for _, want := range []string{
		"\n  提出         1.0000  selected\n", "\n  提出 > 告訴  0.1875  filtered: ",
		"提出: RRF 0.50 × RWR 1.00; Ag 原告, no Th\n",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in\n%s", want, got)
		}
	}
	if got := render(t, SVCFormats, "text", gaps, "猫 吃 鱼"); !strings.Contains(got, "no theta grids") {
		t.Errorf("with no grids: %s", got)
	}
}

func TestBothCountingsAreShownWhereTheyDiffer(t *testing.T) {
	for format, want := range map[string]string{
		"text": "1.0000  selected  (0.7500 by the paper's counting)\n", "json": `"other_score":0.75`,
	} {
		if got := render(t, SVCFormats, format, "zh", "原告 聲請 訊問 證人"); !strings.Contains(got, want) {
			t.Errorf("no %q in\n%s", want, got)
		}
	}
}

func TestTextGivesTheVerbsOfAClauseAsSubject(t *testing.T) {
	if text := render(t, ParseFormats, "text", "zh", "学中文很难"); !strings.Contains(text, "学 < 难") {
		t.Errorf("got %s", text)
	}
}
