package tdl

import (
	"iter"
	"maps"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/mrs"
)

// Predicates lists the keys of the predicates that the entries have, in no order.
func (g *Grammar) Predicates() iter.Seq[string] { return maps.Keys(g.lexicon.byPredicate()) }

// Generics lists the entries for words that the lexicon lacks. The caller must not change them.
func (g *Grammar) Generics() []*grammar.Entry { return g.lexicon.generics }

// RuleRelations returns the nodes of the relations that a loaded variant itself adds.
func (g *Grammar) RuleRelations(u *fs.Unifier, variant fs.Ref) []fs.Ref {
	mother, _ := u.Walk(variant, g.Mother)
	return mrs.Elements(u, mother, g.ruleRels())
}

// Generates reports whether the grammar lets generation use the entry or the rule of that name.
func (g *Grammar) Generates(name string) bool { return !g.ungenerated[strings.ToLower(name)] }

// readUngenerated reads ACE's files of names, one to a line.
func (c *compiler) readUngenerated() {
	c.ungenerated = map[string]bool{}
	for _, key := range []string{"generation-ignore-signs", "generation-ignore-lexemes", "generation-ignore-rules"} {
		if file := c.Settings.File(key); file != "" {
			text, _ := c.project.OpenIfThere(file, c.place(key))
			for name := range strings.FieldsSeq(strings.ToLower(text)) {
				c.ungenerated[name] = true
			}
		}
	}
}

// Unspaced takes out the spaces between the words of a script that is written without them.
func Unspaced(sentence string) string {
	var text []rune
	for word := range strings.FieldsSeq(sentence) {
		next := []rune(word)
		if len(text) > 0 && !needsNoSpaces(text[len(text)-1]) && !needsNoSpaces(next[0]) {
			text = append(text, ' ')
		}
		text = append(text, next...)
	}
	if !isUnspaced(string(text)) { // some spaces would be left, and taken for all the word boundaries
		return sentence
	}
	return string(text)
}
