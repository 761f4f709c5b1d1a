package lattice

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// isNumberSign reports whether a mark is part of a number: a range's link, a currency, a plus or a minus.
func (s *scanner) isNumberSign(at int) bool {
	r, before, after := narrow(s.source.runes[at]), s.typedAt(at-1), s.typedAt(at+1)
	isNumeral := func(r rune) bool {
		return unicode.IsDigit(r) || strings.ContainsRune(s.Numbers.Numerals, s.alphabet.standard(r))
	}
	last := len(s.units) - 1
	followsNumber := last >= 0 && s.units[last].end == at && (s.units[last].kind == digits || isNumeral(before))
	switch {
	case strings.ContainsRune(s.Numbers.Ranges, r) && followsNumber:
		return isNumeral(after)
	case strings.ContainsRune(s.Numbers.Currencies, r):
		return unicode.IsDigit(after) || unicode.IsDigit(before)
	case strings.ContainsRune(s.Numbers.Signs, r):
		return unicode.IsDigit(after) && !isAlphanumeric(before) && before != r && !s.linksAmounts(at)
	}
	return false
}

// typedAt is a space outside the text.
func (s *scanner) typedAt(at int) rune {
	if at < 0 || at >= len(s.source.runes) {
		return ' '
	}
	return narrow(s.source.runes[at])
}

// linksAmounts reports whether a dash is that of 1990年-1995年: a number and its unit come before it,
// and the unit is of one character or comes again after the next number.
func (s *scanner) linksAmounts(at int) bool {
	end := at + 1
	for unicode.IsDigit(s.typedAt(end)) {
		end++
	}
	return isHan(s.typedAt(at-1)) && (unicode.IsDigit(s.typedAt(at-2)) ||
		unicode.IsDigit(s.typedAt(at-3)) && s.typedAt(at-2) == s.typedAt(end) && s.typedAt(at-1) == s.typedAt(end+1))
}

// numberSign emits a sign as digits, so that it joins the number beside it. A currency takes its country along: NT$.
func (s *scanner) numberSign(at int) int {
	const longestCountry = 3
	if last := len(s.units) - 1; last >= 0 && s.units[last].kind == latin && s.units[last].end == at &&
		at-s.units[last].start <= longestCountry {
		s.units[last].kind, s.units[last].end = digits, at+1
		return at + 1
	}
	return s.emit(digits, 0, at, at+1)
}

// nameEnd extends a word in letters over the marks of C++ and C#.
func (s *scanner) nameEnd(end int) int {
	longer := end
	for s.typedAt(longer) == '+' || s.typedAt(longer) == '#' && longer == end {
		longer++
	}
	if unicode.IsLetter(s.typedAt(longer)) && !isHan(s.typedAt(longer)) {
		return end
	}
	return longer
}

// moment matches 8:30, 2024-05-01 and 2024/5/1.
var moment = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(([01]?\d|2[0-4]):[0-5]\d(:[0-5]\d)?|\d{4}[-/.]\d\d?[-/.]\d\d?)$`)
})

// guessMoments makes a time word of a clock time or a date in digits. It stays a number too, as a score may be.
func (s *sentence) guessMoments() {
	for _, word := range s.spans[s.known:] {
		typed := strings.Map(narrow, s.source.token(s.units[word.from].start, s.units[word.to-1].end).Form)
		if s.units[word.from].kind == digits && strings.ContainsAny(typed, ":-/.") && moment().MatchString(typed) {
			s.guess(word.from, word.to, s.Numbers.Cost, s.classes.moment)
		}
	}
}

// rareMarker is how many characters a line may have for each word of another language, and be taken for that language.
const rareMarker = 15

// checkLanguage refuses a line that has the words of another Chinese language. A word that stands
// alone is mentioned and not used, and one that the lexicon lists is the grammar's own.
func (s *scanner) checkLanguage() error {
	for _, language := range s.otherLanguages {
		var found []string
		for _, marker := range language.markers {
			before, after, isThere := strings.Cut(s.source.text, marker)
			if !isThere {
				continue
			}
			neighbours := []rune(" " + before)
			isUsed := isHan(neighbours[len(neighbours)-1]) || isHan([]rune(after + " ")[0])
			if isUsed && s.lexicon.listing(s.alphabet.key(marker)) == nil {
				found = append(found, marker)
			}
		}
		if len(found)*rareMarker >= len(s.units) && found != nil {
			slices.SortFunc(found, func(a, b string) int {
				return strings.Index(s.source.text, a) - strings.Index(s.source.text, b)
			})
			return &LanguageError{language.name, found}
		}
	}
	return nil
}

// A language is one that is written in characters too, with words that show it.
type language struct {
	name    string
	markers []string
}

// A LanguageError refuses a text in another language than the grammar's.
type LanguageError struct {
	Language string
	Markers  []string // the words that show it
}

func (e *LanguageError) Error() string {
	return "this line looks like " + e.Language + " (" + strings.Join(e.Markers, ", ") +
		"), which this grammar does not cover"
}
