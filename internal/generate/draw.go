package generate

import (
	"iter"
	"slices"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/tdl"
)

// maxMisses is how many draws in a row may fail before a pool is given up.
const maxMisses = 100

// sentences draws at most count texts that pass a test. Each length that has sentences is as likely as another.
func (p *pool) sentences(count int, accept func(words string) (string, bool)) iter.Seq[string] {
	return func(yield func(string) bool) {
		roots := p.roots()
		for misses := 0; count > 0 && misses < maxMisses && len(roots) > 0; misses++ {
			words, ok := p.spell(p.choose(roots[p.random.IntN(len(roots))], nil))
			if !ok {
				continue
			}
			if text, ok := accept(words); ok {
				if count, misses = count-1, 0; !yield(text) {
					return
				}
			}
		}
	}
}

// roots lists, for each length, the phrases that fulfil the wish and may stand alone. A grammar may let a mere
// noun phrase do so: those are left out if there are any with the label S.
func (p *pool) roots() [][]*phrase {
	var wanted marks
	if p.wished != nil {
		wanted |= hasWord
	}
	if p.Rule != "" {
		wanted |= hasRule
	}
	var all, clauses [][]*phrase
	keep := func(lists [][]*phrase, list []*phrase) [][]*phrase {
		if len(list) == 0 {
			return lists
		}
		return append(lists, list)
	}
	for _, phrases := range p.byLength[p.Shortest:] {
		roots := slices.DeleteFunc(slices.Clone(phrases), func(ph *phrase) bool {
			return ph.marks != wanted || p.grammar.Root(p.u, ph.sign) == nil
		})
		all = keep(all, roots)
		clauses = keep(clauses, slices.DeleteFunc(slices.Clone(roots), func(ph *phrase) bool {
			return p.grammar.Label(p.u, ph.sign) != "S"
		}))
	}
	if clauses != nil {
		return clauses
	}
	return all
}

// spell writes one of a phrase's texts. It fails where a spelling rule does not fit the word that was drawn.
func (p *pool) spell(ph *phrase) (text string, ok bool) {
	m := ph.ways[p.random.IntN(len(ph.ways))]
	if other := ph.ways[p.random.IntN(len(ph.ways))]; other.cost < m.cost {
		m = other
	}
	if m.entry != nil {
		return m.entry.Form, true
	}
	for _, daughter := range m.daughters {
		part, ok := p.spell(daughter)
		if !ok {
			return "", false
		}
		text = join(text, part)
	}
	if m.rule.Kind == grammar.PhraseRule {
		return text, true
	}
	forms := inflect(tdl.Of(p.grammar), m.rule, text)
	if forms == nil {
		return "", false
	}
	return forms[p.random.IntN(len(forms))], true
}
