package lattice

import (
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/pinyin"
	"github.com/zhparse/zhparse/lex/internal/hanzi"
)

// lattice gives each span's entries a word.
func (s *sentence) lattice() *chart.Lattice {
	count := 0
	for i := range s.spans {
		if count += len(s.spans[i].options); s.spans[i].listing != nil {
			count += len(s.spans[i].listing.entries)
		}
	}
	lattice := &chart.Lattice{Input: s.source.text, Words: make([]chart.Word, 0, count)}
	for i := range s.spans {
		lattice.Words = s.appendWords(lattice.Words, &s.spans[i])
	}
	for _, skipped := range s.skipped {
		lattice.Skipped = append(lattice.Skipped, s.source.token(skipped[0], skipped[1]))
	}
	compact(lattice, len(s.units))
	return lattice
}

func (s *sentence) appendWords(words []chart.Word, sp *span) []chart.Word {
	token := s.source.token(s.units[sp.from].start, s.units[sp.to-1].end)
	word := chart.Word{Token: token, From: sp.from, To: sp.to, Tier: sp.tier, Flaw: sp.flaw}
	add := func(entry *grammar.Entry, cost float64) {
		word.Entry, word.Pinyin, word.Cost = entry, entry.Pinyin, cost+entry.Cost
		if sp.hasSuffix && word.Pinyin != "" {
			word.Pinyin += "_" + s.Dictionary.SuffixSound
		}
		words = append(words, word)
	}
	if sp.listing != nil {
		for _, entry := range sp.listing.entries {
			add(entry, sp.cost)
		}
		return words
	}
	cost := sp.cost
	if word.Unknown = &sp.options[0] == &s.classes.unknown[0]; word.Unknown {
		cost = s.Guesses.WordCost
	}
	form, sound, gloss := s.describe(sp, word.Form)
	for _, o := range sp.options {
		entry := o.class.Open(form)
		entry.Pinyin, entry.Gloss = sound, gloss
		if s.lexicon.traits[o.class]&properName != 0 && gloss == "" && s.isChinese(sp.from) {
			entry.Pinyin, entry.Gloss = s.spellName(sp, sound)
		}
		if s.Strict != nil && word.Flaw == nil && o.cost > sp.options[0].cost+s.Strict.SecondChoice {
			word.Flaw = secondChoice
		}
		add(entry, cost+o.cost)
	}
	return words
}

// describe returns what an entry says of a word that has no line in the lexicon.
func (s *sentence) describe(sp *span, typed string) (form, sound, gloss string) {
	if sp.model != nil {
		syllables := strings.Split(sp.model.Pinyin, "_")
		return sp.form, strings.Join(syllables[:min(len(syllables), sp.length())], "_"), sp.model.Gloss
	}
	switch s.units[sp.from].kind {
	case syllable:
		form, sound = typed, pinyin.Numbered(pinyin.Parse(typed))
		if run := s.numeralsAt(sp.from, sp.to); sp.traits&numeral != 0 && !slices.Contains(run, 0) {
			form, gloss = string(run), s.numerals.gloss(string(run))
		}
		return form, sound, gloss
	case latin, digits:
		return strings.Map(plainLetter, typed), hanzi.Pronounce(sp.form), ""
	}
	if entry := s.glossary[sp.form]; entry.Pinyin != "" && sp.tier == chart.Dictionary {
		return sp.form, entry.Pinyin, entry.Gloss
	}
	return sp.form, hanzi.Pronounce(sp.form), s.numerals.gloss(sp.form)
}
