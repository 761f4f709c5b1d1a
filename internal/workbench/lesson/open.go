package lesson

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/textfile"
)

// maxFileSize is hundreds of times the size of a long lesson.
const maxFileSize = 1 << 20

// The files are named NN-NAME.toml, where NN gives their order.
//
//go:embed builtin/*.toml
var embedded embed.FS

// Builtin lists the built-in lessons, in the order of a course. They are shared, and must not be changed.
func Builtin() []*Lesson { return builtin() }

var builtin = sync.OnceValue(func() []*Lesson {
	files, _ := fs.Glob(embedded, "builtin/*.toml")
	lessons := make([]*Lesson, len(files))
	for i, file := range files {
		text, _ := embedded.ReadFile(file)
		lesson, err := read(path.Base(file), string(text))
		if err != nil {
			panic(err) // the tests read each of them
		}
		_, lesson.Name, _ = strings.Cut(strings.TrimSuffix(path.Base(file), ".toml"), "-")
		lessons[i], lesson.builtin = lesson, true
	}
	return lessons
})

// Open returns the built-in lesson of that name, or else reads a file. The
// encoding may be "" to detect it. Mistakes in the file come together, as grammar.Faults.
func Open(nameOrPath, encoding string) (*Lesson, error) {
	var names []string
	for _, lesson := range Builtin() {
		if names = append(names, lesson.Name); lesson.Name == nameOrPath {
			return lesson, nil
		}
	}
	if _, err := os.Stat(nameOrPath); errors.Is(err, fs.ErrNotExist) && !strings.ContainsAny(nameOrPath, `./\`) {
		return nil, fmt.Errorf("there is no lesson or file %q; %s", nameOrPath,
			grammar.Suggest(nameOrPath, slices.Values(names), "the lessons are "+strings.Join(names, ", ")))
	}
	text, notice, err := textfile.Read(nameOrPath, encoding, maxFileSize)
	if err != nil {
		return nil, err
	}
	lesson, err := read(nameOrPath, text)
	if err != nil {
		return nil, err
	}
	lesson.Notice = notice
	return lesson, nil
}
