package example

import (
	_ "embed"
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

//go:embed shapes.txt
var shapeTable string

var expressions = sync.OnceValue(func() map[string]string {
	named := map[string]string{}
	for line := range strings.Lines(shapeTable) {
		name, expression, _ := strings.Cut(strings.TrimSpace(line), " ")
		if name == "" || name == "#" {
			continue
		}
		for earlier, text := range named {
			expression = strings.ReplaceAll(expression, "<"+earlier+">", "(?:"+text+")")
		}
		named[name] = strings.TrimPrefix(named[name]+"|"+strings.TrimSpace(expression), "|")
	}
	return named
})

// A shape is compiled when a line first needs it.
type shape func() *regexp.Regexp

func newShape(anchor, name string) shape {
	return sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(anchor + "(?:" + expressions()[name] + ")")
	})
}

var (
	labelShape       = newShape("^", "label")
	markShape        = newShape("^", "mark")
	bareNumberShape  = newShape("^", "bare-number")
	closingMarkShape = newShape("", "closing-mark")
	translationShape = newShape("", "translation")
)

// find returns the stretch of a match, or of its group if it has one. It is empty if there is no match.
func (s shape) find(plain []rune, within stretch) stretch {
	text := string(plain[within.start:within.end])
	match := s().FindStringSubmatchIndex(text)
	for i := len(match) - 2; i >= 0; i -= 2 {
		if match[i] >= 0 {
			start := within.start + utf8.RuneCountInString(text[:match[i]])
			return stretch{start, start + utf8.RuneCountInString(text[match[i]:match[i+1]])}
		}
	}
	return stretch{}
}

// plainRune is a character as the shapes see it.
func plainRune(r rune) rune {
	switch {
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	case r != '\t' && isBlank(r):
		return ' '
	}
	return r
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || r >= 0xAD && unicode.Is(unicode.Cf, r) }

// Trim strips the spaces and invisible characters round a text.
func Trim(text string) string { return strings.TrimFunc(text, isBlank) }

// HasHan reports whether a text has a Chinese character.
func HasHan(text string) bool { return strings.ContainsFunc(text, IsHan) }

// IsHan reports whether a character is Chinese. None comes before U+2E80, which spares most others the table.
func IsHan(r rune) bool { return r >= 0x2E80 && unicode.Is(unicode.Han, r) }
