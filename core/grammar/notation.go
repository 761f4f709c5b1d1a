package grammar

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
)

// maxListLength bounds a list position in a path, which becomes that many levels.
const maxListLength = 32

// A scope is the set of names that a path may start with. It is nil for
// equations about one sign, whose paths start with a feature.
type scope []string

// splitOutsideQuotes cuts text at each of the separators that is not inside 'quotes'.
// It returns the pieces, and the separator after each but the last.
func splitOutsideQuotes(text string, separators ...string) (pieces, between []string) {
	start, quoted := 0, false
	for i := 0; i < len(text); i++ {
		if text[i] == '\'' {
			quoted = !quoted
		}
		for _, separator := range separators {
			if !quoted && strings.HasPrefix(text[i:], separator) {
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
	code, _ := splitOutsideQuotes(line, "#")
	statements, _ := splitOutsideQuotes(code[0], ";")
	return slices.DeleteFunc(statements, func(s string) bool { return s == "" })
}

func splitTerms(text string) (terms, operators []string) {
	return splitOutsideQuotes(text, "!=", "?=", "=")
}

func (c *compiler) equations(lines []Line, names scope) []Equation {
	var all []Equation
	for _, line := range lines {
		all = append(all, c.equation(line, names)...)
	}
	return all
}

// equation reads "path = term = ...", "path ?= path" or "path != value".
func (c *compiler) equation(line Line, names scope) []Equation {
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
		case operators[i] == "!=":
			all = append(all, c.exclusion(base, term)...)
		case term[0] == '@':
			all = append(all, c.instance(base, term[1:])...)
		case term[0] == '<':
			all = append(all, c.list(base, term)...)
		case c.isPath(term, names):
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

func (c *compiler) exclusion(base Equation, term string) []Equation {
	excluded, ok := c.valueFor(base.Left, term, base.Line)
	if !ok {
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
	all := make([]Equation, len(class.Equations))
	for i, equation := range class.Equations {
		all[i] = equation.under(base.Left)
		all[i].Line, all[i].Class = base.Line, ""
	}
	return all
}

// list reads <>, or <@NP, _>, where _ is any one element.
func (c *compiler) list(base Equation, term string) []Equation {
	inside, closed := strings.CutSuffix(term[1:], ">")
	items := strings.FieldsFunc(inside, func(r rune) bool { return r == ',' || r == ' ' })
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
		} else if item != "_" {
			element.Value, _ = c.value(item, base.Line)
			all = append(all, element)
		}
		base.Left = slices.Concat(base.Left, fs.Path{fs.Rest})
	}
	base.Value = fs.Nil
	return append(all, base)
}

func (c *compiler) path(text string, line Line, names scope) (fs.Path, bool) {
	steps := strings.Split(text, ".")
	var path fs.Path
	if strings.HasPrefix(steps[0], "?") || slices.Contains(names, steps[0]) {
		path, steps = fs.Path{c.signature.Feature(steps[0])}, steps[1:]
	} else if names != nil {
		c.fault(line, fmt.Sprintf("%q is neither the mother nor a daughter", steps[0]),
			Suggest(steps[0], slices.Values(names), "start the path with one of "+strings.Join(names, ", ")))
		return nil, false
	}
	return c.extend(path, steps, line, true)
}

// extend reads features, list positions and abbreviations. A name that is both
// a feature and an abbreviation is the feature if the path already spells out
// the abbreviation's last step, so that maj and syn.head.maj are the same.
func (c *compiler) extend(path fs.Path, steps []string, line Line, abbreviate bool) (fs.Path, bool) {
	for _, step := range steps {
		_, isFeature := c.features[step]
		if full := c.abbreviations[step]; abbreviate && full != nil && (!isFeature || !continues(path, full)) {
			path = append(path, full...)
		} else if position, err := strconv.Atoi(step); !isFeature && err == nil && 1 <= position && position <= maxListLength {
			path = append(append(path, slices.Repeat(fs.Path{fs.Rest}, position-1)...), fs.First)
		} else if isFeature {
			path = append(path, c.signature.Feature(step))
		} else {
			known := slices.AppendSeq(slices.Collect(maps.Keys(c.features)), maps.Keys(c.abbreviations))
			c.fault(line, fmt.Sprintf("unknown feature %q", step), Suggest(step, slices.Values(known), "declare it under [features]"))
			return nil, false
		}
	}
	return slices.Clip(path), true
}

func continues(path, full fs.Path) bool {
	return len(path) > 0 && len(full) > 1 && path[len(path)-1] == full[len(full)-2]
}

// value reads a type, a 'quoted' atom, or a set of them: a|b or {a, b}.
func (c *compiler) value(text string, line Line) (fs.Value, bool) {
	if value, known := c.values[text]; known {
		return value, true
	}
	value := fs.Bottom
	names, _ := splitOutsideQuotes(strings.TrimSuffix(strings.TrimPrefix(text, "{"), "}"), "|", ",")
	for _, name := range names {
		name = strings.Trim(name, "'")
		member, known := c.signature.Type(name)
		if !known {
			c.fault(line, fmt.Sprintf("unknown type %q", name), Suggest(name, c.typeNames(), "declare it under [types]"))
			return fs.Any, false
		}
		value = c.signature.Either(value, member)
	}
	c.values[text] = value
	return value, true
}

// valueFor is value, checked against the declaration of the path's last feature.
func (c *compiler) valueFor(path fs.Path, text string, line Line) (fs.Value, bool) {
	value, ok := c.value(text, line)
	if allowed := c.allowed(path); ok && value != fs.Any && c.unifier.Meet(allowed, value) != value {
		c.fault(line, fmt.Sprintf("%s is not a value of %s", text, c.signature.FeatureName(path[len(path)-1])),
			"use a value under "+c.signature.Name(allowed))
		return fs.Any, false
	}
	return value, ok
}

func (c *compiler) allowed(path fs.Path) fs.Value {
	return c.features[c.signature.FeatureName(path[len(path)-1])]
}
