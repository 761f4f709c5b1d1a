package lex

import (
	"slices"
	"testing"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// What holds of every variant of every rule holds of every phrase that the grammar can build.
func TestMandarinPrinciplesHoldWithoutException(t *testing.T) {
	g := mustLoad(t, Options{}).Grammar
	head, strict := g.Signature.Path("syn.head"), map[string]bool{}
	for _, variant := range g.Variants {
		rule := variant.Rule
		if rule.Flaw == nil {
			strict[rule.Name] = true
		}
		mother, _ := variant.FS.Follow(fs.Root, g.Mother)
		if got := g.Signature.Name(variant.FS.Value(mother)); g.Schema(rule.Schema) == nil || got != rule.Schema {
			t.Errorf("%s builds a %s, and its schema is %q", rule.Name, got, rule.Schema)
		}
		if rule.Headed() != (rule.Schema != "conversion") {
			t.Errorf("%s is a %s, and headed: %t", rule.Name, rule.Schema, rule.Headed())
		}
		if rule.Headed() {
			above, _ := variant.FS.Follow(mother, head...)
			below, found := variant.FS.Follow(fs.Root, slices.Concat(fs.Path{rule.Daughters[rule.Head].Feature}, head)...)
			if !found || above != below {
				t.Errorf("%s does not share its head", rule.Name)
			}
		}
		if rule.Daughter("adjunct") >= 0 && !slices.Contains(rule.Principles, "adjunct") {
			t.Errorf("the Adjunct Principle does not govern %s", rule.Name)
		}
		checkOwnEquations(t, g, variant)
	}
	if len(g.Spec.Schemata) > 12 || len(strict) > 100 {
		t.Errorf("%d schemata and %d constructions are more than an evening's reading", len(g.Spec.Schemata), len(strict))
	}
}

// A construction leaves the mother's gap to raise-bind, and her slots to the Subcategorization Principle.
func checkOwnEquations(t *testing.T, g *grammar.Grammar, variant *grammar.Variant) {
	t.Helper()
	reserved := []string{"mother.syn.gap"}
	if !slices.Contains([]string{"conversion", "word-formation", "promotion"}, variant.Rule.Schema) {
		reserved = append(reserved, "mother.syn.subcat")
	}
	for _, equation := range variant.Equations {
		for _, name := range reserved {
			path := g.Signature.Path(name)
			if equation.Principle == "" && len(equation.Left) >= len(path) && slices.Equal(equation.Left[:len(path)], path) {
				t.Errorf("%s does a principle's work: %s", variant.Rule.Name, equation.Text)
			}
		}
	}
}
