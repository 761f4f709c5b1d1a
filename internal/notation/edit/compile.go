package edit

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/grammar"
)

// maxItems bounds the depth of the search for a pattern.
const maxItems = 24

type compiler struct {
	grammar *grammar.Grammar
	parts   map[string]*part
	faults  grammar.Faults
}

// Compile checks a Spec against its grammar. It returns nil if there are no edits.
func Compile(spec *Spec, g *grammar.Grammar) (*Set, grammar.Faults) {
	set := Lazy(func() (*Spec, grammar.Faults) { return spec, nil }, g)
	if len(spec.Edits) == 0 {
		return nil, set.Faults()
	}
	return set, set.Faults()
}

// Lazy leaves reading and compiling a Spec until the set is first used.
func Lazy(read func() (*Spec, grammar.Faults), g *grammar.Grammar) *Set {
	set := &Set{grammar: g}
	set.Faults = sync.OnceValue(func() grammar.Faults {
		spec, faults := read()
		return append(faults, set.compile(spec)...)
	})
	return set
}

func (s *Set) compile(spec *Spec) grammar.Faults {
	g := s.grammar
	c := &compiler{grammar: g, parts: map[string]*part{}}
	for i := range spec.Parts {
		c.compilePart(&spec.Parts[i])
	}
	s.spellings = map[rune]rune{}
	names := map[string]bool{}
	for i := range spec.Edits {
		e := &spec.Edits[i]
		if names[e.Name] {
			c.fault(lineOf(e.Declaration), "this edit is declared twice", "rename or remove one")
		}
		names[e.Name], s.edits = true, append(s.edits, c.compileEdit(e))
	}
	for _, pair := range spec.Spellings {
		if runes := []rune(pair); len(runes) == 2 {
			s.spellings[runes[0]] = runes[1]
		} else {
			c.fault(grammar.Line{Text: pair, Source: g.Spec.Source},
				"a spelling is two characters", "put spaces between the pairs")
		}
	}
	return c.faults
}

func lineOf(d grammar.Declaration) grammar.Line { return grammar.Line{Text: d.Name, Source: d.Source} }

func (c *compiler) fault(line grammar.Line, problem, suggestion string) {
	fault := grammar.Fault{Source: line.Source, Text: line.Text, Problem: problem, Suggestion: suggestion}
	if len(c.faults) < grammar.MaxFaults && !slices.Contains(c.faults, fault) {
		c.faults = append(c.faults, fault)
	}
}

// compilePart lets a part name only those declared before it, so there are no cycles.
func (c *compiler) compilePart(spec *PartSpec) {
	line, p := lineOf(spec.Declaration), &part{PartSpec: spec}
	if spec.When != NoDescription {
		p.when = c.grammar.Descriptions[spec.When].FS
	}
	if spec.Unless != NoDescription {
		p.unless = c.grammar.Descriptions[spec.Unless].FS
	}
	for _, name := range spec.Classes {
		if c.grammar.Classes[name] == nil {
			c.fault(line, fmt.Sprintf("unknown class %q", name),
				grammar.Suggest(name, maps.Keys(c.grammar.Classes), "name a class of this grammar"))
		}
	}
	for _, name := range spec.Labels {
		_, isCategory := c.grammar.Signature.Type(name)
		if !isCategory && !slices.ContainsFunc(c.grammar.Labels, func(l *grammar.Condition) bool { return l.Name == name }) {
			c.fault(line, fmt.Sprintf("unknown label %q", name), "name a [[label]], or a category")
		}
	}
	for _, name := range spec.Not {
		p.not = append(p.not, c.part(name, line))
	}
	for _, name := range spec.Or {
		p.or = append(p.or, c.part(name, line))
	}
	if c.parts[spec.Name] != nil || spec.Name == "any" || partOf(spec.Name) != spec.Name || isWord(spec.Name) {
		c.fault(line, "this cannot name a part", "choose a new name in plain letters, with no final digit")
	}
	c.parts[spec.Name] = p
}

// part returns a part that matches nothing if the name is unknown.
func (c *compiler) part(name string, use grammar.Line) *part {
	if p := c.parts[name]; p != nil {
		return p
	}
	c.fault(use, fmt.Sprintf("unknown part %q", name),
		grammar.Suggest(name, maps.Keys(c.parts), "declare [part."+name+"] before this, or put a word in 'quotes'"))
	return &part{PartSpec: &PartSpec{}}
}

// partOf drops the digits that tell two items of one part apart.
func partOf(name string) string { return strings.TrimRight(name, "0123456789") }

// isWord tells a word from a name: it is in quotes, or does not start in ASCII.
func isWord(text string) bool { return text != "" && (text[0] == '\'' || text[0] >= utf8.RuneSelf) }

