package parser_test

import (
	"os"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/lex"
	"github.com/zhparse/zhparse/parser"
	"github.com/zhparse/zhparse/parser/result"
)

func collectRules(tree result.Tree, into map[string]bool) {
	into[tree.Rule] = true
	for _, child := range tree.Children {
		collectRules(child, into)
	}
}

func TestMandarinConstructions(t *testing.T) {
	suite, err := os.ReadFile("testdata/mandarin.txt")
	if err != nil {
		t.Fatal(err)
	}
	p, err := parser.Load(parser.Options{})
	if err != nil {
		t.Fatal(err)
	}
	exercised := map[string]bool{}
	for line := range strings.Lines(string(suite)) {
		sentence, expected, _ := strings.Cut(line, "|")
		sentence, isBad := strings.CutPrefix(strings.TrimSpace(sentence), "*")
		if sentence == "" || sentence[0] == '#' {
			continue
		}
		got, err := p.Parse(t.Context(), sentence)
		if err != nil {
			t.Fatal(err)
		}
		if isBad == (got.Status == result.Parsed) {
			t.Errorf("%s is %s", strings.TrimSpace(line), got.Status)
		}
		if isBad || got.Status != result.Parsed {
			continue
		}
		used := map[string]bool{}
		collectRules(got.Readings[0].Tree, used)
		collectRules(got.Readings[0].Tree, exercised)
		for _, rule := range strings.Fields(expected) {
			if rule, forbidden := strings.CutPrefix(rule, "!"); used[rule] == forbidden {
				t.Errorf("%s: the first reading uses %s: %t", sentence, rule, used[rule])
			}
		}
	}
	language, err := lex.Load(lex.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, rule := range language.Grammar.Rules {
		if !exercised[rule.Name] || rule.Doc == "" {
			t.Errorf("rule %s needs a doc, and a sentence in testdata/mandarin.txt", rule.Name)
		}
	}
}
