package grammar

import (
	"fmt"
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Fault is one mistake in a grammar's files.
type Fault struct {
	Source     Source
	Text       string // the offending text
	Problem    string
	Suggestion string
}

// maxQuoted is how many characters of a grammar's text a message repeats.
const maxQuoted = 200

func (f Fault) Error() string {
	message := fmt.Sprintf("%s: %s", f.Source, clip(f.Problem))
	if f.Text != "" {
		message += `, in "` + clip(f.Text) + `"`
	}
	if f.Suggestion != "" {
		message += "; " + clip(f.Suggestion)
	}
	// A file's control characters must not reach the terminal.
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			return ' '
		}
		return r
	}, message)
}

func clip(text string) string {
	if clipped := fmt.Sprintf("%.*s", maxQuoted, text); len(clipped) < len(text) {
		return clipped + "…"
	}
	return text
}

// Faults are all the mistakes that were found, in order.
type Faults []Fault

func (f Faults) Error() string {
	lines := make([]string, len(f))
	for i, fault := range f {
		lines[i] = fault.Error()
	}
	return strings.Join(lines, "\n")
}

// Suggest offers the known name nearest to a misspelt one, or else the fallback advice.
func Suggest(name string, known iter.Seq[string], fallback string) string {
	wanted := []rune(strings.ToLower(name))
	if len(wanted) > maxQuoted {
		return fallback
	}
	best, limit := "", min(max(1, len(wanted)/3), len(wanted)-1)
	for candidate := range known {
		if length := utf8.RuneCountInString(candidate); max(length-len(wanted), len(wanted)-length) > limit {
			continue
		}
		d := editDistance(wanted, []rune(strings.ToLower(candidate)))
		if d < limit || d == limit && (best == "" || candidate < best) {
			best, limit = candidate, d
		}
	}
	if best == "" {
		return fallback
	}
	return fmt.Sprintf("did you mean %q?", best)
}

// editDistance counts a swap of neighbours as one edit, since that is the commonest slip.
func editDistance(a, b []rune) int {
	twoBack, previous, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		twoBack, previous, row = previous, row, twoBack
		row[0] = i + 1
		for j := range b {
			substitution := previous[j]
			if a[i] != b[j] {
				substitution++
			}
			row[j+1] = min(substitution, previous[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], twoBack[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
