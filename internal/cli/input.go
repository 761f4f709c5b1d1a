package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"github.com/zhparse/zhparse/internal/input/example"
	"github.com/zhparse/zhparse/internal/input/sheet"
	"github.com/zhparse/zhparse/internal/input/textfile"
)

// An inputLine is a sentence, and where it was given.
type inputLine struct {
	textfile.Line
	file string // empty for an argument
}

// A nextInput returns the lines of a batch in turn, and then io.EOF.
type nextInput = func() (inputLine, error)

// place names the line in a message. number is its position in the batch.
func (l inputLine) place(number int) string {
	if l.file == "" {
		return fmt.Sprintf("sentence %d", number)
	}
	return fmt.Sprintf("%s:%d", l.file, l.Number)
}

// argument decodes a sentence that was typed on a terminal which may not use UTF-8.
func (a *app) argument(text, encoding string) inputLine {
	if utf8.ValidString(text) {
		return inputLine{Line: textfile.Line{Text: text}}
	}
	decoded, notice, err := textfile.Decode([]byte(text), encoding)
	if err != nil {
		return inputLine{Line: textfile.Line{Text: strings.ToValidUTF8(text, "\uFFFD"), Err: err}}
	}
	if notice != "" {
		a.notify("the sentence is " + notice)
	}
	return inputLine{Line: textfile.Line{Text: decoded}}
}

// open opens a file to read, or standard input for "-", and returns its name for messages.
func (a *app) open(path string) (in io.ReadCloser, name string, err error) {
	if path == "-" {
		return io.NopCloser(a.stdin), "standard input", nil
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, "", fileError("read "+path, err)
	}
	if info, err := file.Stat(); err == nil && info.IsDir() {
		return nil, "", errors.Join(fmt.Errorf("cannot read %s: it is a folder", path), file.Close())
	}
	return file, path, nil
}

// fileError says what could not be done, without the system's own repetition of the path.
func fileError(action string, err error) error {
	if pathError, hasPath := errors.AsType[*fs.PathError](err); hasPath {
		err = pathError.Err
	}
	return fmt.Errorf("cannot %s: %w", action, err)
}

// A source is an open file, and what reads its next value.
type source[T any] struct {
	io.Closer
	next func() (T, error)
}

// concatenate reads files one after another. All are opened first, so a wrong
// name fails before any work is done. The caller must call closeAll.
func concatenate[T any](
	a *app, paths []string, reader func(name string, in io.Reader) (func() (T, error), error),
) (next func() (T, error), closeAll func(), err error) {
	var sources []source[T]
	closeAll = func() {
		for _, s := range sources {
			_ = s.Close() // they were only read
		}
	}
	for _, path := range paths {
		in, name, err := a.open(path)
		if err != nil {
			return nil, closeAll, err
		}
		read, err := reader(name, in)
		if sources = append(sources, source[T]{in, read}); err != nil {
			return nil, closeAll, err
		}
	}
	current := 0
	return func() (value T, err error) {
		for ; current < len(sources); current++ {
			if value, err = sources[current].next(); err != io.EOF {
				return value, err
			}
		}
		return value, io.EOF
	}, closeAll, nil
}

// sentences lists the arguments, and then the files' lines that are not blank.
func (a *app) sentences(args, paths []string, encoding string) (next nextInput, closeAll func(), err error) {
	nextLine, closeAll, err := concatenate(a, paths, func(name string, in io.Reader) (nextInput, error) {
		lines, err := sheet.NewReader(name, in, a.sheetOptions(encoding, a.notify))
		return func() (inputLine, error) {
			line, err := lines.Next()
			if err != nil && err != io.EOF {
				err = fileError("read "+name, err)
			}
			return inputLine{line, name}, err
		}, err
	})
	return a.afterArguments(args, encoding, nextLine), closeAll, err
}

// afterArguments lists the arguments, and then what nextLine gives.
func (a *app) afterArguments(args []string, encoding string, nextLine nextInput) nextInput {
	return func() (inputLine, error) {
		if len(args) == 0 {
			return nextLine()
		}
		line := a.argument(args[0], encoding)
		args = args[1:]
		return line, nil
	}
}

// sheetOptions serve files that are opened before the grammar is loaded, and read after.
func (a *app) sheetOptions(encoding string, notify func(string)) sheet.Options {
	splitter := func() example.Splitter { return a.splitter }
	return sheet.Options{Encoding: encoding, Column: a.column, Splitter: splitter, Notify: notify}
}
