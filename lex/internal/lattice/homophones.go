package lattice

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
)

// companyReach is how many syllables may stand between a verb and a word that keeps it company: a classifier phrase.
const companyReach = 5

// rankHomophones prices the known words of a text in syllables, among which the grammar often cannot choose.
// A word costs more for being uncommon, and less for having company. The likeliest of a stretch then comes first.
func (s *sentence) rankHomophones() {
	if !s.has(syllable) {
		return
	}
	changes := make([]float64, len(s.spans))
	for i := range s.spans {
		if word := &s.spans[i]; s.units[word.from].kind == syllable {
			changes[i] = s.unlikelihood(word) - s.Syllables.Company*s.company(word)
		}
	}
	for i, change := range changes {
		s.spans[i].cost = max(0, s.spans[i].cost+change)
	}
	slices.SortStableFunc(s.spans, func(a, b span) int {
		return cmp.Or(a.from-b.from, a.to-b.to, cmp.Compare(a.cost, b.cost))
	})
}

// unlikelihood is the cost of a word that the typist would not expect. An uncommon one pays again for each space inside
// it, and if a common word sounds the same. A capital asks for a name.
func (s *sentence) unlikelihood(word *span) float64 {
	common, rivals := s.sounds().common, s.wordsAt(word.from)
	hasRival := func(test func(*span) bool) bool {
		return slices.ContainsFunc(rivals, func(rival span) bool { return rival.to == word.to && test(&rival) })
	}
	switch {
	case s.units[word.from].capital && isName(word):
		return 0
	case s.units[word.from].capital && hasRival(isName):
		return s.Syllables.Capital
	case common[word.form]:
		return 0
	case hasRival(func(rival *span) bool { return common[rival.form] }):
		return s.Syllables.Uncommon * float64(2+s.spacesInside(word))
	}
	return s.Syllables.Uncommon * float64(1+s.spacesInside(word))
}

// settleTypedNames trusts the typist's capitals: a word with one may be a name that no list has.
// Without one, a guess may not run across a space or, where there are no tones to go by, cut a typed word.
func (s *sentence) settleTypedNames() {
	if !s.has(syllable) {
		return
	}
	s.remove(func(word *span) bool {
		first := s.units[word.from]
		if word.tier != chart.Guess || first.kind != syllable || first.capital || word.length() == 1 ||
			slices.Equal(word.options, s.classes.number) {
			return false
		}
		return s.isToneless && word.to != s.typedWordEnd(word.from) ||
			s.spacesInside(word) > 0
	})
	for from, u := range s.units {
		if u.capital {
			if to := s.typedWordEnd(from); to > from+1 {
				s.guessName(from, to, false)
			}
		}
	}
}

func (s *sentence) spacesInside(word *span) (count int) {
	for _, u := range s.units[word.from+1 : word.to] {
		if u.afterSpace {
			count++
		}
	}
	return count
}

func isName(word *span) bool {
	return word.traits&surname != 0 || word.listing != nil && word.listing.entries[0].Note("upos") == "PROPN"
}

// company is the evidence of phrases for a word, from 0 to 1. A verb and its object may stand a little apart.
// The dictionary's phrases count only if they start with a verb, since its others are mostly words
// of their own, and only if the other word is common, since a rare one is seldom what was meant.
func (s *sentence) company(word *span) float64 {
	const common = 200 // a phrase this frequent is full evidence
	frequency := 0
	for i := s.starts[max(0, word.from-companyReach-1)]; i < s.starts[min(word.to+companyReach+1, len(s.units))]; i++ {
		first, second := &s.spans[i], word
		if first.from > word.from {
			first, second = second, first
		}
		isAdjacent, mayBeObject := first.to == second.from, first.traits&verb != 0 && second.traits&closedWord == 0
		if first.to > second.from || !isAdjacent && !mayBeObject ||
			strings.ContainsFunc(s.source.token(s.units[first.from].start, s.units[second.from].start).Form, endsPhrase) {
			continue
		}
		if s.sounds().phrases[first.form+second.form] {
			return 1
		}
		if first.traits&verb == 0 || !isAdjacent && second.traits&verb != 0 || !s.sounds().common[s.spans[i].form] {
			continue
		}
		frequency = max(frequency, s.dictionary.Lookup(first.form+second.form).Frequency)
	}
	return min(1, math.Log1p(float64(frequency))/math.Log(common))
}

func endsPhrase(r rune) bool { return strings.ContainsRune(",.;?!。", narrow(r)) }
