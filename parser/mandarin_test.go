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

// Alternatives that overlap give the same tree twice. A dictionary verb has no property, so it tests those on prop.
func TestARulesAlternativesDoNotRepeatAReading(t *testing.T) {
	p, err := parser.Load(parser.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for sentence, want := range map[string]int64{"三次": 1, "他把车停放好了": 2, "踢毽子很有用": 1} {
		got, err := p.Parse(t.Context(), sentence)
		if err != nil {
			t.Fatal(err)
		}
		if got.ReadingCount.Int64() != want {
			t.Errorf("%s has %d readings, want %d", sentence, got.ReadingCount, want)
		}
	}
}
