package pinyin

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Neutral is the number of the neutral tone.
const Neutral = 5

// A Syllable is part of a typed word. Offsets count code points, end excluded.
type Syllable struct {
	Letters    string // lower case, with v for ü
	Tone       int    // 1 to 5, or 0 if none was typed
	Start, End int
}

// finals lists what may follow each group of initials. It admits a few
// syllables that no word has, which then match nothing.
var finals = []struct{ initials, finals string }{
	{"", " a o e ai ei ao ou an en ang eng er r "},
	{"b p m", " a o e ai ei ao ou an en ang eng i ie iao iu ian in iang ing u "},
	{"f", " a o ei ou an en ang eng u "},
	{"d t", " a e ai ei ao ou an en ang eng ong i ia ie iao iu ian ing u uo ui uan un "},
	{"n l", " a o e ai ei ao ou an en ang eng ong i ia ie iao iu ian in iang ing u uo ue uan un v ve "},
	{"g k h", " a e ai ei ao ou an en ang eng ong u ua uo uai ui uan un uang "},
	{"j q x", " i ia ie iao iu ian in iang ing iong u ue uan un v ve van vn "},
	{"zh ch sh r z c s", " a e i ai ei ao ou an en ang eng ong u ua uo uai ui uan un uang "},
	{"y", " a o e i ao ou an in ang ing ong u ue uan un v ve van vn "},
	{"w", " a o ai ei an en ang eng u "},
}

const longestSyllable = len("zhuang")

func isSyllable(letters string) bool {
	for _, group := range finals {
		for initial := range strings.SplitSeq(group.initials, " ") {
			if final, found := strings.CutPrefix(letters, initial); found && strings.Contains(group.finals, " "+final+" ") {
				return true
			}
		}
	}
	return false
}

// A letter is a typed letter with its accents, and any digit that follows it.
type letter struct {
	base       byte
	tone       int
	closes     bool // a digit or a separator follows
	start, end int
}

// Parse cuts a word into syllables, or returns nil if it is not pinyin. It
// takes tone digits or marks, any letter case, v, u: or ü, and _, ' or - between syllables.
func Parse(word string) []Syllable { return parse(word, false) }

// ParseLoosely is Parse with no need of the apostrophe in ke'ai, which typists drop.
func ParseLoosely(word string) []Syllable { return parse(word, true) }

func parse(word string, isLoose bool) []Syllable {
	letters := spell(word)
	// rest[i] is the length of the first syllable in a full cut of letters[i:], or 0 if there is none.
	rest := make([]int, len(letters)+1)
	for i := len(letters) - 1; i >= 0; i-- {
		// Within a word, a syllable that starts with a vowel needs an apostrophe, unless two tone marks meet.
		if !isLoose && i > 0 && !letters[i-1].closes && (letters[i-1].tone == 0 || letters[i].tone == 0) &&
			strings.IndexByte(vowels, letters[i].base) >= 0 {
			continue
		}
		for end := min(i+longestSyllable, len(letters)); end > i && rest[i] == 0; end-- {
			if _, ok := join(letters[i:end]); ok && (end == len(letters) || rest[end] > 0) {
				rest[i] = end - i
			}
		}
	}
	var syllables []Syllable
	for i := 0; rest[i] > 0; i += rest[i] {
		syllable, _ := join(letters[i : i+rest[i]])
		syllables = append(syllables, syllable)
	}
	return settleSuffixes(syllables)
}

// Numbered spells syllables as the lexicon does. One with no tone is neutral.
func Numbered(syllables []Syllable) string {
	parts := make([]string, len(syllables))
	for i, syllable := range syllables {
		parts[i] = syllable.Letters + strconv.Itoa(cmp.Or(syllable.Tone, Neutral))
	}
	return strings.Join(parts, "_")
}

// settleSuffixes makes the suffix r neutral; the digit of nar3 belongs to na.
func settleSuffixes(syllables []Syllable) []Syllable {
	for i := range syllables {
		if syllables[i].Letters != "r" {
			continue
		}
		if i > 0 && syllables[i].Tone == 0 && syllables[i-1].Tone == 0 &&
			slices.Contains([]string{"nve", "nue"}, syllables[i-1].Letters) {
			// No word is nüe with the suffix, so this is nü'er without its apostrophe.
			syllables[i-1].Letters, syllables[i-1].End = syllables[i-1].Letters[:2], syllables[i-1].End-1
			syllables[i].Letters, syllables[i].Start = "er", syllables[i-1].End
			continue
		}
		if i > 0 && syllables[i-1].Tone == 0 {
			syllables[i-1].Tone = syllables[i].Tone
		}
		if i > 0 || syllables[i].Tone != 0 {
			syllables[i].Tone = Neutral
		}
	}
	return syllables
}

func join(letters []letter) (Syllable, bool) {
	syllable := Syllable{Start: letters[0].start, End: letters[len(letters)-1].end}
	for i, l := range letters {
		if l.closes && i < len(letters)-1 || l.tone != 0 && syllable.Tone != 0 {
			return Syllable{}, false
		}
		syllable.Letters += string(rune(l.base))
		syllable.Tone = max(syllable.Tone, l.tone)
	}
	return syllable, isSyllable(syllable.Letters)
}

// toneAccents are the combining marks of tones 1 to 4.
var toneAccents = []rune{'\u0304', '\u0301', '\u030C', '\u0300'}

// spell returns nil if the word has a character that pinyin does not use.
func spell(word string) (letters []letter) {
	// Textbooks' fonts have letters of their own for a and g.
	for at, typed := range []rune(strings.NewReplacer("ɑ", "a", "ɡ", "g").Replace(word)) {
		for _, r := range norm.NFKD.String(string(unicode.ToLower(typed))) {
			if 'a' <= r && r <= 'z' {
				letters = append(letters, letter{base: byte(r), start: at, end: at + 1})
			} else if len(letters) == 0 || !letters[len(letters)-1].modify(r, at) {
				return nil
			}
		}
	}
	return letters
}

func (l *letter) modify(r rune, at int) bool {
	const diaeresis, breve = '\u0308', '\u0306'
	switch {
	case strings.ContainsRune("_'’-", r):
		l.closes = true
		return true
	case unicode.Is(unicode.Cf, r):
		return true
	case l.closes:
		return false
	case '0' <= r && r <= '5':
		if l.tone, l.closes = int(r-'0'), true; l.tone == 0 {
			l.tone = Neutral
		}
	case (r == diaeresis || r == ':') && l.base == 'u':
		l.base = 'v'
	case r == breve: // often typed for the third tone's caron
		l.tone = 3
	case slices.Contains(toneAccents, r):
		l.tone = 1 + slices.Index(toneAccents, r)
	default:
		return false
	}
	l.end = at + 1
	return true
}
