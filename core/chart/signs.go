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

	pairs memo[[2]uint32] // by the sign on its right: a range of the combiner's outcomes
	needs memo[[2]uint32] // by variant: a range of the combiner's needs
	tests memo[failures]  // by rule and position

	fragmentCost    float64
	hasFragmentCost bool

	cell int // the serial number of the last span in which it had an edge
	edge int // that edge's position among the span's edges
}

// progress marks the sign of an active edge, whose structure is what remains of a variant.
type progress struct {
	variant  *grammar.Variant
	found    int      // how many daughters
	failures          // of those daughters
	history  *history // of those daughters, if the rule has an earlier twin
	stage             // of a finished sign, or of the mother that a rule is building
}

// failures has a bit for each of a rule's preferences whose test has failed.
type failures struct{ when, unless uint64 }

// An outcome is what one variant makes of one or two signs.
type outcome struct {
	variant *grammar.Variant
	result  *sign
	cost    float64
	marks   marks
}

// A need is a value that a rule's next daughter must allow at a quick path.
type need struct {
	path  int32
	value fs.Value
}

// These bound the memory that a Parser keeps between sentences.
const (
	maxRememberedSigns = 32_000
	maxRememberedPairs = 1_000_000
	maxRememberedNodes = 6_000_000
)

// A combiner applies rules to signs, and remembers the outcomes.
type combiner struct {
	grammar  *grammar.Grammar
	unifier  *fs.Unifier
	filter   *filter
	count    uint32
	byHash   map[uint64]*sign
	lexical  map[*fs.FS]*sign
	pairs    int // how many are remembered
	outcomes []outcome
	needs    []need
	rules    []ruleFacts // by variant
	twins    *twins
	nodes    int // in the remembered signs

	restricts bool
	whole     *fs.Unifier // one that does not, if the other does
}

func newCombiner(g *grammar.Grammar) *combiner {
	u := fs.NewUnifier(g.Signature)
	c := &combiner{grammar: g, unifier: u, filter: newFilter(g, u), rules: factsOfRules(g)}
	c.twins = newTwins(g)
	c.forget()
	return c
}

func (c *combiner) forget() {
	c.count, c.pairs, c.nodes, c.outcomes, c.needs = 0, 0, 0, nil, nil
	c.byHash, c.lexical = map[uint64]*sign{}, map[*fs.FS]*sign{}
	c.twins.forget()
}

func (c *combiner) full() bool {
	return c.count > maxRememberedSigns || c.pairs > maxRememberedPairs || len(c.lexical) > maxRememberedSigns ||
		c.nodes > maxRememberedNodes
}

// intern returns the one sign with this content. The structure may be borrowed.
func (c *combiner) intern(structure *fs.FS, at progress) *sign {
	hash := structure.Hash()
	for s := c.byHash[hash]; s != nil; s = s.sameHash {
		if s.progress == at && s.structure.Equal(structure) {
			return s
		}
	}
	c.count, c.nodes = c.count+1, c.nodes+structure.Len()
	s := &sign{structure: structure.Clone(), progress: at, id: c.count, sameHash: c.byHash[hash]}
	c.byHash[hash] = s
	s.leads = make(variantSet, c.filter.width)
	if at.variant != nil {
		s.leads.add(at.variant.ID)
		return s
	}
	s.label = c.grammar.Label(c.unifier, s.structure)
	s.quick, s.fits = c.filter.fits(c.unifier, s.structure)
	if c.grammar.Typed != nil {
		c.filter.keepKinds(s.fits, at.stage)
	}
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
	span, known := left.pairs.get(right.id)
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
		left.pairs.put(right.id, span)
		c.pairs++
	}
	return c.outcomes[span[0]:span[1]]
}

func (c *combiner) single(daughter *sign) []outcome {
	if !daughter.hasUnary && daughter.variant == nil {
		daughter.hasUnary = true
		for id := range c.filter.arity[1].common(daughter.fits) {
			if root, at, ok := c.begin(c.grammar.Variants[id], daughter); ok {
				if at.variant.Rule.Kind == grammar.WordRule {
					at.stage = daughter.stage
				}
				daughter.unary = c.finish(daughter.unary, root, at)
			}
		}
		if daughter.pending != nil {
			c.spell(daughter)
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
	span, known := left.needs.get(uint32(variant.ID))
	if !known {
		span[0] = uint32(len(c.needs))
		c.addNeeds(variant, left)
		span[1] = uint32(len(c.needs))
		left.needs.put(uint32(variant.ID), span)
	}
	return c.needs[span[0]:span[1]]
}

func (c *combiner) addNeeds(variant *grammar.Variant, left *sign) {
	if root, at, ok := c.begin(variant, left); !ok {
		c.needs = append(c.needs, need{value: fs.Bottom})
	} else if daughter, found := c.unifier.Follow(root, variant.Rule.Daughters[at.found].Feature); found {
		for i, path := range c.filter.paths {
			n, found := c.unifier.Follow(daughter, path...)
			if found && c.unifier.Value(n) != c.filter.asked[variant.ID][at.found][i] {
				c.needs = append(c.needs, need{int32(i), c.unifier.Value(n)})
			}
		}
	}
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
	failed := c.failedTests(at.variant, at.found, daughter)
	at.when, at.unless = at.when|failed.when, at.unless|failed.unless
	at.history = c.twins.record(at, daughter)
	at.found++
	return true
}

// finish copies out the mother, or the remainder of a rule that wants more daughters.
func (c *combiner) finish(outcomes []outcome, root fs.Ref, at progress) []outcome {
	rule := at.variant.Rule
	if c.isCyclic(root) { // before a remainder drops the daughters that it has found
		return outcomes
	}
	if at.found < len(rule.Daughters) {
		remainder, ok := c.unifier.Borrow(root, rule.Daughters[at.found-2].Feature, rule.Daughters[at.found-1].Feature)
		if !ok {
			return outcomes
		}
		return append(outcomes, outcome{at.variant, c.intern(remainder, at), 0, markOf(rule.Flaw)})
	}
	if c.twins.repeats(at) {
		return outcomes
	}
	place, _ := c.unifier.Walk(root, c.grammar.Mother)
	mother, ok := c.unifier.Borrow(place)
	if !ok {
		return outcomes
	}
	return append(outcomes, outcome{at.variant, c.intern(mother, progress{stage: at.stage}), at.cost(), at.marks()})
}
