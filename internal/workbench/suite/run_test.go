package suite

import (
	"math/big"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/internal/engine/analysis"
)

func outcome(input string, readings int64, tree string) Outcome {
	sentence, starred := strings.CutPrefix(input, "*")
	o := Outcome{
		Item: Item{Input: sentence, Grammatical: !starred}, Status: analysis.Partial,
		ReadingCount: big.NewInt(readings), Tree: tree,
	}
	if readings > 0 {
		o.Status = analysis.Parsed
	}
	o.Passed = starred == (readings == 0)
	return o
}

func TestSummary(t *testing.T) {
	var summary Summary
	for _, o := range []Outcome{
		outcome("a", 1, ""), outcome("b", 4, ""), outcome("c", 0, ""), outcome("*d", 9, ""), outcome("*e", 0, ""),
	} {
		summary.Add(o)
	}
	want := `s: 3 of 5 passed
  coverage         66.7% (2 of 3 grammatical parsed)
  over-generation  50.0% (1 of 2 ungrammatical parsed)
  ambiguity        median 2.5, most 4 (readings of a parsed grammatical sentence)`
	if got := strings.Join(summary.Lines("s"), "\n"); got != want {
		t.Errorf("got\n%s", got)
	}
}

func compareWith(t *testing.T, data []byte) (*Comparison, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "run.json")
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	comparison, _, err := Compare(path)
	return comparison, err
}

func TestCompare(t *testing.T) {
	data, err := Encode("zh", []Outcome{
		outcome("a", 0, ""), outcome("*b", 0, ""), outcome("c", 1, "(C)"), outcome("d", 1, "(D)"),
		outcome("e", 1, "(E)"), outcome("gone", 0, ""),
	})
	if err != nil {
		t.Fatal(err)
	}
	comparison, err := compareWith(t, data)
	if err != nil {
		t.Fatal(err)
	}
	for _, test := range []struct {
		now  Outcome
		want string
	}{
		{outcome("a", 1, "(A)"), "fixed: was partial, and is now parsed"},
		{outcome("*b", 1, "(B)"), "broken: was partial, and is now parsed"},
		{outcome("c", 2, "(C)"), "changed: had 1 reading, and now has 2"},
		{outcome("d", 1, "(X)"), "changed: the first reading was (D), and is now (X)"},
		{outcome("e", 1, "(E)"), ""},
		{outcome("new", 1, "(N)"), ""},
	} {
		if got := comparison.Change(test.now); got != test.want {
			t.Errorf("%s: got %q, want %q", test.now.Input, got, test.want)
		}
	}
	if got := comparison.String(); got != "1 fixed, 1 broken, 2 changed, 1 the same, 1 new, 1 gone" {
		t.Errorf("got %q", got)
	}
}

func TestCompareRejectsOtherFiles(t *testing.T) {
	for text, want := range map[string]string{
		"我来": "is not a run",
		"{}": "is not a run",
		`{"kind": "zhparse test run", "version": 1, "items": [{}]}`: "is not a run",
		`{"kind": "zhparse test run", "version": 2, "items": 3}`:    "version 2",
	} {
		if _, err := compareWith(t, []byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}
