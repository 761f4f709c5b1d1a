package grammar

import (
	"cmp"
	"fmt"

	"github.com/zhparse/zhparse/core/fs"
)

// maxPreferences lets the chart keep a rule's preferences as the bits of one word.
const maxPreferences = 64

func (c *compiler) compilePreferences() {
	named := make(map[string][]*Rule, len(c.grammar.Rules)) // by their own names and their schemata's
	for _, rule := range c.grammar.Rules {
		if named[rule.Name] = append(named[rule.Name], rule); rule.Schema != rule.Name {
			named[rule.Schema] = append(named[rule.Schema], rule)
		}
	}
	for _, spec := range c.spec.Preferences {
		c.declare("preference", spec.Declaration)
		if len(spec.Rules) == 0 {
			c.fault(spec.line(), "this preference names no rule", `add rules = "NAME"`)
		}
		for _, name := range spec.Rules {
			if !c.spend(len(c.grammar.Rules), spec.line()) {
				return
			}
			for _, rule := range named[name] {
				c.addPreference(rule, spec)
			}
			if named[name] == nil {
				c.fault(Line{name, cmp.Or(spec.RulesAt, spec.Source)}, fmt.Sprintf("unknown rule %q", name),
					Suggest(name, namesOf(c.grammar.Rules, func(r *Rule) string { return r.Name }), "name a rule of this grammar"))
			}
		}
	}
}

func (c *compiler) addPreference(rule *Rule, spec PreferenceSpec) {
	absent := c.optional.lackedBy(rule)
	when, applies := absent.settle(spec.When)
	unless, exempts := absent.settle(spec.Unless)
	if !applies || exempts && len(spec.Unless) > 0 && len(unless) == 0 {
		return
	}
	preference := newPreference(rule, &spec,
		c.describeDaughters(rule, spec.line(), when), c.describeDaughters(rule, spec.line(), unless))
	if spec.PerChar != "" && preference.PerChar < 0 {
		c.fault(spec.line(), fmt.Sprintf("rule %s has no daughter %q", rule.Name, spec.PerChar),
			"name one of its daughters in per_char")
	}
	if spec.PerChar != "" && len(spec.When)+len(spec.Unless) > 0 {
		c.fault(spec.line(), "a preference with per_char cannot have a condition", "remove when and unless")
	}
	if len(rule.Preferences) == maxPreferences {
		c.fault(spec.line(), fmt.Sprintf("rule %s has more than %d preferences", rule.Name, maxPreferences), "merge some")
	}
	rule.Preferences = append(rule.Preferences, preference)
}

func newPreference(rule *Rule, spec *PreferenceSpec, when, unless []*fs.FS) *Preference {
	return &Preference{
		Declaration: spec.Declaration, Cost: spec.Cost, Flaw: spec.Flaw, PerChar: rule.Daughter(spec.PerChar),
		When: when, Unless: unless,
	}
}

func (c *compiler) describeDaughters(rule *Rule, owner Line, lines []Line) []*fs.FS {
	if len(lines) == 0 {
		return nil
	}
	whole, fault := c.solve(owner, c.passing(lines, rule.scope()[1:]))
	if c.report(fault); fault != nil {
		return nil
	}
	descriptions := make([]*fs.FS, len(rule.Daughters))
	c.unifier.Reset()
	root := c.unifier.Load(whole)
	for i, daughter := range rule.Daughters {
		if at, found := c.unifier.Follow(root, daughter.Feature); found {
			descriptions[i], _ = c.unifier.Extract(at)
		}
	}
	return descriptions
}
