package lex

import (
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/core/grammar"
)

// doubts lists what is allowed in a grammar but is probably a slip.
func doubts(g *grammar.Grammar) (notices []string) {
	if len(g.Roots) == 0 {
		notices = append(notices, fmt.Sprintf("%s: the grammar has no [[root]], so nothing can be parsed",
			g.Spec.Source.File))
	}
	for _, warning := range g.Warnings {
		notices = append(notices, warning.Error())
	}
	return append(notices, straySupertypes(g.Spec)...)
}

// maxStrays bounds the work, as each is compared with every type.
const maxStrays = 20

// straySupertypes finds a misspelt key of [types], which starts a hierarchy of
// its own: no feature takes it, and a type without subtypes has nearly its name.
func straySupertypes(spec *grammar.Spec) (notices []string) {
	taken, hasSubtypes := map[string]bool{}, map[string]bool{}
	for _, feature := range spec.Features {
		taken[feature.Values] = true
	}
	for _, t := range spec.Types {
		for _, parent := range t.Parents {
			hasSubtypes[parent] = true
		}
	}
	var strays []grammar.TypeSpec
	var leaves []string
	for _, t := range spec.Types {
		if len(t.Parents) == 0 && hasSubtypes[t.Name] && !taken[t.Name] {
			strays = append(strays, t)
		} else if !hasSubtypes[t.Name] {
			leaves = append(leaves, t.Name)
		}
	}
	for _, t := range strays[:min(len(strays), maxStrays)] {
		if suggestion := grammar.Suggest(t.Name, slices.Values(leaves), ""); suggestion != "" {
			problem := fmt.Sprintf("the supertype %q is under no other type, and no feature takes it", t.Name)
			notices = append(notices, grammar.Fault{Source: t.Source, Problem: problem, Suggestion: suggestion}.Error())
		}
	}
	return notices
}
