package grammar

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// checkPrinciples reads every equation once, so that a misspelt daughter is not silently skipped by each rule.
func (c *compiler) checkPrinciples() {
	names := scope{motherName}
	for _, rule := range c.spec.Rules {
		for _, name := range rule.Daughters {
			name, isOptional := strings.CutSuffix(name, optionalMark)
			if isOptional && !slices.Contains(c.optional, name) {
				c.optional = append(c.optional, name)
			}
			if !c.daughterNames[name] {
				names, c.daughterNames[name] = append(names, name), true
			}
		}
	}
	for _, principle := range c.spec.Principles {
		c.declare("principle", principle.Declaration)
		c.checkStatement(principle.cited(), names, principle.line())
	}
	c.checkSchemata(names)
}

func (c *compiler) checkStatement(statement Statement, names scope, owner Line) {
	if lines := statement.lines(); c.spend(len(lines)*len(names), owner) {
		c.passing(lines, names)
	}
	c.checkSays(Line{statement.Says, owner.Source}, "no rule has a", names)
}

func (s Statement) lines() []Line {
	return slices.Concat(s.Equations, s.Defaults, slices.Concat(s.Either...))
}

// cited is what a principle says of the rules that cite it.
func (p *PrincipleSpec) cited() Statement {
	return Statement{Equations: p.Equations, Defaults: p.Defaults, Either: p.Either}
}

// principleParts lists what the principles say of a rule: first those that it cites, then those that hold of its type.
func (c *compiler) principleParts(rule *Rule, spec *RuleSpec) (parts []*fitted) {
	c.eachPrinciple(rule, spec, func(principle *PrincipleSpec, key string, statement Statement) {
		parts = append(parts, c.fit(key, statement, rule.scope(), func(e *Equation) { e.Principle = principle.Name }))
	})
	return parts
}

// eachPrinciple notes in a rule the principles that hold of it, and visits each statement of theirs under a key.
func (c *compiler) eachPrinciple(rule *Rule, spec *RuleSpec, visit func(*PrincipleSpec, string, Statement)) {
	add := func(principle *PrincipleSpec, key string, statement Statement) {
		if c.grammar.Applies(principle.Name) {
			if !slices.Contains(rule.Principles, principle.Name) {
				rule.Principles = append(rule.Principles, principle.Name)
			}
			visit(principle, key, statement)
		}
	}
	for _, name := range spec.Principles {
		if !c.spend(len(c.spec.Principles), spec.line()) {
			return
		}
		if principle := c.grammar.Principle(name); principle != nil {
			add(principle, name, principle.cited())
		} else {
			c.fault(Line{name, cmp.Or(spec.PrinciplesAt, spec.Source)}, fmt.Sprintf("unknown principle %q", name),
				Suggest(name, c.principleNames(), "declare it as [principle."+name+"]"))
		}
	}
	for i := range c.spec.Principles {
		principle := &c.spec.Principles[i]
		for j := range principle.Cases {
			clause := &principle.Cases[j]
			if !c.spend(len(clause.Of), spec.line()) || !c.holdsOf(clause, rule) {
				continue
			}
			rule.principleSays[principle.Name] = append(rule.principleSays[principle.Name], rule.wordings(clause.Says)...)
			add(principle, principle.Name+" "+strconv.Itoa(j), clause.Statement)
		}
	}
}

// A fitted statement is the part of it that speaks of one row of daughters.
type fitted struct {
	equations, defaults []Equation
	alternatives        [][]Equation
}

// fit returns the part of a schema's or a principle's statement that names only these daughters.
// sign marks each equation as the owner's. Results are remembered, since many rules have the same daughters.
func (c *compiler) fit(owner string, statement Statement, names scope, sign func(*Equation)) *fitted {
	key := owner + "|" + strings.Join(names, " ")
	if c.fitted[key] != nil {
		return c.fitted[key]
	}
	unfit := func(line Line) bool { return !c.fits(line, names) }
	read := func(lines []Line) []Equation {
		equations := c.equations(slices.DeleteFunc(slices.Clone(lines), unfit), names)
		for i := range equations {
			sign(&equations[i])
		}
		return c.localize(equations, owner)
	}
	part := &fitted{equations: read(statement.Equations), defaults: read(statement.Defaults)}
	for _, lines := range statement.Either {
		if c.spend(1, c.spec.line()) && !slices.ContainsFunc(lines, unfit) {
			part.alternatives = append(part.alternatives, read(lines))
		}
	}
	c.fitted[key] = part
	return part
}

// fits reports whether an equation names no daughter but those in the scope.
func (c *compiler) fits(line Line, names scope) bool {
	if !c.spend(len(line.Text), line) {
		return false
	}
	for i, t := range new(usualTerms).split(line.Text) {
		items := []string{t.text}
		if strings.HasPrefix(t.text, "<") {
			items = splitOutsideQuotes(nil, strings.Trim(t.text, "<>"), ", ")
		}
		for _, item := range items {
			start, _, dotted := strings.Cut(item, ".")
			_, isType := c.signature.Type(start)
			isPath := dotted || i == 0 || c.daughterNames[start] && (!isType || t.operator == "?=")
			if isPath && !strings.ContainsAny(start, "?'") && !slices.Contains(names, start) {
				return false
			}
		}
	}
	return true
}

// A draft is a variant before it is solved: its groups of equations, not yet copied into one list.
type draft [][]Equation

func (c *compiler) multiply(rule *Rule, variants []draft, alternatives ...[]Equation) []draft {
	if len(alternatives) == 0 || len(alternatives) == 1 && len(alternatives[0]) == 0 {
		return variants
	}
	if !c.within(len(variants)*len(alternatives), maxVariants, "combinations of alternatives", rule.line()) {
		return nil
	}
	product := variants[:0] // with one alternative, each draft gives way to its product
	if len(alternatives) > 1 {
		product = make([]draft, 0, len(variants)*len(alternatives))
	}
	for _, variant := range variants {
		if len(alternatives) > 1 {
			variant = slices.Clip(variant) // so that each product gets a copy
		}
		for _, alternative := range alternatives {
			if !c.spend(len(variant)+len(alternative), rule.line()) {
				return nil
			}
			product = append(product, append(variant, alternative))
		}
	}
	return product
}
