package grammar

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
)

const (
	motherName = "mother"
	headName   = "head"
)

// declareRules makes the rules, with no variants yet. It returns the form that each is to be compiled from.
func (c *compiler) declareRules() []RuleSpec {
	if !c.within(len(c.spec.Principles), maxPrinciples, "principles", c.spec.line()) {
		return nil
	}
	forms := make([]RuleSpec, 0, len(c.spec.Rules)*5/4)
	c.checkPrinciples()
	for i := range c.spec.Rules {
		spec := &c.spec.Rules[i]
		c.declare("rule", spec.Declaration)
		if !c.spend(equationWork, spec.line()) || !c.within(len(spec.Daughters), maxDaughters, "daughters", spec.line()) {
			continue
		}
		links := c.links(spec)
		for _, form := range c.formsOf(spec) {
			forms, c.grammar.Rules = append(forms, form), append(c.grammar.Rules, c.newRule(&form, links))
		}
	}
	return forms
}

func (c *compiler) newRule(spec *RuleSpec, links Links) *Rule {
	rule := &Rule{
		Declaration: spec.Declaration, Title: spec.Title, Says: spec.Says, Schema: spec.Schema.Text,
		Func: spec.Func, Notes: spec.Notes, Links: links, Cost: spec.Cost, Flaw: spec.Flaw,
		Formerly: spec.Formerly, principleSays: map[string][]string{},
	}
	for _, name := range spec.Daughters {
		if name == motherName || name == "" || rule.Daughter(name) >= 0 || strings.ContainsAny(name, ".?' ") {
			c.fault(spec.line(), fmt.Sprintf("%q cannot name this daughter", name),
				"give each daughter a one-word name of its own, such as np1 and np2")
		}
		relation := strings.TrimRight(name, "0123456789")
		rule.Daughters = append(rule.Daughters, Daughter{name, relation, c.signature.Feature(name)})
	}
	if rule.Head = rule.Daughter(headName); rule.Head < 0 && len(rule.Daughters) > 0 {
		if rule.Head = 0; rule.Schema != "" {
			rule.Head = max(0, rule.Daughter(links.Content))
		}
	}
	if rule.Title == "" && rule.Func != "" {
		rule.Title = fmt.Sprintf("Rule firing (%s)", rule.Func)
	}
	if rule.Title == "" && rule.Schema != "" {
		rule.Title = titleOf(rule.Name)
	}
	if rule.Title == "" && len(spec.Principles) > 0 && c.grammar.Applies(spec.Principles[0]) {
		if principle := c.grammar.Principle(spec.Principles[0]); principle != nil {
			rule.Title = principle.Title
		}
	}
	rule.Title = cmp.Or(rule.Title, "Rule "+rule.Name)
	c.checkSays(Line{rule.Says, rule.Source}, "rule "+rule.Name+" has no", rule.scope())
	for _, line := range spec.Binds {
		if bind, ok := c.bind(rule, line); ok && c.grammar.Applies(RaiseBind) {
			rule.Binds = append(rule.Binds, bind)
		}
	}
	return rule
}

// placeholders lists the names in {braces} in a wording, up to as many as a rule may have daughters.
func placeholders(says string) (names []string) {
	for len(names) < maxDaughters {
		before, after, closed := strings.Cut(says, "}")
		if !closed {
			break
		}
		if at := strings.LastIndexAny(before, "{ "); at >= 0 && before[at] == '{' && at+1 < len(before) {
			names = append(names, before[at+1:])
		}
		says = after
	}
	return names
}

func (c *compiler) checkSays(says Line, lacks string, names scope) {
	for _, name := range placeholders(says.Text) {
		if !slices.Contains(names[1:], name) {
			c.fault(says, fmt.Sprintf("%s daughter %q", lacks, name),
				Suggest(name, slices.Values(names[1:]), "put only its daughters' names in braces"))
		}
	}
}

// wordings keeps a wording only if the rule has every daughter that it names.
func (r *Rule) wordings(says string) []string {
	if says == "" || slices.ContainsFunc(placeholders(says), func(name string) bool { return r.Daughter(name) < 0 }) {
		return nil
	}
	return []string{says}
}

func (r *Rule) scope() scope {
	names := append(make(scope, 0, 1+len(r.Daughters)), motherName)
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
	if rule.Schema != "" {
		typing := c.typeEquation(fs.Path{c.grammar.Mother}, rule.Schema, spec.Schema.Source)
		typing.Schema = rule.Schema
		variants = c.multiply(rule, variants, []Equation{typing})
	}
	var defaults []*Equation
	for _, part := range append([]*fitted{c.schemaPart(rule, spec)}, c.principleParts(rule, spec)...) {
		variants = c.multiply(rule, c.multiply(rule, variants, part.equations), part.alternatives...)
		if c.spendOn(part.defaults, spec.line()) {
			for i := range part.defaults {
				defaults = append(defaults, &part.defaults[i])
			}
		}
	}
	c.solveVariants(rule, variants, defaults)
}

// solveVariants drops the combinations of alternatives that contradict each other. One must remain.
func (c *compiler) solveVariants(rule *Rule, variants []draft, defaults []*Equation) {
	var firstFault *Fault
	for _, groups := range variants {
		equations := c.scratch[:0]
		for _, group := range groups {
			equations = append(equations, group...)
		}
		stated := len(equations)
		if !c.spend(stated+stated*len(defaults)/4, rule.line()) {
			return
		}
		for _, candidate := range defaults {
			if anyOverlaps(equations[:stated], candidate.Left) {
				continue
			}
			// A schema's defaults come first, and are nearer to the rule than any principle's.
			if equations = append(equations, *candidate); candidate.Schema != "" {
				stated++
			}
		}
		c.scratch = equations
		structure, fault := c.solve(Line{"rule " + rule.Name, rule.Source}, equations)
		if fault != nil {
			firstFault = cmp.Or(firstFault, fault)
		} else if !slices.ContainsFunc(rule.Variants, func(v *Variant) bool { return v.FS.Equal(structure) }) {
			variant := c.grammar.newVariant(rule, structure)
			variant.Equations = append(variant.Equations, equations...)
			rule.Variants = append(rule.Variants, variant)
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
		c.fault(Line{rule.Func, rule.Source}, "a packet needs a daughter, and a func path in the grammar",
			`add func = "PATH" to the grammar`)
		return nil
	}
	word := rule.Daughters[rule.Head]
	if marker := rule.Daughter("marker"); marker >= 0 {
		word = rule.Daughters[marker]
	}
	text := fmt.Sprintf("%s.%s = %s", word.Name, c.spec.Func.Text, rule.Func)
	return c.appendEquation(nil, Line{text, rule.Source}, rule.scope())
}
