package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/analysis"
)

// Says returns step i as one plain sentence, which starts with its principle where it has one.
// It quotes the input as typed: make it printable before it reaches a terminal.
func (t *Trace) Says(i int) string {
	switch step := t.steps[i]; {
	case step.says != "":
		return step.says
	case step.Empty != nil:
		return "Raise-bind: " + t.saysEmpty(step) + "."
	case step.Kind == Word:
		return t.saysWord(step.Word, step.Edge.Label)
	case step.Kind == Failed:
		return t.saysFailed(i)
	case step.Kind == Packed:
		return fmt.Sprintf("%s: %s; the chart already has this %s, so both ways are packed into one edge.",
			step.Rule.Title, t.saysRule(step.Rule, step.Daughters), step.Edge.Label)
	case step.Kind == Built:
		return t.saysBuilt(step)
	}
	return t.saysResult()
}

// wordKind says what kind of word an entry is, from the grammar's note for its class or else the docs of its class and its category.
func (n *narrator) wordKind(entry *grammar.Entry, label string) string {
	if kind := n.note("word-" + entry.Class.Name); kind != "" {
		return kind
	}
	doc := clause(entry.Class.Doc)
	if before, examples, found := strings.Cut(doc, ": "); found && hasCharacters(examples) {
		doc = before
	}
	if hasArticle(doc) {
		return doc
	}
	if doc != "" {
		doc = "; " + doc
	}
	if kind := n.typeName(entry.Sign.At(n.grammar.Category)); hasArticle(kind) {
		if doc == "" && strings.Contains(kind, " "+entry.Class.Name) {
			return kind
		}
		return fmt.Sprintf("%s (class %s%s)", kind, entry.Class.Name, doc)
	}
	if label == entry.Class.Name && doc == "" {
		return "a word of the category " + label
	}
	return fmt.Sprintf("a word of the class %s (%s%s)", entry.Class.Name, label, doc)
}

func hasArticle(text string) bool {
	first, _, _ := strings.Cut(text, " ")
	return first == "a" || first == "an" || first == "the"
}

func (n *narrator) saysWord(word *chart.Word, label string) string {
	kind := n.wordKind(word.Entry, label)
	switch {
	case word.Unknown:
		return fmt.Sprintf("Unknown word: the grammar does not list %s, and cannot guess what it is.", quote(word.Form))
	case word.Tier == chart.Guess:
		return fmt.Sprintf("Guess: no word list has %s, so from its shape and place it is guessed to be %s.", quote(word.Form), kind)
	case word.Tier == chart.Dictionary:
		return fmt.Sprintf("Dictionary: %s is not in the lexicon, so its dictionary tag makes it %s.", glossed(word), kind)
	case word.Entry.LexicalRule != nil:
		return fmt.Sprintf("Lexical rule %s: %s is a form of %s, %s.", word.Entry.LexicalRule.Name, quote(word.Form), quote(word.Entry.Lemma()), kind)
	}
	return fmt.Sprintf("Lexicon: %s is %s.", glossed(word), kind)
}

func (t *Trace) saysBuilt(step Step) string {
	says := fmt.Sprintf("%s: %s, giving %s", step.Rule.Title, t.saysRule(step.Rule, step.Daughters), t.labelled(step.Edge))
	if step.Edge.Pruned {
		says += ", which is too unlikely to be taken further"
	}
	return says + "."
}

// saysFailed also covers the attempts that unify, and that the parser drops all the same.
func (t *Trace) saysFailed(i int) string {
	o := t.Outcome(i)
	if len(o.Clashes) > 0 {
		return o.Says
	}
	reason := "the lexicon already lists these characters as one word"
	start, end := t.span(o.Daughters...)
	if slices.ContainsFunc(o.Daughters, func(e *chart.Edge) bool {
		from, to := t.span(e)
		return from == start && to == end
	}) {
		reason = "a phrase may not be a part of itself"
	} else if t.chart.Exhausted {
		reason += ", or the budget ran out first"
	}
	return fmt.Sprintf("%s fits %s, but builds nothing: %s.", o.Rule.Title, o.attempt.nameDaughters(), reason)
}

// saysRule words what a rule does with its daughters, by its own says or else by their names.
func (n *narrator) saysRule(rule *grammar.Rule, daughters []*chart.Edge) string {
	if rule.Says != "" {
		return strings.TrimSuffix(fill(rule.Says, func(name string) (string, bool) {
			if i := rule.Daughter(name); i >= 0 {
				return n.name(daughters[i]), true
			}
			return "", false
		}), ".")
	}
	head := rule.Daughter("head")
	var parts []string
	for i, daughter := range daughters {
		if head < 0 {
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
	}
	return n.name(daughters[head]) + " takes " + series(parts, "and")
}

func (t *Trace) saysEmpty(step Step) string {
	empty := step.Empty
	slot := fmt.Sprintf("%s of %s", empty.Position, nameHead(empty.Predicate))
	switch step.Kind {
	case Insert:
		return fmt.Sprintf("the %s is vacant, so the empty NP %s is inserted there", slot, empty.ID())
	case Raise:
		return fmt.Sprintf("%s, the %s, has no antecedent yet, so it is raised to %s", empty.ID(), slot, t.labelled(step.Edge))
	case Free:
		return fmt.Sprintf("nothing binds %s, the %s, so it stays free and the context must supply it (%s)", empty.ID(), slot, empty.Construction)
	}
	antecedent := nameFiller(empty.BoundTo)
	if other := empty.BoundTo.Empty; other != nil {
		antecedent += fmt.Sprintf(", the %s of %s", other.Position, nameHead(other.Predicate))
	}
	return fmt.Sprintf("the %s %s, the %s, is bound to %s (%s)", empty.Kind, empty.ID(), slot, antecedent, empty.Construction)
}

func (t *Trace) saysResult() string {
	capped := ""
	if t.Capped {
		capped = fmt.Sprintf(" (attempts after the first %d steps are not shown)", t.most)
	}
	if t.Sentence.Status != analysis.Parsed {
		return "No reading: " + uncapitalize(strings.TrimSuffix(t.diagnosis().Says, ".")) + capped + "."
	}
	root := t.Reading.Trees[0].Edge
	says := fmt.Sprintf("Result: %s spans the whole line and meets the root condition", t.labelled(root))
	if condition := cmp.Or(clause(root.Root.Doc), root.Root.Name); condition != "" && !slices.Contains([]string{"root", root.Label}, condition) {
		says += " (" + condition + ")"
	}
	if count := t.count(); count != "1" {
		return fmt.Sprintf("%s, so this is one of its %s readings%s.", says, count, capped)
	}
	return says + ", and this is its only reading" + capped + "."
}
