package lattice

import (
	"slices"

	"github.com/zhparse/zhparse/core/chart"
)

// guessStates finds adjectives that are doubled (AABB) or have a doubled suffix (ABB).
func (s *sentence) guessStates() {
	if len(s.classes.state) == 0 {
		return
	}
	for a := range s.units {
		to := 0
		switch {
		case s.repeats(a, a+1, 1) && s.isSolid(a, a+4) && s.repeats(a+2, a+3, 1) && s.isAdjective(a+1, a+3):
			to = a + 4
		// If B or BB is a word, this is more likely an adjective and a noun or verb.
		case s.isSolid(a, a+3) && s.repeats(a+1, a+2, 1) && s.isAdjective(a, a+1) && s.listed(a+1, a+2) == nil && s.listed(a+1, a+3) == nil:
			to = a + 3
		default:
			continue
		}
		if word := s.word(a, to); word == nil || word.listing == nil && (to == a+4 || word.traits&adjective != 0) {
			s.remove(func(word *span) bool { return word.from == a && word.to == to })
			s.guess(a, to, s.Guesses.Cost, s.classes.state)
		}
	}
}

func (s *sentence) isAdjective(from, to int) bool {
	return slices.ContainsFunc(s.wordsAt(from), func(word span) bool { return word.to == to && word.traits&adjective != 0 })
}

// guessWords gives every unit a word of its own, so that a path always exists,
// and joins a character that is no listed word to its neighbour.
func (s *sentence) guessWords() {
	for from := range s.units {
		if s.word(from, from+1) == nil {
			if s.isChinese(from) && len(s.classes.word) > 0 {
				s.guess(from, from+1, s.Guesses.WordCost, s.classes.word)
			} else {
				s.guess(from, from+1, unknownCost, s.classes.unknown)
			}
		}
		if to := s.newWordEnd(from); to > from+1 && s.word(from, to) == nil {
			s.guess(from, to, s.Guesses.WordCost, s.classes.word)
		}
	}
}

// unknownCost keeps an unknown word off every path that can do without it.
const unknownCost = 100

// newWordEnd returns the end of a word that no list has, if one may start at a position.
func (s *sentence) newWordEnd(from int) int {
	if s.units[from].kind == syllable {
		// The typist has said where the word ends.
		if to := s.chunkEnd(from); s.startsChunk(from) && to-from <= longestNewWord {
			return to
		}
		return from
	}
	if !s.isSolid(from, from+2) {
		return from
	}
	first, second := s.listed(from, from+1), s.listed(from+1, from+2)
	if first != nil && second != nil || first.has(closedWord) || second.has(closedWord) {
		return from
	}
	return from + 2
}

const longestNewWord = 4

func (s *sentence) startsChunk(at int) bool {
	return s.isChinese(at) && (!s.isChinese(at-1) || !s.joins(at))
}

func (s *sentence) chunkEnd(from int) int {
	to := from + 1
	for s.isChinese(to) && s.joins(to) {
		to++
	}
	return to
}

// isSpaced reports whether the typist marks words. Spaces beside punctuation or Latin words do not show that.
func (s *sentence) isSpaced() bool {
	for at, u := range s.units {
		if u.kind == syllable || u.kind == character && u.afterSpace && s.isChinese(at-1) {
			return true
		}
	}
	return false
}

// keepChunksWhole leaves a known word between spaces uncut.
func (s *sentence) keepChunksWhole() {
	if !s.isSpaced() {
		return
	}
	isInside := make([]bool, len(s.units)+1)
	for from := range s.units {
		if !s.startsChunk(from) {
			continue
		}
		if to := s.chunkEnd(from); s.word(from, to) != nil {
			for at := from + 1; at < to; at++ {
				isInside[at] = true
			}
		}
	}
	s.remove(func(word *span) bool { return isInside[word.from] || isInside[word.to] })
}

func (s *span) isListed() bool { return s.tier == chart.Lexicon }
