package scene

import (
	"cmp"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/input/pinyin"
	"github.com/zhparse/zhparse/tui/internal/draw"
)

// Words lists the words of a reading.
func Words(reading *analysis.Reading) []*chart.Tree {
	var words []*chart.Tree
	for _, tree := range reading.Trees {
		words = append(words, tree.Words()...)
	}
	return words
}

// Pinyin spells a word's sound. Tone marks are as doubtful in width as box characters, so ASCII keeps the numbers.
func Pinyin(numbered string, look draw.Look) string {
	if look.ASCII && look.Phonetics == pinyin.InPinyin {
		return strings.ReplaceAll(numbered, "_", "")
	}
	return look.Phonetics.Spell(numbered)
}

// Over returns what stands over a word: its sound or, if that is what was typed, its characters.
func Over(word *chart.Word, look draw.Look) string {
	sound := Pinyin(cmp.Or(word.Pinyin, word.Entry.Pinyin), look)
	return cmp.Or(analysis.Chosen(word), pinyin.Cased(sound, word.Entry.Note("upos")))
}

// Gloss returns a word's meaning, or says where the word came from.
func Gloss(word *chart.Word) string {
	switch {
	case word.Unknown:
		return "?unknown"
	case word.Tier == chart.Guess:
		return "?guess " + word.Entry.Gloss
	case word.Tier == chart.Dictionary:
		return cmp.Or(word.Entry.Gloss, "(dict.)")
	}
	return word.Entry.Gloss
}

// LongestGloss bounds the room that one word takes, since a user's dictionary may give whole sentences.
const LongestGloss = 24

// GlossWithin returns a word's Gloss if that fits a width, and else its first sense, which may be wider.
// A view scrolls sooner than cut that short: a student who reads no Chinese has nothing else to go by.
func GlossWithin(word *chart.Word, width int) string {
	gloss := Gloss(word)
	if draw.Width(gloss) <= width {
		return gloss
	}
	return draw.Fit(explain.FirstSense(gloss), LongestGloss)
}
