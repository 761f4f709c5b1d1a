package grammar

import (
	"fmt"
	"iter"
	"slices"
	"strings"
)

// A Fault is one mistake in a grammar's files.
type Fault struct {
	Source     Source
	Text       string // the offending text
	Problem    string
	Suggestion string
}

func (f Fault) Error() string {
	message := fmt.Sprintf("%s: %s", f.Source, f.Problem)
	if f.Text != "" {
		message += fmt.Sprintf(", in %q", f.Text)
	}
	if f.Suggestion != "" {
		message += "; " + f.Suggestion
	}
	return message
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
	best, limit := "", max(1, len([]rune(name))/3)+1
	for _, candidate := range slices.Sorted(known) {
		if d := editDistance([]rune(strings.ToLower(name)), []rune(strings.ToLower(candidate))); d < limit && d < len([]rune(name)) {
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
