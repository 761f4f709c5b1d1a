package explain

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/engine/analysis"
)

// wordKind says what kind of word an entry is, from the grammar's note for its class
// or else the docs of its class and its category.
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

func (t *Trace) tellWord(step *Step) Narration {
	word := step.Word
	kind, number := t.wordKind(word.Entry, step.Edge.Label), t.number(step.Edge)
	tell := func(title, format string, parts ...any) Narration {
		return Narration{Title: title, Instance: fmt.Sprintf(format, parts...)}
	}
	name := glossed(word) + number
	switch {
	case word.Unknown:
		return tell("Unknown word", "the grammar does not list %s, and cannot guess what it is", name)
	case word.Tier == chart.Guess:
		return tell("Guess", "no word list has %s, so from its shape and place it is guessed to be %s", name, kind)
	case word.Tier == chart.Dictionary:
		return tell("Dictionary", "%s is not in the lexicon, so its dictionary tag makes it %s", name, kind)
	case t.grammar.Typed != nil:
		is := "is"
		if !sameText(word.Form, word.Entry.Form) {
			is = "has the stem " + quote(word.Entry.Form) + ", which is"
		}
		return tell("Lexicon", "%s %s the entry %s, of the type %s", name, is, word.Entry.Name, word.Entry.Class.Name)
	case word.Entry.LexicalRule != nil:
		return tell("Lexical rule "+word.Entry.LexicalRule.Name, "%s is a form of %s, %s",
			name, quote(word.Entry.Lemma()), kind)
	}
	if fired := t.firedBy(word.Entry); fired != nil {
		return tell("Lexicon", "%s is %s. It fires %s", name, kind, few(fired))
	}
	return tell("Lexicon", "%s is %s", name, kind)
}

// firedBy names the rules that a function word fires, which say more of it than a gloss can.
func (n *narrator) firedBy(entry *grammar.Entry) (names []string) {
	if n.grammar.Func == nil {
		return nil
	}
	packets := n.grammar.Signature.Names(entry.Sign.At(n.grammar.Func))
	for _, rule := range n.grammar.Rules {
		isOwn := func(packet string) bool { return slices.Contains(packets, packet) }
		if rule.Flaw == nil && slices.ContainsFunc(strings.Split(rule.Func, "|"), isOwn) {
			names = append(names, rule.Name)
		}
	}
	return distinct(names)
}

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
		return fmt.Sprintf("the lexical rule %s accounts for an affix of %s", rule.Name, n.labelled(daughter))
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

func (t *Trace) saysEmpty(kind Kind, empty *bind.Empty, at *chart.Tree) string {
	slot := fmt.Sprintf("%s of %s", empty.Position, nameHead(empty.Predicate))
	switch kind {
	case Insert:
		return fmt.Sprintf("the %s is vacant, so the empty NP %s is inserted there", slot, empty.ID())
	case Raise:
		if awaitsSubject(empty, at) {
			return fmt.Sprintf("the empty NP %s, the %s, is carried up to %s, whose subject will bind it",
				empty.ID(), slot, t.briefly(at))
		}
		return fmt.Sprintf("the empty NP %s, the %s, has no antecedent yet, so it is raised to %s",
			empty.ID(), slot, t.briefly(at))
	case Free:
		return fmt.Sprintf("nothing binds %s, the %s, so it stays free and the context must supply it (%s)",
			empty.ID(), slot, empty.Construction)
	}
	antecedent := nameFiller(empty.BoundTo)
	if other := empty.BoundTo.Empty; other != nil {
		antecedent += fmt.Sprintf(", the %s of %s", other.Position, nameHead(other.Predicate))
	}
	if t.isHeadless(empty) {
		antecedent += ", so that the whole phrase stands for it"
	}
	return fmt.Sprintf("the %s %s, the %s, is bound to %s (%s)",
		empty.Kind, empty.ID(), slot, antecedent, empty.Construction)
}

func (t *Trace) tellResult() Narration {
	capped := ""
	if t.Capped {
		capped = fmt.Sprintf(" (attempts after the first %d are not shown)", t.most)
	}
	if t.Sentence.Status != analysis.Parsed {
		title := "No reading"
		if t.diagnosis().Verdict == analysis.Ungrammatical {
			title = "Ungrammatical"
		}
		return Narration{Title: title, Instance: t.glossCorrection(asClause(t.diagnosis().Says)) + capped}
	}
	root := t.Reading.Trees[0].Edge
	says := t.labelled(root) + " spans the whole line and meets the root condition"
	condition := cmp.Or(clause(root.Root.Doc), root.Root.Name)
	if t.grammar.Typed != nil { // whose comments are for the grammar's writer
		condition = root.Root.Name
	}
	if !slices.Contains([]string{"", "root", root.Label}, condition) {
		says += " (" + condition + ")"
	}
	if count := t.count(); count != "1" {
		says += fmt.Sprintf(", so this is one of its %s readings", count)
	} else {
		says += ", and this is its only reading"
	}
	if t.Sentence.Verdict == analysis.Doubtful {
		return Narration{Title: "Doubtful", Instance: says + ". " + strings.TrimSuffix(t.diagnosis().Says, ".") + capped}
	}
	return Narration{Title: "Result", Instance: says + capped}
}

// glossCorrection glosses the sentence that a diagnosis offers in the line's place, which takes a parse of its own.
func (t *Trace) glossCorrection(says string) string {
	_, correction, offered := strings.Cut(says, " → ")
	if !offered {
		return says
	}
	sentence, err := t.Sentence.Engine.Read(context.Background(), correction)
	if err != nil || sentence.Status != analysis.Parsed {
		return says
	}
	if gloss := glossWords(wordsOf(sentence.Readings(1)[0].Trees...)); gloss != "" {
		says += " '" + gloss + "'"
	}
	return says
}
