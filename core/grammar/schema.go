package grammar

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// checkSchemata reads every schema's equations once, and the types that principles say they hold of.
func (c *compiler) checkSchemata(names scope) {
	for _, schema := range c.spec.Schemata {
		c.checkStatement(schema.Statement, names, schema.line())
	}
	for _, principle := range c.spec.Principles {
		for _, clause := range principle.Cases {
			c.checkStatement(clause.Statement, names, principle.line())
			if clause.Of == nil {
				c.fault(Line{principle.Name, clause.Source}, "this case holds of no phrase", `add of = "SCHEMA"`)
			}
			for _, name := range clause.Of {
				_, isType := c.signature.Type(name)
				if !isType && !slices.ContainsFunc(c.spec.Rules, func(r RuleSpec) bool { return r.Name == name }) {
					c.fault(Line{name, clause.Source}, fmt.Sprintf("unknown type of phrase %q", name),
						Suggest(name, c.typeNames(), "name a schema, a type above it, or a rule"))
				}
			}
		}
	}
}

// Schema returns the schema of that name, or nil.
func (g *Grammar) Schema(name string) *SchemaSpec {
	for i := range g.Spec.Schemata {
		if g.Spec.Schemata[i].Name == name {
			return &g.Spec.Schemata[i]
		}
	}
	return nil
}

// schemaPart is what its schema says of a rule: first of all, the type of the mother.
func (c *compiler) schemaPart(rule *Rule, spec *RuleSpec) *fitted {
	schema := c.grammar.Schema(spec.Schema.Text)
	if schema == nil {
		if spec.Schema.Text != "" {
			known := namesOf(c.spec.Schemata, func(s SchemaSpec) string { return s.Name })
			c.fault(spec.Schema, fmt.Sprintf("unknown schema %q", spec.Schema.Text),
				Suggest(spec.Schema.Text, known, "declare it as [schema."+spec.Schema.Text+"]"))
		}
		return &fitted{}
	}
	return c.fit("schema "+schema.Name, schema.Statement, rule.scope(), func(e *Equation) { e.Schema = schema.Name })
}

// holdsOf reports whether a rule builds a phrase of one of a case's types.
func (c *compiler) holdsOf(clause *CaseSpec, rule *Rule) bool {
	own, typed := c.signature.Type(rule.Schema)
	return slices.ContainsFunc(clause.Of, func(name string) bool {
		above, isType := c.signature.Type(name)
		return name == rule.Name || typed && isType && c.unifier.Meet(above, own) == own
	})
}

// titleOf makes "Relative clause" of relative-clause.
func titleOf(name string) string {
	words := []rune(strings.ReplaceAll(name, "-", " "))
	if len(words) == 0 {
		return ""
	}
	return strings.ToUpper(string(words[0])) + string(words[1:])
}

// schemaLayer names a schema as a step does.
func schemaLayer(schema *SchemaSpec, rule *Rule) Layer {
	title := cmp.Or(schema.Title, titleOf(schema.Name)+" schema")
	return Layer{Declaration: schema.Declaration, Kind: SchemaLayer, Title: title, Says: rule.wordings(schema.Says)}
}
