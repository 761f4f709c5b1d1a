package generate

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/notation/mrs"
)

// A comparison looks for a pairing of the goal's variables with those of a sentence's meaning, one to one.
type comparison struct {
	*search
	found *mrs.MRS
	pairs [][2]*mrs.Variable // wanted and found
	used  []bool             // the found relations that are paired
}

// compare reports whether a meaning has the goal's relations and constraints, and lists the goal's properties that
// it leaves unsaid. It may say more: it may have narrower predicates and properties, roles that the goal leaves
// out, and more constraints on information structure.
func (s *search) compare(found *mrs.MRS) (unsaid []string, agrees bool) {
	c := &comparison{search: s, found: found, used: make([]bool, len(found.Relations))}
	if len(found.Relations) != len(s.meaning.Relations) || !c.pair(s.meaning.Index, found.Index) || !c.relations(0) {
		return nil, false
	}
	for _, pair := range c.pairs {
		for asked, own := range c.properties(pair[0], pair[1]) {
			if !c.Signature.Includes(asked.value, own) {
				unsaid = append(unsaid, fmt.Sprintf("%s has %s: %s", pair[0].Name(), asked.Name, asked.Value))
			}
		}
	}
	return unsaid, true
}

// pair reports whether two variables are, or can now be, paired. It asks nothing if either is missing.
func (c *comparison) pair(wanted, found *mrs.Variable) bool {
	if wanted == nil || found == nil {
		return true
	}
	for _, pair := range c.pairs {
		if pair[0] == wanted || pair[1] == found {
			return pair == [2]*mrs.Variable{wanted, found}
		}
	}
	c.pairs = append(c.pairs, [2]*mrs.Variable{wanted, found})
	for asked, own := range c.properties(wanted, found) {
		if c.u.Meet(asked.value, own) == fs.Bottom {
			return false
		}
	}
	return true
}

// properties lists those of one of the goal's variables, each with the value that a found variable has for it.
func (c *comparison) properties(wanted, found *mrs.Variable) iter.Seq2[property, fs.Value] {
	return func(yield func(property, fs.Value) bool) {
		if len(wanted.Properties) == 0 {
			return
		}
		_, own := c.inward(found)
		_, all := c.inward(wanted)
		for _, asked := range all {
			value := fs.Any
			if i := slices.IndexFunc(own, func(p property) bool { return p.Name == asked.Name }); i >= 0 {
				value = own[i].value
			}
			if !yield(asked, value) {
				return
			}
		}
	}
}

// relations pairs the goal's relations from the i-th on, and then its constraints.
func (c *comparison) relations(i int) bool {
	if i == len(c.meaning.Relations) {
		return c.scopes()
	}
	before := len(c.pairs)
	for j := range c.found.Relations {
		if !c.used[j] && c.spend(1) && c.relation(&c.meaning.Relations[i], &c.found.Relations[j]) {
			if c.used[j] = true; c.relations(i + 1) {
				return true
			}
			c.used[j] = false
		}
		c.pairs = c.pairs[:before]
	}
	return false
}

func (c *comparison) relation(wanted, found *mrs.Relation) bool {
	if !c.includes(wanted.Predicate, found.Predicate) || !c.pair(wanted.Label, found.Label) {
		return false
	}
	for _, a := range wanted.Arguments {
		i := slices.IndexFunc(found.Arguments, func(own mrs.Argument) bool { return own.Role == a.Role })
		if i < 0 {
			return false
		}
		if own := found.Arguments[i]; !strings.EqualFold(own.Constant, a.Constant) || !c.pair(a.Variable, own.Variable) {
			return false
		}
	}
	return true
}

func (c *comparison) scopes() bool {
	wantedTop, wanted := withoutTop(c.meaning)
	foundTop, found := withoutTop(c.found)
	// The LKB writes a top that stands in nothing, and so says nothing.
	if c.variables[wantedTop] != nil && !c.pair(wantedTop, foundTop) {
		return false
	}
	return c.constraints(wanted, found) && (!c.found.HasICons || c.constraints(c.meaning.ICons, c.found.ICons))
}

// withoutTop takes away the qeq that only some grammars put above a meaning's own top.
func withoutTop(m *mrs.MRS) (top *mrs.Variable, rest []mrs.Constraint) {
	i := slices.IndexFunc(m.HCons, func(c mrs.Constraint) bool { return c.Left == m.Top })
	if i < 0 {
		return m.Top, m.HCons
	}
	return m.HCons[i].Right, slices.Delete(slices.Clone(m.HCons), i, i+1)
}

// constraints reports whether each wanted constraint is among those found.
func (c *comparison) constraints(wanted, found []mrs.Constraint) bool {
	if len(wanted) == 0 {
		return true
	}
	before, w := len(c.pairs), wanted[0]
	for _, f := range found {
		if c.spend(1) && c.includes(w.Relation, f.Relation) && c.pair(w.Left, f.Left) && c.pair(w.Right, f.Right) &&
			c.constraints(wanted[1:], found) {
			return true
		}
		c.pairs = c.pairs[:before]
	}
	return false
}
