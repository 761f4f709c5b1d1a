package pinyin

import (
	"slices"
	"strings"
	"sync"
	"unicode/utf8"
)

const (
	zhuyinInitials = "ㄅb ㄆp ㄇm ㄈf ㄉd ㄊt ㄋn ㄌl ㄍg ㄎk ㄏh " +
		"ㄐj ㄑq ㄒx ㄓzh ㄔch ㄕsh ㄖr ㄗz ㄘc ㄙs"

	// Each final has its pinyin after an initial, and then alone if that differs.
	zhuyinFinals = `ㄚ:a ㄛ:o ㄜ:e ㄞ:ai ㄟ:ei ㄠ:ao ㄡ:ou ㄢ:an ㄣ:en ㄤ:ang ㄥ:eng ㄦ::er
		ㄧ:i:yi ㄧㄚ:ia:ya ㄧㄛ::yo ㄧㄝ:ie:ye ㄧㄠ:iao:yao ㄧㄡ:iu:you
		ㄧㄢ:ian:yan ㄧㄣ:in:yin ㄧㄤ:iang:yang ㄧㄥ:ing:ying
		ㄨ:u:wu ㄨㄚ:ua:wa ㄨㄛ:uo:wo ㄨㄞ:uai:wai ㄨㄟ:ui:wei
		ㄨㄢ:uan:wan ㄨㄣ:un:wen ㄨㄤ:uang:wang ㄨㄥ:ong:weng
		ㄩ:v:yu ㄩㄝ:ve:yue ㄩㄢ:van:yuan ㄩㄣ:vn:yun ㄩㄥ:iong:yong`

	longestZhuyin = 3
	neutralDot    = '˙'
)

// zhuyinTones are the marks of tones 1 to 5. The first is seldom written.
var zhuyinTones = []rune("ˉˊˇˋ˙")

type zhuyinTable struct{ letters, symbols map[string]string }

var zhuyin = sync.OnceValue(func() zhuyinTable {
	t := zhuyinTable{map[string]string{}, map[string]string{"r": "ㄦ", "lue": "ㄌㄩㄝ", "nue": "ㄋㄩㄝ"}}
	add := func(symbols, letters string) {
		if isSyllable(letters) {
			t.letters[symbols], t.symbols[letters] = letters, symbols
		}
	}
	for row := range strings.FieldsSeq(zhuyinFinals) {
		spellings := strings.Split(row, ":")
		symbols, final := spellings[0], spellings[1]
		add(symbols, spellings[len(spellings)-1])
		for pair := range strings.FieldsSeq(zhuyinInitials) {
			_, size := utf8.DecodeRuneInString(pair)
			switch symbol, initial := pair[:size], pair[size:]; {
			case final == "":
			case strings.Contains("jqx", initial) && final[0] == 'u':
			case strings.Contains("jqx", initial):
				add(symbol+symbols, initial+strings.Replace(final, "v", "u", 1))
			case final == "i" && strings.ContainsAny(initial[:1], "zcsr"): // the i of zhi is not written
				add(symbol, initial+final)
			default:
				add(symbol+symbols, initial+final)
			}
		}
	}
	return t
})

// IsZhuyin reports whether a character is a letter or a tone mark of zhuyin.
func IsZhuyin(r rune) bool {
	return 'ㄅ' <= r && r <= 'ㄩ' || r > 0x2C0 && slices.Contains(zhuyinTones, r)
}

// Zhuyin shows numbered pinyin as Taiwan prints it: xi3_huan5 is ㄒㄧˇ˙ㄏㄨㄢ.
// Whatever is not a numbered syllable stays as it is.
func Zhuyin(numbered string) string {
	words := strings.Split(numbered, " ")
	for i, word := range words {
		var shown strings.Builder
		for syllable := range strings.SplitSeq(word, "_") {
			shown.WriteString(zhuyinSyllable(syllable))
		}
		words[i] = shown.String()
	}
	return strings.Join(words, " ")
}

func zhuyinSyllable(numbered string) string {
	letters := strings.TrimRight(numbered, "12345")
	symbols := zhuyin().symbols[strings.ToLower(letters)]
	if symbols == "" || len(numbered) != len(letters)+1 {
		return numbered
	}
	switch tone := int(numbered[len(letters)] - '0'); {
	case tone == 1 || letters == "r":
		return symbols
	case tone == Neutral:
		return string(neutralDot) + symbols
	default:
		return symbols + string(zhuyinTones[tone-1])
	}
}

// ParseZhuyin cuts a word into syllables, or returns nil if it is not zhuyin. A syllable with no mark has no tone.
// The dot of the neutral tone is printed before its syllable and typed after it; dotFirst says which.
func ParseZhuyin(word string, dotFirst bool) (syllables []Syllable) {
	runes := []rune(word)
	for at := 0; at < len(runes); {
		syllable := Syllable{Start: at}
		if runes[at] == neutralDot {
			syllable.Tone, at = Neutral, at+1
		}
		length := min(longestZhuyin, len(runes)-at)
		for ; length > 0 && syllable.Letters == ""; length-- {
			syllable.Letters, syllable.End = zhuyin().letters[string(runes[at:at+length])], at+length
		}
		if at = syllable.End; syllable.Letters == "" {
			return nil
		}
		if at < len(runes) && syllable.Tone == 0 {
			tone := 1 + slices.Index(zhuyinTones, runes[at])
			if tone > 0 && (tone != Neutral || !dotFirst || at+1 == len(runes)) {
				syllable.Tone, at = tone, at+1
			}
		}
		if syllable.End = at; syllable.Letters == "er" && syllable.Tone == 0 && len(syllables) > 0 {
			syllable.Letters, syllable.Tone = "r", Neutral
		}
		syllables = append(syllables, syllable)
	}
	return syllables
}

// DotFirst reports whether a text of zhuyin puts the neutral tone's dot before its syllable, as print does.
// A dot after a syllable that has its tone already, or after no syllable, shows that.
func DotFirst(text string) bool {
	previous := ' '
	for _, r := range text {
		if r == neutralDot && (!IsZhuyin(previous) || slices.Contains(zhuyinTones, previous)) {
			return true
		}
		previous = r
	}
	return false
}
