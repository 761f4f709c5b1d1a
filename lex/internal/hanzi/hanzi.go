// Package hanzi knows Chinese characters: their simplified forms, and how they are read alone and in words.
package hanzi

import (
	_ "embed"
	"strings"
	"sync"
)

//go:generate go run ./generate /usr/share/unicode

var (
	//go:embed simplified.txt
	simplifiedTable string
	//go:embed readings.txt
	readingTable string
)

// The characters of everyday text lie in this range, so arrays can index them.
const first, limit = 0x3000, 0xA000

// A table gives some characters a label. Its text has a label, a space and the characters on each line.
type table struct {
	labels []string
	common [limit - first]uint16 // an index into labels
	rare   map[rune]uint16
}

func readTable(text string) *table {
	t := &table{labels: []string{""}, rare: map[rune]uint16{}}
	for line := range strings.Lines(text) {
		label, characters, _ := strings.Cut(strings.TrimSpace(line), " ")
		if label == "#" {
			continue
		}
		for _, r := range characters {
			if first <= r && r < limit {
				t.common[r-first] = uint16(len(t.labels))
			} else {
				t.rare[r] = uint16(len(t.labels))
			}
		}
		t.labels = append(t.labels, label)
	}
	return t
}

func (t *table) label(r rune) string {
	if first <= r && r < limit {
		return t.labels[t.common[r-first]]
	}
	return t.labels[t.rare[r]]
}

var (
	simplified = sync.OnceValue(func() *table { return readTable(simplifiedTable) })
	readings   = sync.OnceValue(func() *table { return readTable(readingTable) })
)

// Simplify returns a character's standard simplified form. A character that is
// standard itself, though it sometimes stands for another, is left as it is.
func Simplify(r rune) rune {
	for _, simple := range simplified().label(r) {
		return simple
	}
	return r
}

// Reading returns a character's commonest reading in numbered pinyin, or "".
func Reading(r rune) string { return readings().label(r) }
