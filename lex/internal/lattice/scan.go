package lattice

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/zhparse/zhparse/internal/input/pinyin"
)

// A scanner cuts text into units.
type scanner struct {
	*chineseCutter
	scanned
	afterSpace, afterBreak bool
}

func (c *chineseCutter) scan(text *source) (scanned, error) {
	s := scanner{chineseCutter: c, scanned: scanned{source: text, units: make([]unit, 0, len(text.runes))}}
	for at := 0; at < len(text.runes); {
		at = s.next(at)
	}
	if len(s.units) == 0 && len(s.skipped) == 0 {
		return scanned{}, ErrEmpty
	}
	var sounds []string
	if !slices.ContainsFunc(text.runes, isHan) {
		if sounds = s.readSyllables(); sounds == nil && (s.has(latin) || !s.has(digits)) {
			return scanned{}, ErrNotChinese
		}
	} else if err := s.checkLanguage(); err != nil {
		return scanned{}, err
	}
	if len(s.units) == 0 {
		return scanned{}, ErrEmpty
	}
	s.spelling = s.spell(sounds, nil)
	if slices.ContainsFunc(s.units, func(u unit) bool { return c.alphabet.either[u.r] != 0 }) {
		s.other = s.spell(sounds, c.alphabet.either)
	}
	return s.scanned, nil
}

// next reads what starts at an offset, and returns the offset after it.
func (s *scanner) next(at int) int {
	typed := s.source.runes[at]
	r := s.alphabet.standard(typed)
	switch {
	case isHan(r):
		return s.emit(character, r, at, at+1)
	case unicode.IsSpace(r):
		s.afterSpace, s.afterBreak = true, true
		return at + 1
	case isInvisible(r):
		return at + 1
	case isAlphanumeric(r):
		return s.alphanumeric(at)
	case s.isNumberSign(at):
		return s.numberSign(at)
	}
	if end := s.titleEnd(at); end > 0 {
		return s.emit(title, 0, at, end)
	}
	if strings.ContainsRune(s.Characters.Skip, r) || isDecoration(r) && s.lexicon.pages[r] == nil {
		return s.skip(at)
	}
	if last := len(s.units) - 1; last >= 0 && s.units[last].kind == mark {
		if merged, found := s.alphabet.merges[[2]rune{s.units[last].r, r}]; found && s.afterSpace == s.afterBreak {
			s.units[last].r, s.units[last].end = merged, at+1
			return at + 1
		}
	}
	return s.emit(mark, r, at, at+1)
}

func (s *scanner) emit(k kind, r rune, start, end int) int {
	s.units = append(s.units, unit{
		kind: k, r: r, start: start, end: end, afterSpace: s.afterSpace, afterBreak: s.afterBreak,
	})
	s.afterSpace, s.afterBreak = false, false
	return end
}

// isDecoration covers emoji, pictographs and stray accents.
func isDecoration(r rune) bool {
	const firstEmoji, lastEmoji = 0x1F000, 0x1FAFF // some are newer than Go's tables
	return r != utf8.RuneError && unicode.In(r, unicode.So, unicode.Sk, unicode.M) || firstEmoji <= r && r <= lastEmoji
}

// skip sets one mark aside, or one run of emoji with their joiners.
func (s *scanner) skip(start int) int {
	runes, end := s.source.runes, start+1
	for isDecoration(runes[start]) && end < len(runes) && (isDecoration(runes[end]) || isInvisible(runes[end])) {
		end++
	}
	s.skipped = append(s.skipped, [2]int{start, end})
	s.afterSpace, s.afterBreak = false, true
	return end
}

// titleEnd returns the end of the title that opens at an offset, or 0.
func (s *scanner) titleEnd(start int) int {
	runes := s.source.runes
	for _, pair := range s.Guesses.TitleMarks {
		if opener, size := utf8.DecodeRuneInString(pair); opener == runes[start] && len(s.classes.title) > 0 {
			closer, _ := utf8.DecodeRuneInString(pair[size:])
			if length := slices.Index(runes[start+1:], closer); length > 0 {
				return start + length + 2
			}
		}
	}
	return 0
}

func isAlphanumeric(r rune) bool {
	return !isHan(r) && (unicode.IsLetter(r) || unicode.IsNumber(r) || pinyin.IsZhuyin(r))
}

// alphanumeric reads a number in digits, or a word in an alphabet.
func (s *scanner) alphanumeric(start int) int {
	runes, k, end := s.source.runes, digits, start
	for ; end < len(runes); end++ {
		r := runes[end]
		if isAlphanumeric(r) && !unicode.IsNumber(r) {
			k = latin
		} else if !isAlphanumeric(r) && !unicode.Is(unicode.Mn, r) && !isInvisible(r) && !linksWord(k, runes[end-1:]) {
			break
		}
	}
	if k == digits && end < len(runes) && strings.ContainsRune(s.Numbers.Suffixes, narrow(runes[end])) {
		end++
	} else if k == latin {
		end = s.nameEnd(end)
	}
	return s.emit(k, 0, start, end)
}

// linksWord reports whether runes[1] is a mark inside a word, as in 3.5, 1,000, 8:30, COVID-19 and nu:3.
func linksWord(k kind, runes []rune) bool {
	if len(runes) < 3 || !isAlphanumeric(runes[2]) {
		return false
	}
	before, link, after := runes[0], narrow(runes[1]), runes[2]
	switch {
	case k == latin && link == ':':
		return unicode.ToLower(before) == 'u'
	case k == latin && link == '.':
		return unicode.IsDigit(before) == unicode.IsDigit(after) // a tone digit and a letter: two sentences
	case k == latin:
		return strings.ContainsRune("_-'’&@", link)
	case runes[1] == ',':
		group := slices.IndexFunc(runes[2:], func(r rune) bool { return !unicode.IsDigit(r) })
		return group == 3 || group < 0 && len(runes[2:]) == 3
	}
	return strings.ContainsRune(".:/", link) && unicode.IsDigit(after)
}

// spell joins the units' keys. sounds holds those of the syllables, in order.
func (s *scanner) spell(sounds []string, replacements map[rune]rune) spelling {
	var text strings.Builder
	text.Grow(len(s.source.text))
	offsets := make([]int, 0, len(s.units)+1)
	for _, u := range s.units {
		offsets = append(offsets, text.Len())
		switch replacement := replacements[u.r]; {
		case u.kind == syllable:
			text.WriteString(sounds[0])
			sounds = sounds[1:]
		case replacement != 0:
			text.WriteRune(replacement)
		case u.kind == character || u.kind == mark:
			text.WriteRune(u.r)
		default:
			text.WriteString(s.alphabet.key(strings.Map(plainLetter, s.source.token(u.start, u.end).Form)))
		}
	}
	return spelling{text.String(), append(offsets, text.Len())}
}
