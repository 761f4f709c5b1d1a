// Package syntax reads the Type Description Language of DELPH-IN grammars.
//
// A file is a list of Statements. Most are definitions, which give a name a
// description: a conjunction of Terms. The reader resolves no names. It folds
// their case, types to lower and features to upper, and carries on after a
// mistake at the next definition.
package syntax

import (
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
)

// A TermKind says what a Term is.
type TermKind uint8

// The kinds of term. A matrix is not one: its features join the conjunction that it stands in.
const (
	Type     TermKind = iota // Text names it
	String                   // Text is its content; a regular expression keeps its ^ and $
	Tag                      // Text names it
	Feature                  // Text names it, and Terms describe its value
	List                     // Terms are Elements, and then perhaps a Tail
	DiffList                 // Terms are Elements
	Element                  // Terms describe it
	Tail                     // Terms describe the rest of a list; none for "..."
)

// A Term is one part of a description.
type Term struct {
	Kind  TermKind
	Line  int32
	Text  string
	Terms []Term
}

// A Kind says what a Statement is.
type Kind uint8

// The kinds of statement.
const (
	Definition Kind = iota // name := description.
	Addendum               // name :+ description.
	Begin                  // Name is type, instance or config
	End
	Include   // Name is the file
	LetterSet // Name is !x or, for a wild card, ?x
)

// A Statement is one definition or directive.
type Statement struct {
	Kind    Kind
	Name    string // in lower case, but for a file
	Written string // a definition's name as it stands in the file, or the letters of a set
	Status  string // of a Begin
	Source  grammar.Source
	Offset  int // of a definition in its file, in bytes
	Terms   []Term
	Affix   *Affix
	Broken  bool // it has a mistake that was reported, and no Terms

	docstring, comment string
}

// An Affix is the spelling change of a lexical rule. Each pair is what the stem has and what takes
// its place, as written: with *, letter sets and escapes.
type Affix struct {
	Prefix bool
	Pairs  [][2]string
}

// Docstring returns the prose of a definition's docstring on one line. It ends before a line that
// starts with a tag for a documentation tool, such as <ex>.
func (s *Statement) Docstring() string {
	end := 0
	for line := range strings.Lines(s.docstring) {
		if strings.HasPrefix(strings.TrimSpace(line), "<") {
			break
		}
		end += len(line)
	}
	var text strings.Builder
	text.Grow(end)
	writeWords(&text, s.docstring[:end])
	return text.String()
}

func writeWords(text *strings.Builder, words string) {
	for word := range strings.FieldsSeq(words) {
		if text.Len() > 0 {
			text.WriteByte(' ')
		}
		text.WriteString(word)
	}
}

// Doc returns a definition's docstring or else the comment before it, on one line.
func (s *Statement) Doc() string {
	if text := s.Docstring(); text != "" {
		return text
	}
	var text strings.Builder
	text.Grow(len(s.comment))
	for line := range strings.Lines(s.comment) {
		if line = strings.Trim(line, "; \t\n"); strings.Trim(line, "-=*#") != "" && !strings.Contains(line, "-*-") {
			writeWords(&text, line)
		}
	}
	return text.String()
}

// Walk visits each term of a description, outer ones first.
func Walk(terms []Term, visit func(*Term)) {
	for i := range terms {
		visit(&terms[i])
		Walk(terms[i].Terms, visit)
	}
}
