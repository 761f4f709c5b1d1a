package chart

import (
	"math"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A sign is an interned feature structure. Signs are small and name no word,
// so the same few recur in every span and every sentence, and what a rule makes
// of them is worked out once. Within one combiner, two signs are the same pointer exactly if their structures are
// Equal and their progress is equal. Finished charts read only its fit, progress, structure, label and quick, which
// never change; the rest is the combiner's own.
type sign struct {
	id   uint32 // from 1, in the order of interning
	edge int32  // the position of its edge among those of the last span in which it had one
	cell int    // that span's serial number
	*fit
	progress
	structure fs.FS
	sameHash  *sign
	label     string
	column    int32      // of its label, in the table of contexts
	quick     []fs.Value // its values at the quick paths, in a Typed grammar

	made  outcomeList       // the last outcome that has it for its result
	unary outcomeList       // or untried
	pairs memo[outcomeList] // by the sign on its right
	needs *memo[[2]uint32]  // by variant: a range of the combiner's needs
	tests memo[failures]    // by rule and position

	fragmentCost float64 // NaN until it is asked for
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

// A need is a value that a rule's next daughter must allow at a quick path.
type need struct {
	path  int32
	value fs.Value
}

// These bound the memory that a Parser keeps between sentences. Between the two bounds on signs, it keeps one for
// each derivation of its largest chart: so it takes little for short sentences, and long ones need the room anyway.
const (
	leastRememberedSigns = 10_000
	maxRememberedSigns   = 80_000
	maxRememberedPairs   = 1_500_000
	maxRememberedNodes   = 6_000_000
)

// A combiner applies rules to signs, and remembers the outcomes. An outcome depends on nothing but the signs,
// so forgetting changes no result. It forgets only between sentences, since sign ids and outcome lists start afresh.
type combiner struct {
	grammar  *grammar.Grammar
	unifier  *fs.Unifier
	filter   *filter
	count    uint32
	byHash   map[uint64]*sign
	lexical  map[*fs.FS]*sign
	pairs    int         // how many are remembered
	outcomes []outcome   // see outcomeList
	found    []outcome   // those of the signs being combined
	empties  outcomeList // or untried
	needs    []need
	rules    []ruleFacts // by variant
	twins    *twins
	contexts *contextTable
	nodes    int // in the remembered signs

	restricts bool
	whole     *fs.Unifier // one that does not, if the other does
}

func newCombiner(g *grammar.Grammar) *combiner {
	u := fs.NewUnifier(g.Signature)
	c := &combiner{grammar: g, unifier: u, rules: factsOfRules(g), twins: newTwins(g)}
	c.contexts, c.filter = newContextTable(g), newFilter(g, u)
	c.forget()
	return c
}

func (c *combiner) forget() {
	c.count, c.pairs, c.nodes, c.outcomes, c.needs = 0, 0, 0, make([]outcome, 1), nil
	c.byHash, c.lexical = map[uint64]*sign{}, map[*fs.FS]*sign{}
	c.empties = untried
	c.twins.forget()
	clear(c.filter.fits)
}

// isFull reports whether it is time to forget, after charts of at most that many derivations.
func (c *combiner) isFull(derivations int) bool {
	signs := min(max(derivations, leastRememberedSigns), maxRememberedSigns)
	return int(c.count) > signs || len(c.lexical) > signs || c.pairs > maxRememberedPairs || c.nodes > maxRememberedNodes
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
	s := &sign{structure: *structure.Clone(), progress: at, id: c.count, sameHash: c.byHash[hash]}
	c.byHash[hash], s.unary, s.fragmentCost = s, untried, math.NaN()
	if at.variant != nil {
		s.fit = c.filter.activeFit(at.variant, at.found)
		return s
	}
	s.label = c.grammar.Label(c.unifier, &s.structure)
	s.column = c.contexts.column(s.label)
	if s.fit = c.filter.fitOf(c.unifier, &s.structure, at.stage); c.grammar.Typed != nil {
		s.quick = slices.Clone(c.filter.values)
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

// pair applies the rules to two signs. For the strict grammar it puts off those that would have a flaw,
// which are known without unifying, and then marks the list as partial.
func (c *combiner) pair(left, right *sign, isStrict bool) outcomeList {
	var isPartial outcomeList
	for id := range left.leads.common(c.filter.at(right.row, left.position)) {
		variant := c.grammar.Variants[id]
		if isStrict && c.isFlawed(variant, left, right) {
			isPartial = partial
			continue
		}
		if c.grammar.Typed != nil && !c.satisfies(right, c.needsAfter(variant, left)) {
			continue
		}
		var at progress
		if root, ok := c.begin(&at, variant, left); ok && c.take(root, &at, right) {
			c.finish(root, &at)
		}
	}
	list := c.listFound() | isPartial
	left.pairs.put(right.id, list)
	c.pairs++
	return list
}

// single applies the rules of one daughter to a sign, unless that has been done.
func (c *combiner) single(daughter *sign) outcomeList {
	if daughter.unary != untried {
		return daughter.unary
	}
	if daughter.variant == nil {
		for id := range c.filter.arity[1].common(daughter.row) {
			var at progress
			if root, ok := c.begin(&at, c.grammar.Variants[id], daughter); ok {
				if at.variant.Rule.Kind == grammar.WordRule {
					at.stage = daughter.stage
				}
				c.finish(root, &at)
			}
		}
		if daughter.pending != nil {
			c.spell(daughter)
		}
	}
	daughter.unary = c.listFound()
	return daughter.unary
}

// empty applies the rules with no daughter, unless that has been done.
func (c *combiner) empty() outcomeList {
	if c.empties == untried {
		for id := range c.filter.arity[0].common(c.filter.arity[0]) {
			c.unifier.Reset()
			variant := c.grammar.Variants[id]
			c.finish(c.unifier.Load(variant.FS), &progress{variant: variant})
		}
		c.empties = c.listFound()
	}
	return c.empties
}

// needsAfter is the second stage of the quick check: it knows what the left sign asks of the right.
// It pays only for the large signs of a Typed grammar.
func (c *combiner) needsAfter(variant *grammar.Variant, left *sign) []need {
	if left.needs == nil {
		left.needs = &memo[[2]uint32]{}
	}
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
	var at progress
	if root, ok := c.begin(&at, variant, left); !ok {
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

// begin loads a variant with its first daughter, or what an active sign has left of it. at must be zero.
func (c *combiner) begin(at *progress, variant *grammar.Variant, first *sign) (fs.Ref, bool) {
	c.unifier.Reset()
	if first.variant != nil {
		*at = first.progress
		return c.unifier.Load(&first.structure), true
	}
	root := c.unifier.Load(variant.FS)
	at.variant = variant
	return root, c.take(root, at, first)
}

// take unifies a sign into the rule's next daughter.
func (c *combiner) take(root fs.Ref, at *progress, daughter *sign) bool {
	rule := at.variant.Rule
	place, ok := c.unifier.Walk(root, rule.Daughters[at.found].Feature)
	if !ok || !c.unifier.Unify(place, c.unifier.Load(&daughter.structure)) {
		return false
	}
	failed := c.failedTests(at.variant, at.found, daughter)
	at.when, at.unless = at.when|failed.when, at.unless|failed.unless
	at.history = c.twins.record(at, daughter)
	at.found++
	return true
}

// finish adds an outcome to those found: the mother, or the remainder of a rule that wants more daughters.
func (c *combiner) finish(root fs.Ref, at *progress) {
	rule := at.variant.Rule
	if c.isCyclic(root) { // before a remainder drops the daughters that it has found
		return
	}
	if at.found < len(rule.Daughters) {
		remainder, ok := c.unifier.Borrow(root, rule.Daughters[at.found-2].Feature, rule.Daughters[at.found-1].Feature)
		if ok {
			c.found = append(c.found, outcome{variant: at.variant, result: c.intern(remainder, *at), marks: markOf(rule.Flaw)})
		}
		return
	}
	if c.twins.repeats(at) {
		return
	}
	place, _ := c.unifier.Walk(root, c.grammar.Mother)
	if mother, ok := c.unifier.Borrow(place); ok {
		cost, marks := at.price()
		result := c.intern(mother, progress{stage: at.stage})
		c.found = append(c.found, outcome{variant: at.variant, result: result, cost: cost, marks: marks})
	}
}
