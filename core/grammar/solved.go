package grammar

import (
	"slices"
	"sync"

	"github.com/zhparse/zhparse/core/fs"
)

// Solved is what solving a grammar's rules and preferences gave. Solving is most of the work of compiling them.
// The encoding is private, and may differ in any other version.
type Solved struct {
	Rules, Preferences []byte
}

// Solved returns what a later Compile of the same Spec may take in its field Solved. It is not for a Typed grammar.
func (g *Grammar) Solved() Solved {
	rules, preferences := newEncoder(g.Signature), newEncoder(g.Signature)
	for _, rule := range g.Rules {
		rules.number(len(rule.Variants))
		for _, variant := range rule.Variants {
			rules.structure(variant.FS)
		}
		preferences.number(len(rule.Preferences))
		for _, preference := range rule.Preferences {
			preferences.text(preference.Name)
			preferences.structures(preference.When)
			preferences.structures(preference.Unless)
		}
	}
	return Solved{rules.bytes, preferences.bytes}
}

// Stated returns the variant's Equations. If it was Solved earlier, they are read on the first call.
func (v *Variant) Stated() []Equation {
	if v.state != nil {
		return v.state()
	}
	return v.Equations
}

// restoreRest is compileRest for a Spec that was solved earlier.
func (c *compiler) restoreRest(forms []RuleSpec) {
	tests := func(c *compiler, g *Grammar) {
		c.restorePreferences()
		c.compileConditions(g)
	}
	join := c.aside(tests, (*compiler).compileLexicon)
	c.restoreVariants(forms)
	join()
	c.numberVariants()
}

// restoreVariants gives the rules their solved variants. A rule's equations are read when a step or a clash needs them.
func (c *compiler) restoreVariants(forms []RuleSpec) {
	g, solved := c.grammar, c.newDecoder(c.spec.Solved.Rules)
	for i, rule := range g.Rules {
		c.eachPrinciple(rule, &forms[i], func(*PrincipleSpec, string, Statement) {})
		again := sync.OnceValue(func() []*Variant { return g.lexicon.variantsOf(rule, &forms[i]) })
		for position := range solved.number() {
			variant := g.newVariant(rule, solved.structure())
			variant.state = func() []Equation { return again()[position].Equations }
			rule.Variants = append(rule.Variants, variant)
		}
	}
}

// variantsOf compiles a copy of a rule, which is in use and must not change.
func (l *lexicon) variantsOf(rule *Rule, form *RuleSpec) []*Variant {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.work, l.faults = 0, nil
	twin := *rule
	twin.Variants, twin.Principles, twin.principleSays = nil, nil, map[string][]string{}
	l.compileVariants(&twin, form)
	return twin.Variants
}

// restorePreferences gives the rules their solved preferences, but for any that the Spec has since dropped.
func (c *compiler) restorePreferences() {
	specs := make(map[string]*PreferenceSpec, len(c.spec.Preferences))
	for i := range c.spec.Preferences {
		specs[c.spec.Preferences[i].Name] = &c.spec.Preferences[i]
	}
	solved := c.newDecoder(c.spec.Solved.Preferences)
	for _, rule := range c.grammar.Rules {
		count := solved.number()
		rule.Preferences = slices.Grow(rule.Preferences, count)
		for range count {
			spec, when, unless := specs[solved.text()], solved.structures(), solved.structures()
			if spec != nil {
				rule.Preferences = append(rule.Preferences, newPreference(rule, spec, when, unless))
			}
		}
	}
}

func (g *Grammar) newVariant(rule *Rule, structure *fs.FS) *Variant {
	variant := &Variant{Rule: rule, FS: structure}
	variant.Layers = sync.OnceValue(func() []Layer { return g.layersOf(variant) })
	return variant
}
