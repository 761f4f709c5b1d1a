package generate

import (
	"context"
	"slices"
	"strings"
	"unicode"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// These size a pool. A TDL grammar's signs are some ten times as large, so it has a part of each.
const (
	poolWords    = 1600 // entries
	poolAttempts = 4000 // to build a phrase, for each length
	typedShare   = 4
	maxClimb     = 24 // unary rules in a row
	rivals       = 4  // the cheapest of this many words or phrases is taken
	retries      = 3  // of a daughter that passes the quick check and then fails
)

// These are added to the grammar's own costs.
const (
	punctuationCost = 5
	wear            = 0.5 // on a phrase, each time that it is taken
)

// marks say which parts of the wish a phrase fulfils.
type marks uint8

const (
	hasWord marks = 1 << iota
	hasRule
)

// A phrase is a sign, with all the ways to it that the pool has met.
type phrase struct {
	kind
	serial int // a phrase's daughters are all older, so no way leads back to it
	sign   *fs.FS
	values []fs.Value
	cost   float64 // of its cheapest way
	worn   float64
	ways   []making
}

// A kind is what two phrases must share to be one, beside their sign.
type kind struct {
	length int
	marks  marks
	isWord bool // lexical rules may still apply
	hash   uint64
}

// A making is an entry, or else a rule and its daughters.
type making struct {
	entry     *grammar.Entry
	rule      *grammar.Rule
	daughters []*phrase
	cost      float64
}

// A pool is a sample of a grammar's phrases.
type pool struct {
	*sampler
	u        *fs.Unifier
	byLength [][]*phrase
	byKind   map[kind][]*phrase
	count    int
	unary    []*grammar.Variant
	longer   []*grammar.Rule
	first    map[*grammar.Variant][]need // what each asks of its first daughter
	fitting  map[slot]*candidates
	climbs   int // that are left for this length: unary rules may go on making new signs for ever
}

// A slot is a daughter of a variant, with some number of words.
type slot struct {
	variant          *grammar.Variant
	position, length int
}

// candidates are the phrases that pass the quick check of a slot, whatever its other daughters are.
type candidates struct {
	needs       []need
	all, marked []*phrase
	seen        int // of the phrases of that length
}

// newPool builds phrases from the shortest up. Effort multiplies the number of attempts.
func (s *sampler) newPool(ctx context.Context, effort int) *pool {
	p := &pool{sampler: s, u: fs.NewUnifier(s.grammar.Signature), byLength: make([][]*phrase, s.Longest+1)}
	p.byKind, p.first, p.fitting = map[kind][]*phrase{}, map[*grammar.Variant][]need{}, map[slot]*candidates{}
	words, attempts := poolWords, poolAttempts*effort
	if typed := s.grammar.Typed; typed != nil {
		p.u, words, attempts = restricting(s.grammar, typed.Restrictor), words/typedShare, attempts/typedShare
	}
	empty := p.sortRules()
	for length := 0; length <= s.Longest && ctx.Err() == nil; length++ {
		switch p.climbs = 4 * attempts; length {
		case 0:
			p.addEmpty(empty)
		case 1:
			p.addWords(words)
		}
		for i := range attempts * min(len(p.longer), 1) {
			// Every rule has the same share, so that rare constructions are tried too.
			rule := p.longer[i%len(p.longer)]
			p.build(rule.Variants[p.random.IntN(len(rule.Variants))], length)
		}
	}
	return p
}

// sortRules sorts the strict rules by their number of daughters, and returns those that have none.
func (p *pool) sortRules() (empty []*grammar.Variant) {
	for _, rule := range p.grammar.Rules {
		switch {
		case rule.Flaw != nil || len(rule.Variants) == 0 || !p.generates(rule.Name):
		case len(rule.Daughters) == 0:
			empty = append(empty, rule.Variants...)
		case len(rule.Daughters) == 1:
			for _, variant := range rule.Variants {
				p.unary, p.first[variant] = append(p.unary, variant), p.quick.needs(p.u, variant.FS, rule.Daughters[0])
			}
		case p.isWished(rule):
			p.longer = append(p.longer, slices.Repeat([]*grammar.Rule{rule}, 1+len(p.grammar.Rules)/10)...)
		default:
			p.longer = append(p.longer, rule)
		}
	}
	return empty
}

func (p *pool) addEmpty(variants []*grammar.Variant) {
	for _, variant := range variants {
		p.u.Reset()
		mother, _ := p.u.Walk(p.u.Load(variant.FS), p.grammar.Mother)
		if sign, ok := p.u.Borrow(mother); ok {
			p.finish(variant.Rule, nil, sign, 0)
		}
	}
}

// addWords takes as many from each class, so that the small classes of function words are all there.
func (p *pool) addWords(count int) {
	var words []*phrase
	add := func(entry *grammar.Entry, wished marks) {
		entry = p.grammar.Complete(entry)
		p.u.Reset()
		if sign, ok := p.u.Borrow(p.u.Load(entry.Sign)); ok {
			word, _ := p.add(sign, kind{length: 1, marks: wished, isWord: true}, making{entry: entry, cost: costOf(entry)})
			words = append(words, word)
		}
	}
	for _, entry := range p.wished {
		add(entry, hasWord)
	}
	for round, before := 0, -1; len(words) < count && len(words) > before; round++ {
		before = len(words)
		for _, class := range p.classes {
			if round < len(class) {
				other := round + p.random.IntN(len(class)-round)
				for range rivals - 1 {
					if rival := round + p.random.IntN(len(class)-round); p.rarity(class[rival]) < p.rarity(class[other]) {
						other = rival
					}
				}
				class[round], class[other] = class[other], class[round]
				add(class[round], 0)
			}
		}
	}
	// Each climb takes one path through the lexical rules, so a small lexicon is gone through many times.
	for i := 0; i < max(count, len(words)) && len(words) > 0; i++ {
		p.climb(words[i%len(words)], 0)
	}
}

// costOf leaves out how frequent a word is, or else a few words would be in every sentence. Punctuation
// is dear, since it joins anything to anything.
func costOf(entry *grammar.Entry) float64 {
	if strings.TrimFunc(entry.Form, unicode.IsPunct) == "" {
		return punctuationCost
	}
	return entry.Cost
}

// add returns the phrase that a making gives, and whether it is new. The sign may be borrowed.
func (p *pool) add(sign *fs.FS, k kind, m making) (*phrase, bool) {
	k.hash = sign.Hash()
	for _, known := range p.byKind[k] {
		if known.sign.Equal(sign) {
			if !slices.ContainsFunc(m.daughters, func(d *phrase) bool { return d.serial >= known.serial }) {
				known.ways, known.cost = append(known.ways, m), min(known.cost, m.cost)
			}
			return known, false
		}
	}
	made := &phrase{kind: k, serial: p.count, sign: sign.Clone(), cost: m.cost, ways: []making{m}}
	made.values, p.count = p.quick.values(p.u, made.sign), p.count+1
	p.byKind[k], p.byLength[k.length] = append(p.byKind[k], made), append(p.byLength[k.length], made)
	return made, true
}

// finish adds the mother of a rule, unless a flawed preference applies to the daughters.
func (p *pool) finish(rule *grammar.Rule, daughters []*phrase, mother *fs.FS, height int) {
	k, m := kind{isWord: rule.Kind != grammar.PhraseRule}, making{rule: rule, daughters: daughters, cost: rule.Cost}
	if p.isWished(rule) {
		k.marks = hasRule
	}
	signs := make([]*fs.FS, len(daughters))
	for i, d := range daughters {
		k.length, k.marks, m.cost, signs[i] = k.length+d.length, k.marks|d.marks, m.cost+d.cost, d.sign
	}
	for _, preference := range rule.Preferences {
		if preference.PerChar < 0 && preference.Holds(p.u, signs) {
			if m.cost += preference.Cost; preference.Flaw != nil {
				return
			}
		}
	}
	if made, isNew := p.add(mother, k, m); isNew || k.isWord {
		p.climb(made, height+1)
	}
}

// climb applies to a phrase every unary rule of syntax that fits, and one lexical rule.
func (p *pool) climb(from *phrase, height int) {
	if height > maxClimb || len(p.unary) == 0 {
		return
	}
	wantsLexical := from.isWord
	for _, i := range p.random.Perm(len(p.unary)) {
		variant := p.unary[i]
		isLexical := variant.Rule.Kind != grammar.PhraseRule
		if isLexical && !wantsLexical || height > 0 && p.climbs < 0 || !satisfies(p.u, from.values, p.first[variant]) {
			continue
		}
		if mother, ok := advance(p.u, p.grammar, variant.Rule, 0, variant.FS, from.sign); ok {
			p.climbs, wantsLexical = p.climbs-1, wantsLexical && !isLexical
			p.finish(variant.Rule, []*phrase{from}, mother, height)
		}
	}
}

// build tries to make one phrase of some length with a variant, choosing its daughters from left to right.
func (p *pool) build(variant *grammar.Variant, length int) {
	lengths := p.split(variant, length)
	if lengths == nil {
		return
	}
	rule, tree, marked := variant.Rule, variant.FS, p.random.IntN(2*len(lengths))
	var daughters []*phrase
	for i := range lengths {
		c := p.candidates(slot{variant, i, lengths[i]})
		choices, needs := c.all, []need(nil)
		if i == marked && c.marked != nil {
			choices = c.marked
		}
		if i > 0 {
			tree = tree.Clone()
			needs = p.quick.needs(p.u, tree, rule.Daughters[i])
		}
		for try := 0; len(daughters) == i; try++ {
			daughter := p.choose(choices, needs)
			if daughter == nil || try == retries {
				return
			}
			if next, ok := advance(p.u, p.grammar, rule, i, tree, daughter.sign); ok {
				tree, daughters = next, append(daughters, daughter)
			}
		}
	}
	p.finish(rule, daughters, tree, 0)
}

// split shares some words among a variant's daughters, so that each has candidates. It returns nil if it cannot.
func (p *pool) split(variant *grammar.Variant, length int) []int {
	lengths := make([]int, len(variant.Rule.Daughters))
	dead := map[slot]bool{}
	var share func(position, left int) bool
	share = func(position, left int) bool {
		if position == len(lengths) || dead[slot{variant, position, left}] {
			return position == len(lengths) && left == 0
		}
		for _, own := range p.random.Perm(left + 1) {
			if p.candidates(slot{variant, position, own}).all != nil && share(position+1, left-own) {
				lengths[position] = own
				return true
			}
		}
		dead[slot{variant, position, left}] = true
		return false
	}
	if !share(0, length) {
		return nil
	}
	return lengths
}

func (p *pool) candidates(at slot) *candidates {
	c := p.fitting[at]
	if c == nil {
		c = &candidates{needs: p.quick.needs(p.u, at.variant.FS, at.variant.Rule.Daughters[at.position])}
		p.fitting[at] = c
	}
	for ; c.seen < len(p.byLength[at.length]); c.seen++ {
		if candidate := p.byLength[at.length][c.seen]; satisfies(p.u, candidate.values, c.needs) {
			if c.all = append(c.all, candidate); candidate.marks != 0 {
				c.marked = append(c.marked, candidate)
			}
		}
	}
	return c
}

var strides = [...]int{1000003, 1299709, 2750159, 4256233, 5800079, 7368787, 8960453}

// choose returns the cheapest of a few phrases that have what is needed, or nil.
func (p *pool) choose(choices []*phrase, needs []need) (best *phrase) {
	for range rivals {
		// The stride is a prime, so that it visits all, and no phrase gains by standing after many that fail.
		start, stride := p.random.IntN(len(choices)), strides[p.random.IntN(len(strides))]%len(choices)
		var next *phrase
		for i := 0; i < len(choices) && next == nil; i++ {
			if c := choices[(start+i*stride)%len(choices)]; satisfies(p.u, c.values, needs) {
				next = c
			}
		}
		if next == nil {
			return nil
		} else if best == nil || next.cost+next.worn < best.cost+best.worn {
			best = next
		}
	}
	best.worn += wear
	return best
}
