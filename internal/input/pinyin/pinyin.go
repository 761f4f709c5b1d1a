// Package pinyin reads and shows Hanyu Pinyin. Its numbered spelling is the
// lexicon's: lower case, v for ü, a tone digit on each syllable (5 for the
// neutral tone), and _ between the syllables of a word.
package pinyin

import "strings"

const vowels = "aeiouv"

// marked holds each vowel in tones 1 to 4, and then unmarked.
var marked = [len(vowels)][5]rune{
	{'ā', 'á', 'ǎ', 'à', 'a'}, {'ē', 'é', 'ě', 'è', 'e'}, {'ī', 'í', 'ǐ', 'ì', 'i'},
	{'ō', 'ó', 'ǒ', 'ò', 'o'}, {'ū', 'ú', 'ǔ', 'ù', 'u'}, {'ǖ', 'ǘ', 'ǚ', 'ǜ', 'ü'},
}

// ToneMarks shows numbered pinyin as it is printed: xi3_huan5 is xǐhuan, and
// nv3_er2 is nǚ'ér. Whatever is not a numbered syllable stays as it is.
func ToneMarks(numbered string) string {
	words := strings.Split(numbered, " ")
	for i, word := range words {
		var shown strings.Builder
		for j, syllable := range strings.Split(word, "_") {
			if j > 0 && strings.IndexAny(syllable, "aeo") == 0 {
				shown.WriteByte('\'')
			}
			shown.WriteString(markSyllable(syllable))
		}
		words[i] = shown.String()
	}
	return strings.Join(words, " ")
}

func markSyllable(syllable string) string {
	last := len(syllable) - 1
	if last < 1 || syllable[last] < '1' || syllable[last] > '5' || syllable[last-1] < 'a' {
		return syllable
	}
	letters, tone := syllable[:last], syllable[last]-'1'
	// The mark goes on a or e, on the o of ou, or else on the last vowel.
	at := strings.IndexAny(letters, "ae")
	if at < 0 {
		at = strings.Index(letters, "ou")
	}
	if at < 0 {
		at = strings.LastIndexAny(letters, vowels)
	}
	if at >= 0 {
		letters = letters[:at] + string(marked[strings.IndexByte(vowels, letters[at])][tone]) + letters[at+1:]
	}
	return strings.ReplaceAll(letters, "v", "ü")
}
