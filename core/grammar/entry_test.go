package grammar

import (
	"fmt"
	"strings"
	"testing"
)

func entriesOf(g *Grammar) string {
	var entries []string
	for _, e := range g.Entries {
		entries = append(entries, fmt.Sprintf("%s %s %v %s", e.Form, e.Note("upos"), e.Cost, g.Signature.Format(e.Sign)))
	}
	return strings.Join(entries, "; ")
}

func TestEntries(t *testing.T) {
	for want, words := range map[string]change{
		"dog NOUN 1 [cat n, agr [num sg]]": word("dog", "noun", ""),
		"fish NOUN 3 [cat n, agr [num sg|pl]]": word("fish", "noun",
			"num=sg,pl cost=2"),
		"x NOUN 1 [cat n, agr [num pl]]; xy NOUN 1 [cat n, agr [num sg]]": all(word("x", "noun", ""),
			word("xy", "noun", ""), func(s *Spec) { s.OneCharacter = lines("num = pl; a = n") }),
		"Kim PROPN 1 [cat n, agr [num sg]]": word("Kim", "noun",
			"upos=PROPN"),
		"men NOUN 0 [cat n, agr [num pl]]": all(class("plural", "noun",
			"num = pl"), word("men", "plural", "")),
		"w  0 [cat #1, comps #2, a #1, b #2]": all(class("x", "",
			"a = ?v = cat"), class("y", "x", "b = ?v = comps"), word("w", "y", "")),
		`dog NOUN 1 [cat n, agr [num sg], a "dog"]`: all(word("dog", "noun", ""),
			func(s *Spec) { s.Lemma.Text = "a" }),
		"count NOUN 1 [cat n, agr [num sg]]; count  0 [cat v, comps <[cat n, agr [num pl]]>]": word("count", "noun verb",
			"object=pl"),
	} {
		if got := entriesOf(mustCompile(t, words)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
