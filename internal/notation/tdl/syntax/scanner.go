package syntax

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/grammar"
)

const docQuotes = `"""`

// A scanner reads the words and marks of one file. After a mistake it acts as if the file had
// ended, until the parser recovers.
type scanner struct {
	file, text string
	at, line   int
	lastLine   int    // where the last word or mark ended
	comment    string // the last block of comment lines that skip passed
	failed     bool
	faults     grammar.Faults
}

// endsName holds the ASCII characters that a name cannot contain.
var endsName = func() (table [utf8.RuneSelf]bool) {
	for c := range table {
		table[c] = c <= ' ' || strings.ContainsRune("!\"#&(),./:;<>[]\x7f", rune(c))
	}
	return table
}()

func (s *scanner) fail(line int, problem, suggestion string) {
	if !s.failed && len(s.faults) < grammar.MaxFaults {
		source := grammar.Source{File: s.file, Line: line}
		s.faults = append(s.faults, grammar.Fault{Source: source, Problem: problem, Suggestion: suggestion})
	}
	s.failed = true
}

// expected reports what stands where something else should.
func (s *scanner) expected(what, suggestion string) {
	if s.peek(); s.at == len(s.text) {
		s.fail(s.lastLine, "the file ends where "+what+" should stand", suggestion)
		return
	}
	rest, _, _ := strings.Cut(s.text[s.at:], "\n")
	s.fail(s.line, fmt.Sprintf("%s should stand before %q", what, fmt.Sprintf("%.30s", rest)), suggestion)
}

// advance passes over text that may hold line breaks.
func (s *scanner) advance(length int) string {
	passed := s.text[s.at : s.at+length]
	s.at, s.line = s.at+length, s.line+strings.Count(passed, "\n")
	return passed
}

// peek skips blanks and comments, and returns the next byte, or 0 at the end.
func (s *scanner) peek() byte {
	blockStart, blockLine := 0, -1
	for !s.failed && s.at < len(s.text) {
		switch c := s.text[s.at]; {
		case c == '\n':
			s.at, s.line = s.at+1, s.line+1
		case c <= ' ':
			s.at++
		case c == ';':
			if s.line != blockLine+1 {
				blockStart = s.at
			}
			s.skipLine()
			if s.line > s.lastLine {
				s.comment, blockLine = s.text[blockStart:s.at], s.line
			}
		case c == '#' && strings.HasPrefix(s.text[s.at:], "#|"):
			s.until("#|", "|#", "comment")
		case c < utf8.RuneSelf:
			return c
		default:
			r, size := utf8.DecodeRuneInString(s.text[s.at:])
			if !unicode.IsSpace(r) && r != '\uFEFF' {
				return c
			}
			s.at += size
		}
	}
	return 0
}

func (s *scanner) skipLine() {
	if end := strings.IndexByte(s.text[s.at:], '\n'); end >= 0 {
		s.at += end
	} else {
		s.at = len(s.text)
	}
}

// until reads from an opening mark to its closing one, and returns what is between them.
func (s *scanner) until(opening, closing, what string) string {
	length := strings.Index(s.text[s.at+len(opening):], closing)
	if length < 0 {
		s.fail(s.line, "this "+what+" never ends", "close it with "+closing)
		return ""
	}
	return s.advance(len(opening) + length + len(closing))[len(opening):][:length]
}

func (s *scanner) sees(mark string) bool {
	return s.peek() == mark[0] && strings.HasPrefix(s.text[s.at:], mark)
}

func (s *scanner) accept(mark string) bool {
	if !s.sees(mark) {
		return false
	}
	s.at, s.lastLine = s.at+len(mark), s.line
	return true
}

// name reads a name, or returns "" if none stands next.
func (s *scanner) name() string {
	if s.peek() == 0 {
		return ""
	}
	start := s.at
	s.at += nameLength(s.text[start:])
	if s.at > start {
		s.lastLine = s.line
	}
	return s.text[start:s.at]
}

func nameLength(text string) int {
	at := 0
	for at < len(text) {
		if c := text[at]; c < utf8.RuneSelf {
			if endsName[c] {
				break
			}
			at++
			continue
		}
		r, size := utf8.DecodeRuneInString(text[at:])
		if unicode.IsSpace(r) {
			break
		}
		at += size
	}
	return at
}

// delimited returns the length of the text from here to a closing byte that no backslash escapes, or -1.
func (s *scanner) delimited(closing byte) int {
	for i := s.at + 1; i < len(s.text); i++ {
		switch s.text[i] {
		case '\\':
			i++
		case closing:
			return i + 1 - s.at
		}
	}
	return -1
}

func (s *scanner) quoted() string {
	length := s.delimited('"')
	if length < 0 {
		s.fail(s.line, "this string never ends", `close it with "`)
		return ""
	}
	line := s.line
	text := s.advance(length)[1 : length-1]
	if s.lastLine = s.line; s.line > line && strings.Contains(text, ":=") {
		s.at, s.line = s.at-length, line
		s.fail(line, "this string runs into the next definition", `close it with "`)
	}
	return Unescape(text)
}

func (s *scanner) regex() string {
	length := s.delimited('$')
	if length < 0 || strings.Contains(s.text[s.at:s.at+length], "\n") {
		s.fail(s.line, "this regular expression never ends", "close it with $")
		return ""
	}
	s.lastLine = s.line
	return s.advance(length)
}

// Unescape removes each backslash, and keeps the character after it.
func Unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var plain strings.Builder
	for i := 0; i < len(text); i++ {
		if text[i] == '\\' && i+1 < len(text) {
			i++
		}
		plain.WriteByte(text[i])
	}
	return plain.String()
}

// startsDefinition reports whether text starts with a name and :=, :+ or :<.
func startsDefinition(text string) bool {
	length := nameLength(text)
	rest := strings.TrimLeft(text[length:], " \t")
	return length > 0 && len(rest) > 1 && rest[0] == ':' && strings.IndexByte("=+<", rest[1]) >= 0
}

// recover goes to the next line that starts a statement. The one that failed started at an offset.
func (s *scanner) recover(failedAt int) {
	s.failed = false
	for s.at < len(s.text) {
		rest := strings.TrimLeft(s.text[s.at:], " \t")
		isDirective := strings.HasPrefix(rest, ":begin") || strings.HasPrefix(rest, ":end") ||
			strings.HasPrefix(rest, ":include")
		if s.at > failedAt && (isDirective || startsDefinition(rest)) {
			return
		}
		if s.skipLine(); s.at < len(s.text) {
			s.advance(1)
		}
	}
}
