package chart

import (
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A sign is an interned feature structure. Signs are small and name no word,
// so the same few recur in every span and every sentence, and what a rule makes
// of them is worked out once.
type sign struct {
	structure *fs.FS
	progress
	id       uint32
	sameHash *sign

	label    string
	quick    []fs.Value
	fits     variantSet // a filter row
	leads    variantSet // the variants that it can carry on to a further daughter
	unary    []outcome
	hasUnary bool

	fragmentCost    float64
	hasFragmentCost bool

	cell int // the serial number of the last span in which it had an edge
	edge int // that edge's position among the span's edges
}

// progress marks the sign of an active edge, whose structure is what remains of a variant.
type progress struct {
	variant      *grammar.Variant
	found        int    // how many daughters
	when, unless uint64 // the rule's preferences whose tests the daughters so far have failed
}

// An outcome is what one variant makes of one or two signs.
type outcome struct {
	variant *grammar.Variant
	result  *sign
	cost    float64
}

// A need is a value that a rule's next daughter must allow at a quick path.
type need struct {
	path  int32
	value fs.Value
}

// impossible stands for the needs of a rule whose first daughter has already failed.
var impossible = []need{{value: fs.Bottom}}

// These bound the memory that a Parser keeps between sentences.
const (
	maxRememberedSigns = 20_000
	maxRememberedPairs = 400_000
)

// A combiner applies rules to signs, and remembers the outcomes.
type combiner struct {
	grammar  *grammar.Grammar
	unifier  *fs.Unifier
	filter   *filter
	count    uint32
	byHash   map[uint64]*sign
	lexical  map[*fs.FS]*sign
	pairs    map[uint64][2]uint32 // a range of outcomes
	outcomes []outcome
	needs    map[uint64][]need
}

func newCombiner(g *grammar.Grammar) *combiner {
	c := &combiner{grammar: g, unifier: fs.NewUnifier(g.Signature), filter: newFilter(g)}
	c.forget()
	return c
}

func (c *combiner) forget() {
	c.count, c.outcomes = 0, nil
	c.byHash, c.lexical = map[uint64]*sign{}, map[*fs.FS]*sign{}
	c.pairs, c.needs = map[uint64][2]uint32{}, map[uint64][]need{}
}

func (c *combiner) full() bool {
	return c.count > maxRememberedSigns || len(c.pairs) > maxRememberedPairs || len(c.lexical) > maxRememberedSigns
}

// intern returns the one sign with this content. The structure may be borrowed.
func (c *combiner) intern(structure *fs.FS, at progress) *sign {
	hash := structure.Hash()
	for s := c.byHash[hash]; s != nil; s = s.sameHash {
		if s.progress == at && s.structure.Equal(structure) {
			return s
		}
	}
	c.count++
	s := &sign{structure: structure.Clone(), progress: at, id: c.count, sameHash: c.byHash[hash]}
	c.byHash[hash] = s
	s.leads = make(variantSet, c.filter.width)
	if at.variant != nil {
		s.leads.add(at.variant.ID)
		return s
	}
	s.label = c.grammar.Label(c.unifier, s.structure)
	s.quick, s.fits = c.filter.fits(c.unifier, s.structure)
	for i := range s.leads {
		s.leads[i] = s.fits[i] & c.filter.arity[2][i]
	}
	return s
}

func (c *combiner) ofWord(structure *fs.FS) *sign {
	s := c.lexical[structure]
	if s == nil {
		s = c.intern(structure, progress{})
		c.lexical[structure] = s
	}
	return s
}

// next is the position in its rule of whatever follows the sign.
func (s *sign) next() int { return max(s.found, 1) }

func (c *combiner) pair(left, right *sign) []outcome {
	key := uint64(left.id)<<32 | uint64(right.id)
	span, known := c.pairs[key]
	if !known {
		span[0] = uint32(len(c.outcomes))
		for id := range left.leads.common(c.filter.at(right.fits, left.next())) {
			variant := c.grammar.Variants[id]
			if !c.satisfies(right, c.needsAfter(variant, left)) {
				continue
			}
			if root, at, ok := c.begin(variant, left); ok && c.take(root, &at, right) {
				c.outcomes = c.finish(c.outcomes, root, at)
			}
		}
		span[1] = uint32(len(c.outcomes))
		c.pairs[key] = span
	}
	return c.outcomes[span[0]:span[1]]
}

func (c *combiner) single(daughter *sign) []outcome {
	if !daughter.hasUnary && daughter.variant == nil {
		daughter.hasUnary = true
		for id := range c.filter.arity[1].common(daughter.fits) {
			if root, at, ok := c.begin(c.grammar.Variants[id], daughter); ok {
				daughter.unary = c.finish(daughter.unary, root, at)
			}
		}
	}
	return daughter.unary
}

func (c *combiner) empty() []outcome {
	var outcomes []outcome
	for id := range c.filter.arity[0].common(c.filter.arity[0]) {
		c.unifier.Reset()
		variant := c.grammar.Variants[id]
		outcomes = c.finish(outcomes, c.unifier.Load(variant.FS), progress{variant: variant})
	}
	return outcomes
}

// needsAfter is the second stage of the quick check: it knows what the left sign asks of the right.
func (c *combiner) needsAfter(variant *grammar.Variant, left *sign) []need {
	key := uint64(left.id)<<32 | uint64(variant.ID)
	needs, known := c.needs[key]
	if known {
		return needs
	}
	if root, at, ok := c.begin(variant, left); !ok {
		needs = impossible
	} else if daughter, found := c.unifier.Follow(root, variant.Rule.Daughters[at.found].Feature); found {
		for i, path := range c.filter.paths {
			n, found := c.unifier.Follow(daughter, path...)
			if found && c.unifier.Value(n) != valueIn(variant, variant.Rule.Daughters[at.found], path) {
				needs = append(needs, need{int32(i), c.unifier.Value(n)})
			}
		}
	}
	c.needs[key] = needs
	return needs
}

func (c *combiner) satisfies(s *sign, needs []need) bool {
	for _, n := range needs {
		if n.value == fs.Bottom || c.unifier.Meet(n.value, s.quick[n.path]) == fs.Bottom {
			return false
		}
	}
	return true
}

// begin loads a variant with its first daughter, or what an active sign has left of it.
func (c *combiner) begin(variant *grammar.Variant, first *sign) (fs.Ref, progress, bool) {
	c.unifier.Reset()
	if first.variant != nil {
		return c.unifier.Load(first.structure), first.progress, true
	}
	root, at := c.unifier.Load(variant.FS), progress{variant: variant}
	ok := c.take(root, &at, first)
	return root, at, ok
}

func (c *combiner) take(root fs.Ref, at *progress, daughter *sign) bool {
	rule := at.variant.Rule
	place, ok := c.unifier.Walk(root, rule.Daughters[at.found].Feature)
	if !ok || !c.unifier.Unify(place, c.unifier.Load(daughter.structure)) {
		return false
	}
	fails := func(tests []*fs.FS) bool {
		return tests != nil && tests[at.found] != nil && !c.unifier.Subsumes(tests[at.found], daughter.structure)
	}
	for i, preference := range rule.Preferences {
		if fails(preference.When) {
			at.when |= 1 << i
		}
		if fails(preference.Unless) {
			at.unless |= 1 << i
		}
	}
	at.found++
	return true
}

// finish copies out the mother, or the remainder of a rule that wants more daughters.
func (c *combiner) finish(outcomes []outcome, root fs.Ref, at progress) []outcome {
	rule := at.variant.Rule
	if at.found < len(rule.Daughters) {
		remainder, ok := c.unifier.Borrow(root, rule.Daughters[at.found-2].Feature, rule.Daughters[at.found-1].Feature)
		if !ok {
			return outcomes
		}
		return append(outcomes, outcome{at.variant, c.intern(remainder, at), 0})
	}
	place, _ := c.unifier.Walk(root, c.grammar.Mother)
	mother, ok := c.unifier.Borrow(place)
	if !ok {
		return outcomes
	}
	cost := rule.Cost
	for i, preference := range rule.Preferences {
		if preference.PerChar < 0 && at.when&(1<<i) == 0 && (preference.Unless == nil || at.unless&(1<<i) != 0) {
			cost += preference.Cost
		}
	}
	return append(outcomes, outcome{at.variant, c.intern(mother, progress{}), cost})
}
