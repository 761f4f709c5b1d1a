package lattice

import (
	"slices"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/lex/internal/cedict"
)

// The reasons why a span is a last resort.
var (
	blindGuess    = &grammar.Flaw{Says: "{word} is a guess at an unlisted word"}
	unlikelyName  = &grammar.Flaw{Says: "{word} is taken for a name"}
	unlikelyCut   = &grammar.Flaw{Says: "{word} is taken as a word, which is an unlikely way to cut the text"}
	loneCharacter = &grammar.Flaw{Says: "{word} is taken as a word, and seldom stands alone"}
	wholePhrase   = &grammar.Flaw{Says: "{word} is taken as one word, and not as the phrase that it spells"}
	secondChoice  = &grammar.Flaw{Says: "{word} is taken in another class than the dictionary gives it"}
	piece         = &grammar.Flaw{Says: "{word} is cut out of a longer word"}
)

// strain makes a span a last resort, if the grammar has any and the span has no flaw yet.
func (c *chineseCutter) strain(word *span, why *grammar.Flaw) {
	if c.Strict != nil && word.flaw == nil {
		word.flaw = why
	}
}

// isStrict reports whether the strict grammar can use a span.
func (s *span) isStrict() bool {
	return s != nil && s.flaw == nil && (s.listing == nil || s.listing.is(anyWord))
}

// isLoose reports whether a listed word may be cut up. size is that of its first character, in bytes.
func (x *lexicon) isLoose(l *listing, size int) bool {
	return x.loose[l.form] || l.is(setPhrase) ||
		x.listing(l.form[:size]).is(numeral) && x.listing(l.form[size:]).is(counter)
}

// isStrictRow reports whether a form is a row of shorter listed words, each in an ordinary use.
func (x *lexicon) isStrictRow(form string) bool {
	var buffer [64]bool
	reached := append(buffer[:0], make([]bool, len(form)+1)...)
	reached[0] = true
	for from := range form {
		for to := from + 1; reached[from] && to <= len(form); to++ {
			if (to == len(form) || utf8.RuneStart(form[to])) && to-from < len(form) && x.listing(form[from:to]).is(anyWord) {
				reached[to] = true
			}
		}
	}
	return reached[len(form)]
}

// hasStrictPath reports whether known words that are no last resort lead from one position to another.
func (s *sentence) hasStrictPath(from, to int) bool {
	reached := make([]bool, to-from+1)
	reached[0] = true
	for at := from; at < to; at++ {
		for _, word := range s.wordsAt(at) {
			if reached[at-from] && word.to <= to && word.isStrict() {
				reached[word.to-from] = true
			}
		}
	}
	return reached[to-from]
}

// judgeDictionaryWord leaves to the strict grammar only the words that it cannot build itself, with
// the glosses and frames of their parts. A kind says that CC-CEDICT has the form as a word too.
func (s *sentence) judgeDictionaryWord(word *span, t *tag, kind cedict.Kind, frequency int) {
	switch {
	case s.Strict == nil:
	case word.length() == 1:
		word.flaw = loneCharacter
	case !s.lexicon.isStrictRow(word.form):
	case kind == cedict.NoEntry, kind == cedict.Name && frequency < s.Dictionary.Frequent && !t.isPerson:
		word.flaw = wholePhrase
	case kind == cedict.Name:
		if s.hasHalves(word, func(first, second *listing) bool {
			return first.is(properName) && !first.is(surname) && second.is(noun)
		}) {
			word.flaw = wholePhrase
		}
	case s.isPhrase(word, kind == cedict.Verb || t.isPhrase || t.traits&verb != 0):
		word.flaw = wholePhrase
	default:
		word.isSolid = s.hasHalves(word, func(first, second *listing) bool {
			return first.is(noun) && second.is(noun) && !first.is(closedWord|verb) && !second.is(closedWord|verb)
		})
	}
}

// isPhrase reports whether a word is a verb with its object or complement, a noun with its
// adjective, a clause, or a doubled word.
func (s *sentence) isPhrase(word *span, isVerb bool) bool {
	for at := word.from + 1; isVerb && at < word.to-1; at++ {
		first, second := s.lexicon.listing(s.key(word.from, at)), s.lexicon.listing(s.key(at+1, word.to))
		if s.isIn(at, s.Strict.Potentials) && first.is(verb) && second.is(complement) {
			return true
		}
	}
	return s.hasHalves(word, func(first, second *listing) bool {
		return isVerb && first.is(verb) && second.is(noun|complement) ||
			!isVerb && first.is(adjective) && !first.is(verb) && second.is(noun) ||
			first.is(noun) && !first.is(verb|adjective) && second.is(verbObject|adjective) && !second.is(noun|closedWord) ||
			isVerb && first.is(complement) && second.is(noun) ||
			first == second && first.is(verb|adjective|counter)
	})
}

