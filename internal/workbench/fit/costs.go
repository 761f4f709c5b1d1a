package fit

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// header starts every costs file.
const header = "# Written by zhparse grammar fit. " +
	"Each number is added to the cost that the grammar's other files give.\n"

// IsCostsFile reports whether a file's text was written by a fit, so that another may replace it.
func IsCostsFile(text string) bool { return strings.HasPrefix(text, header) }

// costsFile writes weights as a grammar reads them: a table for each kind, and for each cue of a context.
func costsFile(files []string, w weights) string {
	var text strings.Builder
	text.WriteString(header + "# It was fitted to:\n")
	for _, file := range files {
		fmt.Fprintf(&text, "#   %q\n", filepath.Base(file))
	}
	text.WriteString("format = 2\n")
	last := ""
	for _, f := range slices.SortedFunc(maps.Keys(w), feature.compare) {
		table := f.kind
		if f.cue != "" {
			table += "." + tomlKey(f.cue)
		}
		if table != last {
			last = table
			fmt.Fprintf(&text, "\n[costs.%s]\n", table)
		}
		fmt.Fprintf(&text, "%s = %s\n", tomlKey(f.name), strconv.FormatFloat(w[f], 'f', -1, 64))
	}
	return text.String()
}

// tomlKey quotes a name unless TOML allows it bare.
func tomlKey(name string) string {
	if name != "" && strings.Trim(strings.ToLower(name), "abcdefghijklmnopqrstuvwxyz0123456789-_") == "" {
		return name
	}
	var quoted strings.Builder
	for _, r := range name {
		if r < ' ' || r == '"' || r == '\\' || r == 0x7F {
			fmt.Fprintf(&quoted, `\u%04X`, r)
		} else {
			quoted.WriteRune(r)
		}
	}
	return `"` + quoted.String() + `"`
}
