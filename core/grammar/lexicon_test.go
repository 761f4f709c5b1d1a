package grammar

import (
	"slices"
	"testing"
)

func TestFaultsOfWordsFollowThoseOfClassesAndRules(t *testing.T) {
	var got []string
	for _, fault := range faultsOf(word("w", "nuon", ""), rule("r", "x y", "", "x.cat = q"), class("c", "", "cta = n")) {
		got = append(got, fault.Problem)
	}
	if want := []string{`unknown feature "cta"`, `unknown type "q"`, `unknown class "nuon"`}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWordsShareASignButNotTheirCostsOrNotes(t *testing.T) {
	g := mustCompile(t,
		word("men", "noun", "num=pl"), word("Alps", "noun", "num=pl cost=2 upos=PROPN"), word("man", "noun", "num=sg"))
	want := "men NOUN 1 [cat n, agr [num pl]]; Alps PROPN 3 [cat n, agr [num pl]]; man NOUN 1 [cat n, agr [num sg]]"
	if got := entriesOf(g); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if g.Entries[0].Sign != g.Entries[1].Sign {
		t.Error("equal equations were solved twice")
	}
	if text := g.Entries[0].Equations[0].Text; text != "num=pl" {
		t.Errorf("a later word changed the first one's equation to %s", text)
	}
}