// fillIn replaces each {name} in a message.
func fillIn(says string, text func(name string) string) string {
	var filled strings.Builder
	for {
		before, after, closed := strings.Cut(says, "}")
		if !closed {
			return filled.String() + says
		}
		if at := strings.LastIndexByte(before, '{'); at >= 0 {
			filled.WriteString(before[:at])
			filled.WriteString(text(before[at+1:]))
		} else {
			filled.WriteString(says[:len(before)+1])
		}
		says = after
	}
}

func (c *compiler) compileEdit(spec *EditSpec) *edit {
	e := &edit{EditSpec: spec}
	if len(spec.Find) == 0 || len(spec.Write) == 0 || spec.Says == "" {
		c.fault(lineOf(spec.Declaration), "an edit needs find, write and says", "add those that it lacks")
	}
	for _, line := range spec.Find {
		e.patterns = append(e.patterns, c.pattern(line))
	}
	for _, line := range spec.Unless {
		e.unless = append(e.unless, c.pattern(line))
	}
	for _, line := range spec.Write {
		pieces := make([]piece, 0, countFields(line))
		for text := range strings.FieldsSeq(line.Text) {
			pieces = append(pieces, c.piece(e, text, line))
		}
		e.rewritings = append(e.rewritings, pieces)
	}
	fillIn(spec.Says, func(name string) string {
		if name != "new" {
			c.piece(e, name, grammar.Line{Text: spec.Says, Source: spec.Source})
		}
		return ""
	})
	return e
}

// countFields estimates the room that the items of a line need.
func countFields(line grammar.Line) int { return min(maxItems, 1+strings.Count(line.Text, " ")) }

func (c *compiler) piece(e *edit, text string, line grammar.Line) piece {
	if isWord(text) {
		word, as, isSaid := strings.Cut(text, ":")
		if p := (piece{word: strings.Trim(word, "'")}); !isSaid {
			return p
		}
		return piece{word: strings.Trim(word, "'"), as: c.part(as, line)}
	}
	name, property, _ := strings.Cut(text, ".")
	for _, p := range e.patterns {
		if p.index(name) < 0 {
			c.fault(line, fmt.Sprintf("%q is not in every pattern of this edit", name),
				"use a name from find, or put a word in 'quotes'")
		}
	}
	return piece{name: name, property: property}
}

func (c *compiler) pattern(line grammar.Line) pattern {
	p := pattern{items: make([]item, 0, countFields(line)), closed: -1}
	for text := range strings.FieldsSeq(line.Text) {
		switch text {
		case "[":
			p.open = len(p.items)
		case "]":
			p.closed = len(p.items)
		default:
			next := c.item(text, line)
			if p.index(next.name) >= 0 {
				c.fault(line, fmt.Sprintf("%q stands twice in this pattern", next.name), "number them, as in np1 and np2")
			}
			if next.repeats != "" && p.index(next.repeats) < 0 {
				c.fault(line, fmt.Sprintf("no item before this is named %q", next.repeats),
					"put the name of an earlier item after &")
			}
			p.items = append(p.items, next)
		}
	}
	if p.closed < 0 {
		p.closed = len(p.items)
	}
	opens, closes := strings.Count(line.Text, "["), strings.Count(line.Text, "]")
	if p.closed < p.open || opens > 1 || opens != closes {
		c.fault(line, "the brackets of this pattern do not pair", "put one [ and one ] round what is replaced, with spaces")
	}
	if len(p.items) == 0 || len(p.items) > maxItems {
		c.fault(line, fmt.Sprintf("a pattern has from 1 to %d items", maxItems), "write words and parts, with spaces between")
	}
	return p
}

// index returns the position of the item of that name, or -1.
func (p pattern) index(name string) int {
	return slices.IndexFunc(p.items, func(i item) bool { return i.name == name && name != "" })
}

// item reads [!][NAME=]A|B[?].
func (c *compiler) item(text string, line grammar.Line) (i item) {
	text, i.negated = strings.CutPrefix(text, "!")
	text, i.optional = strings.CutSuffix(text, "?")
	if name, rest, isNamed := strings.Cut(text, "="); isNamed {
		i.name, text = name, rest
	} else if !isWord(text) && !strings.ContainsAny(text, "|^$.&") && !i.negated {
		i.name = text
	}
	if name, isRepeat := strings.CutPrefix(text, "&"); isRepeat && name != "" {
		i.repeats = name
		return i
	}
	if i.kind = kindOf(partOf(text)); i.kind != listed {
		return i
	}
	for choice := range strings.SplitSeq(text, "|") {
		if isWord(choice) {
			i.words = append(i.words, strings.Trim(choice, "'"))
		} else {
			i.parts = append(i.parts, c.part(partOf(choice), line))
		}
	}
	return i
}

func kindOf(name string) itemKind {
	switch name {
	case "any":
		return anyWords
	case "...":
		return anything
	case "^":
		return clauseStart
	case "$":
		return clauseEnd
	}
	return listed
}
