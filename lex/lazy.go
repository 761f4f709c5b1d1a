package lex

import (
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/lex/internal/lattice"
	"github.com/zhparse/zhparse/lex/internal/tomlgrammar"
)

// lazyWords compiles the lines of a lexicon as the lattice asks for them. The grammar must have no lexical rules,
// which give a line forms that start otherwise, and its words no quoted values of their own, which are types.
// A test holds the Mandarin grammar to that: it compares every lazy entry with the one compiled at once.
type lazyWords struct {
	*tomlgrammar.WordLines
	grammar *grammar.Grammar
	costs   tomlgrammar.WordCosts
}

func (w lazyWords) Entries(lines []int) ([]*grammar.Entry, error) {
	words, err := w.Read(lines)
	if err != nil {
		return nil, err
	}
	entries, err := w.grammar.CompileWords(words)
	w.costs.AddTo(entries)
	return entries, err
}

// words finishes the entries that a grammar has, and returns the words that were left unread, or nil.
func (l *loader) words(g *grammar.Grammar) lattice.Words {
	costs := l.WordCosts()
	if costs.AddTo(g.Entries); l.Unread == nil {
		return nil
	}
	return lazyWords{l.Unread, g, costs}
}
