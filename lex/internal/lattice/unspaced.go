package lattice

import (
	"slices"
	"unicode"

	"github.com/zhparse/zhparse/core/chart"
)

// These are the costs of a run of unknown characters: fewer are better, and one word is better than two.
const unknownPiece, unknownRun = 1000, 1

// isUnspaced reports whether an unlisted token is Chinese that the grammar's own words must cut.
// A grammar with a class for unknown words takes the token whole.
func (c *spacedCutter) isUnspaced(text *source, token chart.Token) bool {
	return c.settings.Unknown == "" && slices.ContainsFunc(text.runes[token.Start:token.End], isHan)
}

// pieces cuts a token into characters, marks and runs of letters. A mark that no word has is skipped.
func (c *spacedCutter) pieces(text *source, token chart.Token, lattice *chart.Lattice) (pieces []chart.Token) {
	isLetter := func(at int) bool { return isSpelling(text.runes[at]) && !isHan(text.runes[at]) }
	for start, end := token.Start, 0; start < token.End; start = end {
		for end = start + 1; end < token.End && isLetter(start) && isLetter(end); {
			end++
		}
		if r := text.runes[start]; (unicode.IsPunct(r) || isInvisible(r)) && !c.marks[r] {
			lattice.Skipped = append(lattice.Skipped, text.token(start, end))
		} else {
			pieces = append(pieces, text.token(start, end))
		}
	}
	return pieces
}

// isUnknownRun reports whether pieces with no space between them may be one unknown word.
func isUnknownRun(text *source, pieces []chart.Token) bool {
	run := text.runes[pieces[0].Start:pieces[len(pieces)-1].End]
	return !slices.ContainsFunc(run, func(r rune) bool { return !isHan(r) })
}
