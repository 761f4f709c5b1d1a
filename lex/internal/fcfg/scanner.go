package fcfg

import (
	"fmt"
	"strings"
	"unicode"
)

// Limits far above any grammar that NLTK can parse with, so that a huge file is refused quickly.
const (
	maxProductions = 200_000
	maxAllValues   = 1_000_000 // in the whole file
	maxValues      = 1_000     // in one category
	maxNesting     = 100
)

type syntaxError struct{ problem, suggestion string }

var (
	errUnclosedString = &syntaxError{"a quotation is not closed", "end it with the mark that opens it"}
	errUnclosedTerm   = &syntaxError{"a lambda term is not closed", "end it with >"}
	errTooMany        = &syntaxError{fmt.Sprintf("more than %d productions", maxProductions), "use fewer"}
	errTooManyValues  = &syntaxError{fmt.Sprintf("more than %d categories and values in all", maxAllValues), "use fewer"}
	errTooLarge       = &syntaxError{
		fmt.Sprintf("more than %d parts, or %d levels", maxValues, maxNesting), "make it smaller",
	}
)

// A scanner reads one logical line.
type scanner struct {
	rest   string
	tagged map[string]*value // the structures marked (1), (2), ... in this category
	values int               // in this category
	total  int               // in the categories before it, from the start of the file
	depth  int
	plain  bool // the grammar has no features
}

func (s *scanner) skipSpace() { s.takeWhile(unicode.IsSpace) }

// atEnd allows a comment after a production, which NLTK does not.
func (s *scanner) atEnd() bool {
	s.skipSpace()
	return s.rest == "" || s.rest[0] == '#'
}

func (s *scanner) take(prefix string) bool {
	s.skipSpace()
	return s.takeAdjacent(prefix)
}

func (s *scanner) takeAdjacent(prefix string) (found bool) {
	s.rest, found = strings.CutPrefix(s.rest, prefix)
	return found
}

func (s *scanner) takeWhile(wanted func(rune) bool) string {
	all := s.rest
	s.rest = strings.TrimLeftFunc(all, wanted)
	return all[:len(all)-len(s.rest)]
}

func (s *scanner) expected(what, suggestion string) *syntaxError {
	if s.skipSpace(); s.rest == "" {
		return &syntaxError{"expected " + what + " before the end of the line", suggestion}
	}
	return &syntaxError{fmt.Sprintf("expected %s at %.20q", what, s.rest), suggestion}
}

func isNameRune(r rune) bool { return r == '_' || unicode.In(r, unicode.L, unicode.N, unicode.M) }

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isFeatureRune(r rune) bool {
	return !unicode.IsSpace(r) && !strings.ContainsRune(`()<>"'-=[],`, r)
}

// name reads a category's name. It may hold hyphens, but not the one of an arrow.
func (s *scanner) name() string {
	all := s.rest
	s.takeAdjacent("?")
	for s.takeWhile(isNameRune); !strings.HasPrefix(s.rest, "->") && s.takeAdjacent("-"); {
		s.takeWhile(isNameRune)
	}
	return all[:len(all)-len(s.rest)]
}

// tag reads (1), if it is next.
func (s *scanner) tag() string {
	before := s.rest
	if s.take("(") {
		if digits := s.takeWhile(isDigit); digits != "" && s.takeAdjacent(")") {
			return digits
		}
	}
	s.rest = before
	return ""
}
