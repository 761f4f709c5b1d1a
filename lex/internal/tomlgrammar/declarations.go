package tomlgrammar

import (
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/tomltree"
)

func (r *Reader) declaration(node *tomltree.Node) grammar.Declaration {
	return grammar.Declaration{Name: node.Key, Source: r.source(node.Line)}
}

func (r *Reader) feature(node *tomltree.Node) {
	feature := grammar.FeatureSpec{Declaration: r.declaration(node)}
	r.text(&feature.Values)(node)
	r.Spec.Features = append(r.Spec.Features, feature)
}

func (r *Reader) class(node *tomltree.Node) {
	class := grammar.ClassSpec{Declaration: r.declaration(node)}
	r.flawedFields(node, &class.Flaw, fields{
		"doc":       r.text(&class.Doc),
		"type":      r.text(&class.Type),
		"is":        r.names(&class.Parents, &class.ParentsAt),
		"equations": r.equations(&class.Equations),
		"defaults":  r.equations(&class.Defaults),
		"keys":      r.paths(&class.Keys),
		"notes":     r.notes(&class.Notes),
		"cost":      r.number(&class.Cost),
	})
	r.Spec.Classes = append(r.Spec.Classes, class)
}

func (r *Reader) principle(node *tomltree.Node) {
	principle := grammar.PrincipleSpec{Declaration: r.declaration(node)}
	r.fields(node, fields{
		"doc":       r.text(&principle.Doc),
		"title":     r.text(&principle.Title),
		"equations": r.equations(&principle.Equations),
		"defaults":  r.equations(&principle.Defaults),
		"either":    listOf(r, &principle.Either, r.equations),
		"case":      listOf(r, &principle.Cases, r.principleCase),
	})
	r.Spec.Principles = append(r.Spec.Principles, principle)
}

func (r *Reader) rule(node *tomltree.Node) {
	rule := grammar.RuleSpec{Declaration: r.declaration(node)}
	r.flawedFields(node, &rule.Flaw, fields{
		"doc":        r.text(&rule.Doc),
		"title":      r.text(&rule.Title),
		"says":       r.text(&rule.Says),
		"is":         r.line(&rule.Schema),
		"formerly":   r.names(&rule.Formerly, new(grammar.Source)),
		"daughters":  r.names(&rule.Daughters, new(grammar.Source)),
		"principles": r.names(&rule.Principles, &rule.PrinciplesAt),
		"func":       r.text(&rule.Func),
		"equations":  r.equations(&rule.Equations),
		"either":     listOf(r, &rule.Either, r.equations),
		"binds":      listOf(r, &rule.Binds, r.line),
		"notes":      r.notes(&rule.Notes),
		"cost":       r.number(&rule.Cost),
	})
	r.Spec.Rules = append(r.Spec.Rules, rule)
}

func (r *Reader) lexicalRule(node *tomltree.Node) {
	rule := grammar.LexicalRuleSpec{Declaration: r.declaration(node)}
	r.fields(node, fields{
		"doc":       r.text(&rule.Doc),
		"from":      r.line(&rule.From),
		"spelling":  listOf(r, &rule.Spellings, r.line),
		"equations": r.equations(&rule.Equations),
	})
	r.Spec.LexicalRules = append(r.Spec.LexicalRules, rule)
}

func (r *Reader) conditions(into *[]grammar.ConditionSpec) field {
	return listOf(r, into, func(condition *grammar.ConditionSpec) field {
		return func(node *tomltree.Node) {
			condition.Declaration = r.declaration(node)
			r.fields(node, fields{
				"name": r.text(&condition.Name),
				"doc":  r.text(&condition.Doc),
				"when": r.equations(&condition.When),
				"cost": r.number(&condition.Cost),
			})
		}
	})
}

func (r *Reader) preference(node *tomltree.Node) {
	var preference grammar.PreferenceSpec
	preference.Declaration = r.declaration(node)
	r.flawedFields(node, &preference.Flaw, fields{
		"doc":      r.text(&preference.Doc),
		"rules":    r.names(&preference.Rules, &preference.RulesAt),
		"when":     r.equations(&preference.When),
		"unless":   r.equations(&preference.Unless),
		"per_char": r.text(&preference.PerChar),
		"cost":     r.number(&preference.Cost),
	})
	r.Spec.Preferences = append(r.Spec.Preferences, preference)
}
