package grammar

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
)

const (
	motherName = "mother"
	headName   = "head"
)

func (c *compiler) compileRules() {
	if !c.within(len(c.spec.Principles), maxPrinciples, "principles", c.spec.line()) {
		return
	}
	c.checkPrinciples()
	for i := range c.spec.Rules {
		spec := &c.spec.Rules[i]
		c.declare("rule", spec.Declaration)
		if !c.spend(equationWork, spec.line()) || !c.within(len(spec.Daughters), maxDaughters, "daughters", spec.line()) {
			continue
		}
		rule := c.newRule(spec)
		c.compileVariants(rule, spec)
		c.grammar.Rules = append(c.grammar.Rules, rule)
	}
}

func (c *compiler) newRule(spec *RuleSpec) *Rule {
	rule := &Rule{
		Declaration: spec.Declaration, Title: spec.Title, Says: spec.Says,
		Principles: spec.Principles, Func: spec.Func, Notes: spec.Notes, Cost: spec.Cost, Flaw: spec.Flaw,
	}
	for _, name := range spec.Daughters {
		if name == motherName || name == "" || rule.Daughter(name) >= 0 || strings.ContainsAny(name, ".?' ") {
			c.fault(spec.line(), fmt.Sprintf("%q cannot name this daughter", name), "give each daughter a one-word name of its own, such as np1 and np2")
		}
		rule.Daughters = append(rule.Daughters, Daughter{name, strings.TrimRight(name, "0123456789"), c.signature.Feature(name)})
	}
	if rule.Head = rule.Daughter(headName); rule.Head < 0 && len(rule.Daughters) > 0 {
		rule.Head = 0
	}
	if rule.Title == "" && rule.Func != "" {
		rule.Title = fmt.Sprintf("Rule firing (%s)", rule.Func)
	}
	if rule.Title == "" && len(rule.Principles) > 0 {
		if principle := c.grammar.Principle(rule.Principles[0]); principle != nil {
			rule.Title = principle.Title
		}
	}
	rule.Title = cmp.Or(rule.Title, "Rule "+rule.Name)
	c.checkSays(rule)
	for _, line := range spec.Binds {
		if bind, ok := c.bind(rule, line); ok {
			rule.Binds = append(rule.Binds, bind)
		}
	}
	return rule
}

var placeholder = regexp.MustCompile(`\{([^{} ]+)\}`)

func (c *compiler) checkSays(rule *Rule) {
	for _, match := range placeholder.FindAllStringSubmatch(rule.Says, maxDaughters) {
		if name := match[1]; rule.Daughter(name) < 0 {
			c.fault(Line{rule.Says, rule.Source}, fmt.Sprintf("rule %s has no daughter %q", rule.Name, name),
				Suggest(name, slices.Values(rule.scope()[1:]), "put only its daughters' names in braces"))
		}
	}
}

func (r *Rule) scope() scope {
	names := scope{motherName}
	for _, daughter := range r.Daughters {
		names = append(names, daughter.Name)
	}
	return names
}

func (c *compiler) compileVariants(rule *Rule, spec *RuleSpec) {
	names := rule.scope()
	variants := []draft{{c.packetEquation(rule), c.equations(spec.Equations, names)}}
	var alternatives [][]Equation
	if !c.within(len(spec.Either), maxVariants, "alternatives", spec.line()) {
		return
	}
	for _, lines := range spec.Either {
		alternatives = append(alternatives, c.equations(lines, names))
	}
	variants = c.multiply(rule, variants, alternatives...)
	var defaults []Equation
	for _, name := range spec.Principles {
		if !c.spend(len(c.spec.Principles), spec.line()) {
			return
		}
		principle := c.grammar.Principle(name)
		if principle == nil {
			c.fault(Line{name, cmp.Or(spec.PrinciplesAt, spec.Source)}, fmt.Sprintf("unknown principle %q", name),
				Suggest(name, c.principleNames(), "declare it as [principle."+name+"]"))
		} else if !slices.Contains(c.grammar.SwitchedOff, name) {
			part := c.fit(principle, names)
			variants = c.multiply(rule, c.multiply(rule, variants, part.equations), part.alternatives...)
			if c.spendOn(part.defaults, spec.line()) {
				defaults = append(defaults, part.defaults...)
			}
		}
	}
	c.solveVariants(rule, variants, defaults)
}

// solveVariants drops the combinations of alternatives that contradict each other. One must remain.
func (c *compiler) solveVariants(rule *Rule, variants []draft, defaults []Equation) {
	var firstFault *Fault
	for _, groups := range variants {
		equations := slices.Concat(groups...)
		stated := len(equations)
		if !c.spend(stated+stated*len(defaults)/4, rule.line()) {
			return
		}
		for _, candidate := range defaults {
			if !slices.ContainsFunc(equations[:stated], func(e Equation) bool { return e.overlaps(candidate.Left) }) {
				equations = append(equations, candidate)
			}
		}
		structure, fault := c.solve(Line{"rule " + rule.Name, rule.Source}, equations)
		if fault != nil {
			firstFault = cmp.Or(firstFault, fault)
		} else if !slices.ContainsFunc(rule.Variants, func(v *Variant) bool { return v.FS.Equal(structure) }) {
			g, variant := c.grammar, &Variant{ID: len(c.grammar.Variants), Rule: rule, Equations: equations, FS: structure}
			variant.Layers = sync.OnceValue(func() []Layer { return g.layersOf(variant) })
			rule.Variants, c.grammar.Variants = append(rule.Variants, variant), append(c.grammar.Variants, variant)
		}
	}
	if len(rule.Variants) == 0 {
		c.report(firstFault)
	}
}

// packetEquation makes a packet's rule ask for its function word: the marker, or else the head.
func (c *compiler) packetEquation(rule *Rule) []Equation {
	if rule.Func == "" {
		return nil
	}
	if c.grammar.Func == nil || rule.Head < 0 {
		c.fault(Line{rule.Func, rule.Source}, "a packet needs a daughter, and a func path in the grammar", `add func = "PATH" to the grammar`)
		return nil
	}
	word := rule.Daughters[rule.Head]
	if marker := rule.Daughter("marker"); marker >= 0 {
		word = rule.Daughters[marker]
	}
	return c.equation(Line{fmt.Sprintf("%s.%s = %s", word.Name, c.spec.Func.Text, rule.Func), rule.Source}, rule.scope())
}
