package avm

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/lex"
)

const toy = "../../../core/bind/testdata/toy.toml"

func load(t *testing.T, grammar string) *lex.Language {
	t.Helper()
	language, err := lex.Load(lex.Options{Grammar: grammar})
	if err != nil {
		t.Fatal(err)
	}
	return language
}

func written(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func topOf(t *testing.T, grammar, text string) *Row {
	t.Helper()
	language := load(t, grammar)
	lattice, err := language.Lattice(text)
	if err != nil {
		t.Fatal(err)
	}
	c, err := chart.NewParser(language.Grammar).Parse(t.Context(), lattice, chart.Limits{Edges: 100_000})
	if err != nil || len(c.Roots) == 0 {
		t.Fatalf("%s does not parse: %v", text, err)
	}
	return OfTree(c, c.Best(c.Roots[0]))
}

// dump writes rows on one line. A * marks what is new, and = a value that is spelt out elsewhere.
func dump(row *Row) string {
	text := row.Feature
	if row.New {
		text += "*"
	}
	if row.Same != nil {
		return fmt.Sprintf("%s =%d", text, row.Tag)
	}
	if row.Tag > 0 {
		text += fmt.Sprint(" #", row.Tag)
	}
	var children []string
	for _, child := range row.Children {
		children = append(children, dump(child))
	}
	if text = strings.TrimSpace(text + " " + row.Value); children != nil {
		text += " [" + strings.Join(children, ", ") + "]"
	}
	return text
}

func TestOfTree(t *testing.T) {
	want := "S Lee leave [phon Lee leave, maj #1 v, type #2 any, frame #3 plain, subj* <>, comps <>, gap <>, " +
		"head_dtr VP leave [phon leave, maj =1, type =2, frame =3, subj <NP> [1 =4], comps <>, gap <>], " +
		"cmp_dtrs* <NP Lee> [1* #4 NP Lee [phon Lee, maj n, type human, subj <>, comps <>, gap <>]]]"
	if got := dump(topOf(t, toy, "Lee leave")); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestValuesFlowDownThroughSharing(t *testing.T) {
	top := topOf(t, "en", "the fish swim")
	if noun := top.Find("cmp_dtrs.1.head_dtr.agr"); noun.Value != "3p" ||
		noun.Tag != top.Find("agr").Tag || !top.Find("cmp_dtrs.1.agr").New {
		t.Errorf("got %s", dump(top))
	}
}

func TestPathsAreUniqueAndLeadBack(t *testing.T) {
	top := topOf(t, "zh", "被李四叫去吃饭的小孩很喜欢这三本书。")
	for row := range top.All() {
		if top.Find(row.Path) != row || row.Same != nil && (row.Tag == 0 || row.Tag != row.Same.Tag) {
			t.Fatalf("%s: %+v", row.Path, row)
		}
	}
}

func TestACycleBelowTheMother(t *testing.T) {
	grammar := written(t, "cycle.toml", `format = 1
category = "cat"
words = "w | word"
types = { category = "s w" }
features = { cat = "", a = "", b = "" }
class.word.equations = "cat = w; a.a = b"
root = [{ when = "cat = s" }]
rule.pair = { daughters = "one two", equations = "mother.cat = s; one.cat = two.cat = w; one.a = two.b; two.a = one.b" }`)
	if top := topOf(t, grammar, "w w"); top.Find("one.a.a.a").Same != top.Find("one.a") {
		t.Errorf("got %s", dump(top))
	}
}

func TestOrigins(t *testing.T) {
	top := topOf(t, toy, "Lee eat cake")
	for path, want := range map[string]string{
		"head_dtr.cmp_dtrs.1.type": "The entry of eat states it: obj=food. 11|The entry of cake states it: type=food. 8|" +
			"The Subcategorization Principle shares it in eat cake: head.comps.1 ?= complement.",
		"frame":    "The class verb of eat states it by default: frame = plain.",
		"subj":     "The rule subject states it in Lee eat cake: mother.subj = <>.",
		"head_dtr": "The rule object built eat cake.",
	} {
		var got []string
		for _, origin := range top.Find(path).Origins() {
			if got = append(got, fmt.Sprint(origin.Says, " ", origin.Source.Line)); origin.Source.File != toy ||
				origin.Source.Line == 0 {
				t.Errorf("%s is at %s", origin.Says, origin.Source)
			}
		}
		if !strings.HasPrefix(strings.Join(got, "|"), want) {
			t.Errorf("%s: got %q", path, got)
		}
	}
}

func TestArcs(t *testing.T) {
	g := load(t, written(t, "arcs.toml", `format = 1
category = "a"
types = { value = "x y z" }
features = { a = "", b = "", c = "" }
root = [{ when = "a = x" }]
class.shared.equations = "a = b; a = x|y"
class.narrow.equations = "a = y|z; c = z"
class.split.equations = "a = x; b = y"`)).Grammar
	for right, want := range map[string]string{
		"narrow": "a: x|y + y|z = y; b: y +  = y; c:  + z = z; : + = [...]",
		"split":  "a: x|y + x = x; b: x + y = ; : + =",
	} {
		steps := Arcs(g, g.Classes["shared"].Sign, g.Classes[right].Sign)
		var got []string
		for _, s := range steps[1:] {
			got = append(got, fmt.Sprintf("%s: %s + %s = %s", s.Path, s.Left, s.Right, s.Result))
		}
		squeeze := func(s string) string { return strings.ReplaceAll(s, " ", "") }
		if squeeze(strings.Join(got, ";")) != squeeze(want) || steps[len(steps)-1].Clash != (right == "split") {
			t.Errorf("%s: got %q", right, got)
		}
	}
}
