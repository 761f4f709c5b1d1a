// Package rewrite is chart mapping: rules, written as feature structures, that rewrite a lattice of items.
//
// A rule's input items are consumed, its context items must be present, and its output items are
// added. Its position string says how they lie: I1<I2 for neighbours, C1<<I1 for anywhere before, and
// O1@I1 for the same place. A string ^…$ in an item matches by regular expression, and in an output
// ${I1:+FORM:1} is the first group of the one at +FORM of the first input.
package rewrite

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/notation/tdl/pattern"
)

// Paths say where a rule has its parts.
type Paths struct {
	Signature                        *fs.Signature
	Text                             fs.Value // the type of strings
	Context, Input, Output, Position fs.Path
}

// A Rule is a compiled mapping rule.
type Rule struct {
	name      string
	signature *fs.Signature
	structure *fs.FS // with the type of strings in the place of each pattern and template
	slots     []slot // the context, the inputs, and then the outputs
	matched   int    // how many are not outputs
	relations []relation
}

// A slot is one item of a rule.
type slot struct {
	name     string // I1
	path     fs.Path
	consumed bool
	values   []valueAt // what it asks for plainly
	texts    []textAt  // its patterns, or an output's templates
}

type valueAt struct {
	path  fs.Path
	value fs.Value
}

type textAt struct {
	path     fs.Path
	pattern  *pattern.Pattern
	template string
}

// A relation is one link of the position string. Its sides are slots, or an end of the text.
type relation struct {
	left, right int
	operator    string // <, << or @
}

const (
	textStart = -1
	textEnd   = -2
)

// NewRule compiles the structure of a rule. It resets u.
func NewRule(u *fs.Unifier, paths Paths, name string, structure *fs.FS) (*Rule, error) {
	r := &Rule{name: name, signature: paths.Signature}
	structure = u.Expand(structure)
	special := map[fs.Node]bool{}
	for i, list := range []fs.Path{paths.Context, paths.Input, paths.Output} {
		r.matched = len(r.slots)
		for count := 1; list != nil; count++ {
			s := slot{name: "CIO"[i:i+1] + strconv.Itoa(count), path: slices.Concat(list, fs.Path{fs.First}), consumed: i == 1}
			item, found := structure.Follow(fs.Root, s.path...)
			if !found {
				break
			}
			if err := r.survey(&s, structure, item, nil, special, map[fs.Node]bool{}); err != nil {
				return nil, err
			}
			r.slots, list = append(r.slots, s), slices.Concat(list, fs.Path{fs.Rest})
		}
	}
	if r.matched == 0 {
		return nil, fmt.Errorf("a mapping rule needs an input or a context")
	}
	u.Reset()
	r.structure, _ = u.Extract(u.Load(structure.Retyped(func(n fs.Node) fs.Value {
		if special[n] {
			return paths.Text
		}
		return structure.Value(n)
	})))
	position, _ := r.signature.TextOf(structure.At(paths.Position))
	return r, r.readPosition(position)
}

// survey finds the values, patterns and templates of a slot.
func (r *Rule) survey(s *slot, structure *fs.FS, n fs.Node, path fs.Path, special, seen map[fs.Node]bool) error {
	text, isText := r.signature.TextOf(structure.Value(n))
	isPattern, isOutput := strings.HasPrefix(text, "^") && strings.HasSuffix(text, "$"), s.name[0] == 'O'
	switch {
	case isText && isPattern && !isOutput:
		compiled, err := pattern.Compile("^(?:" + text[1:len(text)-1] + ")$")
		if err != nil {
			return fmt.Errorf("the regular expression %s is malformed: %w", text, err)
		}
		special[n], s.texts = true, append(s.texts, textAt{path: path, pattern: compiled})
	case isText && isOutput && !isPattern && strings.Contains(text, "${"):
		special[n], s.texts = true, append(s.texts, textAt{path: path, template: text})
	case len(structure.Arcs(n)) == 0 && !isPattern:
		s.values = append(s.values, valueAt{path, structure.Value(n)})
	case !seen[n]:
		seen[n] = true
		for _, arc := range structure.Arcs(n) {
			if err := r.survey(s, structure, arc.To, append(slices.Clip(path), arc.Feature), special, seen); err != nil {
				return err
			}
		}
	}
	return nil
}

var positionWords = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`<<|>>|[CIO]\d+|\S`) })

func (r *Rule) readPosition(position string) error {
	for chain := range strings.SplitSeq(strings.ToUpper(position), ",") {
		words := positionWords().FindAllString(chain, -1)
		for ; len(words) > 1; words = words[2:] {
			if len(words) == 2 || !slices.Contains([]string{"<", "<<", ">", ">>", "@"}, words[1]) {
				return fmt.Errorf("the position %q is malformed", position)
			}
			left, hasLeft := r.slotNamed(words[0])
			right, hasRight := r.slotNamed(words[2])
			if words[1][0] == '>' {
				left, right = right, left
			}
			// A type's position may name an item that a rule of that type does without.
			if hasLeft && hasRight {
				r.relations = append(r.relations, relation{left, right, strings.ReplaceAll(words[1], ">", "<")})
			}
		}
	}
	return nil
}

func (r *Rule) slotNamed(name string) (int, bool) {
	switch name {
	case "^":
		return textStart, true
	case "$":
		return textEnd, true
	}
	i := slices.IndexFunc(r.slots, func(s slot) bool { return s.name == name })
	return i, i >= 0
}

// PatternAt returns the pattern at a path of the one item that a rule matches, or nil.
func (r *Rule) PatternAt(path fs.Path) *pattern.Pattern {
	for _, t := range r.slots[0].texts {
		if r.matched == 1 && slices.Equal(t.path, path) {
			return t.pattern
		}
	}
	return nil
}
