// Package lattice turns text into the words that a grammar's chart starts from.
//
// A cutter proposes spans, each a stretch of text with the entries that it may
// have. Spans that lie on no good path are pruned, and the rest become the
// lattice. There is one cutter for text with spaces between its words, and one
// for Chinese.
package lattice

import (
	"strings"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

// A Builder makes lattices for one grammar. It is safe for concurrent use.
type Builder struct {
	cutter cutter
}

type cutter interface {
	cut(text *source) (*chart.Lattice, error)
}

// New indexes a grammar's words: its Entries or, for Chinese, those that are given if they are not nil.
// Mistakes in the settings are returned as grammar.Faults.
func New(g *grammar.Grammar, s Settings, words *Words) (*Builder, error) {
	if all := compiledWords(g.Entries); words == nil && s.Chinese != nil {
		words = &Words{NewIndex(all, s.Chinese), all.entries}
	}
	classes := &classFinder{grammar: g, file: g.Spec.Source.File}
	var c cutter
	if unknown := classes.unknown(s.Unknown); s.Chinese != nil {
		c = newChineseCutter(classes, s, *words, unknown)
	} else {
		c = newSpacedCutter(g, s, unknown)
	}
	if len(classes.faults) > 0 {
		return nil, classes.faults
	}
	return &Builder{c}, nil
}

// IsChinese reports whether the builder has the settings for Chinese text.
func (b *Builder) IsChinese() bool {
	_, is := b.cutter.(*chineseCutter)
	return is
}

// Lattice cuts a text into words. It fails with ErrEmpty, ErrNotChinese or a *TooLongError.
func (b *Builder) Lattice(text string) (*chart.Lattice, error) {
	if length := utf8.RuneCountInString(strings.TrimSpace(text)); length > MaxLength {
		return nil, &TooLongError{length}
	}
	return b.cutter.cut(newSource(text))
}
