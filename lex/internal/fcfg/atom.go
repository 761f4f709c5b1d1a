package fcfg

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
)

var pythonConstants = map[string]string{"True": plus, "False": minus, "None": "None"}

// value reads what follows NAME=.
func (s *scanner) value() (*value, *syntaxError) {
	s.skipSpace()
	ahead := *s
	ahead.tag()
	ahead.skipSpace()
	if ahead.name(); ahead.takeAdjacent("[") {
		return s.structure()
	}
	defer s.leave()
	switch {
	case !s.enter():
		return nil, errTooLarge
	case s.takeAdjacent("<"):
		return s.term()
	case s.takeAdjacent("{"):
		return s.collection("{", "}")
	case s.takeAdjacent("("):
		return s.collection("(", ")")
	case strings.IndexAny(s.rest, `'"`) == 0:
		return s.quoted()
	}
	return s.bare()
}

// term reads a lambda term, which ends at the first > that is not an arrow's.
func (s *scanner) term() (*value, *syntaxError) {
	for at := range len(s.rest) {
		if s.rest[at] == '>' && !strings.HasSuffix(s.rest[:at], "-") {
			text := s.rest[:at]
			s.rest = s.rest[at+1:]
			return &value{kind: computed, text: text}, nil
		}
	}
	return nil, errUnclosedTerm
}

func (s *scanner) bare() (*value, *syntaxError) {
	before := *s
	isVariable := s.takeAdjacent("?")
	negative := !isVariable && s.takeAdjacent(minus)
	word := s.takeWhile(isNameRune)
	switch isInteger := strings.TrimFunc(word, isDigit) == ""; {
	case word == "" || negative && !isInteger:
		return nil, before.expected("a value", "write a word, a number, 'text', ?variable or [structure]")
	case isVariable:
		return &value{kind: variable, text: "?" + word}, nil
	case isInteger:
		digits := cmp.Or(strings.TrimLeft(word, "0"), "0")
		if negative && digits != "0" {
			digits = minus + digits
		}
		return &value{kind: constant, text: digits}, nil
	case pythonConstants[word] != "":
		return &value{kind: constant, text: pythonConstants[word]}, nil
	}
	return &value{kind: atom, text: word}, nil
}

// quoted reads a Python string. As there, a backslash that starts no escape stays.
func (s *scanner) quoted() (*value, *syntaxError) {
	quote := s.rest[:1]
	var text strings.Builder
	for s.rest = s.rest[1:]; !s.takeAdjacent(quote); {
		if s.rest == "" {
			return nil, errUnclosedString
		}
		r, _, rest, err := strconv.UnquoteChar(s.rest, quote[0])
		if err != nil {
			r, rest = '\\', s.rest[1:]
		}
		text.WriteRune(r)
		s.rest = rest
	}
	return &value{kind: atom, text: text.String()}, nil
}

// collection reads a tuple or a set. NLTK compares them whole, so each is one constant, unless it must be computed.
func (s *scanner) collection(opening, closing string) (*value, *syntaxError) {
	var members []string
	before, isComputed := s.rest, false
	for s.take("/"); !s.take(closing); s.take(",") {
		member, err := s.value()
		if err != nil {
			return nil, err
		}
		isComputed = s.take(plus) || isComputed || member.kind > constant
		members = append(members, member.name())
	}
	if isComputed {
		return &value{kind: computed, text: before[:len(before)-len(s.rest)]}, nil
	}
	if opening == "{" {
		members = slices.Compact(slices.Sorted(slices.Values(members)))
	}
	return &value{kind: constant, text: opening + strings.Join(members, " ") + closing}, nil
}

// name writes an atom or a constant so that no two different ones look alike.
func (v *value) name() string {
	plain := v.text != "" && v.text != "None" && !isDigit(rune(v.text[0])) && strings.IndexFunc(v.text, isNotNameRune) < 0
	if v.kind == constant || plain && !fs.IsBuiltin(v.text) && v.text != dictionaryType {
		return v.text
	}
	return quote(v.text)
}

func isNotNameRune(r rune) bool { return !isNameRune(r) }

// quote keeps out the apostrophe, which would end the value in an equation.
func quote(text string) string { return strings.ReplaceAll(strconv.Quote(text), "'", `\x27`) }
