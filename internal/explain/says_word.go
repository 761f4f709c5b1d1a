package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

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

// wordKind says what kind of word an entry is, from the grammar's note for its class
// or else the docs of its class and its category.
func (n *narrator) wordKind(entry *grammar.Entry, label string) string {
	if kind := n.note("word-" + entry.Class.Name); kind != "" {
		return kind
	}
	doc := clause(entry.Class.Doc)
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
