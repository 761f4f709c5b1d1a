// Package pattern matches the regular expressions of DELPH-IN grammars. They are Perl's, with
// back-references, and their POSIX classes cover all of Unicode.
package pattern

import (
	"errors"
	"fmt"
	"regexp"
	"regexp/syntax"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/dlclark/regexp2/v2"
)

// patience bounds a match by backtracking, which a careless expression could keep going for years.
const patience = 2 * time.Second

// A Pattern is a compiled expression. It is safe for concurrent use.
type Pattern struct {
	source       string
	linear       *regexp.Regexp // nil if the expression needs backtracking
	backtracking *regexp2.Regexp
}

var unicodeClasses = strings.NewReplacer(
	`\\`, `\\`, `\w`, `[\p{L}\p{M}\p{N}_]`, `\W`, `[^\p{L}\p{M}\p{N}_]`,
)

var posixClasses = strings.NewReplacer(
	`\\`, `\\`, `\w`, `\p{L}\p{M}\p{N}_`,
	"[:alpha:]", `\p{L}\p{M}`, "[:alnum:]", `\p{L}\p{M}\p{Nd}`, "[:upper:]", `\p{Lu}`, "[:lower:]", `\p{Ll}`,
	"[:digit:]", "0-9", "[:xdigit:]", "0-9A-Fa-f", "[:punct:]", `\p{P}\p{S}`, "[:space:]", `\s\p{Z}`,
	"[:blank:]", `\t\p{Zs}`, "[:cntrl:]", `\p{Cc}`, "[", `\[`,
)

// classLength returns the length of the bracketed class that text starts with, or of the text if it never ends.
func classLength(text string) int {
	i := 1
	for _, literal := range []byte("^]") {
		if i < len(text) && text[i] == literal {
			i++
		}
	}
	for ; i < len(text) && text[i] != ']'; i++ {
		if text[i] == '\\' {
			i++
		} else if strings.HasPrefix(text[i:], "[:") {
			i += strings.Index(text[i:], ":]") + 1
		}
	}
	return min(i+1, len(text))
}

// translate writes the classes as both libraries read them.
func translate(source string) string {
	var out strings.Builder
	for source != "" {
		length := 1
		switch source[0] {
		case '[':
			length = classLength(source)
			out.WriteString("[" + posixClasses.Replace(source[1:length]))
		case '\\':
			length = min(2, len(source))
			if length == 2 && source[1] >= utf8.RuneSelf {
				length = 1 // a needless escape, which neither library allows
			} else {
				out.WriteString(unicodeClasses.Replace(source[:length]))
			}
		default:
			out.WriteByte(source[0])
		}
		source = source[length:]
	}
	return out.String()
}

// Compile reads an expression.
func Compile(source string) (*Pattern, error) {
	expression := translate(source)
	linear, err := regexp.Compile(expression)
	if err == nil {
		return &Pattern{source: source, linear: linear}, nil
	}
	backtracking, otherErr := regexp2.Compile(expression)
	if otherErr != nil {
		if cause, isSyntax := errors.AsType[*syntax.Error](err); isSyntax {
			err = errors.New(cause.Code.String()) // without the translated expression, which nobody wrote
		}
		return nil, err
	}
	backtracking.MatchTimeout = patience
	return &Pattern{source: source, backtracking: backtracking}, nil
}

func (p *Pattern) String() string { return p.source }

// Find returns at most n matches, or all if n is negative. Each has the byte offsets of the whole
// match and then of each group, with -1 for a group that took no part.
func (p *Pattern) Find(text string, n int) ([][]int, error) {
	if p.linear != nil {
		if prefix, _ := p.linear.LiteralPrefix(); !strings.Contains(text, prefix) {
			return nil, nil
		}
		return p.linear.FindAllStringSubmatchIndex(text, n), nil
	}
	var matches [][]int
	match, err := p.backtracking.FindStringMatch(text)
	for ; match != nil && len(matches) != n; match, err = p.backtracking.FindNextMatch(match) {
		var offsets []int
		for _, group := range match.Groups() {
			start, length := -1, 0
			if len(group.Captures) > 0 {
				start, length = group.ByteRange()
			}
			offsets = append(offsets, start, start+length)
		}
		matches = append(matches, offsets)
	}
	if err != nil {
		return nil, fmt.Errorf("the grammar's regular expression %s takes too long on this text: simplify it", p.source)
	}
	return matches, nil
}
