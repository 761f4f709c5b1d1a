package generate

import (
	"context"
	"math"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// These size a pool. A TDL grammar's signs are some ten times as large, so it has a part of each.
const (
	poolWords    = 2000 // entries
	poolAttempts = 4000 // to build a phrase, for each length
	typedShare   = 4
	maxClimb     = 24 // unary rules in a row
	// maxShare caps one phrase's part of the mass of all phrases of its length, or it would be in every sentence.
	maxShare = 0.01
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
	mass   float64
	ways   urn[making]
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
}

// A pool is a sample of a grammar's phrases.
type pool struct {
	*sampler
	u        *fs.Unifier
	byLength [][]*phrase
	byKind   map[kind][]*phrase
	count    int
	fitting  []map[slot]*candidates // by length

	empty, unary []*grammar.Variant
	longer       []*grammar.Rule
	yields       []float64 // the mass that each longer rule gave at the last length
	asked        map[slot][]need
	climbs       int // uses of unary rules left for this length: they may make new signs for ever
}

// newPool builds phrases from the shortest up. Effort multiplies the number of attempts.
func (s *sampler) newPool(ctx context.Context, effort int) *pool {
	p := &pool{sampler: s, u: fs.NewUnifier(s.grammar.Signature), byKind: map[kind][]*phrase{}, asked: map[slot][]need{}}
	p.byLength, p.fitting = make([][]*phrase, s.Longest+1), make([]map[slot]*candidates, s.Longest+1)
	words, attempts := poolWords, poolAttempts*effort
	if typed := s.grammar.Typed; typed != nil {
		p.u, words, attempts = restricting(s.grammar, typed.Restrictor), words/typedShare, attempts/typedShare
	}
	p.sortRules()
	for length := 0; length <= s.Longest && ctx.Err() == nil; length++ {
		switch p.climbs = 4 * attempts; length {
		case 0:
			p.addEmpty()
		case 1:
			p.addWords(words)
		}
		// If there are empty phrases, a daughter may be as long as its mother, so each length takes a second pass.
		for range 1 + min(len(p.byLength[0]), 1) {
			p.addPhrases(length, attempts)
		}
	}
	return p
}

// sortRules sorts the strict rules by their number of daughters.
func (p *pool) sortRules() {
	for _, rule := range p.grammar.Rules {
		switch {
		case rule.Flaw != nil || len(rule.Variants) == 0 || !p.generates(rule.Name):
		case len(rule.Daughters) == 0:
			p.empty = append(p.empty, rule.Variants...)
		case len(rule.Daughters) == 1:
			p.unary = append(p.unary, rule.Variants...)
		default:
			p.longer = append(p.longer, rule)
		}
	}
	p.yields = make([]float64, len(p.longer))
}

func (p *pool) addEmpty() {
	for _, variant := range p.empty {
		p.u.Reset()
		mother, _ := p.u.Walk(p.u.Load(variant.FS), p.grammar.Mother)
		if sign, ok := p.u.Borrow(mother); ok {
			if made, mass := p.finish(variant.Rule, nil, sign, 1); made != nil {
				p.climb(made, mass, 0)
			}
		}
	}
}

func (p *pool) addWords(count int) {
	var words []*phrase
	var masses []float64
	add := func(entry *grammar.Entry, wished marks, mass float64) {
		entry = p.grammar.Complete(entry)
		p.u.Reset()
		if sign, ok := p.u.Borrow(p.u.Load(entry.Sign)); ok {
			word := p.add(sign, kind{length: 1, marks: wished, isWord: true}, making{entry: entry}, mass)
			words, masses = append(words, word), append(masses, mass)
		}
	}
	for _, entry := range p.wished {
		add(entry, hasWord, p.weight(entry)/p.lexiconMass)
	}
	for entry, mass := range p.someWords(count) {
		add(entry, 0, mass)
	}
	// Each climb takes one path through the lexical rules, so a small lexicon is gone through many times.
	rounds := 1
	if p.grammar.Typed != nil {
		rounds += count / max(len(words), 1)
	}
	for range rounds {
		for i, word := range words {
			p.climb(word, masses[i]/float64(rounds), 0)
		}
	}
}

// addPhrases shares half of the attempts evenly among the rules, and half by what each gave last time.
func (p *pool) addPhrases(length, attempts int) {
	before, total := len(p.byLength[length]), 0.0
	for _, yield := range p.yields {
		total += yield
	}
	for i, rule := range p.longer {
		share := 0.5 / float64(len(p.longer))
		if total > 0 {
			share += 0.5 * p.yields[i] / total
		}
		if p.isWished(rule) {
			share += 0.2
		}
		tries := math.Ceil(share * float64(attempts))
		p.yields[i] = 0
		for range int(tries) {
			p.yields[i] += p.build(rule.Variants[p.random.IntN(len(rule.Variants))], length, float64(len(rule.Variants))/tries)
		}
	}
	for _, made := range p.byLength[length][before:] {
		p.climb(made, made.mass, 0)
	}
	p.level(length)
}

// level caps the masses of the phrases of a length, once they are all there.
func (p *pool) level(length int) {
	total := 0.0
	for _, ph := range p.byLength[length] {
		total += ph.mass
	}
	for i := 0; i < len(p.byLength[length]) && length > 1; i++ {
		p.byLength[length][i].mass = min(p.byLength[length][i].mass, total*maxShare)
	}
	p.fitting[length] = nil
}

// add returns the phrase that a making gives. The sign may be borrowed.
func (p *pool) add(sign *fs.FS, k kind, m making, mass float64) *phrase {
	k.hash = sign.Hash()
	i := slices.IndexFunc(p.byKind[k], func(known *phrase) bool { return known.sign.Equal(sign) })
	if i < 0 {
		made := &phrase{kind: k, serial: p.count, sign: sign.Clone()}
		made.values, p.count, i = p.quick.values(p.u, made.sign), p.count+1, len(p.byKind[k])
		p.byKind[k], p.byLength[k.length] = append(p.byKind[k], made), append(p.byLength[k.length], made)
	}
	made := p.byKind[k][i]
	if !slices.ContainsFunc(m.daughters, func(d *phrase) bool { return d.serial >= made.serial }) {
		made.mass += mass
		made.ways.add(m, mass)
	}
	return made
}

// finish adds the mother of a rule, and returns the part of the mass that its costs leave.
// It adds nothing if a flawed preference applies to the daughters.
func (p *pool) finish(rule *grammar.Rule, daughters []*phrase, mother *fs.FS, mass float64) (*phrase, float64) {
	k, cost := kind{isWord: rule.Kind != grammar.PhraseRule}, rule.Cost
	if p.isWished(rule) {
		k.marks = hasRule
	}
	signs := make([]*fs.FS, len(daughters))
	for i, d := range daughters {
		k.length, k.marks, signs[i] = k.length+d.length, k.marks|d.marks, d.sign
	}
	for _, preference := range rule.Preferences {
		if preference.PerChar < 0 && preference.Holds(p.u, signs) {
			if cost += preference.Cost; preference.Flaw != nil {
				return nil, 0
			}
		}
	}
	mass *= likelihood(cost)
	return p.add(mother, k, making{rule: rule, daughters: daughters}, mass), mass
}

// likelihood is bounded, so that no cost makes a mass zero or infinite.
func likelihood(cost float64) float64 { return math.Exp(-max(-2, min(cost, 12))) }

// climb applies to a phrase every unary rule of syntax that fits, and one lexical rule.
func (p *pool) climb(from *phrase, mass float64, height int) {
	wantsLexical := from.isWord
	for _, i := range p.random.Perm(len(p.unary)) {
		variant := p.unary[i]
		isLexical := variant.Rule.Kind != grammar.PhraseRule
		if isLexical && !wantsLexical || !satisfies(p.u, from.values, p.needsOf(slot{variant, 0})) {
			continue
		}
		mother, ok := advance(p.u, p.grammar, variant.Rule, 0, variant.FS, from.sign)
		if !ok {
			continue
		}
		p.climbs, wantsLexical = p.climbs-1, wantsLexical && !isLexical
		made, left := p.finish(variant.Rule, []*phrase{from}, mother, mass)
		if made != nil && made.serial > from.serial && height < maxClimb && p.climbs > 0 {
			p.climb(made, left, height+1)
		}
	}
}
