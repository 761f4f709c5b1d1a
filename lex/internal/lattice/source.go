package lattice

import (
	"unicode"

	"github.com/zhparse/zhparse/core/chart"
)

// A source is the text as typed, addressed by code point.
type source struct {
	text    string
	runes   []rune
	offsets []int // of each rune in text, and then of its end
}

func newSource(text string) *source {
	s := &source{text: text, runes: []rune(text)}
	s.offsets = make([]int, 0, len(s.runes)+1)
	for offset := range text {
		s.offsets = append(s.offsets, offset)
	}
	s.offsets = append(s.offsets, len(text))
	return s
}

func (s *source) token(start, end int) chart.Token {
	return chart.Token{Form: s.text[s.offsets[start]:s.offsets[end]], Start: start, End: end}
}

// isInvisible reports whether a character takes no room: a zero-width space, a joiner, a variation selector.
func isInvisible(r rune) bool {
	return r >= 0xAD && (unicode.Is(unicode.Cf, r) || unicode.Is(unicode.Variation_Selector, r))
}
