package lattice

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/pinyin"
	"github.com/zhparse/zhparse/lex/internal/hanzi"
)

// A soundIndex finds listed words by their pinyin, tones aside.
type soundIndex struct {
	homophones map[string][]homophone
	reach      int // the most syllables in a word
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

func (c *chineseCutter) indexSounds() *soundIndex {
	index := &soundIndex{homophones: make(map[string][]homophone, len(c.lexicon.ordered))}
	for _, whole := range c.lexicon.ordered {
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
	key, syllables := "", strings.Split(strings.ToLower(entry.Pinyin), "_")
	for _, numbered := range syllables {
		key += soundKey(strings.TrimRight(numbered, "12345"))
	}
	x.homophones[key] = append(x.homophones[key], homophone{l, syllables})
	x.reach = max(x.reach, len(syllables))
}

// readPinyin turns Latin words into syllables and returns their keys, or nil if
// the text is some other language: one of its words may look like pinyin by chance.
func (s *scanner) readPinyin() (sounds []string) {
	var units []unit
	evidence := 0
	for _, u := range s.units {
		if u.kind != latin {
			units = append(units, u)
			continue
		}
		typed := s.source.token(u.start, u.end).Form
		syllables := pinyin.Parse(typed)
		weight := toneEvidence(typed, syllables)
		evidence += weight
		if syllables == nil || weight == 0 && isName(typed, syllables) {
			units = append(units, u)
			continue
		}
		for _, part := range syllables {
			next := unit{kind: syllable, start: u.start + part.Start, end: u.start + part.End, tone: part.Tone}
			next.afterSpace, next.afterBreak = u.afterSpace && part.Start == 0, u.afterBreak && part.Start == 0
			next.umlaut = strings.HasPrefix(part.Letters, "nv") || strings.HasPrefix(part.Letters, "lv")
			next.r = s.numberCharacter(part)
			units, sounds = append(units, next), append(sounds, soundKey(part.Letters))
		}
	}
	if evidence <= 0 {
		return nil
	}
	s.units = units
	return sounds
}

// toneEvidence weighs a word for or against its text being pinyin. Accents say less than digits, since other languages have them.
func toneEvidence(typed string, syllables []pinyin.Syllable) int {
	if syllables == nil {
		return -1
	}
	if strings.ContainsFunc(typed, unicode.IsDigit) {
		return 3
	}
	for _, part := range syllables {
		if part.Tone != 0 {
			return 1
		}
	}
	return 0
}

// isName tells Anna, among words with tones, from a neutral-tone word such as de or MA.
func isName(typed string, syllables []pinyin.Syllable) bool {
	return strings.ToLower(typed) != typed && (len(syllables) > 1 || strings.ToUpper(typed) != typed)
}

// numberCharacter returns the character of a number that a syllable may be, or 0.
func (c *chineseCutter) numberCharacter(part pinyin.Syllable) rune {
	tone := strconv.Itoa(part.Tone)
	for _, r := range c.Numbers.Numerals + c.Numbers.Point + strings.Join(c.Numbers.Links, "") {
		if rest, found := strings.CutPrefix(hanzi.Reading(r), part.Letters); found && len(rest) == 1 &&
			(rest == tone || strings.Contains(c.Characters.Sandhi[string(r)], tone)) {
			return r
		}
	}
	return 0
}

// lookUpSounds adds the listed words whose pinyin starts at a position.
func (s *sentence) lookUpSounds(from int) {
	index := s.sounds()
	for to := from + 1; to <= from+index.reach && s.isSolid(from, to); to++ {
		candidates := index.homophones[s.key(from, to)]
		// A lone neutral syllable is a particle if it can be, and not every word with its letters.
		strict := to == from+1 && s.units[from].tone%pinyin.Neutral == 0
		for _, allowed := range []int{0, to - from} {
			found := len(s.spans)
			for _, h := range candidates {
				if slips, ok := s.slips(from, h); ok && slips <= allowed && (slips == 0) == (allowed == 0) {
					s.addListed(step{from, to, float64(slips) * s.Costs.Tone}, h.listing, s.dictionary.Lookup(h.listing.form).Frequency)
				}
			}
			if strict && len(s.spans) > found {
				break
			}
		}
	}
}

// slips counts the syllables that are neutral on one side only. Any other difference of tone, sandhi aside, is another word.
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
		case u.tone == tone || isNeutral && tone == pinyin.Neutral:
		case i < len(characters) && strings.Contains(s.Characters.Sandhi[string(characters[i])], strconv.Itoa(u.tone)):
		case isNeutral || tone == pinyin.Neutral:
			slips++
		default:
			return 0, false
		}
	}
	return slips, true
}
