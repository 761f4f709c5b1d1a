package grammar

import (
	"slices"
	"strings"
)

// checkPrinciples reads every equation once, so that a misspelt daughter is not silently skipped by each rule.
func (c *compiler) checkPrinciples() {
	names := scope{motherName}
	for _, rule := range c.spec.Rules {
		for _, name := range rule.Daughters {
			if !c.daughterNames[name] {
				names, c.daughterNames[name] = append(names, name), true
			}
		}
	}
	for _, principle := range c.spec.Principles {
		c.declare("principle", principle.Declaration)
		lines := slices.Concat(principle.Equations, principle.Defaults, slices.Concat(principle.Either...))
		if c.spend(len(lines)*len(names), principle.line()) {
			c.equations(lines, names)
		}
	}
}

// A fitted principle is the part of it that speaks of one row of daughters.
type fitted struct {
	equations, defaults []Equation
	alternatives        [][]Equation
}

// fit remembers its results, since many rules have the same daughters.
func (c *compiler) fit(principle *PrincipleSpec, names scope) *fitted {
	key := principle.Name + "|" + strings.Join(names, " ")
	if c.fitted[key] != nil {
		return c.fitted[key]
	}
	part := &fitted{equations: c.fitting(principle, principle.Equations, names), defaults: c.fitting(principle, principle.Defaults, names)}
	for _, lines := range principle.Either {
		if c.spend(1, principle.line()) && !slices.ContainsFunc(lines, func(line Line) bool { return !c.fits(line, names) }) {
			part.alternatives = append(part.alternatives, c.fitting(principle, lines, names))
		}
	}
	c.fitted[key] = part
	return part
}

func (c *compiler) fitting(principle *PrincipleSpec, lines []Line, names scope) []Equation {
	equations := c.equations(slices.DeleteFunc(slices.Clone(lines), func(line Line) bool { return !c.fits(line, names) }), names)
	for i := range equations {
		equations[i].Principle = principle.Name
	}
	return c.localize(equations, principle.Name)
}

// fits reports whether an equation names no daughter but those in the scope.
func (c *compiler) fits(line Line, names scope) bool {
	if !c.spend(len(line.Text), line) {
		return false
	}
	terms, operators := splitTerms(line.Text)
	for i, term := range terms {
		items := []string{term}
		if strings.HasPrefix(term, "<") {
			items, _ = splitOutsideQuotes(strings.Trim(term, "<>"), ",", " ")
		}
		for _, item := range items {
			start, _, dotted := strings.Cut(item, ".")
			_, isType := c.signature.Type(start)
			isPath := dotted || i == 0 || c.daughterNames[start] && (!isType || operators[i-1] == "?=")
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
	if len(alternatives) == 0 {
		return variants
	}
	if !c.within(len(variants)*len(alternatives), maxVariants, "combinations of alternatives", rule.line()) {
		return nil
	}
	var product []draft
	for _, variant := range variants {
		for _, alternative := range alternatives {
			if !c.spend(len(variant)+len(alternative), rule.line()) {
				return nil
			}
			product = append(product, append(slices.Clip(variant), alternative))
		}
	}
	return product
}
