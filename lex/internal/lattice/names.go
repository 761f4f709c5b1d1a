package lattice

import (
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/pinyin"
)

// longestTransliteration bounds the names that one run of characters can give.
const longestTransliteration = 16

// guessNames proposes Chinese personal names and transliterated foreign ones.
func (s *sentence) guessNames() {
	for from := range s.units {
		for _, word := range s.wordsAt(from) {
			if word.traits&surname != 0 && !s.listed(from, word.to+1).has(closedWord) {
				s.guessFromSurname(from, word.to)
			}
		}
		if s.units[from].kind == character {
			s.guessGivenNames(from)
			s.guessTransliterations(from)
		}
	}
}

func (s *sentence) guessFromSurname(from, given int) {
	if s.isIn(from-1, s.Names.Prefixes) && s.joins(from) {
		s.guessPerson(from-1, given, true)
	}
	if !s.isSolid(from, given+1) {
		return
	}
	first := s.listed(given, given+1)
	if !first.has(closedWord) {
		s.guessPerson(from, given+1, s.isGiven(given, given+1) || !first.is(anyWord))
	}
	if !s.isSolid(from, given+2) {
		return
	}
	second, both := s.listed(given+1, given+2), s.listed(given, given+2)
	isGiven := s.isGiven(given, given+2)
	if isGiven || !first.isOnlyClosed() && !second.isOnlyClosed() && !both.has(closedWord) &&
		(both == nil || s.Strict == nil) {
		fits := func(at int) bool { return s.isGiven(at, at+1) || !s.listed(at, at+1).is(anyWord) }
		s.guessPerson(from, given+2, isGiven || both == nil && fits(given) && fits(given+1))
	}
}

// guessGivenNames proposes a prefix with one character of a given name, and two such characters alone.
func (s *sentence) guessGivenNames(from int) {
	if !s.isSolid(from, from+2) || !s.isGiven(from+1, from+2) {
		return
	}
	if s.isIn(from, s.Names.Prefixes) {
		s.guessPerson(from, from+2, true)
	} else if s.isGiven(from, from+1) && !s.listed(from, from+1).has(surname) && s.listed(from, from+2) == nil {
		s.guessPerson(from, from+2, !s.lexicon.isStrictRow(s.key(from, from+2))).isPerson = false
	}
}

// guessChunkNames lets a short chunk between the typist's spaces be one name, if it is no known word.
func (s *sentence) guessChunkNames() {
	if !s.isSpaced() || len(s.Names.Given) == 0 {
		return
	}
	for from := range s.units {
		if !s.startsChunk(from) || s.units[from].kind != character {
			continue
		}
		to := s.chunkEnd(from)
		if to-from < 2 || to-from > longestNewWord || s.word(from, to).isStrict() || s.numberEnd(from) > from {
			continue
		}
		hasSurname := s.listed(from, from+1).has(surname)
		if hasSurname && to-from < longestNewWord && s.isGiven(from+1, to) || s.isGiven(from, to) ||
			!s.hasStrictPath(from, to) {
			s.guess(from, to, s.Names.Cost, s.classes.name).isPerson = hasSurname
		}
	}
}

func (s *sentence) isGiven(from, to int) bool {
	return !slices.ContainsFunc(s.units[from:to], func(u unit) bool { return u.kind != character || !s.given[u.r] })
}

// guessPerson adds a name. One that is not likely is a last resort.
func (s *sentence) guessPerson(from, to int, isLikely bool) *span {
	known := s.word(from, to)
	if known != nil && (!isLikely || known.isStrict() && (known.traits&properName != 0 || known.traits&noun == 0)) {
		return &span{}
	}
	name := s.guessName(from, to, !isLikely || known.isStrict())
	if name.isPerson = true; !isLikely {
		s.strain(name, unlikelyName)
	}
	return name
}

func (s *sentence) guessTransliterations(from int) {
	for to := from + 1; to <= min(from+longestTransliteration, len(s.units)) && s.foreign[s.units[to-1].r]; to++ {
		if to > from+1 && !s.joins(to-1) {
			return
		}
		if to > from+1 && s.units[to-1].kind == character && s.word(from, to) == nil {
			name := s.guessName(from, to, s.lexicon.divide(s.key(from, to), "") != indivisible)
			if s.hasStrictPath(from, to) {
				s.strain(name, unlikelyName)
			}
		}
	}
}

func (s *sentence) guessName(from, to int, isDoubtful bool) *span {
	cost := s.Names.Cost + s.Names.PerCharacter*float64(to-from)
	if isDoubtful {
		cost += s.Costs.Divisible
	}
	return s.guess(from, to, cost, s.classes.name)
}

// spellName returns a name's pinyin, and the name as it is written in English: Zeng Xiaoming, Chongqing.
func (s *sentence) spellName(name *span, sound string) (string, string) {
	form, syllables := []rune(name.form), strings.Split(sound, "_")
	isForeign := len(form) > 2 && !slices.ContainsFunc(form, func(r rune) bool { return !s.foreign[r] })
	for n := min(2, len(form)-1); n > 0 && name.isPerson && !isForeign && len(syllables) == len(form); n-- {
		first := string(form[:n])
		if l := s.lexicon.listing(first); l.has(surname) && len(form)-n <= 2 {
			first = s.surnameSound(l)
		} else if n == 1 && strings.Contains(s.Names.Prefixes, first) {
			first = syllables[0]
		} else {
			continue
		}
		rest := strings.Join(syllables[n:], "_")
		if l := s.lexicon.listing(string(form[n:])); l.has(surname) && !s.lexicon.listing(string(form[:n])).has(surname) {
			rest = s.surnameSound(l)
		}
		return first + "_" + rest, pinyin.Romanized(first) + " " + pinyin.Romanized(rest)
	}
	return sound, pinyin.Romanized(sound)
}

// surnameSound returns the reading that a form has as a surname, which is often not its commonest.
func (s *sentence) surnameSound(l *listing) string {
	isSurname := func(e *grammar.Entry) bool { return s.lexicon.traits[e.Class]&surname != 0 }
	return l.entries[slices.IndexFunc(l.entries, isSurname)].Pinyin
}

// guessForeign makes one word of a title, and of Latin words in a row.
func (s *sentence) guessForeign() {
	for from := 0; from < len(s.units); from++ {
		switch s.units[from].kind {
		case title:
			if s.word(from, from+1) == nil {
				s.guess(from, from+1, s.Guesses.Cost, s.classes.title)
			}
		case latin:
			to := from + 1
			for s.followsSpace(to, latin) {
				to++
			}
			if s.word(from, to) == nil {
				s.guess(from, to, s.Guesses.Cost, s.classes.latin)
			}
			// A number after a name may be its version, or count the next noun.
			if s.followsSpace(to, digits) {
				s.guess(from, to+1, s.Guesses.Cost+s.Numbers.Cost, s.classes.latin)
			}
			from = to - 1
		}
	}
}

func (s *sentence) followsSpace(at int, k kind) bool {
	return at < len(s.units) && s.units[at].kind == k && s.units[at].afterSpace
}
