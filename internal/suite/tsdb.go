package suite

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/internal/textfile"
)

// columns says where an [incr tsdb()] item keeps its i-input and i-wf.
type columns struct{ count, input, wellFormed int }

// usualColumns are the two layouts in use, for an item file that has no relations file beside it.
var usualColumns = []columns{{15, 6, 10}, {12, 6, 7}}

var tsdbEscapes = strings.NewReplacer(`\s`, "@", `\n`, " ", `\\`, `\`)

// Locate returns the item file of a folder that is an [incr tsdb()] profile, and any other path as it is.
func Locate(path string) string {
	for _, name := range []string{"item", "item.gz"} {
		if _, err := os.Stat(filepath.Join(path, name)); err == nil {
			return filepath.Join(path, name)
		}
	}
	return path
}

// tsdbColumns returns nil unless a file's first line is an [incr tsdb()] item.
func tsdbColumns(path, first string) *columns {
	fields := strings.Split(first, "@")
	if _, err := strconv.Atoi(fields[0]); err != nil || len(fields) < 3 {
		return nil
	}
	for _, layout := range append([]columns{declaredColumns(filepath.Dir(path))}, usualColumns...) {
		if layout.count == len(fields) && layout.input >= 0 && layout.wellFormed >= 0 {
			return &layout
		}
	}
	// Its items will be reported as faulty, which is better than parsing them as sentences.
	return &usualColumns[0]
}

// declaredColumns reads a profile's relations file: "item:" and then a field to a line, up to a blank one.
func declaredColumns(profile string) columns {
	const maxBytes = 1 << 20
	text, _, _ := textfile.Read(filepath.Join(profile, "relations"), "", maxBytes)
	_, fields, _ := strings.Cut("\n"+text, "\nitem:\n")
	var names []string
	for line := range strings.Lines(fields) {
		words := strings.Fields(line)
		if len(words) == 0 {
			break
		}
		names = append(names, words[0])
	}
	return columns{len(names), slices.Index(names, "i-input"), slices.Index(names, "i-wf")}
}

// item leaves out a sentence whose i-wf is 2, as [incr tsdb()] does.
func (c *columns) item(line string) (Item, error) {
	fields := strings.Split(line, "@")
	if len(fields) != c.count {
		return Item{}, fmt.Errorf("this [incr tsdb()] item has %d fields, not %d; keep the profile's relations file beside it", len(fields), c.count)
	}
	if fields[c.wellFormed] == "2" {
		return Item{}, nil
	}
	return Item{Input: Trim(tsdbEscapes.Replace(fields[c.input])), Grammatical: fields[c.wellFormed] != "0"}, nil
}
