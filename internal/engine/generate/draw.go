package generate

import (
	"iter"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/tdl"
)

// maxMisses is how many draws in a row may fail before a pool is given up.
const maxMisses = 100

// sentences draws at most count texts that pass a test. Each length that has sentences is as likely as another.
func (p *pool) sentences(count int, accept func(words string) (string, bool)) iter.Seq[string] {
	return func(yield func(string) bool) {
		roots := p.roots()
		for misses := 0; count > 0 && misses < maxMisses && len(roots) > 0; misses++ {
			words, ok := p.spell(roots[p.random.IntN(len(roots))].draw(p.random))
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
func (p *pool) roots() []urn[*phrase] {
	var wanted marks
	if p.wished != nil {
		wanted |= hasWord
	}
	if p.Rule != "" {
		wanted |= hasRule
	}
	var all, clauses []urn[*phrase]
	for _, phrases := range p.byLength[p.Shortest:] {
		var roots, labelled urn[*phrase]
		for _, ph := range phrases {
			if ph.marks != wanted {
				continue
			}
			if root := p.grammar.Root(p.u, ph.sign); root != nil {
				mass := ph.mass * likelihood(root.Cost)
				if roots.add(ph, mass); p.grammar.Label(p.u, ph.sign) == "S" {
					labelled.add(ph, mass)
				}
			}
		}
		if roots.things != nil {
			all = append(all, roots)
		}
		if labelled.things != nil {
			clauses = append(clauses, labelled)
		}
	}
	if clauses != nil {
		return clauses
	}
	return all
}

// spell writes one of a phrase's texts. It fails where a spelling rule does not fit the word that was drawn.
func (p *pool) spell(ph *phrase) (text string, ok bool) {
	m := ph.ways.draw(p.random)
	if m.entry != nil {
		if alike := p.alike[m.entry.Sign]; ph.marks == 0 && alike.things != nil {
			return alike.draw(p.random).Form, true
		}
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
