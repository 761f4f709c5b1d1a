package lex

import (
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/mozillazg/go-pinyin"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/lex/internal/hanzi"
)

// A mandarinLexicon holds the entries that the built-in grammar lists, without punctuation.
type mandarinLexicon struct {
	signature *fs.Signature
	entries   []*grammar.Entry
}

func TestTheMandarinLexicon(t *testing.T) {
	g := mustLoad(t, Options{}).Grammar
	l := mandarinLexicon{signature: g.Signature}
	for _, entry := range g.Entries {
		if entry.LexicalRule == nil && !entry.Class.Is("punctuation") {
			l.entries = append(l.entries, entry)
		}
	}
	t.Run("pinyin is a reading of each character", l.checkPinyin)
	t.Run("each sense is glossed and listed once", l.checkSenses)
	t.Run("forms are simplified", l.checkSimplified)
	t.Run("verbs have a property and nouns a type", l.checkSemantics)
	t.Run("a noun's classifiers can count it", l.checkClassifiers)
	t.Run("it is large", l.checkSize)
}

func reportEntry(t *testing.T, entry *grammar.Entry, fault string) {
	t.Helper()
	t.Errorf("%v: %s (%s) %s", entry.Source, entry.Form, entry.Class.Name, fault)
}

func (l mandarinLexicon) checkPinyin(t *testing.T) {
	for _, entry := range l.entries {
		characters, syllables := []rune(entry.Form), strings.Split(entry.Pinyin, "_")
		if entry.Pinyin == "" || len(syllables) != len(characters) {
			reportEntry(t, entry, "needs one syllable for each character")
			continue
		}
		for i, character := range characters {
			if unicode.Is(unicode.Han, character) && !isReading(character, syllables[i]) {
				reportEntry(t, entry, "reads "+string(character)+" as "+syllables[i])
			}
		}
	}
}

// isReading allows any syllable to lose its tone, and 儿 to be a mere suffix.
func isReading(character rune, syllable string) bool {
	if character == '儿' && syllable == "r5" {
		return true
	}
	toneless, isNeutral := strings.CutSuffix(syllable, "5")
	readings := pinyin.SinglePinyin(character, pinyin.Args{Style: pinyin.Tone3, Heteronym: true})
	return slices.ContainsFunc(readings, func(reading string) bool {
		if isNeutral {
			return strings.TrimRight(reading, "1234") == toneless
		}
		return reading == syllable
	})
}

// A function word may repeat its gloss on lines that give it different features.
func (l mandarinLexicon) checkSenses(t *testing.T) {
	type sense struct{ form, class, gloss string }
	seen := map[sense][]*grammar.Entry{}
	for _, entry := range l.entries {
		if entry.Gloss == "" {
			reportEntry(t, entry, "has no gloss")
		}
		key := sense{entry.Form, entry.Class.Name, entry.Gloss}
		if slices.ContainsFunc(seen[key], func(earlier *grammar.Entry) bool {
			return !entry.Class.Is("closed") || earlier.Sign.Equal(entry.Sign)
		}) {
			reportEntry(t, entry, "is listed twice as "+entry.Gloss)
		}
		seen[key] = append(seen[key], entry)
	}
}

func (l mandarinLexicon) checkSimplified(t *testing.T) {
	for _, entry := range l.entries {
		if simplified := strings.Map(hanzi.Simplify, entry.Form); simplified != entry.Form {
			reportEntry(t, entry, "should be written "+simplified)
		}
	}
}

// property returns the value that a key of the entry's class has in its sign.
func property(entry *grammar.Entry, key string) fs.Value {
	path, hasKey := entry.Class.Keys[key]
	if !hasKey {
		return fs.Any
	}
	return entry.Sign.At(path)
}

func (l mandarinLexicon) checkSemantics(t *testing.T) {
	for _, entry := range l.entries {
		isNoun := entry.Class.Is("suffix") || entry.Class.Is("nominal") && !entry.Class.Is("closed")
		if entry.Class.Is("predicate") && property(entry, "prop") == fs.Any {
			reportEntry(t, entry, "has no prop")
		} else if isNoun && property(entry, "type") == fs.Any {
			reportEntry(t, entry, "has no type")
		}
	}
}

func (l mandarinLexicon) checkClassifiers(t *testing.T) {
	counts := map[string]fs.Value{}
	for _, entry := range l.entries {
		if classifier := property(entry, "cl"); entry.Class.Is("cl") && classifier != fs.Any {
			counts[l.signature.Name(classifier)] = property(entry, "counts")
		}
	}
	if len(counts) == 0 {
		t.Fatal("no classifier names what it counts")
	}
	for _, entry := range l.entries {
		classifiers := property(entry, "cl")
		if classifiers == fs.Any || entry.Class.Is("cl") {
			continue
		}
		for _, classifier := range l.signature.Names(classifiers) {
			if classifier == "个" || classifier == "uncounted" {
				continue
			}
			counted, isListed := counts[classifier]
			if !isListed || l.signature.Meet(counted, property(entry, "type")) == fs.Bottom {
				reportEntry(t, entry, "is of no type that "+classifier+" counts")
			}
		}
	}
}

func (l mandarinLexicon) checkSize(t *testing.T) {
	words, predicates := map[string]bool{}, map[string]bool{}
	for _, entry := range l.entries {
		words[entry.Form] = true
		if entry.Class.Is("predicate") {
			predicates[entry.Form] = true
		}
	}
	if len(words) < 4000 || len(predicates) < 1200 {
		t.Errorf("%d words and %d verbs and adjectives, want at least 4000 and 1200", len(words), len(predicates))
	}
}
