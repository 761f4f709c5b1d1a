package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

// A Narration is a step in words. It quotes the input as typed: make it printable before it reaches a terminal.
type Narration struct {
	Title     string // the principle, schema or rule
	Statement string // what holds in general, as a sentence that follows the title; may be empty
	Instance  string // what happened here, with each phrase glossed
}

func (n Narration) String() string {
	if n.Statement == "" {
		return n.Title + ": " + n.Instance
	}
	return n.Title + ": " + n.Statement + " " + n.Instance
}

// Says returns the Narration of step i on one line.
func (t *Trace) Says(i int) string { return t.Narration(i).String() }

// Narration words step i.
func (t *Trace) Narration(i int) Narration {
	step := t.Step(i)
	told := t.narrate(i, &step)
	if told.Instance = stopped(told.Instance); told.Statement != "" {
		told.Instance = capitalize(told.Instance)
	}
	if step.Kind != Word {
		told.Instance = t.glossedAbout(told.Instance, step.Daughters...)
	}
	told.Instance += t.saysStrain(&step)
	return told
}

// narrate words a step by its kind. Its instance has no capital, full stop or glosses yet.
func (t *Trace) narrate(i int, step *Step) Narration {
	switch {
	case step.Kind == Word:
		return t.tellWord(step)
	case step.Kind == Result:
		return t.tellResult()
	case step.Kind.Fails():
		return t.tellFailure(i, step)
	case step.Kind.weighsVerbs():
		return Narration{Title: "S-model", Instance: asClause(step.says)}
	case step.Kind == Semantics:
		return t.byPrinciple(meaningPrinciple, "Semantics Principle", asClause(step.says))
	case step.Empty != nil:
		return t.tellEvent(step)
	case step.applied != nil:
		return t.tellLayer(step)
	}
	return t.tellRule(i, step)
}

// byPrinciple words the work of a mechanism that a grammar need not declare as a principle.
func (t *Trace) byPrinciple(name, title, instance string) Narration {
	told := Narration{Title: title, Instance: instance}
	if principle := t.grammar.Principle(name); principle != nil {
		if told.Title = cmp.Or(principle.Title, title); t.Depth == OneReading {
			told.Statement = statement(principle.Doc)
		}
	}
	return told
}

// briefly names a phrase whose daughters have just been named, by its words only if they are few.
func (n *narrator) briefly(phrase *chart.Tree) string {
	const mostWords = 3
	if len(phrase.Words()) > mostWords {
		return "the new " + n.label(phrase.Edge)
	}
	return n.labelled(phrase.Edge)
}

func (n *narrator) layerTitle(layer *grammar.Layer, rule *grammar.Rule) string {
	if layer.Kind == grammar.ConstructionLayer {
		return n.ruleTitle(rule)
	}
	return cmp.Or(layer.Title, layer.Name)
}

// ruleTitle is a rule's own title, or else its name. A rule with no title has that of its first principle, which is
// not used: the principle may have done nothing here, or be switched off.
func (n *narrator) ruleTitle(rule *grammar.Rule) string {
	borrowed := func(p grammar.PrincipleSpec) bool { return p.Title == rule.Title }
	if rule.Title == "" || slices.ContainsFunc(n.grammar.Spec.Principles, borrowed) {
		return "Rule " + rule.Name
	}
	return rule.Title
}

// namedRule is ruleTitle with the name that a breakpoint or a grammar's file would use.
func (n *narrator) namedRule(rule *grammar.Rule) string {
	title := n.ruleTitle(rule)
	if strings.EqualFold(title, rule.Name) || title == "Rule "+rule.Name {
		return "Rule " + rule.Name
	}
	return fmt.Sprintf("%s (rule %s)", title, rule.Name)
}
