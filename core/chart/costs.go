package chart

import (
	"math/bits"

	"github.com/zhparse/zhparse/core/grammar"
)

// ruleFacts are what the parser works out once about a rule's preferences.
type ruleFacts struct {
	firstPlace uint32 // all rules' daughters are numbered in a row; this is the number of its first
	perChar    []*grammar.Preference
	flawed     uint64   // a bit for each preference that has a flaw
	sieves     []*sieve // by daughter, each made when it is first needed
}

// factsOfRules gives each variant those of its rule.
func factsOfRules(g *grammar.Grammar) []ruleFacts {
	byRule, places := make(map[*grammar.Rule]ruleFacts, len(g.Rules)), 0
	for _, rule := range g.Rules {
		facts := ruleFacts{firstPlace: uint32(places), sieves: make([]*sieve, len(rule.Daughters))}
		for i, preference := range rule.Preferences {
			if preference.Flaw != nil {
				facts.flawed |= 1 << i
			}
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
	sieves := c.rules[variant.ID].sieves
	if sieves[position] == nil {
		sieves[position] = newSieve(variant.Rule.Preferences, position)
	}
	failed = sieves[position].failed(c.unifier, &daughter.structure)
	daughter.tests.put(place, failed)
	return failed
}

// price returns the cost of a finished use of a rule, apart from the length of its daughters, and its flaws.
func (at *progress) price() (cost float64, flaws marks) {
	rule := at.variant.Rule
	cost, flaws = rule.Cost, markOf(rule.Flaw)
	for held := ^at.when & (1<<len(rule.Preferences) - 1); held != 0; held &= held - 1 {
		i := bits.TrailingZeros64(held)
		preference := rule.Preferences[i]
		if preference.Unless != nil && at.unless&(1<<i) == 0 {
			continue
		}
		if flaws |= markOf(preference.Flaw); preference.PerChar < 0 {
			cost += preference.Cost
		}
	}
	return cost, flaws
}

// isFlawed reports whether whatever a variant makes of two signs has a flaw.
func (c *combiner) isFlawed(variant *grammar.Variant, left, right *sign) bool {
	rule, flawed := variant.Rule, c.rules[variant.ID].flawed
	if rule.Flaw != nil || flawed == 0 || left.position+1 < len(rule.Daughters) {
		return rule.Flaw != nil
	}
	first, last := left.failures, c.failedTests(variant, left.position, right)
	if left.variant == nil {
		first = c.failedTests(variant, 0, left)
	}
	at := progress{variant: variant, failures: failures{first.when | last.when | ^flawed, first.unless | last.unless}}
	_, flaws := at.price()
	return flaws != 0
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
