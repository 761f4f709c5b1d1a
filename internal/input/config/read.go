package config

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/BurntSushi/toml"
	"golang.org/x/text/width"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/textfile"
	"github.com/zhparse/zhparse/lex"
)

// maxFileBytes is far more than settings need, and keeps the TOML decoder quick on any file.
const maxFileBytes = 16 << 10

// UserPath returns the place of the user's own settings, whether or not there is a file.
func UserPath() (string, error) {
	folder, err := os.UserConfigDir()
	if err != nil {
		return "", fmt.Errorf("cannot find your configuration folder: %w", err)
	}
	return filepath.Join(folder, "zhparse", "config.toml"), nil
}

// A Source says where settings come from.
type Source struct {
	Defaults string   // the text of the built-in config.toml
	Path     string   // of a file that overrides them; empty for the user's own, if there is one
	Formats  []string // the values that output.format may have
}

// Load returns the settings, and a notice if the file's encoding was guessed.
// Mistakes in the file come together, as grammar.Faults.
func (s Source) Load() (settings Config, notice string, err error) {
	known, err := toml.Decode(s.Defaults, &settings)
	if err != nil {
		return Config{}, "", fmt.Errorf("the built-in settings: %w", err)
	}
	path := s.Path
	if path == "" {
		if path, err = UserPath(); err != nil {
			return settings, "", nil
		}
	}
	text, notice, err := textfile.Read(path, "", maxFileBytes)
	switch {
	case s.Path == "" && (errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR)):
		return settings, "", nil
	case err != nil:
		return Config{}, "", err
	}
	f := file{path: path, text: plainSpaces(text), known: known}
	if faults := f.apply(&settings, s.Formats); len(faults) > 0 {
		return Config{}, "", faults
	}
	return settings, notice, nil
}

// plainSpaces trims each key and value of the spaces that an input method or a web page leaves, which TOML rejects.
func plainSpaces(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		if key, value, isPair := strings.Cut(line, "="); isPair && !strings.ContainsAny(key, `"'#`) {
			line = strings.TrimSpace(key) + " = " + strings.TrimSpace(value)
		}
		lines[i] = strings.TrimSpace(line)
	}
	return strings.Join(lines, "\n")
}

type file struct {
	path, text string
	known      toml.MetaData // of the defaults, which have every key
}

func (f file) apply(settings *Config, formats []string) grammar.Faults {
	given, err := toml.Decode(f.text, &struct{}{})
	if err != nil {
		return grammar.Faults{f.syntaxFault(err)}
	}
	// A later version may have other keys, so this comes before their check.
	var stamp struct{ Version int }
	if _, err := toml.Decode(f.text, &stamp); err == nil && given.IsDefined("version") && stamp.Version != formatVersion {
		problem := fmt.Sprintf("these settings are of version %d, and this zhparse reads version %d",
			stamp.Version, formatVersion)
		return grammar.Faults{f.fault("version", problem, "")}
	}
	if faults := f.checkKeys(given); len(faults) > 0 {
		return faults
	}
	if _, err := toml.Decode(f.text, settings); err != nil {
		return grammar.Faults{f.syntaxFault(err)}
	}
	if bad, isBad := errors.AsType[*ValueError](settings.Check()); isBad {
		return grammar.Faults{f.fault(bad.Key, bad.Error(), "")}
	}
	settings.Output.Format = strings.ToLower(settings.Output.Format)
	if !slices.Contains(formats, settings.Output.Format) {
		return grammar.Faults{f.fault("output.format", "unknown format", "use one of "+strings.Join(formats, ", "))}
	}
	f.anchorPaths(settings)
	return nil
}

func (f file) syntaxFault(err error) grammar.Fault {
	if syntax, isSyntax := errors.AsType[toml.ParseError](err); isSyntax {
		return f.faultAt(syntax.Position.Line, syntax.Message, "")
	}
	return f.faultAt(0, strings.TrimPrefix(err.Error(), "toml: "), "")
}

var typeNames = map[string]string{
	"Integer": "a number", "Float": "a number", "String": "text in quotes",
	"Bool": "true or false", "Array": "a list in square brackets", "Hash": "a table",
}

func (f file) checkKeys(given toml.MetaData) (faults grammar.Faults) {
	for _, key := range given.Keys() {
		wanted, found := f.known.Type(key...), given.Type(key...)
		switch {
		case wanted == "" && len(key) > 1 && f.known.Type(key[0]) == "" && given.Type(key[0]) != "":
			// Its table has been reported.
		case wanted == "":
			faults = append(faults, f.fault(key.String(), "there is no setting "+key.String(), f.suggest(key)))
		case typeNames[wanted] != typeNames[found]:
			faults = append(faults, f.fault(key.String(), key.String()+" must be "+typeNames[wanted], ""))
		}
	}
	return faults
}

func (f file) suggest(key toml.Key) string {
	names := map[string]bool{}
	for _, known := range f.known.Keys() {
		name := known[len(known)-1]
		switch {
		case name == key[len(key)-1] && len(known) > 1:
			return "put it under [" + known[0] + "]"
		case name == key[len(key)-1]:
			return "put it above the first [table]"
		}
		names[name] = true
	}
	return grammar.Suggest(key[len(key)-1], maps.Keys(names), "zhparse config lists them all")
}

// fault finds the line of a dotted key, which the decoder does not tell.
func (f file) fault(key, problem, suggestion string) grammar.Fault {
	table := ""
	for i, line := range strings.Split(f.text, "\n") {
		name, _, _ := strings.Cut(line, "=")
		if name = table + strings.TrimSpace(name); strings.HasPrefix(line, "[") {
			name, _, _ = strings.Cut(strings.TrimLeft(line, "[ "), "]")
			table = name + "."
		}
		if name == key {
			return f.faultAt(i+1, problem, suggestion)
		}
	}
	return f.faultAt(0, problem, suggestion)
}

func (f file) faultAt(line int, problem, suggestion string) grammar.Fault {
	fault := grammar.Fault{Source: grammar.Source{File: f.path, Line: line}, Problem: problem, Suggestion: suggestion}
	if lines := strings.Split(f.text, "\n"); line >= 1 && line <= len(lines) {
		fault.Text = fmt.Sprintf("%.80s", lines[line-1])
	}
	return fault
}

// anchorPaths makes the file's paths hold from any working folder.
func (f file) anchorPaths(settings *Config) {
	anchor := func(path string) string {
		if filepath.IsAbs(path) {
			return path
		}
		return filepath.Join(filepath.Dir(f.path), path)
	}
	name := strings.ToLower(width.Fold.String(settings.Grammar))
	if slices.ContainsFunc(lex.Builtin(), func(b lex.Summary) bool { return b.Name == name }) {
		settings.Grammar = name
	} else {
		settings.Grammar = anchor(settings.Grammar)
	}
	for i, path := range settings.Lexicons {
		settings.Lexicons[i] = anchor(path)
	}
}
