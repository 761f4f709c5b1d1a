package repp

import (
	"fmt"
	"testing"

	"github.com/zhparse/zhparse/core/grammar"
)

func read(main string) (*Tokenizer, grammar.Faults) {
	files := map[string]string{"main": main, "more": "!x\ty\n"}
	return Read("main", grammar.Source{}, Files{
		Read:    func(name string, _ grammar.Source) (string, bool) { return files[name], true },
		Modules: map[string]string{"on": "more"},
	})
}

func TestTokensKeepTheirPlaces(t *testing.T) {
	for _, c := range []struct{ rules, text, want string }{
		{":[ ,]\r\n", "猫, 狗", "[{猫 0 1} {狗 3 4}]"},
		{"!^(.+)$\t\t \\1 \n!([a-z])([.!])\t\\1 \\2", "go on.", "[{go 0 2} {on 3 5} {. 5 6}]"},
		{"! (.)\\1\t \\1", " 看看 书", "[{看 1 2} {书 4 5}]"},
		{"!won't\twill", "I won't", "[{I 0 1} {will 2 7}]"},
		{"#1\n!([^ ])\\)\t\\1 )\n#\n>1", "a))", "[{a 0 1} {) 1 2} {) 2 3}]"},
		{">off\n!a\tx\n>on\n!b\tx\n<more", "a b", "[{y 0 1} {y 2 3}]"},
		{"![[:upper:]]\t", "Éa", "[{a 1 2}]"},
	} {
		tokenizer, faults := read(c.rules)
		if tokens, err := tokenizer.Tokens(c.text); faults != nil || err != nil || fmt.Sprint(tokens) != c.want {
			t.Errorf("%q: got %v (%v, %v), want %s", c.rules, tokens, faults, err, c.want)
		}
	}
}

func TestBadRulesAreRefused(t *testing.T) {
	for _, rules := range []string{"!a b", "!(\tb", ">2", "#1", "what", "<main"} {
		if _, faults := read(rules); len(faults) != 1 {
			t.Errorf("%q: got %v", rules, faults)
		}
	}
	for _, rules := range []string{"#1\n!a\taa\n#\n>1", "#1\n>1\n#\n>1"} {
		tokenizer, _ := read(rules)
		if _, err := tokenizer.Tokens("a"); err == nil {
			t.Errorf("%q ends", rules)
		}
	}
}

func FuzzTokens(f *testing.F) {
	f.Add(":[ .]\n#1\n!(a)(b)?\t\\2 x\\1\n#\n>on", "ab 猫.")
	f.Fuzz(func(t *testing.T, rules, text string) {
		tokenizer, _ := read(rules)
		tokens, _ := tokenizer.Tokens(text)
		for _, token := range tokens {
			if token.Start < 0 || token.End < token.Start || token.End > len([]rune(text)) {
				t.Fatalf("%+v is not in %q", token, text)
			}
		}
	})
}
