package syntax

import (
	"fmt"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
)

type parser struct {
	scanner
	current Statement
	depth   int
	stack   []Term // the conjunctions that are being read, innermost last
	slab    []Term
}

// Parse reads a file. It returns every statement that it could make out, and every mistake.
func Parse(file, text string) ([]Statement, grammar.Faults) {
	p := &parser{scanner: scanner{file: file, text: text, line: 1}}
	statements := make([]Statement, 0, strings.Count(text, ":="))
	for len(p.faults) < grammar.MaxFaults {
		p.comment = ""
		if p.peek() == 0 {
			break
		}
		start := p.at
		if p.statement(); p.failed {
			p.current.Terms, p.current.Broken = nil, true
			p.recover(start)
		}
		if p.current.Name != "" {
			statements = append(statements, p.current)
		}
	}
	return statements, p.faults
}

// ParseAt reads again the definition that Parse found at an offset of a file.
func ParseAt(source grammar.Source, text string, offset int) Statement {
	p := &parser{scanner: scanner{file: source.File, text: text, at: offset, line: source.Line}}
	p.statement()
	p.current.Broken = p.failed
	return p.current
}

func (p *parser) statement() {
	p.current = Statement{Source: grammar.Source{File: p.file, Line: p.line}, Offset: p.at, comment: p.comment}
	p.stack, p.depth = p.stack[:0], 0
	switch {
	case p.accept(":"):
		p.directive()
	case p.accept("%"):
		p.letterSet()
	default:
		p.definition()
	}
}

func (p *parser) keyword() string {
	p.accept(":")
	return strings.ToLower(p.name())
}

func (p *parser) directive() {
	s := &p.current
	switch word := p.keyword(); word {
	case "begin":
		if s.Kind, s.Name = Begin, p.keyword(); p.sees(":") && p.keyword() == "status" {
			s.Status = strings.ToLower(p.name())
		}
	case "end":
		s.Kind, s.Name = End, p.keyword()
	case "include":
		if s.Kind = Include; p.peek() != '"' {
			p.expected("a file's name in quotes", `write :include "name".`)
			return
		}
		s.Name = p.quoted()
	default:
		p.fail(s.Source.Line, fmt.Sprintf("unknown directive :%s", word), "use :begin, :end or :include")
	}
	if !p.accept(".") {
		p.fail(p.lastLine, "this directive has no final dot", "add one")
	}
}

func (p *parser) definition() {
	s := &p.current
	name := p.definedName()
	switch {
	case name == "":
		p.expected("the name of a definition", "remove a stray character, or a dot that ends the definition too early")
		return
	case p.accept(":+"):
		s.Kind = Addendum
	case !p.accept(":=") && !p.accept(":<"):
		p.expected(fmt.Sprintf("after %s, := or :+", name), "write name := supertype & [ FEATURE value ].")
		return
	}
	s.Written, s.Name = name, strings.ToLower(name)
	if p.accept("%") {
		p.affix()
	}
	if p.docstrings(); s.Kind != Addendum || p.peek() != '.' {
		s.Terms = p.conjunction()
	}
	if p.accept(",") { // the old form: name := supertype, status: x.
		if p.keyword() != "status" || !p.accept(":") || p.name() == "" {
			p.fail(p.lastLine, "a comma stands outside all brackets", "join descriptions with &, or move a ]")
		}
	}
	switch c := p.peek(); {
	case p.accept("."):
	case c == 0 || startsDefinition(p.text[p.at:]):
		p.fail(p.lastLine, fmt.Sprintf("the definition of %s has no final dot", name), "add one")
	case c == ']' || c == '>':
		p.fail(p.line, fmt.Sprintf("this %c closes nothing", c), "remove it, or open it")
	default:
		p.expected("& or the final dot", "join descriptions with &")
	}
}

// definedName also takes the marks that ACE allows in an entry's name, as in a.m._n := …
func (p *parser) definedName() string {
	rest := p.text[p.at:]
	length := strings.IndexAny(rest, " \t\n:;[]<>\"&")
	if length <= 0 || nameLength(rest) == 0 || !strings.HasPrefix(strings.TrimLeft(rest[length:], " \t"), ":=") {
		return p.name()
	}
	p.lastLine = p.line
	return strings.TrimSpace(p.advance(length))
}

func (p *parser) docstrings() {
	for p.depth == 0 && p.sees(docQuotes) {
		if text := p.until(docQuotes, docQuotes, "docstring"); p.current.docstring == "" {
			p.current.docstring = text
		}
		p.lastLine = p.line
	}
}

// letterSet reads what follows the % of %(letter-set (!v aeiou)).
func (p *parser) letterSet() {
	const advice = "write %(letter-set (!v aeiou))"
	if p.accept("(") {
		if kind := strings.ToLower(p.name()); kind == "letter-set" || kind == "wild-card" {
			pair := p.pair()
			if len([]rune(pair[0])) == 2 && strings.IndexByte("!?", pair[0][0]) >= 0 && p.accept(")") {
				p.current.Kind, p.current.Name, p.current.Written = LetterSet, pair[0], Unescape(pair[1])
				return
			}
		}
	}
	p.fail(p.current.Source.Line, "this is not a letter set", advice)
}

// affix reads what follows the % of %suffix (* s) (y ies).
func (p *parser) affix() {
	kind := strings.ToLower(p.name())
	if kind != "suffix" && kind != "prefix" {
		p.fail(p.line, fmt.Sprintf("unknown spelling change %%%s", kind), "use %suffix or %prefix")
	}
	p.current.Affix = &Affix{Prefix: kind == "prefix"}
	for ok := true; ok; ok = p.peek() == '(' {
		p.current.Affix.Pairs = append(p.current.Affix.Pairs, p.pair())
	}
}

// pair reads two runs of any characters in parentheses.
func (p *parser) pair() (pair [2]string) {
	const advice = "write the old letters and the new in parentheses, as in (y ies), with * for none"
	length := -1
	if p.peek() == '(' {
		length = p.delimited(')')
	}
	if length < 0 || strings.Contains(p.text[p.at:p.at+length], "\n") {
		p.expected("a pair", advice)
		return pair
	}
	inside := strings.TrimLeft(p.advance(length)[1:length-1], " \t")
	for i := 0; i < len(inside); i++ {
		if inside[i] == '\\' {
			i++
		} else if inside[i] == ' ' || inside[i] == '\t' {
			pair = [2]string{inside[:i], strings.Trim(inside[i:], " \t")}
			break
		}
	}
	if p.lastLine = p.line; pair[1] == "" {
		p.fail(p.line, fmt.Sprintf("(%s) is not a pair", inside), advice)
	}
	return pair
}
