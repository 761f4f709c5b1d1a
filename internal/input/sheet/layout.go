package sheet

import (
	_ "embed"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"github.com/zhparse/zhparse/internal/input/example"
)

//go:embed headings.txt
var headingTable string

var vocabulary = sync.OnceValue(func() map[string][]string {
	words := map[string][]string{}
	for line := range strings.Lines(headingTable) {
		if fields := strings.Fields(line); len(fields) > 1 && fields[0] != "#" {
			words[fields[0]] = append(words[fields[0]], fields[1:]...)
		}
	}
	return words
})

func fold(cell string) string {
	return strings.ToLower(strings.Join(strings.Fields(width.Fold.String(example.Trim(cell))), ""))
}

// is reports whether a cell is among the vocabulary's words for any of the roles.
func is(cell string, roles ...string) bool {
	cell = fold(cell)
	return slices.ContainsFunc(roles, func(role string) bool { return slices.Contains(vocabulary()[role], cell) })
}

// headed returns the column with the best heading for the first role that has one, or -1.
func headed(header []string, roles ...string) int {
	for _, role := range roles {
		for _, heading := range vocabulary()[role] {
			if at := slices.IndexFunc(header, func(cell string) bool { return fold(cell) == heading }); at >= 0 {
				return at
			}
		}
	}
	return -1
}

func isTableFile(name string) bool {
	return slices.Contains([]string{".csv", ".tsv", ".tab"}, strings.ToLower(filepath.Ext(name)))
}

// findSeparator returns the one that cuts the most rows alike. Only a .csv file is taken at its word:
// in any other, commas and semicolons are the sentences' own unless the columns show by their scripts.
func findSeparator(name string, sample []string) string {
	isCSV := strings.EqualFold(filepath.Ext(name), ".csv")
	best, most := "\t", 0
	if isCSV {
		best = ","
	}
	for _, separator := range []string{"\t", ";", ","} {
		rows := cutAll(sample, separator)
		columns, agreeing := usualWidth(rows)
		if columns > 1 && agreeing > most && 2*agreeing >= len(rows) &&
			(isCSV || separator == "\t" || agreeing == len(rows) && hasColumnsByScript(rows)) {
			best, most = separator, agreeing
		}
	}
	return best
}

// cutAll leaves out blank rows and comments.
func cutAll(sample []string, separator string) (rows [][]string) {
	for _, row := range sample {
		if cells, _ := cut(row, separator); filled(cells) > 0 && !isComment(row) && !isFence(row) {
			rows = append(rows, cells)
		}
	}
	return rows
}

// usualWidth returns the commonest number of cells, the first met of those that tie, and how many rows have it.
func usualWidth(rows [][]string) (columns, agreeing int) {
	counts := map[int]int{}
	for _, row := range rows {
		counts[len(row)]++
	}
	for _, row := range rows {
		if counts[len(row)] > agreeing {
			columns, agreeing = len(row), counts[len(row)]
		}
	}
	return columns, agreeing
}

func isAlphabetic(cell string) bool {
	return !example.HasHan(cell) && strings.ContainsFunc(cell, unicode.IsLetter)
}

func isNumber(cell string) bool {
	cell = example.Trim(cell)
	return cell != "" && strings.TrimFunc(cell, unicode.IsDigit) == ""
}

// everyRow reports whether there are rows, and each has a cell in a column that passes a test.
func everyRow(rows [][]string, column int, test func(string) bool) bool {
	return len(rows) > 0 && !slices.ContainsFunc(rows, func(row []string) bool {
		return column >= len(row) || !test(row[column])
	})
}

// hasColumnsByScript looks for a header that names the sentence, or for Chinese beside an alphabet in every row.
func hasColumnsByScript(rows [][]string) bool {
	if len(rows) < 2 {
		return false
	}
	if headed(rows[0], "chinese", "sentence") >= 0 && isHeader(rows[0], rows[1:]) {
		return true
	}
	hasChinese, hasAlphabet := false, false
	for column := range rows[0] {
		hasChinese = hasChinese || everyRow(rows, column, example.HasHan)
		hasAlphabet = hasAlphabet || everyRow(rows, column, isAlphabetic)
	}
	return hasChinese && hasAlphabet
}

// longestHeading is in characters; a Chinese one counts for three.
const longestHeading = 24

// isHeader takes a row of short cells for a header if most are usual headings, or if one is unlike all below it.
func isHeader(row []string, below [][]string) bool {
	known, isUnlike := 0, false
	for column, cell := range row {
		cell = example.Trim(cell)
		if is(cell, "chinese", "sentence", "judgment", "other") {
			known++
			continue
		}
		length := utf8.RuneCountInString(cell)
		if example.HasHan(cell) {
			length *= 3
		}
		if length > longestHeading || strings.ContainsAny(cell, "。！？.!?*") || isNumber(cell) {
			return false
		}
		isUnlike = isUnlike || len(below) > 1 && cell != "" && (everyRow(below, column, isNumber) ||
			example.HasHan(cell) && everyRow(below, column, isAlphabetic))
	}
	hasChinese := func(cells []string) bool { return slices.ContainsFunc(cells, example.HasHan) }
	overChinese := len(below) > 0 && !hasChinese(row) && !slices.ContainsFunc(below, func(cells []string) bool {
		return !hasChinese(cells)
	})
	return known > 0 && 2*known >= filled(row) || filled(row) > 1 && (isUnlike || overChinese)
}
