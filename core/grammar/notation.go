package grammar

import (
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
)

// A scope is the set of names that a path may start with. It is nil for
// equations about one sign, whose paths start with a feature.
type scope []string

// indexOutsideQuotes finds either of one or two ASCII characters where it is not inside 'quotes', or returns -1.
func indexOutsideQuotes(text, characters string) int {
	quoted := false
	for i := range len(text) {
		switch b := text[i]; {
		case b == '\'':
			quoted = !quoted
		case !quoted && (b == characters[0] || b == characters[len(characters)-1]):
			return i
		}
	}
	return -1
}

// splitOutsideQuotes appends the trimmed pieces of a text, cut at one or two separators that are not inside 'quotes'.
func splitOutsideQuotes(pieces []string, text, separators string) []string {
	for {
		at := indexOutsideQuotes(text, separators)
		if at < 0 {
			return append(pieces, strings.TrimSpace(text))
		}
		pieces, text = append(pieces, strings.TrimSpace(text[:at])), text[at+1:]
	}
}

// Statements cuts a line of a grammar at its semicolons, and drops its # comment.
func Statements(line string) []string {
	if at := indexOutsideQuotes(line, "#"); at >= 0 {
		line = line[:at]
	}
	statements := splitOutsideQuotes(make([]string, 0, 1+strings.Count(line, ";")), line, ";")
	return slices.DeleteFunc(statements, func(s string) bool { return s == "" })
}

// A term is one side of an equation, with the operator before it: "=", "!=", "?=", or "" for the first.
type term struct{ operator, text string }

// usualTerms is room for the terms of nearly every equation, which a caller can keep on its stack.
type usualTerms [4]term

func (room *usualTerms) split(text string) []term {
	terms, operator := room[:0], ""
	for {
		at := indexOutsideQuotes(text, "=")
		if at < 0 {
			return append(terms, term{operator, strings.TrimSpace(text)})
		}
		start := at
		if at > 0 && (text[at-1] == '!' || text[at-1] == '?') {
			start--
		}
		terms = append(terms, term{operator, strings.TrimSpace(text[:start])})
		operator, text = text[start:at+1], text[at+1:]
	}
}

func (c *compiler) equations(lines []Line, names scope) []Equation {
	return c.appendEquations(slices.Grow([]Equation(nil), min(len(lines), MaxEquations)), lines, names)
}

// passing is equations for a caller that is done with them before it asks again.
func (c *compiler) passing(lines []Line, names scope) []Equation {
	room := c.spare[:0]
	c.spare = nil // a class that a line quotes may be compiled meanwhile
	c.spare = c.appendEquations(room, lines, names)
	return c.spare
}

func (c *compiler) appendEquations(all []Equation, lines []Line, names scope) []Equation {
	for _, line := range lines {
		if all = c.appendEquation(all, line, names); !c.within(len(all), MaxEquations, "equations", line) {
			return nil
		}
	}
	return all
}

// appendEquation reads "path = term = ...", "path ?= path" or "path != value".
func (c *compiler) appendEquation(all []Equation, line Line, names scope) []Equation {
	if !c.spend(len(line.Text), line) {
		return all
	}
	if strings.Count(line.Text, "'")%2 == 1 {
		c.fault(line, "a quotation is not closed", "write a quoted value as 'this'")
		return all
	}
	terms := new(usualTerms).split(line.Text)
	if len(terms) < 2 || slices.ContainsFunc(terms, func(t term) bool { return t.text == "" }) {
		c.fault(line, "this is not an equation", "write path = value, or path = path")
		return all
	}
	left, ok := c.path(terms[0].text, line, names)
	if !ok {
		return all
	}
	before := len(all)
	for _, t := range terms[1:] {
		base := Equation{Line: line, Left: left, Directed: t.operator == "?="}
		switch {
		case !c.within(len(all)-before, MaxEquations, "equations", line) || c.stopped():
			return all[:before]
		case t.operator == "!=":
			base.Value, ok = c.exclusion(left, t.text, line)
		case t.text[0] == '@':
			all, ok = c.appendInstance(all, base, t.text[1:]), false
		case t.text[0] == '<':
			all, ok = c.appendList(all, base, t.text, names), false
		case c.isPath(t.text, names) && !c.isDeclaredValue(left, t.text):
			base.Right, ok = c.path(t.text, line, names)
		default:
			base.Value, ok = c.valueFor(left, t.text, line)
		}
		if ok {
			all = append(all, base)
		}
	}
	return all
}

func (c *compiler) isPath(term string, names scope) bool {
	if strings.ContainsAny(term, "'|{") {
		return false
	}
	if term[0] == '?' || strings.Contains(term, ".") || slices.Contains(names, term) {
		return true
	}
	if names != nil {
		return false
	}
	_, isType := c.signature.Type(term)
	_, isFeature := c.features[term]
	_, isAbbreviation := c.spec.Abbreviations[term]
	return !isType && (isFeature || isAbbreviation)
}

// isDeclaredValue settles a name that is both a daughter and a type, as in fn = subject.
func (c *compiler) isDeclaredValue(path fs.Path, name string) bool {
	value, isType := c.signature.Type(name)
	return isType && c.allowed(path) != fs.Any && c.admits(path, value)
}

// exclusion returns what a path may have but for a value.
func (c *compiler) exclusion(path fs.Path, text string, line Line) (fs.Value, bool) {
	excluded, ok := c.valueFor(path, text, line)
	if !ok || !c.spend(len(c.signature.Types()), line) {
		return fs.Any, false
	}
	rest := c.signature.Except(c.allowed(path), excluded)
	if rest == fs.Bottom {
		c.fault(line, "this excludes every value that the feature can have", "exclude less")
	}
	return rest, rest != fs.Bottom
}

// appendInstance reads @name: the equations of a class, moved to the path on the left.
func (c *compiler) appendInstance(all []Equation, base Equation, name string) []Equation {
	class := c.class(name, base.Line)
	if class == nil {
		return all
	}
	c.instances++
	owner, before := strconv.Itoa(c.instances), len(all)
	all = append(all, class.Equations...)
	for i := range all[before:] {
		e := &all[before+i]
		e.Left, e.Right = c.moved(e.Left, base.Left, owner), c.moved(e.Right, base.Left, owner)
		e.Line, e.Class = base.Line, ""
	}
	if !c.spendOn(all[before:], base.Line) {
		return all[:before]
	}
	return all
}

// appendList reads <>, or <@NP, _>. An item is a class, a path or a value, and _ is any one element.
func (c *compiler) appendList(all []Equation, base Equation, term string, names scope) []Equation {
	inside, closed := strings.CutSuffix(term[1:], ">")
	items := splitOutsideQuotes(nil, inside, ", ")
	items = slices.DeleteFunc(items, func(item string) bool { return item == "" })
	if !closed || len(items) > maxListLength {
		c.fault(base.Line, "this list is not closed, or is too long", "write <> or <@name, _>")
		return all
	}
	for _, item := range items {
		element := base
		element.Left = slices.Concat(base.Left, fs.Path{fs.First})
		if name, isClass := strings.CutPrefix(item, "@"); isClass {
			all = c.appendInstance(all, element, name)
		} else if c.isPath(item, names) {
			element.Right, _ = c.path(item, base.Line, names)
			all = append(all, element)
		} else if item != "_" {
			element.Value, _ = c.value(item, base.Line)
			all = append(all, element)
		}
		base.Left = slices.Concat(base.Left, fs.Path{fs.Rest})
	}
	base.Value = fs.Nil
	return append(all, base)
}
