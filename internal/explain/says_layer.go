package explain

import (
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
)

// tellLayer gives the grammar's own wording, if it has any, and then what really changed.
func (t *Trace) tellLayer(step *Step) Narration {
	wording, changes := t.layerWording(step), t.layerChanges(step)
	if wording != "" && changes != "" {
		changes = ". " + capitalize(changes)
	}
	return Narration{t.layerTitle(step.Layer, step.Rule), t.statementOf(step.Layer), wording + changes}
}

// layerWording is what the grammar says of a layer. A phrase's first step also says what is built of what.
func (t *Trace) layerWording(step *Step) string {
	layer, silent := step.Layer, step.applied.silent
	templates := layer.Says
	if silent != nil && silent.Says != nil {
		templates = silent.Says
	}
	var wordings []string
	for _, template := range templates {
		wordings = append(wordings, t.filled(template, step.Rule, step.Daughters))
	}
	says := strings.Join(wordings, "; ")
	switch {
	case step.Kind != Built:
		return says
	case step.Rule.Kind != grammar.PhraseRule:
		return t.saysLexical(step.Rule, step.Daughters[0])
	case says == "":
		says = t.saysRelations(step.Rule, step.Daughters)
	}
	says += ", giving " + t.briefly(step.Node)
	// The rule is named here unless it has a step of its own.
	if layer.Kind != grammar.ConstructionLayer && (layer.Kind != grammar.SchemaLayer || silent != nil) {
		says += " by the rule " + step.Rule.Name
	}
	return says
}

// layerChanges words the most telling of a layer's changes, as many as fit beside its wording.
func (t *Trace) layerChanges(step *Step) string {
	mother, daughters := t.tellerOf(step).clauses()
	isWorded, most := len(step.Layer.Says) > 0, 2
	if isWorded && mother != nil {
		daughters = nil // the grammar's wording has told of them
	}
	if isWorded || t.grammar.Typed != nil && (daughters != nil || step.Kind == Built) {
		most = 1
	}
	return strings.Join(slices.Concat(daughters[:min(len(daughters), 1)], mother[:min(len(mother), most)]), "; ")
}
