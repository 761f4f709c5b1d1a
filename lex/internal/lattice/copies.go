package lattice

import (
	"slices"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

// longestCopy is the length of the longest word that is doubled.
const longestCopy = 2

// findCopies marks the words that repeat another, since unification cannot compare strings.
func (s *sentence) findCopies() {
	for from := range s.units {
		if !s.isRepeated(from) {
			continue
		}
		for to := from + 1; to <= from+longestCopy && s.isSolid(from, to); to++ {
			s.findQuestionCopy(from, to)
			s.findEchoes(from, to)
		}
		for _, word := range s.wordsAt(from) {
			if word.traits&(verb|verbObject) != 0 {
				s.findVerbCopies(&word)
			}
		}
	}
}

// revealQuestions drops the words that would hide an A-not-A question: the first A
// as a word in its own right, and unlisted words that swallow it or the negator.
func (s *sentence) revealQuestions() {
	if len(s.questions) == 0 {
		return
	}
	s.remove(func(word *span) bool {
		return slices.ContainsFunc(s.questions, func(first step) bool {
			isFirst := word.from == first.from && word.to == first.to && word.listing != nil
			return isFirst || word.tier != chart.Lexicon && word.from <= first.to && first.from < word.to
		})
	})
}

// isRepeated reports whether the unit at a position comes again in its clause.
func (s *sentence) isRepeated(at int) bool {
	for later := at + 1; s.isChinese(at) && !s.endsClause(later); later++ {
		if s.repeats(at, later, 1) {
			return true
		}
	}
	return false
}

func (s *sentence) endsClause(at int) bool { return at >= len(s.units) || s.units[at].kind == mark }

// after returns the position after some characters, typed as such or in pinyin, or -1 if they are not there.
func (s *sentence) after(at int, characters string) int {
	for _, r := range characters {
		spells := func(word span) bool {
			first, size := utf8.DecodeRuneInString(word.form)
			return first == r && size == len(word.form)
		}
		if !s.isChinese(at) || s.units[at].r != r && !slices.ContainsFunc(s.wordsAt(at), spells) {
			return -1
		}
		at++
	}
	return at
}

// isFilledBy reports whether the text between two positions is one of the forms.
func (s *sentence) isFilledBy(from, to int, forms []string) bool {
	return slices.ContainsFunc(forms, func(form string) bool { return s.after(from, form) == to })
}

// findQuestionCopy marks the first A of A-not-A, which may be only the start of the word that follows.
func (s *sentence) findQuestionCopy(from, to int) {
	if s.listed(from, to).isHomograph() {
		return
	}
	for _, negator := range s.Copies.Negators {
		second := s.after(to, negator)
		// A function word that starts at the negator and runs past the second A shows that this is no question.
		if second < 0 || !s.repeats(from, second, to-from) || s.listed(to, second+to-from+1).has(closedWord) {
			continue
		}
		var model *span
		words := s.wordsAt(second)
		for i := range words {
			if word := &words[i]; word.length() >= to-from && (model == nil || word.cost < model.cost) {
				model = word
			}
		}
		if model != nil && (to-from == 1 || model.listing == nil || model.traits&(verb|adjective) != 0) {
			s.addCopy(from, to, model, verb|adjective, s.classes.copy)
			// After a negator it is more likely a repeated "no, no" than a question.
			if model.traits&(verb|adjective) != 0 && (from == 0 || s.after(from-1, negator) < 0) {
				s.questions = append(s.questions, step{from: from, to: to})
			}
		}
	}
}

// findEchoes marks the second of a doubled word.
func (s *sentence) findEchoes(from, to int) {
	model, n := s.word(from, to), to-from
	if model == nil || slices.Contains(s.Copies.Infixes, model.form) {
		return
	}
	echo := func(second int) {
		if second >= 0 && s.repeats(from, second, n) && s.isSolid(second, second+n) {
			s.addCopy(second, second+n, model, verb|adjective, s.classes.echo)
		}
	}
	echo(to)
	for _, infix := range s.Copies.Infixes {
		echo(s.after(to, infix))
	}
}

// findVerbCopies marks a verb that its clause repeats at a distance, and the repetition if it may end a question.
func (s *sentence) findVerbCopies(word *span) {
	n, isMarked := word.length(), false
	for second := word.to; !s.endsClause(second); second++ {
		switch {
		case !s.repeats(word.from, second, 1):
		case !s.repeats(word.from, second, n):
			if word.listing.has(verbObject) && s.listed(second, second+1).has(verb) && !s.isCounter(second) {
				s.addCopy(word.from, word.to, word, verbObject, s.classes.copyPhrase)
			}
		case second == word.to || !s.isSolid(second, second+n):
		case s.isFilledBy(word.to, second, s.Copies.Negators) || s.isFilledBy(word.to, second, s.Copies.Infixes):
		default:
			if s.isFilledBy(second-1, second, s.Copies.Negators) && s.endsQuestion(second+n) &&
				s.listed(word.from, word.to+1) == nil {
				s.addCopy(second, second+n, word, verb, s.classes.farEcho)
			}
			if word.listing != nil && !isMarked && !word.listing.isHomograph() {
				s.addCopy(word.from, word.to, word, verb, s.classes.verbCopy)
				isMarked = true
			}
		}
	}
}

// isCounter reports whether a character is a counter after a numeral, as 下 is in 一下, and so repeats no verb.
func (s *sentence) isCounter(at int) bool {
	return s.isIn(at-1, s.Numbers.Numerals) && s.listed(at, at+1).is(counter)
}

// endsQuestion reports whether a clause ends at a position, or has only a particle left.
func (s *sentence) endsQuestion(at int) bool {
	return s.endsClause(at) || s.endsClause(at+1) && s.listed(at, at+1).isOnlyClosed()
}

// addCopy prices a copy as the word that it copies, so that pruning favours neither.
func (s *sentence) addCopy(from, to int, model *span, preferred traits, options []option) {
	if len(options) == 0 {
		return
	}
	form := []rune(model.form)
	made := span{
		step: step{from, to, model.cost}, tier: chart.Lexicon, form: string(form[:min(len(form), to-from)]),
		options: options,
	}
	if model.listing != nil {
		entries := model.listing.entries
		isPreferred := func(e *grammar.Entry) bool { return s.lexicon.traits[e.Class]&preferred != 0 }
		made.model = entries[max(0, slices.IndexFunc(entries, isPreferred))]
	}
	s.spans = append(s.spans, made)
}
