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

// splitOutsideQuotes cuts text at each of the separators that is not inside 'quotes'.
// It returns the pieces, and the separator after each but the last.
func splitOutsideQuotes(text string, separators ...string) (pieces, between []string) {
	var opens [256]bool
	for _, separator := range separators {
		opens[separator[0]] = true
	}
	const usualPieces = 2
	pieces = make([]string, 0, usualPieces)
	start, quoted := 0, false
	for i := 0; i < len(text); i++ {
		if text[i] == '\'' {
			quoted = !quoted
		}
		if quoted || !opens[text[i]] {
			continue
		}
		for _, separator := range separators {
			if strings.HasPrefix(text[i:], separator) {
				pieces, between = append(pieces, strings.TrimSpace(text[start:i])), append(between, separator)
				i += len(separator) - 1
				start = i + 1
				break
			}
		}
	}
	return append(pieces, strings.TrimSpace(text[start:])), between
}

// Statements cuts a line of a grammar at its semicolons, and drops its # comment.
func Statements(line string) []string {
	if strings.Contains(line, "#") {
		code, _ := splitOutsideQuotes(line, "#")
		line = code[0]
	}
	statements, _ := splitOutsideQuotes(line, ";")
	return slices.DeleteFunc(statements, func(s string) bool { return s == "" })
}

func splitTerms(text string) (terms, operators []string) {
	return splitOutsideQuotes(text, "!=", "?=", "=")
}

func (c *compiler) equations(lines []Line, names scope) []Equation {
	all := slices.Grow([]Equation(nil), min(len(lines), MaxEquations))
	for _, line := range lines {
		if all = append(all, c.equation(line, names)...); !c.within(len(all), MaxEquations, "equations", line) {
			return nil
		}
	}
	return all
}

// equation reads "path = term = ...", "path ?= path" or "path != value".
func (c *compiler) equation(line Line, names scope) []Equation {
	if !c.spend(len(line.Text), line) {
		return nil
	}
	if strings.Count(line.Text, "'")%2 == 1 {
		c.fault(line, "a quotation is not closed", "write a quoted value as 'this'")
		return nil
	}
	terms, operators := splitTerms(line.Text)
	if len(terms) < 2 || slices.Contains(terms, "") {
		c.fault(line, "this is not an equation", "write path = value, or path = path")
		return nil
	}
	left, ok := c.path(terms[0], line, names)
	if !ok {
		return nil
	}
	var all []Equation
	for i, term := range terms[1:] {
		base := Equation{Line: line, Left: left, Directed: operators[i] == "?="}
		switch {
		case !c.within(len(all), MaxEquations, "equations", line) || c.stopped():
			return nil
		case operators[i] == "!=":
			all = append(all, c.exclusion(base, term)...)
		case term[0] == '@':
			all = append(all, c.instance(base, term[1:])...)
		case term[0] == '<':
			all = append(all, c.list(base, term, names)...)
		case c.isPath(term, names) && !c.isDeclaredValue(left, term):
			if base.Right, ok = c.path(term, line, names); ok {
				all = append(all, base)
			}
		default:
			if base.Value, ok = c.valueFor(left, term, line); ok {
				all = append(all, base)
			}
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
	_, isType := c.signature.Type(term)
	_, isFeature := c.features[term]
	_, isAbbreviation := c.spec.Abbreviations[term]
	return names == nil && !isType && (isFeature || isAbbreviation)
}

// isDeclaredValue settles a name that is both a daughter and a type, as in fn = subject.
func (c *compiler) isDeclaredValue(path fs.Path, name string) bool {
	value, isType := c.signature.Type(name)
	return isType && c.allowed(path) != fs.Any && c.admits(path, value)
}

func (c *compiler) exclusion(base Equation, term string) []Equation {
	excluded, ok := c.valueFor(base.Left, term, base.Line)
	if !ok || !c.spend(len(c.signature.Types()), base.Line) {
		return nil
	}
	if base.Value = c.signature.Except(c.allowed(base.Left), excluded); base.Value == fs.Bottom {
		c.fault(base.Line, "this excludes every value that the feature can have", "exclude less")
		return nil
	}
	return []Equation{base}
}

// instance reads @name: the equations of a class, moved to the path on the left.
func (c *compiler) instance(base Equation, name string) []Equation {
	class := c.class(name, base.Line)
	if class == nil {
		return nil
	}
	c.instances++
	owner := strconv.Itoa(c.instances)
	all := make([]Equation, len(class.Equations))
	for i, equation := range class.Equations {
		equation.Left, equation.Right = c.moved(equation.Left, base.Left, owner), c.moved(equation.Right, base.Left, owner)
		equation.Line, equation.Class = base.Line, ""
		all[i] = equation
	}
	if !c.spendOn(all, base.Line) {
		return nil
	}
	return all
}

// list reads <>, or <@NP, _>. An item is a class, a path or a value, and _ is any one element.
func (c *compiler) list(base Equation, term string, names scope) []Equation {
	inside, closed := strings.CutSuffix(term[1:], ">")
	items, _ := splitOutsideQuotes(inside, ",", " ")
	items = slices.DeleteFunc(items, func(item string) bool { return item == "" })
	if !closed || len(items) > maxListLength {
		c.fault(base.Line, "this list is not closed, or is too long", "write <> or <@name, _>")
		return nil
	}
	var all []Equation
	for _, item := range items {
		element := base
		element.Left = slices.Concat(base.Left, fs.Path{fs.First})
		if name, isClass := strings.CutPrefix(item, "@"); isClass {
			all = append(all, c.instance(element, name)...)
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
