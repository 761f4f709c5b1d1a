package chart

import (
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A Spelling is a stem on its way to the form that stands in the text. Until it has taken the last
// step, only lexical rules apply to it.
type Spelling struct {
	Steps []SpellingStep // any one of them may come next
}

// A SpellingStep is one use of a spelling rule.
type SpellingStep struct {
	Variant *grammar.Variant
	Form    string    // what the rule makes of the form before
	Next    *Spelling // nil if Form is that of the text
}

// stage says which kinds of rule may take a sign of a Typed grammar. The zero stage is that of a phrase.
type stage struct {
	isWord  bool
	pending *Spelling
}

// Pending returns the spelling rules that an edge still needs before it may enter a phrase, or nil.
func (e *Edge) Pending() *Spelling { return e.sign.pending }

// Takes reports whether a rule is of a kind that may apply to an edge.
func (e *Edge) Takes(rule *grammar.Rule) bool { return e.sign == nil || e.sign.takes(rule) }

func (s stage) takes(rule *grammar.Rule) bool {
	switch rule.Kind {
	case grammar.WordRule:
		return s.isWord
	case grammar.SpellingRule:
		return s.pending != nil &&
			slices.ContainsFunc(s.pending.Steps, func(step SpellingStep) bool { return step.Variant.Rule == rule })
	}
	return s.pending == nil
}

// signOf returns the sign of a word's edge.
func (c *combiner) signOf(word *Word) *sign {
	if c.grammar.Typed == nil {
		return c.ofWord(word.Entry.Sign)
	}
	structure := word.Entry.Sign
	if c.restricts {
		c.unifier.Reset()
		structure, _ = c.unifier.Borrow(c.unifier.Load(structure))
	}
	return c.intern(structure, progress{stage: stage{true, word.Pending}})
}

// keepKinds clears from a filter row the rules that a stage rules out. Spelling rules are tried step by step.
func (f *filter) keepKinds(row variantSet, s stage) {
	for i := range row {
		var allowed uint64
		if s.pending == nil {
			allowed = f.kinds[grammar.PhraseRule][i%f.width]
		}
		if s.isWord {
			allowed |= f.kinds[grammar.WordRule][i%f.width]
		}
		row[i] &= allowed
	}
}

// spell applies the spelling rules that a word needs next.
func (c *combiner) spell(word *sign) {
	for _, step := range word.pending.Steps {
		var at progress
		if root, ok := c.begin(&at, step.Variant, word); ok {
			at.stage = stage{true, step.Next}
			c.finish(root, &at)
		}
	}
}

// isCyclic reports whether a rule is cyclic anywhere, which in TDL fails it even if
// the mother is not. With a restrictor, that is left to the unpacking.
func (c *combiner) isCyclic(root fs.Ref) bool {
	return c.grammar.Typed != nil && !c.restricts && !c.unifier.Acyclic(root)
}

// fallsShort reports whether a way finishes a rule for whole lines over less.
func (p *parse) fallsShort(result *sign, w *way) bool {
	return w.variant != nil && result.variant == nil && p.to-p.from < p.chart.Lattice.Last &&
		p.chart.Grammar.Typed.Spanning[w.variant.Rule]
}
