package sheet

import (
	"strings"

	"github.com/zhparse/zhparse/internal/input/example"
)

// cut splits a row as spreadsheets quote it. A quotation mark that does not enclose a whole cell is text.
// isOpen reports a quoted cell that has not ended, as one with a line break in it has not.
func cut(row string, separator string) (cells []string, isOpen bool) {
	for more := true; more; {
		var cell string
		if quoted, isQuoted := strings.CutPrefix(strings.TrimLeft(row, " "), `"`); isQuoted {
			text, rest, isClosed := unquote(quoted)
			isOpen = isOpen || !isClosed
			if rest = strings.TrimLeft(rest, " "); isClosed && (rest == "" || strings.HasPrefix(rest, separator)) {
				row, more = strings.CutPrefix(rest, separator)
				cells = append(cells, text)
				continue
			}
		}
		cell, row, more = strings.Cut(row, separator)
		cells = append(cells, cell)
	}
	return cells, isOpen
}

// unquote reads up to the first quotation mark that is not doubled.
func unquote(quoted string) (text, rest string, isClosed bool) {
	for at := 0; at < len(quoted); at++ {
		if strings.HasPrefix(quoted[at:], `""`) {
			at++
		} else if quoted[at] == '"' {
			return cellSpelling.Replace(quoted[:at]), quoted[at+1:], true
		}
	}
	return "", "", false
}

var cellSpelling = strings.NewReplacer(`""`, `"`, "\t", " ", "\n", " ")

// filled counts the cells that are not blank.
func filled(cells []string) (count int) {
	for _, cell := range cells {
		if example.Trim(cell) != "" {
			count++
		}
	}
	return count
}

func isComment(row string) bool { return strings.HasPrefix(example.Trim(row), "#") }

// isFence reports whether a row only opens or closes a block of Markdown.
func isFence(row string) bool { return strings.HasPrefix(row, "```") }
