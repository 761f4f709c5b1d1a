package lattice

import (
	"slices"
	"strings"
	"unicode"

	"github.com/zhparse/zhparse/core/chart"
)

func (s *sentence) isIn(at int, set string) bool {
	return s.isChinese(at) && s.units[at].r != 0 && strings.ContainsRune(set, s.units[at].r)
}

// numberEnd returns the end of the run of numerals and digits that starts at a position.
func (s *sentence) numberEnd(from int) int {
	to := from
	for to < len(s.units) && (to == from || s.joins(to)) &&
		(s.units[to].kind == digits || s.isIn(to, s.Numbers.Numerals)) {
		to++
	}
	return to
}

// guessNumbers makes a word of each run of numerals.
func (s *sentence) guessNumbers() {
	if len(s.classes.number) == 0 {
		return
	}
	for from := 0; from < len(s.units); from++ {
		if to := s.numberEnd(from); to > from {
			s.guessNumber(from, to)
			s.checkOrdinal(from, to)
			from = to - 1
		}
	}
}

// numeralsAt returns the characters between two positions, also where they were typed in pinyin.
func (s *sentence) numeralsAt(from, to int) []rune {
	run := make([]rune, to-from)
	for i := range run {
		run[i] = s.units[from+i].r
	}
	return run
}

// checkOrdinal marks the counting form of two where it is the whole of an ordinal.
func (s *sentence) checkOrdinal(from, to int) {
	if n := s.numerals; n != nil && to == from+1 && s.isIn(from, n.Pair) && s.isIn(from-1, n.Ordinal) {
		s.remove(func(word *span) bool { return word.from == from && word.to == to })
		s.guess(from, to, s.Numbers.Cost, s.classes.number).flaw = numeralError(n.OrdinalRule, n.spell(2))
	}
}

// guessNumber cuts a run only where a known word reaches into it from outside, or before a unit.
func (s *sentence) guessNumber(from, to int) {
	starts, ends := []int{from}, []int{to}
	if to > from+1 {
		for _, word := range s.spans[:s.starts[to]] {
			if word.from < from && from < word.to && word.to < to && !slices.Contains(starts, word.to) {
				starts = append(starts, word.to)
			}
			if from < word.from && word.to > to && !slices.Contains(ends, word.from) {
				ends = append(ends, word.from)
			}
		}
	}
	if s.endsInUnit(from, to) {
		starts, ends = append(starts, to-1), append(ends, to-1)
	}
	s.remove(func(word *span) bool {
		if s.units[from].kind == syllable && s.isToneless {
			return false // most syllables that could be numerals are other words
		}
		isInside := from <= word.from && word.to <= to && word.tier != chart.Guess
		return isInside && (word.listing == nil || !slices.Contains(starts, word.from) || !slices.Contains(ends, word.to))
	})
	if linked := s.linkedEnd(to); linked > to {
		ends = append(ends, linked)
	}
	for _, start := range starts {
		for _, end := range ends {
			if start < end && !s.isListedNumber(start, end) {
				number := s.guess(start, end, s.Numbers.Cost, s.numberClass(start, end))
				if end > to {
					number.cost += s.Numbers.Cost // it is two numbers, as its rival 七点 + 一刻 is
				}
				number.traits, number.flaw = numeral, s.numerals.check(s.numeralsAt(start, end))
			}
		}
	}
}

// endsInUnit reports whether a run may be a digit and the weight that is written as the other word for two: 三两.
func (s *sentence) endsInUnit(from, to int) bool {
	n := s.numerals
	return n != nil && to == from+2 && s.isIn(to-1, n.Pair) && n.digit(s.units[from].r) > 0
}

// numberClass tells a number that is written as years are, digit by digit, from any other.
func (s *sentence) numberClass(from, to int) []option {
	const yearDigits = 4
	isOther := func(r rune) bool {
		return !unicode.IsDigit(r) && r != '〇' && (s.numerals == nil || !strings.ContainsRune(s.numerals.Digits, r))
	}
	row := []rune(s.key(from, to))
	if len(s.classes.year) == 0 || len(row) != yearDigits || slices.ContainsFunc(row, isOther) {
		return s.classes.number
	}
	return s.classes.year
}

// isListedNumber leaves a lone numeral to the lexicon. A longer listed form may be a number too.
func (s *sentence) isListedNumber(from, to int) bool {
	return slices.ContainsFunc(s.wordsAt(from), func(word span) bool {
		return word.to == to && word.listing != nil &&
			(word.traits&numeral != 0 || to == from+1 && s.units[from].kind != digits)
	})
}

// linkedEnd extends a number over a fraction's link and a decimal point.
func (s *sentence) linkedEnd(end int) int {
	for _, link := range s.Numbers.Links {
		if next := s.afterLink(end, link); next > end {
			end = s.numberEnd(next)
		}
	}
	next := s.afterLink(end, s.Numbers.Point)
	for at, last := next, s.numberEnd(next); at > end && s.isIn(at, s.Numbers.Decimals); at++ {
		if at+1 == last {
			return last
		}
	}
	return end
}

// afterLink returns the start of the number that follows a link at a position, or else that position.
func (s *sentence) afterLink(from int, link string) int {
	at := from
	for _, r := range link {
		if !s.joins(at) || s.units[at].r != r {
			return from
		}
		at++
	}
	if !s.joins(at) || s.numberEnd(at) == at {
		return from
	}
	return at
}
