package lex

import (
	"cmp"
	"errors"
	"fmt"
	"hash/crc32"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/textfile"
	"github.com/zhparse/zhparse/lex/internal/cedict"
	"github.com/zhparse/zhparse/lex/internal/fcfg"
	"github.com/zhparse/zhparse/lex/internal/tomlgrammar"
)

const (
	mainFile     = "grammar.toml"
	maxFileBytes = 32 << 20
)

// A lazy loader leaves most of these files of the built-in Mandarin grammar unread.
const (
	wordsFolder  = "words/"
	errorsFolder = "errors/" // it holds only edits, apart from partsFile
	partsFile    = "errors/parts.toml"
	costsFile    = "costs.toml"
)

func (l *loader) readGrammar(name string) error {
	if folder, found := builtinFolder(name); found {
		return l.readBuiltin(name, folder)
	}
	info, err := os.Stat(name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Errorf("there is no grammar %q; %s", name, grammar.Suggest(name, slices.Values(builtinNames),
			"give a folder, a .toml, .fcfg or .cfg file, a config.tdl or script, or one of "+strings.Join(builtinNames, ", ")))
	case err != nil:
		return err
	case info.IsDir():
		return l.readFolder(name)
	case fcfg.IsGrammar(name):
		l.readFile(name, l.readFCFG)
	default:
		l.readFile(name, l.Read)
	}
	return nil
}

func (l *loader) readFCFG(file, text string) {
	if spec, notice, faults := fcfg.Read(file, text); faults != nil {
		l.Faults, l.Incomplete = faults, true
	} else {
		if l.Spec = *spec; notice != "" {
			l.notices = append(l.notices, notice)
		}
	}
}

// readLexicon reads a file of words, or a dictionary in the format of CC-CEDICT.
func (l *loader) readLexicon(file, text string) {
	if !cedict.Recognizes(text) {
		l.ReadLexicon(file, text)
		return
	}
	if l.Text.Chinese == nil {
		l.Faults = append(l.Faults, grammar.Fault{
			Source: grammar.Source{File: file}, Problem: "this is a CC-CEDICT file, and the grammar does not read Chinese text",
			Suggestion: "use it with the grammar zh",
		})
		return
	}
	if l.Text.Glossary == nil {
		l.Text.Glossary = cedict.Glossary{}
	}
	if bad := l.Text.Glossary.Read(text); bad != nil {
		l.Faults = append(l.Faults, grammar.Fault{
			Source: grammar.Source{File: file, Line: bad.Number}, Text: bad.Text,
			Problem: "this line is not a CC-CEDICT entry", Suggestion: "write traditional simplified [pin1 yin1] /meaning/",
		})
	}
}

func (l *loader) readBuiltin(name string, folder fs.FS) error {
	files, err := listFiles(folder, ".toml")
	if err != nil {
		return err
	}
	parsed, wordBytes := make([]func() tomlgrammar.File, 0, len(files)), 0
	for _, file := range files {
		text, err := embeddedText(folder, file)
		if err != nil {
			return err
		}
		parse := func() tomlgrammar.File { return tomlgrammar.Parse(path.Join(name, file), text) }
		switch {
		case strings.HasPrefix(file, wordsFolder):
			wordBytes += len(text)
		case l.isLazy && strings.HasPrefix(file, errorsFolder) && file != partsFile:
			l.unreadErrors = append(l.unreadErrors, parse)
			continue
		case l.isLazy && file == costsFile:
			text, l.UnreadContexts = tomlgrammar.SetContextsAside(text)
		case l.isLazy:
			l.checksum = crc32.Update(l.checksum, crc32.IEEETable, []byte(text))
		}
		parsed = append(parsed, sync.OnceValue(parse))
	}
	// A helper parses from the last file backwards, until it meets the reader.
	go func() {
		for _, parse := range slices.Backward(parsed) {
			parse()
		}
	}()
	if l.isLazy {
		l.Unread, l.Spec.Solved = &tomlgrammar.WordLines{}, solvedFrom(l.checksum)
	} else {
		l.Spec.Words = make([]grammar.WordSpec, 0, wordBytes/tomlgrammar.ShortWordLine)
	}
	for _, parse := range parsed {
		l.Add(parse())
	}
	return nil
}

// embeddedText returns a built-in file. Package embed holds it as a string and hands out only copies, which would
// take a twentieth of the start. So the string is read by reflection, as long as embed keeps it where it does now.
func embeddedText(folder fs.FS, name string) (string, error) {
	info, err := fs.Stat(folder, name)
	if err != nil {
		return "", err
	}
	if file := reflect.Indirect(reflect.ValueOf(info)); file.Kind() == reflect.Struct {
		if data := file.FieldByName("data"); data.Kind() == reflect.String && int64(data.Len()) == info.Size() {
			return data.String(), nil
		}
	}
	content, err := fs.ReadFile(folder, name)
	return string(content), err
}

func (l *loader) readFolder(dir string) error {
	if _, err := os.Stat(filepath.Join(dir, mainFile)); errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%s has no %s; name one file, or start a grammar there with zhparse grammar init", dir, mainFile)
	}
	files, err := listFiles(os.DirFS(dir), ".toml")
	if err != nil {
		return fmt.Errorf("cannot read the grammar %s: %w", dir, err)
	}
	for _, file := range files {
		l.readFile(filepath.Join(dir, file), l.Read)
	}
	return nil
}

func isPartOfFolder(name string) bool {
	if filepath.Base(name) != mainFile {
		return false
	}
	files, _ := fs.Glob(os.DirFS(filepath.Dir(name)), "*.toml")
	return len(files) > 1
}

// listFiles finds the files with those extensions, the main one first. It
// skips hidden names, which editors use for their locks and backups.
func listFiles(folder fs.FS, extensions ...string) (names []string, err error) {
	err = fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		switch hidden := name != "." && strings.HasPrefix(entry.Name(), "."); {
		case hidden && entry.IsDir():
			return fs.SkipDir
		case hidden || entry.IsDir() || !slices.Contains(extensions, path.Ext(name)):
		case name == mainFile:
			names = slices.Insert(names, 0, name)
		default:
			names = append(names, name)
		}
		return nil
	})
	return names, err
}

func (l *loader) readFile(name string, read func(file, text string)) {
	l.files = append(l.files, name)
	text, notice, err := textfile.Read(name, l.encoding, maxFileBytes)
	if err != nil {
		l.Faults, l.Incomplete = append(l.Faults, unreadable(name, err)), true
		return
	}
	if notice != "" {
		l.notices = append(l.notices, notice)
	}
	read(name, text)
}

func unreadable(name string, err error) grammar.Fault {
	cause := cmp.Or(errors.Unwrap(err), err)
	fault := grammar.Fault{Source: grammar.Source{File: name}, Problem: "cannot read this file: " + cause.Error()}
	if errors.Is(err, textfile.ErrTooLarge) {
		fault.Suggestion = "split it into several files of one folder"
	}
	return fault
}
