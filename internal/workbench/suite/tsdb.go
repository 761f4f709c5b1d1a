package suite

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/zhparse/zhparse/internal/input/example"
	"github.com/zhparse/zhparse/internal/input/textfile"
)

// columns says where an [incr tsdb()] item keeps its i-input and i-wf.
type columns struct{ count, input, wellFormed int }

// usualColumns are the two layouts in use, for an item file that has no relations file beside it.
var usualColumns = []columns{{15, 6, 10}, {12, 6, 7}}

var tsdbEscapes = strings.NewReplacer(`\s`, "@", `\n`, " ", `\\`, `\`)

var itemFiles = []string{"item", "item.gz"}

func isItemFile(path string) bool { return slices.Contains(itemFiles, filepath.Base(path)) }

// Locate returns the item file of a folder that is an [incr tsdb()] profile, and any other path as it is.
// Of a plain and a compressed file it takes the newer, as [incr tsdb()] does.
func Locate(path string) string {
	found, newest := path, time.Time{}
	for _, name := range itemFiles {
		if info, err := os.Stat(filepath.Join(path, name)); err == nil && (found == path || info.ModTime().After(newest)) {
			found, newest = filepath.Join(path, name), info.ModTime()
		}
	}
	return found
}

// tsdbColumns returns nil unless a file's first line is an [incr tsdb()] item.
func tsdbColumns(path, first string) *columns {
	fields, declared := strings.Split(first, "@"), declaredColumns(filepath.Dir(path))
	if declared.input >= 0 && isItemFile(path) {
		return &declared
	}
	if _, err := strconv.Atoi(fields[0]); err != nil || len(fields) < 2 {
		return nil
	}
	for _, layout := range append([]columns{declared}, usualColumns...) {
		if layout.count == len(fields) && layout.input >= 0 {
			return &layout
		}
	}
	if len(fields) == 2 && !isItemFile(path) {
		return nil
	}
	// Its items will be reported as faulty, which is better than parsing them as sentences.
	return &usualColumns[0]
}

// declaredColumns reads a profile's relations file: "item:" and then a field to a line, up to a blank one.
func declaredColumns(profile string) columns {
	const maxBytes = 1 << 20
	text, _, _ := textfile.Read(filepath.Join(profile, "relations"), "", maxBytes)
	var names []string
	isInside := false
	for line := range strings.Lines(text) {
		switch words := strings.Fields(line); {
		case len(words) == 0 || strings.HasSuffix(words[0], ":"):
			isInside = len(words) > 0 && words[0] == "item:"
		case isInside && !strings.HasPrefix(words[0], "#"):
			names = append(names, words[0])
		}
	}
	return columns{len(names), slices.Index(names, "i-input"), slices.Index(names, "i-wf")}
}

// item leaves out a sentence whose i-wf is 2, as [incr tsdb()] does. One with no i-wf is grammatical.
func (c *columns) item(line string) (Item, error) {
	fields := strings.Split(line, "@")
	if len(fields) != c.count {
		return Item{},
			fmt.Errorf("this [incr tsdb()] item has %d fields, not %d; keep the profile's relations file beside it",
				len(fields), c.count)
	}
	wellFormed := "1"
	if c.wellFormed >= 0 {
		wellFormed = strings.TrimSpace(fields[c.wellFormed])
	}
	if wellFormed == "2" {
		return Item{}, nil
	}
	return Item{Input: example.Trim(tsdbEscapes.Replace(fields[c.input])), Grammatical: wellFormed != "0"}, nil
}
