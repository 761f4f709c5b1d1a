package explain

import (
	"cmp"
	"fmt"
	"regexp"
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

// narrate leaves the instance with no capital, full stop or glosses.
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

// tellEvent repeats no statement: an event with no change of its own follows the step that causes it.
func (t *Trace) tellEvent(step *Step) Narration {
	told := t.byPrinciple(bindingPrinciple, "Raise-bind", t.saysEmpty(step.Kind, step.Empty, step.Node))
	if step.applied == nil || step.applied.changes == nil {
		told.Statement = ""
	}
	return told
}

// tellLayer gives the grammar's own wording, if it has any, and then what really changed.
func (t *Trace) tellLayer(step *Step) Narration {
	layer := step.Layer
	wordings := t.wordings(layer, step)
	worded := wordings != nil
	if silent := step.applied.silent; silent != nil && silent.Says != nil {
		wordings = t.wordings(silent, step)
	}
	var sentences []string
	if step.Kind == Built && step.Rule.Kind != grammar.PhraseRule {
		wordings = []string{t.saysLexical(step.Rule, step.Daughters[0])}
	} else if step.Kind == Built && wordings == nil {
		wordings = []string{t.saysRelations(step.Rule, step.Daughters)}
	}
	if step.Kind == Built && step.Rule.Kind == grammar.PhraseRule {
		giving := ", giving " + t.briefly(step.Node)
		if layer.Kind != grammar.ConstructionLayer && (layer.Kind != grammar.SchemaLayer || step.applied.silent != nil) {
			giving += " by the rule " + step.Rule.Name
		}
		wordings[len(wordings)-1] += giving
	}
	if wordings != nil {
		sentences = append(sentences, strings.Join(wordings, "; "))
	}
	mother, daughters := changeTeller{t.narrator, step}.clauses()
	most := 2
	if worded && mother != nil {
		daughters = nil
	}
	if worded || t.grammar.Typed != nil && (daughters != nil || step.Kind == Built) {
		most = 1
	}
	if clauses := slices.Concat(daughters[:min(len(daughters), 1)], mother[:min(len(mother), most)]); len(clauses) > 0 {
		sentences = append(sentences, strings.Join(clauses, "; "))
	}
	for i := range sentences[1:] {
		sentences[i+1] = capitalize(sentences[i+1])
	}
	return Narration{t.layerTitle(layer, step.Rule), statement(layer.Doc), strings.Join(sentences, ". ")}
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

// ruleTitle never lends a rule the title of a principle, which may have done nothing here or be switched off.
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

func (n *narrator) wordings(layer *grammar.Layer, step *Step) (clauses []string) {
	for _, template := range layer.Says {
		clauses = append(clauses, n.filled(template, step.Rule, step.Daughters))
	}
	return clauses
}

// sentenceEnd is a full stop that no abbreviation explains.
var sentenceEnd = regexp.MustCompile(`([^.\s]{2}|[^.]\s[^.\s])\.\s`)

// statement returns the first sentence of a doc, without the examples that may follow a colon.
func statement(doc string) string {
	const longest = 200 // bytes: a comment in a grammar may run on for a page
	doc = withoutStamps(strings.Join(strings.Fields(doc), " "))
	if end := sentenceEnd.FindStringIndex(doc); end != nil {
		doc = doc[:end[1]-1]
	}
	if before, examples, found := strings.Cut(doc, ": "); found && hasCharacters(examples) {
		doc = before
	}
	if cut := strings.LastIndexByte(doc[:min(len(doc), longest)], ' '); len(doc) > longest && cut > 0 {
		return uncapitalize(doc[:cut]) + "…"
	}
	if doc = asClause(doc); doc == "" {
		return ""
	}
	return doc + "."
}

// stamp is the initials and the date with which a grammar's comments are often signed.
var stamp = regexp.MustCompile(`\b[A-Z]{2,4} \(?\d{4}-\d\d-\d\d\)?[:.,]? *`)

// withoutStamps returns what a comment says before its first signed remark, or else its only one.
func withoutStamps(doc string) string {
	parts := append(stamp.Split(doc, 3), "")
	if parts[0] == "" && len(parts) == 3 {
		return parts[1]
	}
	return strings.TrimSpace(parts[0])
}

// asClause undoes the capital and the full stop of a sentence.
func asClause(sentence string) string { return uncapitalize(strings.TrimSuffix(sentence, ".")) }
