package lex

import (
	"slices"
	"sync"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/edit"
	"github.com/zhparse/zhparse/lex/internal/lattice"
	"github.com/zhparse/zhparse/lex/internal/tomlgrammar"
)

// indexUnread starts to index the lines of words that were left unread, if any. The function that it returns
// waits for that, and gives the words that a grammar compiles from them as the lattice asks; or else nil.
//
// The grammar must have no lexical rules, which give a line forms that start otherwise, and its words no quoted
// values of their own, which are types. A test holds the Mandarin grammar to that: it compares every lazy entry
// with the one compiled at once.
func (l *loader) indexUnread() func(*grammar.Grammar) *lattice.Words {
	lines, settings, costs := l.Unread, l.Text.Chinese, sync.OnceValue(l.WordCosts)
	if lines == nil {
		return func(g *grammar.Grammar) *lattice.Words {
			costs().AddTo(g.Entries)
			return nil
		}
	}
	index := make(chan *lattice.Index, 1)
	go func() {
		lines.Split()
		costs()
		index <- lattice.NewIndex(lines, settings)
	}()
	return func(g *grammar.Grammar) *lattice.Words {
		return &lattice.Words{Index: <-index, Entries: func(own, longer []int) ([]*grammar.Entry, error) {
			words, err := lines.Read(slices.Concat(own, longer))
			if err != nil {
				return nil, err
			}
			entries, err := g.CompileWords(words[:len(own)], words[len(own):])
			costs().AddTo(entries)
			return entries, err
		}}
	}
}

// readErrors returns a function that adds the edits that were left unread to their parts.
func readErrors(parts edit.Spec, files []func() tomlgrammar.File) func() (*edit.Spec, grammar.Faults) {
	return func() (*edit.Spec, grammar.Faults) {
		reader := tomlgrammar.Reader{Edits: parts}
		for _, parse := range files {
			reader.Add(parse())
		}
		return &reader.Edits, reader.Faults
	}
}
