// Package dependency turns phrase trees into one Universal Dependencies tree.
//
// It is driven by notes. A rule's note under a daughter's name is that
// daughter's relation to the head daughter. Written "^aux", it is turned round:
// the daughter becomes the head, and the head daughter its aux. Written "word",
// the relation is the deprel note of the word that heads the daughter. Written "case|mark", it is
// the second if that word is a predicate. Written "obj>trace", it is to the predicate whose trace it binds.
// A rule's promote note names a relation whose dependent takes over the phrase. A word's upos
// note is its part of speech.
//
// A grammar of format 1 may have a second convention: there a note written_NAME
// replaces the note NAME in a line that looks written. No built-in grammar does.
package dependency

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

// A Token is one word or punctuation mark, in the order of the input.
type Token struct {
	chart.Token
	Leaf   *chart.Tree // nil for a mark that the grammar does not see
	UPOS   string
	Head   int // counts from 1, with 0 for the root
	Deprel string
}

type converter struct {
	tokens  []Token
	number  map[*chart.Tree]int
	written bool

	bindings func() *bind.Analysis
}

// Convert returns the tokens of a reading or of a cover by fragments. They always form one tree,
// which meets the rules of UD's validator up to its level 3. bindings gives those of the trees, and is called only
// if a phrase has moved.
func Convert(c *chart.Chart, trees []*chart.Tree, bindings func() *bind.Analysis) []Token {
	v := &converter{number: map[*chart.Tree]int{}, bindings: bindings}
	for _, tree := range trees {
		for _, leaf := range tree.Words() {
			upos := cmp.Or(leaf.Word.Entry.Note("upos"), "X")
			v.tokens = append(v.tokens, Token{Token: leaf.Word.Token, Leaf: leaf, UPOS: upos})
		}
	}
	for _, mark := range c.Lattice.Skipped {
		v.tokens = append(v.tokens, Token{Token: mark, UPOS: "PUNCT"})
	}
	slices.SortStableFunc(v.tokens, func(a, b Token) int { return cmp.Compare(a.Start, b.Start) })
	for i, token := range v.tokens {
		v.number[token.Leaf] = i + 1
	}
	v.written = v.isWritten(c)
	var fragments []fragment
	for _, tree := range trees {
		if head := v.phrase(tree); head > 0 {
			words := tree.Words()
			fragments = append(fragments, fragment{head, v.number[words[0]], v.number[words[len(words)-1]]})
		}
	}
	v.join(fragments)
	v.conform()
	return v.tokens
}

// isWritten guesses the register: a long line with no word of conversation in it.
func (v *converter) isWritten(c *chart.Chart) bool {
	least, err := strconv.Atoi(c.Grammar.Spec.Notes["written_length"])
	isSpoken := func(t Token) bool { return t.Leaf != nil && wordNote(t.Leaf, "register") == "spoken" }
	return err == nil && utf8.RuneCountInString(c.Lattice.Input) >= least && !slices.ContainsFunc(v.tokens, isSpoken)
}

func (v *converter) relation(rule *grammar.Rule, daughter string) string {
	if v.written {
		return cmp.Or(rule.Notes["written_"+daughter], rule.Notes[daughter])
	}
	return rule.Notes[daughter]
}

func (v *converter) token(number int) *Token { return &v.tokens[number-1] }

func (v *converter) attach(dependent, head int, deprel string) {
	if v.token(dependent).UPOS == "PUNCT" {
		deprel = "punct"
	}
	v.token(dependent).Head, v.token(dependent).Deprel = head, deprel
}

func wordNote(phrase *chart.Tree, key string) string {
	if head := phrase.Head(); head.Word != nil {
		return head.Word.Entry.Note(key)
	}
	return ""
}

// resolve settles a note that depends on the word which heads its daughter.
func resolve(note string, head *Token) string {
	nominal, clausal, hasTwo := strings.Cut(note, "|")
	switch {
	case note == "word":
		return wordNote(head.Leaf, "deprel")
	case !hasTwo || !slices.Contains([]string{"VERB", "ADJ", "AUX", "INTJ"}, head.UPOS):
		return nominal
	case strings.HasPrefix(nominal, "^"):
		return "^" + clausal
	}
	return clausal
}

// phrase attaches the words under a node, and returns the one that heads them, or 0 if there are none.
func (v *converter) phrase(node *chart.Tree) int {
	if node.Word != nil {
		return v.number[node]
	}
	if len(node.Daughters) == 0 {
		return 0
	}
	rule := node.Rule()
	heads, deprels := make([]int, len(node.Daughters)), make([]string, len(node.Daughters))
	targets := make([]string, len(node.Daughters))
	for i, daughter := range node.Daughters {
		heads[i], deprels[i] = v.phrase(daughter), v.relation(rule, rule.Daughters[i].Name)
		deprels[i], targets[i], _ = strings.Cut(deprels[i], ">")
		if heads[i] > 0 {
			deprels[i] = resolve(deprels[i], v.token(heads[i]))
		}
	}
	top := rule.Head
	for i, deprel := range deprels {
		if turned, isTurned := strings.CutPrefix(deprel, "^"); isTurned && heads[i] > 0 {
			deprels[top], targets[top], top = turned, targets[i], i
		}
	}
	if heads[top] == 0 {
		top = max(0, slices.IndexFunc(heads, func(head int) bool { return head > 0 }))
	}
	for i, head := range heads {
		if i == top || head == 0 {
			continue
		}
		// "case>clause" attaches to the named daughter, not to the head.
		deprel, name := cmp.Or(deprels[i], "dep"), targets[i]
		target := top
		if other := rule.Daughter(name); other >= 0 && other != i && heads[other] > 0 {
			target = other
		} else if name == traceTarget && v.attachToTrace(head, node, deprel) {
			continue
		}
		v.attach(head, heads[target], deprel)
	}
	return v.promote(heads[top], rule.Notes["promote"])
}

// promote swaps a head with its dependent of one relation, as a classifier heads a phrase that has no noun.
func (v *converter) promote(head int, deprel string) int {
	isPromoted := func(t Token) bool { return deprel != "" && t.Head == head && t.Deprel == deprel }
	promoted := 1 + slices.IndexFunc(v.tokens, isPromoted)
	if promoted == 0 {
		return head
	}
	for i := range v.tokens {
		if v.tokens[i].Head == head {
			v.tokens[i].Head = promoted
		}
	}
	v.token(promoted).Head, v.token(promoted).Deprel = 0, ""
	v.attach(head, promoted, cmp.Or(wordNote(v.token(head).Leaf, "deprel"), "dep"))
	return promoted
}
