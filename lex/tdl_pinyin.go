package lex

import (
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/pinyin"
	"github.com/zhparse/zhparse/internal/notation/tdl"
)

// withPinyin reads the pinyin that a TDL grammar's docstrings may start with, as in """[māo] cat""", and takes it
// out of them. On a spelling rule it is that of a suffix. It returns the grammar's lattice with the words' sounds.
func withPinyin(g *tdl.Grammar) func(string) (*chart.Lattice, error) {
	for _, entry := range g.Entries {
		entry.Pinyin, entry.Gloss = cutPinyin(entry.Gloss)
	}
	suffixes := map[*grammar.Rule]string{}
	for _, rule := range g.Rules {
		if rule.Kind == grammar.SpellingRule {
			suffixes[rule], rule.Doc = cutPinyin(rule.Doc)
		}
	}
	return func(text string) (*chart.Lattice, error) {
		lattice, err := g.Lattice(text)
		if err != nil {
			return nil, err
		}
		for i := range lattice.Words {
			word := &lattice.Words[i]
			word.Pinyin = word.Entry.Pinyin
			for s := word.Pending; word.Pinyin != "" && s != nil && len(s.Steps) > 0; s = s.Steps[0].Next {
				if suffix := suffixes[s.Steps[0].Variant.Rule]; suffix != "" {
					word.Pinyin += "_" + suffix
				}
			}
		}
		return lattice, nil
	}
}

// cutPinyin returns the numbered pinyin in brackets at the start of a text, if there is any, and the rest.
func cutPinyin(text string) (numbered, rest string) {
	inside, isOpen := strings.CutPrefix(text, "[")
	inside, rest, isClosed := strings.Cut(inside, "]")
	if !isOpen || !isClosed {
		return "", text
	}
	syllables := pinyin.Parse(inside)
	if syllables == nil {
		return "", text
	}
	return pinyin.Numbered(syllables), strings.TrimSpace(rest)
}
