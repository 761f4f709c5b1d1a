package lex

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/example"
	"github.com/zhparse/zhparse/internal/notation/edit"
	"github.com/zhparse/zhparse/lex/internal/lattice"
	"github.com/zhparse/zhparse/lex/internal/tomlgrammar"
)

// Options say which grammar to load, and how to change it.
type Options struct {
	Grammar  string   // a built-in grammar's name or a path; empty for zh
	Lexicons []string // files whose words are added, replacing the grammar's own of the same forms, or CC-CEDICT files
	Without  []string // principles to switch off
	Encoding string   // of the files on disk; empty to detect it
	Costs    string   // the text of a file whose [costs] replace the grammar's own; empty to keep those

	// Lazy compiles each word of the built-in Mandarin grammar only when a text may have it, and its patterns of errors
	// only when a line is judged; its rules come solved. Grammar.Entries is then empty, and a variant's equations are
	// had from Stated. It has no effect on other grammars, or with Lexicons.
	Lazy bool

	// Progress, unless it is nil, is told each step of loading a large grammar, and then "".
	Progress func(doing string)
}

// A Language is a loaded grammar. It is immutable and safe to share.
type Language struct {
	Grammar *grammar.Grammar
	Files   []string  // the files on disk that it was read from
	Notices []string  // what the user should hear, though it is no fault
	Edits   *edit.Set // the errors that it can put right, for zhparse's own packages; nil if it lists none

	cutter *lattice.Builder
}

// Lattice returns every way of cutting text into words. It refuses text that
// is empty or too long, or not Chinese where the grammar is.
func (l *Language) Lattice(text string) (*chart.Lattice, error) { return l.cutter.Lattice(text) }

// IsChinese reports whether the grammar's words are written in Chinese characters, as far as a sample shows.
func (l *Language) IsChinese() bool {
	const samples = 15
	entries, found := l.Grammar.Entries, 0
	if len(entries) == 0 {
		return l.cutter.IsChinese()
	}
	for i := range samples {
		if example.HasHan(entries[i*len(entries)/samples].Form) {
			found++
		}
	}
	return 2*found > samples
}

// Load reads and compiles a grammar. Mistakes in its files come together, as grammar.Faults.
func Load(options Options) (*Language, error) {
	loader := &loader{encoding: options.Encoding}
	name := cmp.Or(options.Grammar, defaultGrammar)
	if source, isTDL := findTDL(name, options.Encoding); isTDL {
		return loadTDL(source, options)
	}
	loader.isLazy = options.Lazy && name == defaultGrammar && len(options.Lexicons) == 0
	if err := loader.readGrammar(name); err != nil {
		return nil, err
	}
	for _, path := range options.Lexicons {
		loader.readFile(path, loader.readLexicon)
	}
	if options.Costs != "" {
		loader.ReplaceCosts("the costs", options.Costs)
	}
	loader.Finish()
	// Only the author of a grammar on disk can act on the notice.
	if notice := loader.AddCosts(); notice != "" && len(loader.files) > len(options.Lexicons) {
		loader.notices = append(loader.notices, notice)
	}
	if loader.Spec.Name == "" {
		loader.Spec.Name = strings.TrimSuffix(filepath.Base(name), filepath.Ext(name))
	}
	language, err := loader.compile(options.Without)
	if err != nil && isPartOfFolder(name) {
		return nil, fmt.Errorf("%w\n%s was read alone; to read the files beside it too, name the folder", err, name)
	}
	return language, err
}

type loader struct {
	tomlgrammar.Reader
	encoding string
	isLazy   bool
	checksum uint32 // of the files that a lazy loader compiles rules from
	files    []string
	notices  []string

	unreadErrors []func() tomlgrammar.File
}

func (l *loader) compile(without []string) (*Language, error) {
	if l.Incomplete {
		return nil, inFileOrder(l.Faults)
	}
	words := l.indexUnread()
	compiled, err := grammar.Compile(&l.Spec, without...)
	var cutter *lattice.Builder
	var edits *edit.Set
	var editFaults grammar.Faults
	if err == nil {
		if l.isLazy {
			edits = edit.Lazy(readErrors(l.Edits, l.unreadErrors), compiled)
		} else {
			edits, editFaults = edit.Compile(&l.Edits, compiled)
		}
		cutter, err = lattice.New(compiled, l.Text, words(compiled))
	}
	faults, isFaults := errors.AsType[grammar.Faults](err)
	if err != nil && !isFaults {
		return nil, err
	}
	l.LocateSettings(faults)
	if faults = slices.Concat(l.Faults, faults, editFaults); len(faults) > 0 {
		return nil, inFileOrder(faults)
	}
	notices := append(l.notices, doubts(compiled)...)
	return &Language{Grammar: compiled, Files: l.files, Notices: notices, Edits: edits, cutter: cutter}, nil
}

func inFileOrder(faults grammar.Faults) grammar.Faults {
	faults = faults[:min(len(faults), grammar.MaxFaults)]
	slices.SortStableFunc(faults, func(a, b grammar.Fault) int {
		return cmp.Or(cmp.Compare(a.Source.File, b.Source.File), cmp.Compare(a.Source.Line, b.Source.Line))
	})
	return faults
}
