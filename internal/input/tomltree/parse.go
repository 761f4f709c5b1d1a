package tomltree

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/grammar"
)

// Far more than a grammar needs: a block of words is one value. They keep the stack and the tree small.
const (
	maxNesting = 16
	maxParts   = 300_000 // keys and values
)

type parser struct {
	file, text string
	at, line   int
	parts      int
	root       *Node
	slab       []Node             // room for the next nodes
	steps      [maxNesting]string // room for a key
}

// Parse reads one file. After a fault it goes on at the next [header].
func Parse(file, text string) (*Node, grammar.Faults) {
	if strings.IndexByte(text, '\r') >= 0 {
		text = strings.ReplaceAll(text, "\r\n", "\n")
	}
	p := &parser{file: file, text: text, line: 1, root: &Node{Kind: Table, Line: 1}}
	var faults grammar.Faults
	table := p.root
	for p.skipBlank(); p.at < len(p.text) && len(faults) < grammar.MaxFaults; p.skipBlank() {
		var fault *grammar.Fault
		if p.take("[") {
			table, fault = p.header()
		} else {
			fault = p.pair(table, 0)
		}
		if fault == nil {
			fault = p.endOfLine()
		}
		if fault != nil {
			faults = append(faults, *fault)
			if p.skipTo("\n["); p.parts > maxParts {
				break
			}
		}
	}
	return p.root, faults
}

func (p *parser) fault(problem, suggestion string) *grammar.Fault {
	start := strings.LastIndexByte(p.text[:p.at], '\n') + 1
	line, _, _ := strings.Cut(p.text[start:], "\n")
	return &grammar.Fault{
		Source: grammar.Source{File: p.file, Line: p.line}, Text: strings.TrimSpace(line),
		Problem: problem, Suggestion: suggestion,
	}
}

func (p *parser) rest() string { return p.text[p.at:] }

func (p *parser) advance(bytes int) {
	p.line += strings.Count(p.rest()[:bytes], "\n")
	p.at += bytes
}

// take passes a prefix that has no line break, if it is there.
func (p *parser) take(prefix string) bool {
	found := strings.HasPrefix(p.rest(), prefix)
	if found {
		p.at += len(prefix)
	}
	return found
}

// takeWhile passes the ASCII characters that are wanted. A line break must not be.
func (p *parser) takeWhile(wanted func(byte) bool) string {
	start := p.at
	for p.at < len(p.text) && wanted(p.text[p.at]) {
		p.at++
	}
	return p.text[start:p.at]
}

// newNode spares the allocator most of a file's objects.
func (p *parser) newNode(kind Kind, how origin) *Node {
	if len(p.slab) == 0 {
		p.slab = make([]Node, min(64, 4+p.parts/2))
	}
	node := &p.slab[0]
	p.slab = p.slab[1:]
	node.Kind, node.Line, node.origin = kind, p.line, how
	return node
}

func (p *parser) skipTo(mark string) {
	before, _, _ := strings.Cut(p.rest(), mark)
	p.advance(len(before))
}

// isSpace is wider than TOML's: pasted text and input methods bring no-break, ideographic and zero-width spaces.
func isSpace(r rune) bool {
	return r == ' ' || r == '\t' || r > unicode.MaxASCII && unicode.In(r, unicode.Zs, unicode.Cf)
}

func (p *parser) skipSpace() {
	for r, size := utf8.DecodeRuneInString(p.rest()); isSpace(r); r, size = utf8.DecodeRuneInString(p.rest()) {
		p.at += size
	}
}

func (p *parser) skipComment() {
	if p.skipSpace(); p.take("#") {
		p.skipTo("\n")
	}
}

func (p *parser) skipBlank() {
	for p.skipComment(); p.take("\n"); p.skipComment() {
		p.line++
	}
}

func (p *parser) endOfLine() *grammar.Fault {
	if p.skipComment(); p.rest() == "" || p.rest()[0] == '\n' {
		return nil
	}
	return p.fault("there is more on this line after its end",
		"give each key a line of its own, and close each quotation once")
}

