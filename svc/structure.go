package svc

import (
	"slices"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
)

// A relation joins two structures.
type relation string

const (
	equal   relation = "="
	governs relation = ">" // the right is subordinate to the left
	serves  relation = "<" // the left is subordinate to the right
)

var relations = [...]relation{equal, governs, serves}

// A Structure is one verb, or two structures in a relation. Nil has no verb.
// Since = is associative, a chain of them always nests to the right.
type Structure struct {
	verb        *chart.Word
	relation    relation
	left, right *Structure
}

func join(r relation, left, right *Structure) *Structure {
	switch {
	case left == nil:
		return right
	case right == nil:
		return left
	case r == equal && left.relation == equal:
		return join(equal, left.left, join(equal, left.right, right))
	}
	return &Structure{relation: r, left: left, right: right}
}

// String writes Pun's notation: "a = [b > c]".
func (s *Structure) String() string { return string(s.write(nil, false)) }

func (s *Structure) write(text []byte, inner bool) []byte {
	switch {
	case s == nil:
		return text
	case s.verb != nil:
		return append(text, s.verb.Form...)
	case inner:
		return append(s.write(append(text, '['), false), ']')
	}
	text = append(s.left.write(text, true), " "+s.relation+" "...)
	return s.right.write(text, s.relation != equal || s.right.relation != equal)
}

// Verbs lists the verbs in the order of the sentence.
func (s *Structure) Verbs() []*chart.Word { return s.appendVerbs(nil) }

func (s *Structure) appendVerbs(verbs []*chart.Word) []*chart.Word {
	switch {
	case s == nil:
		return verbs
	case s.verb != nil:
		return append(verbs, s.verb)
	}
	return s.right.appendVerbs(s.left.appendVerbs(verbs))
}

// Equal reports whether two structures relate the same stretches of the input in the same way.
func (s *Structure) Equal(other *Structure) bool {
	switch {
	case s == nil || other == nil || s.relation != other.relation:
		return s == other
	case s.verb != nil:
		return s.verb.Token == other.verb.Token
	}
	return s.left.Equal(other.left) && s.right.Equal(other.right)
}

// Is reports whether a row of a table stands for the structure.
func (s *Structure) Is(c Combination) bool {
	same := func(word *chart.Word, verb Verb) bool { return word.Start == verb.Start && word.End == verb.End }
	return s != nil && slices.EqualFunc(s.Verbs(), c.Verbs, same) && s.String() == c.Structure
}

// end returns the first or the last verb that is subordinate to no other, and
// whether a clause is already subordinate to it on that side.
func (s *Structure) end(last bool) (verb *chart.Word, taken bool) {
	for s.verb == nil {
		taken = taken || s.relation == governs && last || s.relation == serves && !last
		if s.relation == serves || s.relation == equal && last {
			s = s.right
		} else {
			s = s.left
		}
	}
	return s.verb, taken
}

// Structure reads the verbs off a reading, or off fragments. A modal has no
// grid, and a verb inside a noun phrase or an adverbial is not the sentence's.
func (m *Model) Structure(trees ...*chart.Tree) (s *Structure) {
	u := fs.NewUnifier(m.grammar.Signature)
	for _, tree := range slices.Backward(trees) {
		s = join(equal, m.structure(u, tree), s)
	}
	return s
}

// Weighed returns the structure that a table of these trees is about. It is their Structure, or
// else, in one phrase that has no main verb, that of its longest clause, such as a relative clause.
func (m *Model) Weighed(trees ...*chart.Tree) *Structure {
	s, _ := m.weighed(trees)
	return s
}

// weighed also returns the clause, if it is an inner one.
func (m *Model) weighed(trees []*chart.Tree) (s *Structure, clause *chart.Tree) {
	if s = m.Structure(trees...); s != nil || len(trees) != 1 {
		return s, nil
	}
	u := fs.NewUnifier(m.grammar.Signature)
	for pending := slices.Clone(trees[0].Daughters); len(pending) > 0; pending = pending[1:] {
		tree := pending[0]
		if inner := m.structure(u, tree); inner == nil {
			pending = append(pending, tree.Daughters...)
		} else if clause == nil || len(tree.Words()) > len(clause.Words()) {
			s, clause = inner, tree
		}
	}
	return s, clause
}

func (m *Model) structure(u *fs.Unifier, tree *chart.Tree) *Structure {
	if tree.Word != nil {
		if _, isVerb := m.layouts[tree.Word.Entry.Class]; isVerb {
			return &Structure{verb: tree.Word}
		}
	}
	if len(tree.Daughters) == 0 || !m.clause.metBy(u, tree.Edge.Sign) {
		return nil
	}
	rule := tree.Rule()
	attach := func(daughter int, subordinate relation) relation {
		name := rule.Daughters[daughter].Relation
		if (name == bind.Subject || name == bind.Complement) && !rule.Links.Level {
			return subordinate
		}
		return equal
	}
	s := m.structure(u, tree.Daughters[rule.Head])
	for i := rule.Head + 1; i < len(tree.Daughters); i++ {
		s = join(attach(i, governs), s, m.structure(u, tree.Daughters[i]))
	}
	for i := rule.Head - 1; i >= 0; i-- {
		s = join(attach(i, serves), m.structure(u, tree.Daughters[i]), s)
	}
	return s
}
