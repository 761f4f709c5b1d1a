package lex

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/tdl"
	"github.com/zhparse/zhparse/internal/notation/tdl/project"
	"github.com/zhparse/zhparse/lex/internal/lattice"
)

// findTDL reports whether a name is that of a TDL grammar, and says where its files are.
func findTDL(name, encoding string) (options tdl.Options, found bool) {
	options.Files = project.Files{Encoding: encoding}
	if slices.Contains(builtinNames, name) {
		options.Files.FS, _ = fs.Sub(embedded, embeddedRoot)
		options.Name = name
	}
	if options.Files.IsFile(filepath.Join(name, mainFile)) {
		return options, false
	}
	options.Main, found = project.Find(options.Files, name)
	return options, found
}

func loadTDL(source tdl.Options, options Options) (*Language, error) {
	if len(options.Lexicons) > 0 {
		return nil, errors.New("a lexicon in TOML cannot be added to a TDL grammar: add the entries to its own lexicon")
	}
	source.Without, source.Progress = options.Without, options.Progress
	if dir, err := os.UserCacheDir(); err == nil {
		source.Cache = filepath.Join(dir, "zhparse")
	}
	g, err := tdl.Load(source)
	if faults, isFaults := errors.AsType[grammar.Faults](err); isFaults {
		return nil, inFileOrder(faults)
	} else if err != nil {
		return nil, err
	}
	language := &Language{Grammar: g.Grammar, Notices: g.Notices, cutter: lattice.Using(withPinyin(g))}
	if source.Files.FS == nil {
		language.Files = g.Files
	}
	return language, nil
}
