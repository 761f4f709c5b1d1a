package pinyin

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Romanized writes a name as English does, with a capital and no tones: xi1_an1 is Xi'an.
func Romanized(numbered string) string {
	syllables := strings.Split(numbered, "_")
	for i, syllable := range syllables {
		if syllable != "" {
			syllables[i] = strings.TrimRight(syllable, "12345") + "5"
		}
	}
	return capitalized(ToneMarks(strings.Join(syllables, "_")))
}

// Cased gives a word's printed sound a capital if its UD tag is that of a name.
func Cased(printed, upos string) string {
	if upos == "PROPN" {
		return capitalized(printed)
	}
	return printed
}

func capitalized(printed string) string {
	first, size := utf8.DecodeRuneInString(printed)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + printed[size:]
}
