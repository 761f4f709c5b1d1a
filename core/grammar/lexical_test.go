package grammar

import (
	"strings"
	"testing"
)

func lexicalRuleOf(name, from, equations string, spellings ...string) change {
	return func(s *Spec) {
		s.LexicalRules = append(s.LexicalRules, LexicalRuleSpec{
			Declaration: named(name), From: Line{Text: from}, Equations: lines(equations),
			Spellings: lines(strings.Join(spellings, ";")),
		})
	}
}

func TestLexicalRules(t *testing.T) {
	plural := lexicalRuleOf("plural", "noun", "num = pl", "[^aeiou]y -> ies", "[sx] -> es", "^ox -> never", "-> s")
	for _, test := range []struct{ form, class, properties, want string }{
		{"dog", "noun", "", "dog:sg dogs:pl"},
		{"city", "noun", "", "city:sg cities:pl"},
		{"day", "noun", "", "day:sg days:pl"},
		{"ox", "noun", "", "ox:sg oxes:pl"},
		{"man", "noun", "plural=men", "man:sg men:pl"},
		{"cactus", "noun", "plural=cacti,cactuses", "cactus:sg cacti:pl cactuses:pl"},
		{"milk", "noun", "plural=-", "milk:sg"},
		{"news", "noun", "num=sg", "news:sg"},
		{"see", "verb", "", "see:any"},
	} {
		g := mustCompile(t, plural, word(test.form, test.class, test.properties))
		var got []string
		for i, entry := range g.Entries {
			got = append(got, entry.Form+":"+g.Signature.Name(entry.Sign.At(g.Signature.Path("agr.num"))))
			if entry.Lemma() != test.form || (entry.LexicalRule != nil) != (i > 0) {
				t.Errorf("%s has the lemma %s and the rule %v", entry.Form, entry.Lemma(), entry.LexicalRule)
			}
		}
		if strings.Join(got, " ") != test.want {
			t.Errorf("got %s, want %s", got, test.want)
		}
	}
	if g := mustCompile(t, plural, word("feet", "noun", "lemma=foot num=pl")); len(g.Entries) != 1 ||
		g.Entries[0].Lemma() != "foot" {
		t.Errorf("a listed inflected form gives %s", entriesOf(g))
	}
}
