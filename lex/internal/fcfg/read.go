// Package fcfg reads NLTK's grammars, with features or without, and translates them into a
// grammar.Spec whose trees are NLTK's.
//
// A production of one terminal becomes a word, whose class is its category.
// Any other production becomes a rule. A terminal inside a rule becomes a word
// of a class with the note bare = "yes", which has no node of its own in a tree.
package fcfg

import (
	"cmp"
	"iter"
	"path/filepath"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
)

// A production has one right-hand side: alternatives are separate productions.
type production struct {
	left   *value
	right  []*value // categories, and atoms for terminals
	source grammar.Source
}

type document struct {
	start       *value
	startSource grammar.Source
	productions []production
}

// IsGrammar reports whether a file's name is that of an NLTK grammar.
func IsGrammar(file string) bool {
	return isPlain(file) || strings.EqualFold(filepath.Ext(file), ".fcfg")
}

func isPlain(file string) bool { return strings.EqualFold(filepath.Ext(file), ".cfg") }

// Read translates one file. The Spec is nil if there are faults. The notice names the features that were set aside.
func Read(file, text string) (spec *grammar.Spec, notice string, faults grammar.Faults) {
	var doc document
	var s scanner
	for number, line := range logicalLines(text) {
		source := grammar.Source{File: file, Line: number}
		s = scanner{rest: line, total: s.total, plain: isPlain(file)}
		if err := doc.readLine(&s, source); err != nil {
			faults = append(faults, grammar.Fault{Source: source, Text: line, Problem: err.problem, Suggestion: err.suggestion})
		}
		if len(faults) == grammar.MaxFaults || len(doc.productions) > maxProductions || s.total > maxAllValues {
			break
		}
	}
	whole := grammar.Source{File: file, Line: 1}
	switch {
	case faults != nil:
		return nil, "", faults
	case len(doc.productions) == 0:
		return nil, "", grammar.Faults{{
			Source: whole, Problem: "this grammar has no productions", Suggestion: "add one, such as S -> NP VP",
		}}
	case doc.start == nil:
		doc.start, doc.startSource = doc.productions[0].left, doc.productions[0].source
	}
	notice = asideNotice(file, doc.setAside())
	spec, faults = translate(&doc, whole)
	return spec, notice, faults
}

// logicalLines joins lines that end in a backslash, and drops blank lines and comments.
func logicalLines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		var joined strings.Builder
		number, first := 0, 0 // first is 0 between logical lines
		for line := range strings.Lines(text) {
			number++
			if line = strings.TrimSpace(line); first == 0 && (line == "" || line[0] == '#') {
				continue
			}
			first = cmp.Or(first, number)
			line, continues := strings.CutSuffix(line, `\`)
			if line = strings.TrimSpace(line); line != "" && joined.Len() > 0 {
				joined.WriteByte(' ')
			}
			if joined.WriteString(line); continues {
				continue
			}
			if joined.Len() > 0 && !yield(first, joined.String()) {
				return
			}
			joined.Reset()
			first = 0
		}
		if joined.Len() > 0 {
			yield(first, joined.String())
		}
	}
}

func (d *document) readLine(s *scanner, source grammar.Source) *syntaxError {
	if s.take("%") {
		return d.readStart(s, source)
	}
	left, err := s.category()
	if err != nil {
		return err
	}
	if !s.take("->") {
		return s.expected("->", "write a production as S -> NP VP")
	}
	for more := true; more; more = s.take("|") {
		right, err := s.rightSide()
		if err != nil {
			return err
		}
		if d.productions = append(d.productions, production{left, right, source}); len(d.productions) > maxProductions {
			return errTooMany
		}
	}
	return nil
}

func (d *document) readStart(s *scanner, source grammar.Source) (err *syntaxError) {
	const advice = "write % start S"
	if s.skipSpace(); s.takeWhile(isNameRune) != "start" {
		return &syntaxError{"unknown directive", advice}
	}
	if d.start, err = s.category(); err == nil && !s.atEnd() {
		return s.expected("the end of the line", advice)
	}
	d.startSource = source
	return err
}

func (s *scanner) rightSide() (symbols []*value, err *syntaxError) {
	for !s.atEnd() && s.rest[0] != '|' {
		var symbol *value
		if quote := s.rest[0]; quote == '\'' || quote == '"' {
			text, rest, closed := strings.Cut(s.rest[1:], s.rest[:1])
			if !closed {
				return nil, errUnclosedString
			}
			symbol, s.rest = &value{kind: atom, text: text}, rest
			if s.total++; s.total > maxAllValues {
				return nil, errTooManyValues
			}
		} else if symbol, err = s.category(); err != nil {
			return nil, err
		}
		if symbols = append(symbols, symbol); len(symbols) > maxValues {
			return nil, errTooLarge
		}
	}
	return symbols, nil
}
