package grammar

import (
	"errors"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
)

func (c *compiler) compileTypes() bool {
	specs := c.spec.declaredTypes()
	types := make([]fs.Type, len(specs))
	declared := map[string]Declaration{}
	for i, t := range specs {
		types[i], declared[t.Name] = fs.Type{Name: t.Name, Parents: t.Parents}, t.Declaration
	}
	for _, atom := range c.spec.atoms() {
		if _, known := declared[atom]; !known && !fs.IsBuiltin(atom) && len(types) <= maxAtoms {
			types, declared[atom] = append(types, fs.Type{Name: atom}), Declaration{Name: atom, Source: c.spec.Source}
		}
	}
	if !c.within(len(specs), maxTypes, "types", c.spec.line()) ||
		!c.within(len(types), maxAtoms, "different values", c.spec.line()) {
		return false
	}
	signature, errs := fs.NewSignature(types)
	if typeErrors, failed := errors.AsType[fs.TypeErrors](errs); failed {
		for _, e := range typeErrors[:min(len(typeErrors), MaxFaults)] {
			c.fault(declared[e.Type].line(), e.Error(), "change the lines of [types] that list it")
		}
		return false
	}
	c.signature, c.grammar.Signature, c.unifier = signature, signature, fs.NewUnifier(signature)
	return true
}

// atoms lists the values that need no declaration: the 'quoted' ones of all equations, and lemmas.
func (s *Spec) atoms() []string {
	groups := make([][]Line, 0, 3*(len(s.Classes)+len(s.Rules)+len(s.Preferences)))
	groups = append(groups, s.OneCharacter)
	for _, class := range s.Classes {
		groups = append(groups, class.Equations, class.Defaults)
	}
	for _, principle := range s.Principles {
		groups = append(append(groups, principle.Equations, principle.Defaults), principle.Either...)
		for _, clause := range principle.Cases {
			groups = append(groups, clause.lines())
		}
	}
	for _, schema := range s.Schemata {
		groups = append(groups, schema.lines())
	}
	for _, t := range s.Constraints {
		groups = append(groups, t.Equations)
	}
	for _, rule := range s.Rules {
		groups = append(append(groups, rule.Equations), rule.Either...)
	}
	for _, condition := range slices.Concat(s.Labels, s.Roots, s.Fragments) {
		groups = append(groups, condition.When)
	}
	for _, preference := range s.Preferences {
		groups = append(groups, preference.When, preference.Unless)
	}
	for _, rule := range s.LexicalRules {
		groups = append(groups, rule.Equations)
	}
	for _, word := range s.Words {
		if word.Equations != nil {
			groups = append(groups, word.Equations)
		}
		for _, property := range word.Properties {
			if strings.Contains(property, "'") {
				groups = append(groups, []Line{{Text: property}})
			}
		}
	}
	var atoms []string
	for _, lines := range groups {
		for _, line := range lines {
			if !strings.Contains(line.Text, "'") {
				continue
			}
			isQuoted := false
			for piece := range strings.SplitSeq(line.Text, "'") {
				if isQuoted {
					atoms = append(atoms, piece)
				}
				isQuoted = !isQuoted
			}
		}
	}
	for i := 0; s.Lemma.Text != "" && i < len(s.Words); i++ {
		atoms = append(atoms, s.Words[i].lemmaAtom())
	}
	return atoms
}

func (c *compiler) compileFeatures() {
	for _, feature := range c.spec.Features {
		c.declare("feature", feature.Declaration)
		c.signature.Feature(feature.Name)
		c.features[feature.Name] = fs.Any
		if feature.Values != "" {
			c.features[feature.Name], _ = c.value(feature.Values, Line{feature.Values, feature.Source})
		}
	}
	for _, name := range sortedKeys(c.spec.Abbreviations) {
		line := c.spec.Abbreviations[name]
		c.abbreviations[name], _ = c.extend(nil, strings.Split(line.Text, "."), line, false)
	}
	c.compileTheory()
	c.grammar.Mother = c.signature.Feature(motherName)
	if c.spec.Category.Text == "" {
		c.fault(Line{Source: c.spec.Source}, "the grammar does not say where a sign's category is", `add category = "PATH"`)
	} else {
		c.grammar.Category, _ = c.path(c.spec.Category.Text, c.spec.Category, nil)
	}
	if c.spec.Lemma.Text != "" {
		c.lemma, _ = c.path(c.spec.Lemma.Text, c.spec.Lemma, nil)
	}
	if c.spec.Func.Text != "" {
		c.grammar.Func, _ = c.path(c.spec.Func.Text, c.spec.Func, nil)
	}
}
