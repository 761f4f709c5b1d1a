package generate_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/internal/notation/mrs"
	"github.com/zhparse/zhparse/internal/notation/tdl"
)

// flaw says why a meaning is ill formed, or is empty: each thing must have one quantifier and one relation that
// describes it, and each argument that is a handle must lead to a label.
func flaw(m *mrs.MRS) string {
	quantified, described, isLabel := map[*mrs.Variable]int{}, map[*mrs.Variable]int{}, map[*mrs.Variable]bool{}
	for _, r := range m.Relations {
		isLabel[r.Label] = true
		if slices.ContainsFunc(r.Arguments, func(a mrs.Argument) bool { return a.Role == "RSTR" }) {
			quantified[r.Arguments[0].Variable]++
		} else {
			described[r.Arguments[0].Variable]++
		}
	}
	for _, r := range m.Relations {
		for _, a := range r.Arguments {
			v := a.Variable
			leads := slices.ContainsFunc(m.HCons, func(c mrs.Constraint) bool { return c.Left == v && isLabel[c.Right] })
			switch {
			case v == nil, v.Sort == "i", a.Role == "BODY":
			case v.Sort == "h" && leads:
			case v.Sort == "e" && described[v] == 1:
			case v.Sort == "x" && described[v] == 1 && quantified[v] == 1:
			default:
				return fmt.Sprintf("%s of %s", a.Role, r.Predicate)
			}
		}
	}
	return ""
}

func TestTheTextbookGrammarsGiveWellFormedMeanings(t *testing.T) {
	for _, name := range []string{"textbook-en", "textbook-zh"} {
		engine := textbookEngine(t, name)
		suite, err := os.ReadFile("../../../lex/grammars/" + name + "/sentences.txt")
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(suite)) {
			if line = strings.TrimSpace(line); line == "" || line[0] == '#' || line[0] == '*' {
				continue
			}
			sentence, err := engine.Read(t.Context(), line)
			if err != nil {
				t.Fatal(err)
			}
			for _, reading := range sentence.Readings(10) {
				meaning := tdl.Of(engine.Language.Grammar).MRS(reading.Trees[0].Edge.Sign)
				if problem := flaw(meaning); problem != "" {
					t.Errorf("%s: the %s is ill formed in %s", line, problem, meaning)
				}
			}
		}
	}
}
