package chart

import (
	"fmt"
	"slices"
	"testing"

	"github.com/zhparse/zhparse/core/grammar"
)

func TestTermsNameEveryCost(t *testing.T) {
	spec := attachment()
	spec.Roots[0].Cost = 3
	prefer := func(name, when, unless, perChar string) {
		spec.Preferences = append(spec.Preferences, grammar.PreferenceSpec{
			ConditionSpec: grammar.ConditionSpec{Declaration: named(name), When: lines(when), Cost: 0.5},
			Rules:         []string{"r1"}, Unless: lines(unless), PerChar: perChar,
		})
	}
	prefer("plural", "d2.num = pl", "", "")
	prefer("singular", "d2.num = sg", "", "")
	prefer("excepted", "d2.num = pl", "d1.num = sg", "")
	prefer("long", "", "", "d2")
	c := parseText(t, spec, "she sees dogs")
	tree := slices.Collect(c.Readings())[0]
	var got []string
	for _, term := range c.Terms(tree) {
		got = append(got, fmt.Sprint(term.Name, " ", term.Cost))
	}
	if want := []string{"plural 0.5", "long 2", "sentence 3"}; !slices.Equal(got, want) || tree.Cost != 5.5 {
		t.Errorf("got %v in a cost of %v, want %v", got, tree.Cost, want)
	}
}

func TestTreeWalks(t *testing.T) {
	c := parseText(t, attachment(), "she sees dogs")
	tree := c.Best(c.Roots[0])
	var order []string
	for node := range tree.Nodes() {
		order = append(order, c.Text(node.Edge))
	}
	if want := []string{"she", "sees", "dogs", "sees dogs", "she sees dogs"}; !slices.Equal(order, want) {
		t.Errorf("got %q, want %q", order, want)
	}
	if head := tree.Daughters[1].Head().Word.Form; head != "sees" || len(tree.Words()) != 3 {
		t.Errorf("head %s, %d words", head, len(tree.Words()))
	}
}