// hasHalves reports whether a word is two listed words that pass a test.
func (s *sentence) hasHalves(word *span, fit func(first, second *listing) bool) bool {
	for at := word.from + 1; at < word.to; at++ {
		if fit(s.lexicon.listing(s.key(word.from, at)), s.lexicon.listing(s.key(at, word.to))) {
			return true
		}
	}
	return false
}

// strainDetours makes a last resort of each unlisted word that lies only on paths much dearer than the best.
func (s *sentence) strainDetours() {
	if s.Strict == nil {
		return
	}
	for i, extra := range s.detours(s.Strict.Margin) {
		if word := &s.spans[i]; word.tier != chart.Lexicon && word.traits&numeral == 0 && extra > s.Strict.Margin+rounding {
			s.strain(word, unlikelyCut)
		}
	}
}

// loosen frees the halves of a word where a neighbour asks for one of them: a number
// for the counter in 三 + 本 + 来, and a marker for the verb in 拿笔 + 画 + 了 + 羊.
func (s *sentence) loosen() {
	for i := range s.spans {
		word := &s.spans[i]
		if !word.isSolid {
			continue
		}
		first, last := s.lexicon.listing(s.key(word.from, word.from+1)), s.lexicon.listing(s.key(word.to-1, word.to))
		isCounted := first.is(counter) && word.traits&counter == 0 && s.isIn(word.from-1, s.Numbers.Numerals)
		isMarked := last.is(verb) && s.isIn(word.to, s.Strict.Aspects) && s.isChinese(word.to+1) && word.traits&verb == 0 &&
			s.lexicon.listing(s.key(word.from, word.to-1)).is(noun)
		if isCounted || isMarked || s.isSeparated(word) {
			word.isSolid, word.isLoose = false, true
		}
	}
}

// isSeparated reports whether a verb-object word has a neighbour that takes one half away:
// the verb in 跑 + 上 + 楼 and 散 + 散 + 步, the localizer in 洗 + 手 + 上的泥.
func (s *sentence) isSeparated(word *span) bool {
	first, rest := s.lexicon.listing(s.key(word.from, word.from+1)), s.lexicon.listing(s.key(word.from+1, word.to))
	if !word.listing.is(verbObject) || !first.is(verb) || !rest.is(noun) {
		return false
	}
	return slices.ContainsFunc(s.spans, func(other span) bool {
		isCopy := other.tier == chart.Lexicon && other.listing == nil
		return other.to == word.from && other.traits&verb != 0 && first.is(direction) ||
			other.from == word.to && other.listing.is(localizer) && !other.listing.is(verb) ||
			other.from == word.from && other.to < word.to && isCopy
	})
}

// strainPieces makes a last resort of each span that could only help to spell a solid word again.
// A word that overlaps the solid one is a real rival, and keeps the pieces that it needs: 天 + 下雨.
func (s *sentence) strainPieces() {
	for i := range s.spans {
		whole := &s.spans[i]
		if !whole.isSolid || !whole.isStrict() || s.hidesQuestion(whole) {
			continue
		}
		if !slices.ContainsFunc(s.spans, func(rival span) bool { return rival.isStrict() && overlaps(&rival, whole) }) {
			for j := range s.spans {
				if part := &s.spans[j]; whole.from <= part.from && part.to <= whole.to && part.length() < whole.length() {
					s.strain(part, piece)
				}
			}
			continue
		}
		for at := whole.from + 1; at < whole.to; at++ {
			s.strainHalves(whole, at)
		}
	}
}

// overlaps reports whether two spans share units, and neither holds the other.
func overlaps(a, b *span) bool {
	return a.from < b.from && b.from < a.to && a.to < b.to || b.from < a.from && a.from < b.to && b.to < a.to
}

// strainHalves strains each half of a word, unless a rival starts or ends where the halves meet and needs it.
func (s *sentence) strainHalves(whole *span, at int) {
	var first, second *span
	var needsFirst, needsSecond bool
	for i := range s.spans {
		switch word := &s.spans[i]; {
		case !word.isStrict():
		case word.from == whole.from && word.to == at && word.listing != nil:
			first = word
		case word.from == at && word.to == whole.to && word.listing != nil:
			second = word
		case word.from == at && word.to != whole.to:
			needsFirst = true
		case word.to == at && word.from != whole.from:
			needsSecond = true
		}
	}
	if first == nil || second == nil {
		return
	}
	if !needsFirst {
		s.strain(first, piece)
	}
	if !needsSecond {
		s.strain(second, piece)
	}
}

// hidesQuestion reports whether a word takes in the negator of an A-not-A question.
func (s *sentence) hidesQuestion(word *span) bool {
	return slices.ContainsFunc(s.questions, func(first step) bool { return word.from <= first.to && first.to < word.to })
}
