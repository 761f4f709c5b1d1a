package lattice

import "slices"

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
		case s.isSolid(a, a+3) && s.repeats(a+1, a+2, 1) && s.hasDoubledSuffix(a):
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

// hasDoubledSuffix tells ABB from the end of AABB, and from an adjective before a word B or BB.
func (s *sentence) hasDoubledSuffix(a int) bool {
	return s.isAdjective(a, a+1) && (a == 0 || !s.repeats(a-1, a, 1)) && s.listed(a+1, a+2) == nil &&
		s.listed(a+1, a+3) == nil
}

func (s *sentence) isAdjective(from, to int) bool {
	return slices.ContainsFunc(s.wordsAt(from),
		func(word span) bool { return word.to == to && word.traits&adjective != 0 })
}

// guessWords gives every unit a word of its own, so that a path always exists,
// and joins a character that is no listed word to its neighbour.
func (s *sentence) guessWords() {
	for from := range s.units {
		if s.word(from, from+1) == nil {
			if s.isChinese(from) && len(s.classes.word) > 0 {
				s.strain(s.guess(from, from+1, s.Guesses.WordCost, s.classes.word), blindGuess)
			} else {
				s.guess(from, from+1, unknownCost, s.classes.unknown)
			}
		}
		if to := s.newWordEnd(from); to > from+1 && s.word(from, to) == nil {
			s.strain(s.guess(from, to, s.Guesses.WordCost, s.classes.word), blindGuess)
		}
	}
}

// unknownCost keeps an unknown word off every path that can do without it.
const unknownCost = 100

// newWordEnd returns the end of a word that no list has, if one may start at a position.
func (s *sentence) newWordEnd(from int) int {
	if s.units[from].kind == syllable {
		return s.typedWordEnd(from)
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
