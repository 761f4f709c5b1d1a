package grammar

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
)

// A pathText is a path as written, and whether its first step is a variable, the mother or a daughter.
type pathText struct {
	text     string
	isRooted bool
}

// path reads a path. Equal ones are shared, so the caller must not change it.
func (c *compiler) path(text string, line Line, names scope) (fs.Path, bool) {
	first, _, _ := strings.Cut(text, ".")
	key := pathText{text, strings.HasPrefix(first, "?") || slices.Contains(names, first)}
	if !key.isRooted && names != nil {
		c.fault(line, fmt.Sprintf("%q is neither the mother nor a daughter", first),
			Suggest(first, slices.Values(names), "start the path with one of "+strings.Join(names, ", ")))
		return nil, false
	}
	if path, known := c.paths[key]; known {
		return path, true
	}
	const usualLength = 8
	path, steps := make(fs.Path, 0, usualLength), strings.Split(text, ".")
	if key.isRooted {
		path, steps = append(path, c.signature.Feature(first)), steps[1:]
	}
	path, ok := c.extend(path, steps, line, true)
	if ok {
		c.paths[key] = path
	}
	return path, ok
}

// extend reads features, list positions and abbreviations. A name that is both
// a feature and an abbreviation is the feature if the path already spells out
// the rest of the abbreviation, so that maj and syn.head.maj are the same.
func (c *compiler) extend(path fs.Path, steps []string, line Line, abbreviate bool) (fs.Path, bool) {
	start := len(path) // a daughter may be named like a feature, but holds a sign
	for _, step := range steps {
		if c.stopped() || !c.within(len(path), fs.MaxDepth, "steps in a path", line) {
			return nil, false
		}
		_, isFeature := c.features[step]
		var next fs.Path
		if full := c.abbreviations[step]; abbreviate && full != nil && (!isFeature || !continues(path, full)) {
			next = full
		} else if isFeature {
			next = fs.Path{c.signature.Feature(step)}
		}
		if len(next) > 0 && len(path) == start {
			path = append(path, next...)
		} else if len(next) > 0 {
			entered, ok := c.enter(path, next[0], line)
			if !ok {
				return nil, false
			}
			path = append(entered, next...)
		} else if position, err := strconv.Atoi(step); err == nil && 1 <= position && position <= maxListLength {
			path = append(append(path, slices.Repeat(fs.Path{fs.Rest}, position-1)...), fs.First)
		} else {
			known := slices.AppendSeq(slices.Collect(maps.Keys(c.features)), maps.Keys(c.abbreviations))
			c.fault(line, fmt.Sprintf("unknown feature %q", step),
				Suggest(step, slices.Values(known), "declare it under [features]"))
			return nil, false
		}
	}
	return slices.Clip(path), true
}

func continues(path, full fs.Path) bool {
	lead := full[:len(full)-1]
	return len(lead) > 0 && len(path) >= len(lead) && slices.Equal(path[len(path)-len(lead):], lead)
}

// value reads a type, a 'quoted' atom, or a set of them: a|b or {a, b}.
func (c *compiler) value(text string, line Line) (fs.Value, bool) {
	if value, known := c.values[text]; known {
		return value, true
	}
	var members []fs.Value
	names := splitOutsideQuotes(nil, strings.TrimSuffix(strings.TrimPrefix(text, "{"), "}"), "|,")
	if !c.spend((len(names)-1)*len(c.signature.Types())/16, line) {
		return fs.Any, false
	}
	for _, name := range names {
		name = strings.Trim(name, "'")
		member, known := c.signature.Type(name)
		if !known {
			c.fault(line, fmt.Sprintf("unknown type %q", name), Suggest(name, c.typeNames(), "declare it under [types]"))
			return fs.Any, false
		}
		members = append(members, member)
	}
	c.values[text] = c.signature.Either(members[0], members[1:]...)
	return c.values[text], true
}

// A valueText is a value as written, and the feature that is given it.
type valueText struct {
	text    string
	feature fs.Feature
}

// valueFor is value, checked against the declaration of the path's last feature.
func (c *compiler) valueFor(path fs.Path, text string, line Line) (fs.Value, bool) {
	key := valueText{text, path[len(path)-1]}
	if value, known := c.admitted[key]; known {
		return value, true
	}
	if c.spec.Former != nil {
		text = cmp.Or(c.spec.Former[c.signature.FeatureName(path[len(path)-1])+"="+text], text)
	}
	value, ok := c.value(text, line)
	if ok && value != fs.Any && !c.admits(path, value) {
		c.fault(line, fmt.Sprintf("%s is not a value of %s", text, c.signature.FeatureName(path[len(path)-1])),
			"use a value under "+c.signature.Name(c.allowed(path)))
		return fs.Any, false
	}
	if ok {
		c.admitted[key] = value
	}
	return value, ok
}

func (c *compiler) admits(path fs.Path, value fs.Value) bool {
	return c.unifier.Meet(c.allowed(path), value) == value
}

func (c *compiler) allowed(path fs.Path) fs.Value {
	return c.features[c.signature.FeatureName(path[len(path)-1])]
}
