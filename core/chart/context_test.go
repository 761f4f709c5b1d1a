package chart

import (
	"math"
	"slices"
	"testing"
)

func TestContextsRankReadingsAndAreNamedAsTerms(t *testing.T) {
	const text = "she sees dogs here"
	usesVerbAttachment := func(tree *Tree) bool {
		return slices.ContainsFunc(slices.Collect(tree.Nodes()), func(n *Tree) bool {
			return n.Rule() != nil && n.Rule().Name == "r2"
		})
	}
	spec := attachment()
	if usesVerbAttachment(slices.Collect(parseText(t, spec, text).Readings())[0]) {
		t.Fatal("the lower attachment should be first with no contexts")
	}
	contexts := map[string]map[string]float64{
		"after sees": {"r3": 4}, "before @": {"s": 0.5}, "from @word": {"r0": 0.25}, "to she": {"r0": 9},
	}
	spec.Contexts = func(cue string) map[string]float64 { return contexts[cue] }
	c := parseText(t, spec, text)
	readings := slices.Collect(c.Readings())
	if !usesVerbAttachment(readings[0]) {
		t.Error("a noun phrase with a modifier costs more after sees, so the higher attachment should be first")
	}
	for i, want := range [][]string{
		{"r0 from @word", "s before @"}, {"r3 after sees", "r0 from @word", "s before @"},
	} {
		var names []string
		sum := 0.0
		for _, term := range c.Terms(readings[i]) {
			if sum += term.Cost; term.Kind == "context" {
				names = append(names, term.Name)
			}
		}
		if !slices.Equal(names, want) || math.Abs(sum-readings[i].Cost) > 1e-9 {
			t.Errorf("reading %d costs %g, with terms of %g: %q", i+1, readings[i].Cost, sum, names)
		}
	}
}
