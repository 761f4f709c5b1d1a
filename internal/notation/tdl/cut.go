package tdl

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/zhparse/zhparse/core/chart"
)

const (
	// longestCut is the most characters of a word that is found in unspaced text.
	longestCut = 12
	// spareWords is how many more words than the fewest a cut may have.
	spareWords = 1
	// strayCost is what a character that is in no word counts as, in words.
	strayCost = 4
)

// needsNoSpaces reports whether a character is of a script that is written without spaces.
func needsNoSpaces(r rune) bool {
	return r >= 0x0E00 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Thai)
}

// isUnspaced reports whether a text has such characters, and its writer has not marked its words.
func isUnspaced(text string) bool {
	return strings.ContainsFunc(text, needsNoSpaces) && len(strings.Fields(text)) == 1
}

// cut replaces each token that is no word by all the good ways of cutting it into the grammar's words.
func (g *Grammar) cut(tokens []*token) (pieces []*token) {
	for _, t := range tokens {
		if g.isWord(t.Form) || !strings.ContainsFunc(t.Form, needsNoSpaces) {
			pieces = append(pieces, t)
		} else {
			pieces = append(pieces, g.cutToken(t)...)
		}
	}
	return pieces
}

func (g *Grammar) isWord(form string) bool {
	isListed := func(s stem) bool { return g.lexicon.byWord[s.form] != nil }
	return slices.ContainsFunc(g.morphology.analyse(strings.ToLower(form)), isListed) || g.lexicon.isPart(form)
}

func (g *Grammar) cutToken(whole *token) []*token {
	type span struct {
		start, end int
		cost       float64
	}
	runes := []rune(whole.Form)
	isLetter := func(i int) bool { return !needsNoSpaces(runes[i]) && unicode.In(runes[i], unicode.L, unicode.N) }
	isInside := func(i int) bool { return 0 < i && i < len(runes) && isLetter(i-1) && isLetter(i) }
	var spans []span
	for start := range runes {
		shortest := true
		for end := start + 1; end <= len(runes) && !isInside(start) && (shortest || end-start <= longestCut); end++ {
			if form := string(runes[start:end]); isInside(end) {
				continue
			} else if g.isWord(form) || g.mapping.recognises(form) {
				spans = append(spans, span{start, end, 1})
			} else if shortest {
				spans = append(spans, span{start, end, strayCost})
			}
			shortest = false
		}
	}
	before := slices.Repeat([]float64{math.Inf(1)}, len(runes)+1)
	after := slices.Clone(before)
	before[0], after[len(runes)] = 0, 0
	for i, s := range spans {
		back := spans[len(spans)-1-i]
		before[s.end] = min(before[s.end], before[s.start]+s.cost)
		after[back.start] = min(after[back.start], after[back.end]+back.cost)
	}
	var pieces []*token
	vertex := func(i int) float64 { return whole.from + float64(i)/float64(len(runes)) }
	for _, s := range spans {
		if before[s.start]+s.cost+after[s.end] <= after[0]+spareWords {
			place := chart.Token{Form: string(runes[s.start:s.end]), Start: min(whole.Start+s.start, whole.End)}
			place.End = min(whole.Start+s.end, whole.End)
			pieces = append(pieces, &token{Token: place, from: vertex(s.start), to: vertex(s.end), cost: 1})
		}
	}
	return pieces
}

// isPart reports whether a form is one of the words before the last in some entry.
func (l *lexicon) isPart(form string) bool { return l.parts[strings.ToLower(form)] }
