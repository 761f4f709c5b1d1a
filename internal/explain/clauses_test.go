package explain

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/grammar"
)

// toldOf returns what is told of the one rule of a grammar, whose mother has these equations.
func toldOf(t *testing.T, equations string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "grammar.toml")
	text := `format = 2
category = "cat"
words = "a | word"
[features]
cat = ""
subj = "list"
comps = "list"
[class.word]
equations = "cat = 'w'"
[rule.only]
daughters = "head other"
equations = "head.cat = 'w'; other.cat = 'w'; ` + equations + `"
[[root]]
when = "subj = <>"
`
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	trace := traceOf(t, path, "a a", OneReading)
	return trace.Says(firstStep(t, trace, "built"))
}

func TestTheEmptyEndOfAListDoesNotEmptyTheList(t *testing.T) {
	for equations, want := range map[string]string{
		"mother.subj = mother.comps = <>":      "The mother gets SUBJ <> and COMPS <>.",
		"mother.subj = mother.comps.rest = <>": "the mother's SUBJ is the rest of the mother's COMPS, which is empty",
	} {
		says := toldOf(t, equations)
		if !strings.Contains(strings.ToLower(says), strings.ToLower(want)) {
			t.Errorf("%s: got %s", equations, says)
		}
		if strings.Contains(says, "COMPS <>") != strings.Contains(want, "COMPS <>") {
			t.Errorf("%s: COMPS is not empty, but got %s", equations, says)
		}
	}
}

func TestASectionsHeadingIsNoStatement(t *testing.T) {
	n := newNarrator(parse(t, "textbook-en", "Kim sleeps"))
	for doc, want := range map[string]string{"Lexical rule types": "", "Spelling rules.": "spelling rules."} {
		if got := n.statementOf(&grammar.Layer{Declaration: grammar.Declaration{Doc: doc}}); got != want {
			t.Errorf("%q gives %q", doc, got)
		}
	}
}
