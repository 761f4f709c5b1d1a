package chart

import (
	"slices"
	"testing"

	"github.com/zhparse/zhparse/core/grammar"
)

func coverOf(c *Chart) []string {
	var texts []string
	for _, tree := range c.Fragments() {
		texts = append(texts, c.Text(tree.Edge))
	}
	return texts
}

func TestFragments(t *testing.T) {
	spec := attachment()
	if got := coverOf(parseText(t, spec, "dogs sees dogs here")); !slices.Equal(got, []string{"dogs", "sees dogs here"}) {
		t.Errorf("the fewest fragments: got %q", got)
	}
	spec.Fragments = []grammar.ConditionSpec{{When: lines("cat = vp"), Cost: 50}}
	if got := coverOf(parseText(t, spec, "dogs sees dogs here")); !slices.Equal(got,
		[]string{"dogs", "sees", "dogs here"}) {
		t.Errorf("with a price on verb phrases: got %q", got)
	}
	if got := coverOf(parseText(t, spec, "she sees dogs")); got != nil {
		t.Errorf("a parsed line has the fragments %q", got)
	}
}
