package tomlgrammar

import (
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/tomltree"
)

func (r *Reader) declaration(node *tomltree.Node) grammar.Declaration {
	return grammar.Declaration{Name: node.Key, Source: r.source(node.Line)}
}

// declared reads a table whose key is the name of what it declares.
func (r *Reader) declared(into *grammar.Declaration, known fields) field {
	return func(node *tomltree.Node) {
		*into = r.declaration(node)
		r.fields(node, known)
	}
}

func (r *Reader) feature(node *tomltree.Node) {
	feature := grammar.FeatureSpec{Declaration: r.declaration(node)}
	r.text(&feature.Values)(node)
	r.Spec.Features = append(r.Spec.Features, feature)
}

func (r *Reader) class(class *grammar.ClassSpec) field {
	return r.flawed(&class.Declaration, &class.Flaw, fields{
		"doc":       r.text(&class.Doc),
		"type":      r.text(&class.Type),
		"is":        r.names(&class.Parents, &class.ParentsAt),
		"equations": r.equations(&class.Equations),
		"defaults":  r.equations(&class.Defaults),
		"keys":      r.paths(&class.Keys),
		"notes":     r.notes(&class.Notes),
		"cost":      r.number(&class.Cost),
	})
}

func (r *Reader) principle(principle *grammar.PrincipleSpec) field {
	return r.declared(&principle.Declaration, fields{
		"doc":       r.text(&principle.Doc),
		"title":     r.text(&principle.Title),
		"equations": r.equations(&principle.Equations),
		"defaults":  r.equations(&principle.Defaults),
		"either":    listOf(r, &principle.Either, r.equations),
		"case":      listOf(r, &principle.Cases, r.principleCase),
	})
}

func (r *Reader) rule(rule *grammar.RuleSpec) field {
	return r.flawed(&rule.Declaration, &rule.Flaw, fields{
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
}

func (r *Reader) lexicalRule(rule *grammar.LexicalRuleSpec) field {
	return r.declared(&rule.Declaration, fields{
		"doc":       r.text(&rule.Doc),
		"from":      r.line(&rule.From),
		"spelling":  listOf(r, &rule.Spellings, r.line),
		"equations": r.equations(&rule.Equations),
	})
}

func (r *Reader) conditions(into *[]grammar.ConditionSpec) field {
	return listOf(r, into, func(condition *grammar.ConditionSpec) field {
		return r.declared(&condition.Declaration, fields{
			"name": r.text(&condition.Name),
			"doc":  r.text(&condition.Doc),
			"when": r.equations(&condition.When),
			"cost": r.number(&condition.Cost),
		})
	})
}

func (r *Reader) preference(preference *grammar.PreferenceSpec) field {
	return r.flawed(&preference.Declaration, &preference.Flaw, fields{
		"doc":      r.text(&preference.Doc),
		"rules":    r.names(&preference.Rules, &preference.RulesAt),
		"when":     r.equations(&preference.When),
		"unless":   r.equations(&preference.Unless),
		"per_char": r.text(&preference.PerChar),
		"cost":     r.number(&preference.Cost),
	})
}
