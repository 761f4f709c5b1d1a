package syntax

import (
	"fmt"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
)

// maxSlab is the most terms that are allocated together.
const maxSlab = 1024

// pop takes the terms from a position of the stack on.
func (p *parser) pop(start int) []Term {
	count := len(p.stack) - start
	if count == 0 {
		return nil
	}
	if count > cap(p.slab)-len(p.slab) {
		p.slab = make([]Term, 0, max(count, min(2*cap(p.slab)+16, maxSlab)))
	}
	p.slab, p.stack = append(p.slab, p.stack[start:]...), p.stack[:start]
	return p.slab[len(p.slab)-count : len(p.slab) : len(p.slab)]
}

func (p *parser) push(kind TermKind, line int, text string, terms []Term) {
	p.stack = append(p.stack, Term{kind, int32(line), text, terms})
}

func (p *parser) conjunction() []Term {
	start := len(p.stack)
	for ok := true; ok; ok = p.accept("&") {
		p.docstrings()
		p.term()
		p.docstrings()
	}
	return p.pop(start)
}

// enter goes one level deeper. The caller lowers depth again.
func (p *parser) enter() {
	if p.depth++; p.depth > fs.MaxDepth {
		p.fail(p.line, fmt.Sprintf("this description is more than %d levels deep", fs.MaxDepth),
			"name a part of it as a type")
	}
}

func (p *parser) term() {
	c := p.peek()
	line := p.line
	switch {
	case c == '"':
		p.push(String, line, p.quoted(), nil)
	case c == '^':
		p.push(String, line, p.regex(), nil)
	case c == '/':
		p.fail(line, "defaults (/) are not supported", "state the value in each subtype that keeps it")
	case c == '[':
		p.accept("[")
		p.matrix(line)
	case c == '<' && p.accept("<!"):
		p.list(DiffList, line, "!>")
	case c == '<':
		p.accept("<")
		p.list(List, line, ">")
	case c == '#':
		p.accept("#")
		p.push(Tag, line, strings.ToLower(p.required("the name of a tag")), nil)
	case c == '\'':
		p.accept("'")
		p.push(String, line, p.required("a symbol"), nil)
	case c != 0 && startsDefinition(p.text[p.at:]):
		p.fail(p.lastLine, "the definition of "+p.current.Written+" breaks off", "finish it, and end it with a dot")
	default:
		p.push(Type, line, strings.ToLower(p.required("a type, a string, a tag, [ or <")), nil)
	}
}

func (p *parser) required(what string) string {
	name := p.name()
	if name == "" {
		p.expected(what, "add it, or remove a stray &, comma or dot")
	}
	return name
}

func (p *parser) matrix(line int) {
	if p.accept("]") {
		return
	}
	for ok := true; ok; ok = p.accept(",") {
		p.feature()
	}
	p.closing("]", line)
}

func (p *parser) feature() {
	p.enter()
	name := strings.ToUpper(p.required("a feature"))
	line := p.line
	var value []Term
	if p.accept(".") {
		start := len(p.stack)
		p.feature()
		value = p.pop(start)
	} else {
		value = p.conjunction()
	}
	p.push(Feature, line, name, value)
	p.depth--
}

func (p *parser) list(kind TermKind, line int, closing string) {
	start, depth := len(p.stack), p.depth
	for more := !p.sees(closing); more; more = p.accept(",") {
		p.enter() // each element lies one REST deeper
		if kind == List && p.accept("...") {
			p.push(Tail, p.line, "", nil)
			break
		}
		at := p.line
		p.push(Element, at, "", p.conjunction())
		if kind == List && p.accept(".") {
			p.push(Tail, at, "", p.conjunction())
			break
		}
	}
	p.closing(closing, line)
	p.depth = depth
	p.push(kind, line, "", p.pop(start))
}

func (p *parser) closing(mark string, openedAt int) {
	if p.peek() == '/' {
		p.term() // which refuses a default
	}
	if !p.accept(mark) {
		p.expected("a comma or "+mark, fmt.Sprintf("the bracket of line %d is still open", openedAt))
	}
}