func isBare(r byte) bool {
	return r == '_' || r == '-' || '0' <= r && r <= '9' || 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z'
}

const quoteKeys = `a key is made of a-z, 0-9, - and _; put any other in "quotes"`

// key reads a dotted key. Its steps are good until the next call.
func (p *parser) key() ([]string, *grammar.Fault) {
	steps := p.steps[:0]
	for len(steps) < maxNesting {
		if fault := p.count(); fault != nil {
			return nil, fault
		}
		p.skipSpace()
		step := p.takeWhile(isBare)
		if step == "" {
			if !p.atQuote() {
				return nil, p.fault("a key was expected here", quoteKeys)
			}
			var fault *grammar.Fault
			if step, fault = p.quoted(p.rest()[:1]); fault != nil {
				return nil, fault
			}
		}
		steps = append(steps, step)
		if p.skipSpace(); !p.take(".") {
			return steps, nil
		}
	}
	return nil, p.tooDeep()
}

func (p *parser) count() *grammar.Fault {
	if p.parts++; p.parts > maxParts {
		return p.fault(fmt.Sprintf("this file has more than %d keys and values", maxParts), "split it")
	}
	return nil
}

func (p *parser) tooDeep() *grammar.Fault {
	return p.fault(fmt.Sprintf("this is nested more than %d levels deep", maxNesting), "flatten it")
}

func (p *parser) twice(earlier *Node) *grammar.Fault {
	return p.fault(fmt.Sprintf("%q is already given on line %d", earlier.Key, earlier.Line),
		"merge the two, or rename one")
}

// header reads [a.b] or [[a.b]], after the first bracket.
func (p *parser) header() (*Node, *grammar.Fault) {
	closing := "]"
	if p.take("[") {
		closing = "]]"
	}
	steps, fault := p.key()
	if fault != nil {
		return nil, fault
	}
	if !p.take(closing) {
		return nil, p.fault("this header is not closed", "end it with "+closing+"; "+quoteKeys)
	}
	parent, fault := p.descend(p.root, steps[:len(steps)-1], implied)
	if fault != nil {
		return nil, fault
	}
	return p.open(parent, steps[len(steps)-1], closing == "]]")
}

func (p *parser) open(parent *Node, key string, inArray bool) (*Node, *grammar.Fault) {
	table, earlier := p.newNode(Table, headed), parent.Child(key)
	switch {
	case earlier == nil && inArray:
		parent.add(key, &Node{Kind: Array, Line: p.line, origin: headed, Children: []*Node{table}})
	case earlier == nil:
		parent.add(key, table)
	case inArray && earlier.Kind == Array && earlier.origin == headed:
		earlier.Children = append(earlier.Children, table)
	case !inArray && earlier.origin == implied:
		table, earlier.origin = earlier, headed
	default:
		return nil, p.twice(earlier)
	}
	return table, nil
}

// descend follows keys through tables, and makes the missing ones.
func (p *parser) descend(table *Node, steps []string, how origin) (*Node, *grammar.Fault) {
	for _, step := range steps {
		next := table.Child(step)
		switch {
		case next == nil:
			next = table.add(step, p.newNode(Table, how))
		case next.origin == written || how == dotted && next.origin != dotted:
			return nil, p.twice(next)
		case next.Kind == Array:
			next = next.Children[len(next.Children)-1]
		}
		table = next
	}
	return table, nil
}

func (p *parser) pair(table *Node, depth int) *grammar.Fault {
	steps, fault := p.key()
	if fault != nil {
		return fault
	}
	if !p.take("=") {
		return p.fault("this key has no = after it", "write key = value; "+quoteKeys)
	}
	if table, fault = p.descend(table, steps[:len(steps)-1], dotted); fault != nil {
		return fault
	}
	key := steps[len(steps)-1]
	if earlier := table.Child(key); earlier != nil {
		return p.twice(earlier)
	}
	p.skipSpace()
	value, fault := p.value(depth)
	if fault == nil {
		table.add(key, value)
	}
	return fault
}
