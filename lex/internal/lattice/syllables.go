package lattice

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/zhparse/zhparse/internal/input/pinyin"
	"github.com/zhparse/zhparse/lex/internal/hanzi"
)

// A typedWord is a unit of letters, read as syllables if it can be.
type typedWord struct {
	text      string
	syllables []pinyin.Syllable
	isZhuyin  bool
	isLoose   bool // it lacks an apostrophe that pinyin asks for, as keai does, and idea
	isFirst   bool // in its sentence, so a capital says nothing
}

func (w *typedWord) hasTone() bool {
	return slices.ContainsFunc(w.syllables, func(s pinyin.Syllable) bool { return s.Tone != 0 })
}

func (w *typedWord) hasCapital() bool { return strings.ToLower(w.text) != w.text }

// readSyllables turns words of pinyin or zhuyin into syllables and returns their keys, or nil
// if the text is some other language: any one of its words may look like pinyin by chance.
func (s *scanner) readSyllables() (sounds []string) {
	words, evidence := s.typedWords(), 0
	s.isToneless = !slices.ContainsFunc(words, func(w *typedWord) bool { return w != nil && w.hasTone() })
	for _, word := range words {
		evidence += s.evidence(word)
	}
	if evidence <= 0 {
		return nil
	}
	var units []unit
	for i, u := range s.units {
		if s.isForeign(words[i]) {
			units = append(units, u)
			continue
		}
		for _, part := range words[i].syllables {
			units, sounds = append(units, s.syllableUnit(u, words[i], part)), append(sounds, soundKey(part.Letters))
		}
	}
	s.units = units
	s.joinLoneSyllables()
	return sounds
}

// typedWords has a nil for each unit that is not letters.
func (s *scanner) typedWords() []*typedWord {
	words, dotFirst, isFirst := make([]*typedWord, len(s.units)), pinyin.DotFirst(s.source.text), true
	for i, u := range s.units {
		if u.kind != latin {
			isFirst = u.kind == mark && strings.ContainsRune("。？！：…", u.r)
			continue
		}
		w := &typedWord{text: s.source.token(u.start, u.end).Form, isFirst: isFirst || u.afterBreak && !u.afterSpace}
		if w.isZhuyin = strings.ContainsFunc(w.text, pinyin.IsZhuyin); w.isZhuyin {
			w.syllables = pinyin.ParseZhuyin(w.text, dotFirst)
		} else if w.syllables = pinyin.Parse(w.text); w.syllables == nil {
			w.syllables, w.isLoose = pinyin.ParseLoosely(w.text), true
		}
		words[i], isFirst = w, false
	}
	return words
}

// evidence weighs a word for or against its text being Chinese. Accents say less than digits, since other
// languages have them. With no tones at all there is less to go on, so a foreign word weighs more.
func (s *scanner) evidence(w *typedWord) int {
	switch {
	case w == nil:
		return 0
	case w.syllables != nil && (w.isZhuyin || w.hasTone() && strings.ContainsFunc(w.text, unicode.IsDigit)):
		return 6
	case w.syllables == nil && w.hasCapital() && len(w.text) > 1:
		return -1 // a name, or the first word of a sentence
	case w.syllables == nil && s.isToneless:
		return -3
	case w.syllables == nil:
		return -2
	case w.isLoose && !w.hasTone() && !s.holdsPhrase(w.syllables):
		return -1
	case w.hasTone():
		return 2
	case s.Syllables.Lookalikes == "" || slices.Contains(s.lookalikes(), strings.ToLower(w.text)):
		return 0
	case len(w.syllables) > 1 && !s.holdsWord(w.syllables) && !s.holdsPhrase(w.syllables):
		return 0
	}
	return 2
}

// holdsWord reports whether syllables are a listed word, or start with one of two syllables. Those of machine do not.
func (s *scanner) holdsWord(syllables []pinyin.Syllable) bool {
	key := soundKey(syllables[0].Letters)
	for _, next := range syllables[1:] {
		if key += soundKey(next.Letters); next.Letters != "r" && s.sounds().homophones[key] != nil {
			return true
		}
	}
	return false
}

// holdsPhrase reports whether a run of three syllables or more has a common word or phrase of two inside it: woaini.
func (s *scanner) holdsPhrase(syllables []pinyin.Syllable) bool {
	for i := 1; i < len(syllables) && len(syllables) > 2; i++ {
		if s.sounds().pairs[soundKey(syllables[i-1].Letters)+soundKey(syllables[i].Letters)] {
			return true
		}
	}
	return false
}

// isForeign tells Anna from a word that just has no tone, such as de, Wo or MA.
func (s *scanner) isForeign(w *typedWord) bool {
	switch {
	case w == nil || w.syllables == nil:
		return true
	case w.hasTone() || !w.hasCapital():
		return false
	case w.isLoose || s.isToneless:
		return w.isLoose && !s.holdsPhrase(w.syllables)
	}
	return len(w.syllables) > 1 || strings.ToUpper(w.text) != w.text
}

func (s *scanner) syllableUnit(whole unit, w *typedWord, part pinyin.Syllable) unit {
	if part.Tone == 0 && w.isZhuyin && !s.isToneless {
		part.Tone = 1
	}
	u := unit{kind: syllable, start: whole.start + part.Start, end: whole.start + part.End, tone: part.Tone}
	if part.Start == 0 {
		u.afterSpace, u.afterBreak = whole.afterSpace, whole.afterBreak
		u.capital = !w.isFirst && w.hasCapital() && strings.ToUpper(w.text) != w.text
	}
	u.umlaut = strings.HasPrefix(part.Letters, "nv") || strings.HasPrefix(part.Letters, "lv")
	u.r = s.numberCharacter(part)
	return u
}

// joinLoneSyllables lets words run across the spaces of a text that is typed a syllable at a time.
func (s *scanner) joinLoneSyllables() {
	for i, u := range s.units {
		if u.kind == syllable && s.isChinese(i-1) && !u.afterBreak && u.end-u.start > 1 { // the suffix r aside
			return
		}
	}
	for i := range s.units {
		if u := &s.units[i]; u.kind == syllable && s.isChinese(i-1) && u.afterSpace {
			u.afterBreak = false
		}
	}
}

// numberCharacter returns the character of a number that a syllable may be, or 0.
func (s *scanner) numberCharacter(part pinyin.Syllable) rune {
	tone := strconv.Itoa(part.Tone)
	for _, r := range s.Numbers.Numerals + s.Numbers.Point + strings.Join(s.Numbers.Links, "") {
		if rest, found := strings.CutPrefix(hanzi.Reading(r), part.Letters); found && len(rest) == 1 &&
			(s.isToneless && s.sounds().common[string(r)] || rest == tone ||
				strings.Contains(s.Characters.Sandhi[string(r)], tone)) {
			return r
		}
	}
	return 0
}
