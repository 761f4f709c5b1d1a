package chart

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"
)

func TestParse(t *testing.T) {
	for text, want := range map[string][]string{
		"she sees dogs":      {"(r0 she (r1 sees dogs))"},
		"she sees dogs here": {"(r0 she (r1 sees (r3 dogs here)))", "(r0 she (r2 (r1 sees dogs) here))"},
		"dogs sees dogs":     nil,
		"sees dogs":          nil,
	} {
		if got := dumpReadings(parseText(t, attachment(), text)); !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", text, got, want)
		}
	}
}

func TestEqualSignsArePacked(t *testing.T) {
	c := parseText(t, attachment(), "she sees dogs here")
	verbPhrases := slices.DeleteFunc(slices.Clone(c.Edges), func(e *Edge) bool { return c.Text(e) != "sees dogs here" })
	if len(verbPhrases) != 1 || len(c.Ways(verbPhrases[0])) != 2 || verbPhrases[0].Cost != 1 {
		t.Errorf("want one edge with two ways and the cheaper one's cost, got %v", verbPhrases)
	}
}

func TestRulesThatFeedEachOtherStop(t *testing.T) {
	spec := attachment()
	addRule(spec, "s -> pp", "", 0)
	addRule(spec, "pp -> s", "", 0)
	addRule(spec, "x ->", "", 0)
	addRule(spec, "s -> x s", "", 0)
	c := parseText(t, spec, "here")
	if got := dumpReadings(c); c.Exhausted || !slices.Equal(got, []string{"(r4 here)"}) {
		t.Errorf("got %v, exhausted %v", got, c.Exhausted)
	}
}

func TestBudget(t *testing.T) {
	p := NewParser(compile(t, attachment()))
	text := "she sees dogs" + strings.Repeat(" here", 20)
	c := parseWith(t, p, text, Limits{Edges: 40})
	if !c.Exhausted || len(c.Roots) > 0 || c.Stats.Derivations > 41 {
		t.Fatalf("exhausted %v, %d roots, %+v", c.Exhausted, len(c.Roots), c.Stats)
	}
	if rule, count := c.Busiest(); rule == nil || count == 0 {
		t.Errorf("no busiest rule")
	}
	if got := coverOf(c); strings.Join(got, " ") != text {
		t.Errorf("the fragments %q do not cover the line", got)
	}
	if c := parseWith(t, p, "she sees dogs", roomy); len(c.Roots) != 1 {
		t.Errorf("the parser does not recover from a spent budget")
	}
}

func TestBeamKeepsTheCheapest(t *testing.T) {
	spec := attachment()
	addWord(spec, "sees", "cat = pp")
	spec.Words[len(spec.Words)-1].Properties = []string{"cost=5"}
	c := parseWith(t, NewParser(compile(t, spec)), "she sees dogs", Limits{Edges: 100, Beam: 1})
	for _, e := range c.Edges {
		if e.Pruned != (e.Label == "pp") {
			t.Errorf("%s %s: pruned is %v", e.Label, c.Text(e), e.Pruned)
		}
	}
	if len(c.Roots) != 1 || c.Stats.Pruned != 1 {
		t.Errorf("%d roots, %+v", len(c.Roots), c.Stats)
	}
}

func TestWordsBlockPhrases(t *testing.T) {
	for blocks, want := range map[bool]int{false: 2, true: 1} {
		spec := attachment()
		spec.WordsBlockPhrases = blocks
		addWord(spec, "sees dogs", "cat = vp; num = sg")
		if got := dumpReadings(parseText(t, spec, "she sees dogs")); len(got) != want ||
			!slices.Contains(got, "(r0 she sees dogs)") {
			t.Errorf("blocking %v: got %v", blocks, got)
		}
	}
}

func TestCancel(t *testing.T) {
	g := compile(t, attachment())
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := NewParser(g).Parse(ctx, latticeOf(g, "she sees dogs"), roomy); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkParse(b *testing.B) {
	p := NewParser(compile(b, attachment()))
	for b.Loop() {
		parseWith(b, p, "she sees dogs"+strings.Repeat(" here", 30), roomy)
	}
}
