package chart

import (
	"math/big"
	"strings"
	"testing"
)

func TestCountIsExactAndUnpackingIsLazy(t *testing.T) {
	spec := newSpec()
	addRule(spec, "s -> s s", "", 1)
	addWord(spec, "a", "cat = s")
	c := parseText(t, spec, strings.TrimSpace(strings.Repeat("a ", 41)))
	catalan := new(big.Int).Binomial(80, 40)
	if catalan.Div(catalan, big.NewInt(41)); c.Count().Cmp(catalan) != 0 {
		t.Errorf("got %v readings, want %v", c.Count(), catalan)
	}
	seen := map[string]bool{}
	for tree := range c.Readings() {
		if seen[dump(tree)] {
			t.Fatalf("%s comes twice", dump(tree))
		}
		if seen[dump(tree)] = true; len(seen) == 50 {
			break
		}
	}
}
