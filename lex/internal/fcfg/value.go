package fcfg

import (
	"fmt"
	"slices"
	"strings"
)

type kind uint8

const (
	atom      kind = iota // a string, quoted or bare
	constant              // a boolean, an integer, None, a tuple or a set: equal to no string
	variable              // text has its ?
	structure             // text is its tag, if it has one
	list                  // likewise; its features have no names
	computed              // a lambda term, or a tuple or set with variables, which NLTK works out as it parses
	reference             // text is the tag that it points to
)

// NLTK's two special features, and the texts of its booleans.
const (
	typeFeature  = "*type*"
	slashFeature = "*slash*"
	plus, minus  = "+", "-"
)

type value struct {
	kind     kind
	text     string
	features []feature
	aside    string // of a category: the features that were set aside, spelled out
}

type feature struct {
	name  string
	value *value
}

func (v *value) get(name string) *value {
	if i := slices.IndexFunc(v.features, func(f feature) bool { return f.name == name }); i >= 0 {
		return v.features[i].value
	}
	return nil
}

// category reads a nonterminal: NP, NP[NUM=?n] or S/NP.
func (s *scanner) category() (*value, *syntaxError) {
	s.tagged, s.values = nil, 0
	if s.plain {
		return s.plainCategory()
	}
	before := *s
	v, err := s.structure()
	if err != nil {
		return nil, err
	}
	if s.total += s.values; s.total > maxAllValues {
		return nil, errTooManyValues
	}
	if name := v.get(typeFeature); name == nil || name.kind != atom {
		return nil, before.expected("a category's name", "write it just before the bracket, as NP[NUM=sg]")
	}
	return v, nil
}

// plainCategory reads a nonterminal of a grammar with no features, in which S/NP and NP^S are just names.
func (s *scanner) plainCategory() (*value, *syntaxError) {
	s.skipSpace()
	end := strings.IndexFunc(s.rest+" ", func(r rune) bool { return !isNameRune(r) && !strings.ContainsRune("/^<>-", r) })
	name, _, _ := strings.Cut(s.rest[:end], "->")
	if name == "" {
		return nil, s.expected("a category", "write a word in 'quotes'; a grammar with features must be named .fcfg")
	}
	if s.total++; s.total > maxAllValues {
		return nil, errTooManyValues
	}
	s.rest = s.rest[len(name):]
	return &value{kind: structure, features: []feature{{typeFeature, &value{kind: atom, text: name}}}}, nil
}

// enter counts one more value, until leave.
func (s *scanner) enter() bool {
	s.values, s.depth = s.values+1, s.depth+1
	return s.values <= maxValues && s.depth <= maxNesting
}

func (s *scanner) leave() { s.depth-- }

func (s *scanner) structure() (*value, *syntaxError) {
	defer s.leave()
	if !s.enter() {
		return nil, errTooLarge
	}
	v := &value{kind: structure, text: s.tag()}
	if err := s.remember(v); err != nil {
		return nil, err
	}
	s.skipSpace()
	name := s.name()
	if strings.HasPrefix(name, "?") {
		v.features = []feature{{typeFeature, &value{kind: variable, text: name}}}
	} else if name != "" {
		v.features = []feature{{typeFeature, &value{kind: atom, text: name}}}
	}
	if s.takeAdjacent("[") {
		if err := s.bracketed(v); err != nil {
			return nil, err
		}
	} else if name == "" {
		return nil, s.expected("a category", "write a category as NP[NUM=sg], and a word in 'quotes'")
	}
	if v.kind == list || !s.take("/") {
		return v, nil
	}
	missing, err := s.structure()
	if err != nil {
		return nil, err
	}
	return v, v.add(slashFeature, missing)
}

func (s *scanner) remember(v *value) *syntaxError {
	switch {
	case v.text == "":
	case s.tagged[v.text] != nil:
		return &syntaxError{"(" + v.text + ") marks two values", "write ->(" + v.text + ") for the second"}
	case s.tagged == nil:
		s.tagged = map[string]*value{v.text: v}
	default:
		s.tagged[v.text] = v
	}
	return nil
}

func (v *value) add(name string, content *value) *syntaxError {
	if v.get(name) != nil {
		return &syntaxError{fmt.Sprintf("the feature %q is given twice", name), "remove one"}
	}
	v.features = append(v.features, feature{name, content})
	return nil
}

func (s *scanner) bracketed(v *value) *syntaxError {
	item := s.feature
	if v.features == nil && !s.atFeature() {
		v.kind, item = list, s.element
	}
	for !s.take("]") {
		if err := item(v); err != nil {
			return err
		}
		if !s.take(",") && !strings.HasPrefix(s.rest, "]") {
			return s.expected("a comma or ]", "put commas between features, and quote a value that is not one plain word")
		}
	}
	return nil
}

// atFeature tells the inside of a structure from that of a list.
func (s *scanner) atFeature() bool {
	ahead := *s
	if ahead.take("]") {
		return true
	}
	signed := ahead.take(plus) || ahead.take(minus)
	return ahead.takeWhile(isFeatureRune) != "" && (signed || ahead.take("=") || ahead.take("->"))
}

func (s *scanner) feature(v *value) (err *syntaxError) {
	var content *value
	for _, sign := range []string{plus, minus} {
		if content == nil && s.take(sign) {
			content = &value{kind: constant, text: sign}
		}
	}
	name := s.takeWhile(isFeatureRune)
	switch s.values++; {
	case s.values > maxValues:
		return errTooLarge
	case name == "":
		return s.expected("a feature's name", "write NAME=value, +NAME or -NAME, and close the bracket")
	case content != nil:
	case s.take("->"):
		content, err = s.reference()
	case !s.take("="):
		return s.expected("= after "+name, "write NAME=value, +NAME or -NAME")
	case name == typeFeature && strings.ContainsAny(strings.TrimSpace(s.rest + "x")[:1], "<({"):
		return s.expected("a category's name", "write it just before the bracket")
	case name == slashFeature:
		content, err = s.structure()
	default:
		content, err = s.value()
	}
	if err != nil {
		return err
	}
	return v.add(name, content)
}

func (s *scanner) element(v *value) *syntaxError {
	read := s.value
	if s.take("->") {
		read = s.reference
	}
	content, err := read()
	v.features = append(v.features, feature{value: content})
	return err
}

func (s *scanner) reference() (*value, *syntaxError) {
	before := *s
	if tag := s.tag(); s.tagged[tag] != nil && s.values < maxValues {
		s.values++
		return &value{kind: reference, text: tag}, nil
	}
	return nil, before.expected("the mark of an earlier value in this category", "write A=(1)[...] first, then B->(1)")
}
