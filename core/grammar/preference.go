package grammar

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
)

// maxPreferences lets the chart keep a rule's preferences as the bits of one word.
const maxPreferences = 64

func (c *compiler) compilePreferences() {
	for _, spec := range c.spec.Preferences {
		c.declare("preference", spec.Declaration)
		if len(spec.Rules) == 0 {
			c.fault(spec.line(), "this preference names no rule", `add rules = "NAME"`)
		}
		for _, name := range spec.Rules {
			if !c.spend(len(c.grammar.Rules), spec.line()) {
				return
			}
			i := slices.IndexFunc(c.grammar.Rules, func(r *Rule) bool { return r.Name == name })
			if i < 0 {
				c.fault(Line{name, cmp.Or(spec.RulesAt, spec.Source)}, fmt.Sprintf("unknown rule %q", name),
					Suggest(name, namesOf(c.grammar.Rules, func(r *Rule) string { return r.Name }), "name a rule of this grammar"))
				continue
			}
			rule := c.grammar.Rules[i]
			preference := &Preference{
				Declaration: spec.Declaration, Cost: spec.Cost, Flaw: spec.Flaw, PerChar: rule.Daughter(spec.PerChar),
				When: c.describeDaughters(rule, spec.line(), spec.When), Unless: c.describeDaughters(rule, spec.line(), spec.Unless),
			}
			if spec.PerChar != "" && preference.PerChar < 0 {
				c.fault(spec.line(), fmt.Sprintf("rule %s has no daughter %q", name, spec.PerChar), "name one of its daughters in per_char")
			}
			if spec.PerChar != "" && len(spec.When)+len(spec.Unless) > 0 {
				c.fault(spec.line(), "a preference with per_char cannot have a condition", "remove when and unless")
			}
			if len(rule.Preferences) == maxPreferences {
				c.fault(spec.line(), fmt.Sprintf("rule %s has more than %d preferences", name, maxPreferences), "merge some")
			}
			rule.Preferences = append(rule.Preferences, preference)
		}
	}
}

func (c *compiler) describeDaughters(rule *Rule, owner Line, lines []Line) []*fs.FS {
	if len(lines) == 0 {
		return nil
	}
	whole, fault := c.solve(owner, c.equations(lines, rule.scope()[1:]))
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
