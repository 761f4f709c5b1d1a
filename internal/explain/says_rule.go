package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

// tellRule words a rule that is applied whole. The quick tour has no steps for bindings, so they are told here.
func (t *Trace) tellRule(i int, step *Step) Narration {
	says, title := t.saysRule(step.Rule, step.Daughters), t.ruleTitle(step.Rule)
	if !t.Depth.OfOneReading() {
		var numbers []string
		for _, daughter := range step.Daughters {
			numbers = append(numbers, strings.TrimSpace(t.number(daughter)))
		}
		if title = t.namedRule(step.Rule); numbers != nil {
			says += " (" + strings.Join(numbers, " + ") + ")"
		}
	}
	switch {
	case step.Kind == Packed:
		says += fmt.Sprintf("; the chart already has this %s%s, so both ways are packed into one edge",
			step.Edge.Label, t.number(step.Edge))
		if at := slices.Index(step.Rule.Variants, step.variant); len(step.Rule.Variants) > 1 {
			says += fmt.Sprintf(" (the rule's alternative %d)", at+1)
		}
	case step.Edge.Pruned:
		says += ", giving " + t.labelled(step.Edge) + t.number(step.Edge) + ", which is too unlikely to be taken further"
	default:
		says += ", giving " + t.labelled(step.Edge) + t.number(step.Edge)
	}
	for _, empty := range t.Reading.Bindings().Empties {
		if state := t.EmptyAt(empty, i); t.Depth == EveryPhrase && empty.BoundAt == step.Node && step.Node != nil {
			says += ". " + capitalize(t.saysEmpty(state, empty, step.Node))
		}
	}
	return Narration{Title: title, Instance: says}
}

// filled puts the words of a rule's daughters into one of the grammar's wordings.
func (n *narrator) filled(template string, rule *grammar.Rule, daughters []*chart.Edge) string {
	return strings.TrimSuffix(fill(template, func(name string) (string, bool) {
		if i := rule.Daughter(name); i >= 0 {
			return n.name(daughters[i]), true
		} else if name == "mother" && len(daughters) > 0 {
			return n.nameSpan(n.span(daughters...)), true
		}
		return "", false
	}), ".")
}

// saysRule words what a rule does with its daughters, by its own says or else by their names.
func (n *narrator) saysRule(rule *grammar.Rule, daughters []*chart.Edge) string {
	if rule.Kind != grammar.PhraseRule {
		return n.saysLexical(rule, daughters[0])
	}
	if rule.Says != "" {
		return n.filled(rule.Says, rule, daughters)
	}
	return n.saysRelations(rule, daughters)
}

func (n *narrator) saysLexical(rule *grammar.Rule, daughter *chart.Edge) string {
	if rule.Kind == grammar.SpellingRule {
		return fmt.Sprintf("the lexical rule %s applies to %s, and accounts for its spelling",
			rule.Name, n.labelled(daughter))
	}
	return fmt.Sprintf("the lexical rule %s applies to %s, and leaves its spelling alone", rule.Name, n.labelled(daughter))
}

func (n *narrator) saysRelations(rule *grammar.Rule, daughters []*chart.Edge) string {
	head := rule.Daughter("head")
	var parts []string
	for i, daughter := range daughters {
		if head < 0 || n.grammar.Typed != nil { // whose daughters are only heads and non-heads
			parts = append(parts, n.labelled(daughter))
		} else if i != head {
			parts = append(parts, n.name(daughter)+" as its "+rule.Daughters[i].Relation)
		}
	}
	switch {
	case len(daughters) == 0:
		return "the rule needs no words"
	case len(daughters) == 1:
		return n.labelled(daughters[0]) + " is the only daughter"
	case head < 0:
		return series(parts, "and") + " combine"
	case n.grammar.Typed != nil:
		return fmt.Sprintf("%s combine, with %s as the head", series(parts, "and"), n.name(daughters[head]))
	}
	return n.name(daughters[head]) + " takes " + series(parts, "and")
}
