package chart

import (
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// ruleFacts are what the parser works out once about a rule's preferences.
type ruleFacts struct {
	firstPlace uint32 // all rules' daughters are numbered in a row; this is the number of its first
	perChar    []*grammar.Preference
}

// factsOfRules gives each variant those of its rule.
func factsOfRules(g *grammar.Grammar) []ruleFacts {
	byRule, places := make(map[*grammar.Rule]ruleFacts, len(g.Rules)), 0
	for _, rule := range g.Rules {
		facts := ruleFacts{firstPlace: uint32(places)}
		for _, preference := range rule.Preferences {
			if preference.PerChar >= 0 {
				facts.perChar = append(facts.perChar, preference)
			}
		}
		byRule[rule], places = facts, places+len(rule.Daughters)
	}
	byVariant := make([]ruleFacts, len(g.Variants))
	for _, variant := range g.Variants {
		byVariant[variant.ID] = byRule[variant.Rule]
	}
	return byVariant
}

// failedTests tries a rule's preferences on one daughter.
func (c *combiner) failedTests(variant *grammar.Variant, position int, daughter *sign) failures {
	if len(variant.Rule.Preferences) == 0 {
		return failures{}
	}
	place := c.rules[variant.ID].firstPlace + uint32(position)
	failed, known := daughter.tests.get(place)
	if known {
		return failed
	}
	fails := func(tests []*fs.FS) bool {
		return tests != nil && tests[position] != nil && !c.unifier.Subsumes(tests[position], daughter.structure)
	}
	for i, preference := range variant.Rule.Preferences {
		if fails(preference.When) {
			failed.when |= 1 << i
		}
		if fails(preference.Unless) {
			failed.unless |= 1 << i
		}
	}
	daughter.tests.put(place, failed)
	return failed
}

// cost is that of a finished use of a rule, apart from the length of its daughters.
func (at progress) cost() float64 {
	cost := at.variant.Rule.Cost
	for i, preference := range at.variant.Rule.Preferences {
		if preference.PerChar < 0 && at.meets(i, preference) {
			cost += preference.Cost
		}
	}
	return cost
}

// meets reports whether the rule's preference at position i applies to the daughters.
func (at progress) meets(i int, preference *grammar.Preference) bool {
	return at.when&(1<<i) == 0 && (preference.Unless == nil || at.unless&(1<<i) != 0)
}

func (p *parse) lengthCost(variant *grammar.Variant, position int, daughter *Edge) float64 {
	cost := 0.0
	for _, preference := range p.combiner.rules[variant.ID].perChar {
		if preference.PerChar == position {
			start, end := p.chart.Span(daughter)
			cost += preference.Cost * float64(end-start)
		}
	}
	return cost
}
