package lattice

import (
	"math"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
)

// companyReach is how many syllables may stand between a verb and a word that keeps it company: a classifier phrase.
const companyReach = 5

// rankHomophones chooses among the known words of a text in syllables, which the grammar often cannot do.
// A word costs more for being rarer than a homophone, and for lacking the company that a homophone has.
func (s *sentence) rankHomophones() {
	if !s.has(syllable) {
		return
	}
	merits, best := make([]float64, len(s.spans)), map[[2]int]float64{}
	for i := range s.spans {
		word := &s.spans[i]
		frequency := float64(s.dictionary.Lookup(word.form).Frequency)
		merits[i] = s.Syllables.Rarity*math.Log(max(1, frequency)) + s.Syllables.Company*s.company(word)
		if !s.sounds().common[word.form] && s.units[word.from].kind == syllable && !s.units[word.from].capital {
			word.cost += s.Syllables.Uncommon * float64(1+s.spacesInside(word))
		}
		if s.units[word.from].capital && isName(word) {
			merits[i] += s.Syllables.Capital
		} else if !s.units[word.from].capital && word.from > 0 && isName(word) {
			merits[i] -= s.Syllables.Capital / 2 // not everybody types capitals
		}
		if most, isSet := best[[2]int{word.from, word.to}]; !isSet || merits[i] > most {
			best[[2]int{word.from, word.to}] = merits[i]
		}
	}
	for i := range s.spans {
		word := &s.spans[i]
		word.cost += best[[2]int{word.from, word.to}] - merits[i]
	}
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
