package lattice

import (
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/pinyin"
	"github.com/zhparse/zhparse/lex/internal/hanzi"
)

// A soundIndex finds listed words by their pinyin, tones aside.
type soundIndex struct {
	homophones map[string][]homophone
	reach      int             // the most syllables in a word
	common     map[string]bool // forms
	phrases    map[string]bool
	pairs      map[string]bool // the keys of those words and phrases that have two syllables
}

// A homophone is the part of a listing that has one pronunciation.
type homophone struct {
	listing   *listing
	syllables []string // numbered
}

// soundKey is a syllable's part of a lookup key. It ignores the differences that typists do.
func soundKey(letters string) string {
	if letters == "er" {
		return "r_"
	}
	return strings.ReplaceAll(letters, "v", "u") + "_"
}

func soundsKey(numbered []string) (key string) {
	for _, syllable := range numbered {
		key += soundKey(strings.TrimRight(syllable, "12345"))
	}
	return key
}

func (c *chineseCutter) indexSounds() *soundIndex {
	index := &soundIndex{homophones: make(map[string][]homophone, c.lexicon.lines.Len())}
	index.common, index.phrases = c.alphabet.set(c.Syllables.Common), c.alphabet.set(c.Syllables.Phrases)
	index.pairs = map[string]bool{}
	for form := range strings.FieldsSeq(c.Syllables.Common + " " + c.Syllables.Phrases) {
		if syllables := strings.Split(hanzi.Pronounce(form), "_"); len(syllables) == 2 && syllables[1] != "r5" {
			index.pairs[soundsKey(syllables)] = true
		}
	}
	for _, whole := range c.lexicon.all() {
		parts := map[string]*listing{}
		for _, entry := range whole.entries {
			if parts[entry.Pinyin] == nil {
				parts[entry.Pinyin] = &listing{form: whole.form}
				index.add(parts[entry.Pinyin], entry)
			}
			c.lexicon.add(parts[entry.Pinyin], entry)
		}
	}
	return index
}

func (x *soundIndex) add(l *listing, entry *grammar.Entry) {
	syllables := strings.Split(strings.ToLower(entry.Pinyin), "_")
	key := soundsKey(syllables)
	x.homophones[key] = append(x.homophones[key], homophone{l, syllables})
	x.reach = max(x.reach, len(syllables))
}

// lookUpSounds adds the listed words whose pinyin starts at a position.
// One that runs across a space costs more, since the typist seems to have ended a word there.
func (s *sentence) lookUpSounds(from int) {
	index, spaces := s.sounds(), 0
	for to := from + 1; to <= from+index.reach && s.isChinese(to-1); to++ {
		if to > from+1 && !s.joins(to-1) {
			if spaces++; !s.units[to-1].afterSpace || s.Syllables.Space == 0 {
				return
			}
		}
		if spaces > 0 && (!s.startsChunk(from) || s.isChinese(to) && s.joins(to)) {
			continue
		}
		s.addHomophones(step{from, to, float64(spaces) * s.Syllables.Space}, index.homophones[s.key(from, to)])
	}
}

func (s *sentence) addHomophones(at step, candidates []homophone) {
	// A lone neutral syllable is a particle if it can be, and not every word with its letters.
	strict := at.to == at.from+1 && s.units[at.from].tone%pinyin.Neutral == 0
	for _, allowed := range []int{0, at.to - at.from} {
		found := len(s.spans)
		for _, h := range candidates {
			if slips, ok := s.slips(at.from, h); ok && slips <= allowed && (slips == 0) == (allowed == 0) {
				cost := at.cost + float64(slips)*s.Costs.Tone
				s.addListed(step{at.from, at.to, cost}, h.listing, s.dictionary.Lookup(h.listing.form).Frequency)
			}
		}
		if strict && len(s.spans) > found {
			break
		}
	}
}

// typedWordEnd returns the end of a word that the typist has set between spaces, if it may be one that no list has.
// It is not if a later syllable may be a function word, as in kànwánle, unless it has a capital.
func (s *sentence) typedWordEnd(from int) int {
	to := from + 1
	for s.isChinese(to) && s.joins(to) && !s.units[to].afterSpace {
		to++
	}
	if !s.startsChunk(from) && !s.units[from].afterSpace || to-from > longestNewWord {
		return from
	}
	for _, part := range s.spans[s.starts[from]:s.starts[to]] {
		if part.to <= to && (part.listing.isOnlyClosed() || part.length() > 1) && !s.units[from].capital {
			return from
		}
	}
	return to
}

// hasFunctionEdge reports whether syllables that spell a word may also be a word with a function word: búshì, wǒde.
func (s *sentence) hasFunctionEdge(from, to int) bool {
	isFunctionWord := func(at int) bool {
		return slices.ContainsFunc(s.wordsAt(at), func(w span) bool { return w.length() == 1 && w.listing.has(closedWord) })
	}
	return s.units[from].kind == syllable && (isFunctionWord(from) || isFunctionWord(to-1))
}

// slips counts the syllables that are neutral on one side only.
// Any other difference of tone, sandhi aside, is another word.
func (s *sentence) slips(from int, h homophone) (slips int, ok bool) {
	characters := []rune(h.listing.form)
	for i, numbered := range h.syllables {
		u, tone := s.units[from+i], pinyin.Neutral
		if at := strings.IndexAny(numbered, "1234"); at >= 0 {
			tone = int(numbered[at] - '0')
		}
		isNeutral := u.tone%pinyin.Neutral == 0
		switch {
		case u.umlaut && !strings.Contains(numbered, "v"):
			return 0, false
		case s.isToneless || u.tone == tone || isNeutral && tone == pinyin.Neutral:
		case i < len(characters) && strings.Contains(s.Characters.Sandhi[string(characters[i])], strconv.Itoa(u.tone)):
		case isNeutral || tone == pinyin.Neutral:
			slips++
		default:
			return 0, false
		}
	}
	return slips, true
}
