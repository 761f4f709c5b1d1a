package chart

import (
	"fmt"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/grammar"
)

var roomy = Limits{Edges: 1_000_000}

func lines(text string) []grammar.Line {
	var all []grammar.Line
	for _, statement := range grammar.Statements(text) {
		all = append(all, grammar.Line{Text: statement})
	}
	return all
}

func named(name string) grammar.Declaration { return grammar.Declaration{Name: name} }

// newSpec starts a grammar with categories s, np, vp, pp and x, and numbers sg and pl. Its root is s.
func newSpec() *grammar.Spec {
	spec := &grammar.Spec{
		Category: grammar.Line{Text: "cat"},
		Features: []grammar.FeatureSpec{{Declaration: named("cat")}, {Declaration: named("num")}},
		Classes:  []grammar.ClassSpec{{Declaration: named("word")}},
		Roots:    []grammar.ConditionSpec{{Declaration: named("sentence"), When: lines("cat = s")}},
	}
	for name := range strings.FieldsSeq("s np vp pp x sg pl") {
		spec.Types = append(spec.Types, grammar.TypeSpec{Declaration: named(name)})
	}
	return spec
}

// addRule reads "s -> np vp". The daughters are named d1, d2, ...
func addRule(spec *grammar.Spec, production, equations string, cost float64) {
	mother, daughters, _ := strings.Cut(production, "->")
	rule := grammar.RuleSpec{Declaration: named(fmt.Sprintf("r%d", len(spec.Rules))), Cost: cost}
	equations += "; mother.cat = " + mother
	for i, category := range strings.Fields(daughters) {
		rule.Daughters = append(rule.Daughters, fmt.Sprintf("d%d", i+1))
		equations += fmt.Sprintf("; d%d.cat = %s", i+1, category)
	}
	rule.Equations = lines(equations)
	spec.Rules = append(spec.Rules, rule)
}

func addWord(spec *grammar.Spec, form, equations string) {
	spec.Words = append(spec.Words, grammar.WordSpec{Form: form, Classes: []string{"word"}, Equations: lines(equations)})
}

// attachment has agreement, and the Catalan ambiguity of prepositional phrases. The lower attachment is cheaper.
func attachment() *grammar.Spec {
	spec := newSpec()
	addRule(spec, "s -> np vp", "d1.num = d2.num", 0)
	addRule(spec, "vp -> x np", "mother.num = d1.num", 0)
	addRule(spec, "vp -> vp pp", "mother.num = d1.num", 2)
	addRule(spec, "np -> np pp", "mother.num = d1.num", 1)
	addWord(spec, "she", "cat = np; num = sg")
	addWord(spec, "dogs", "cat = np; num = pl")
	addWord(spec, "sees", "cat = x; num = sg")
	addWord(spec, "here", "cat = pp")
	return spec
}

func compile(t testing.TB, spec *grammar.Spec) *grammar.Grammar {
	t.Helper()
	g, err := grammar.Compile(spec)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// latticeOf has every entry whose form is a run of the text's tokens.
func latticeOf(g *grammar.Grammar, text string) *Lattice {
	tokens := strings.Fields(text)
	lattice := &Lattice{Input: text, Last: len(tokens)}
	for from, start := 0, 0; from < len(tokens); from, start = from+1, start+len(tokens[from])+1 {
		for _, entry := range g.Entries {
			if strings.HasPrefix(text[start:]+" ", entry.Form+" ") {
				token := Token{entry.Form, start, start + len(entry.Form)}
				to := from + len(strings.Fields(entry.Form))
				lattice.Words = append(lattice.Words,
					Word{Token: token, From: from, To: to, Entry: entry, Tier: Lexicon, Cost: entry.Cost})
			}
		}
	}
	return lattice
}

func parseWith(t testing.TB, p *Parser, text string, limits Limits) *Chart {
	t.Helper()
	c, err := p.Parse(t.Context(), latticeOf(p.combiner.grammar, text), limits)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func parseText(t testing.TB, spec *grammar.Spec, text string) *Chart {
	t.Helper()
	return parseWith(t, NewParser(compile(t, spec)), text, roomy)
}

// dump writes a tree with the names of its rules: (r0 she (r1 sees dogs)).
func dump(tree *Tree) string {
	if tree.Word != nil {
		return tree.Word.Form
	}
	text := "(" + tree.Rule().Name
	for _, daughter := range tree.Daughters {
		text += " " + dump(daughter)
	}
	return text + ")"
}

func dumpReadings(c *Chart) []string {
	var dumps []string
	for tree := range c.Readings() {
		dumps = append(dumps, dump(tree))
	}
	return dumps
}
