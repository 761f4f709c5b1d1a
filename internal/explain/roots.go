package explain

import (
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// rootRules writes each root condition as a rule whose one daughter is its mother.
func (n *narrator) rootRules() []*grammar.Rule {
	u, done := n.borrow()
	defer done()
	line := n.grammar.Signature.Feature("head")
	var rules []*grammar.Rule
	for _, condition := range n.grammar.Roots {
		rule := &grammar.Rule{
			Declaration: grammar.Declaration{Name: rootRule, Doc: condition.Doc, Source: condition.Source},
			Title:       "Root condition",
			Daughters:   []grammar.Daughter{{Name: "head", Relation: "head", Feature: line}}, Cost: condition.Cost,
		}
		variant := &grammar.Variant{Rule: rule, Equations: slices.Clone(condition.Equations)}
		for i, equation := range variant.Equations {
			if variant.Equations[i].Left = slices.Concat(fs.Path{line}, equation.Left); equation.Right != nil {
				variant.Equations[i].Right = slices.Concat(fs.Path{line}, equation.Right)
			}
		}
		root, sign := u.New(fs.Structure), u.Load(condition.FS)
		for _, feature := range []fs.Feature{line, n.grammar.Mother} {
			at, _ := u.Walk(root, feature)
			u.Unify(at, sign)
		}
		if variant.FS, _ = u.Extract(root); variant.FS != nil {
			rule.Variants, rules = []*grammar.Variant{variant}, append(rules, rule)
		}
	}
	return rules
}
