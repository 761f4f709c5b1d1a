// Package project finds and reads the files of a TDL grammar, from ACE's config.tdl or from an LKB script.
//
// A Project has the grammar's Settings, under ACE's names whichever system it was written for, and
// its definitions in Sections. No Lisp is run: the forms that load files and set variables are
// recognised, and the rest are skipped.
package project

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/tdl/syntax"
)

// The statuses of sections. A grammar may use others, whose definitions are plain instances.
const (
	Types         = "type"
	Instances     = ""
	Labels        = "label"
	Entries       = "lex-entry"
	Generics      = "generic-lex-entry"
	Rules         = "rule"
	LexicalRules  = "lex-rule"
	TokenRules    = "token-mapping-rule"
	FilterRules   = "lexical-filtering-rule"
	maxOpenings   = 2000    // of files, so that one that includes itself is a fault
	deferredBytes = 1 << 16 // the size from which a lexicon is parsed only on demand
)

// A Project is what a grammar's files say.
type Project struct {
	Main     string // the config.tdl or the script
	LKB      bool
	Settings Settings
	Sections []*Section
	Letters  map[string]string // the letter sets and wild cards
	Modules  map[string]string // the files of the preprocessor's active modules, by name
	Texts    []Text            // every file that was read or sought
	Notices  []string
	Faults   grammar.Faults

	// Incomplete reports that a file is missing, so that names may be undefined for that reason alone.
	Incomplete bool

	files    Files
	openings int
}

// A Text is a file's name and content.
type Text struct {
	File, Text string
}

// A Section is a run of definitions of one status in one file.
type Section struct {
	Text
	Status      string
	Definitions []syntax.Statement
	Deferred    bool // it is a whole large lexicon, which Project.Parse has yet to read
}

// Find returns the main file of the TDL grammar at a path, if there is one.
func Find(files Files, path string) (string, bool) {
	if files.IsFile(path) {
		name := filepath.Base(path)
		return path, strings.EqualFold(filepath.Ext(name), ".tdl") || strings.Contains(name, "script") &&
			!slices.Contains([]string{".toml", ".fcfg", ".cfg"}, strings.ToLower(filepath.Ext(name)))
	}
	for _, name := range []string{"ace/config.tdl", "config.tdl", "script", "lkb/script"} {
		if main := filepath.Join(path, name); files.IsFile(main) {
			return main, true
		}
	}
	return "", false
}

// Read reads the grammar whose main file Find returned. Its mistakes are in Faults.
func Read(files Files, main string) *Project {
	p := &Project{
		Main: main, LKB: !strings.EqualFold(filepath.Ext(main), ".tdl"), Settings: Settings{},
		Letters: map[string]string{}, Modules: map[string]string{}, files: files,
	}
	if p.LKB {
		p.readScript()
	} else {
		p.readConfig()
	}
	return p
}

// Fault reports a mistake.
func (p *Project) Fault(at grammar.Source, problem, suggestion string) {
	p.Report(grammar.Fault{Source: at, Problem: problem, Suggestion: suggestion})
}

// Report adds the faults that are new, up to the limit.
func (p *Project) Report(faults ...grammar.Fault) {
	for _, fault := range faults {
		if !p.Stopped() && !slices.Contains(p.Faults, fault) {
			p.Faults = append(p.Faults, fault)
		}
	}
}

// Stopped reports whether no more faults are taken.
func (p *Project) Stopped() bool { return len(p.Faults) >= grammar.MaxFaults }

// Open returns the text of a file that was named at some place, or reports why it cannot.
func (p *Project) Open(name string, from grammar.Source) (string, bool) {
	if p.openings++; p.openings > maxOpenings {
		if !p.Incomplete {
			p.Fault(from, fmt.Sprintf("more than %d files are read", maxOpenings), "see that none includes itself")
		}
		p.Incomplete = true
		return "", false
	}
	text, notice, err := p.files.Read(name)
	p.Texts = append(p.Texts, Text{name, text})
	if notice != "" {
		p.Notices = append(p.Notices, notice)
	}
	if err != nil {
		p.Fault(from, fmt.Sprintf("cannot read %s: %v", name, cmp.Or(errors.Unwrap(err), err)),
			grammar.Suggest(filepath.Base(name), slices.Values(p.files.Beside(name)), "check the file's name"))
		p.Incomplete = true
	}
	return text, err == nil
}

// OpenIfThere is Open for a file that a grammar can do without.
func (p *Project) OpenIfThere(name string, from grammar.Source) (string, bool) {
	if !p.files.IsFile(name) {
		return "", false
	}
	return p.Open(name, from)
}

// Parse reads a section that was deferred.
func (p *Project) Parse(section *Section) {
	if section.Deferred {
		statements, faults := syntax.Parse(section.File, section.Text.Text)
		section.Definitions, section.Deferred = slices.DeleteFunc(statements, p.takeLetters), false
		p.Report(faults...)
	}
}

func (p *Project) takeLetters(s syntax.Statement) bool {
	if s.Kind == syntax.LetterSet {
		p.Letters[s.Name] = s.Written
	}
	return s.Kind == syntax.LetterSet
}

// readTDL reads a file whose definitions have a status, until its own :begin gives another.
func (p *Project) readTDL(name, status string, from grammar.Source) {
	text, ok := p.Open(name, from)
	if !ok {
		return
	}
	hasDirectives := func(word string) bool { return strings.Contains(text, word) }
	if status == Entries && len(text) > deferredBytes &&
		!slices.ContainsFunc([]string{":include", ":begin", ":end", "%("}, hasDirectives) {
		p.Sections = append(p.Sections, &Section{Text: Text{name, text}, Status: status, Deferred: true})
		return
	}
	statements, faults := syntax.Parse(name, text)
	p.Report(faults...)
	statuses, start := []string{status}, 0
	for i, s := range append(statements, syntax.Statement{Kind: syntax.End}) {
		if s.Kind == syntax.Definition || s.Kind == syntax.Addendum {
			continue
		}
		present := statuses[len(statuses)-1]
		if start < i {
			p.Sections = append(p.Sections, &Section{Text: Text{name, text}, Status: present, Definitions: statements[start:i]})
		}
		switch start = i + 1; {
		case p.takeLetters(s):
		case s.Kind == syntax.Include:
			p.readTDL(beside(name, withExtension(s.Name)), present, s.Source)
		case p.LKB: // the script says what a file holds, whatever the file says
		case s.Kind == syntax.Begin && s.Name == Types:
			statuses = append(statuses, Types)
		case s.Kind == syntax.Begin:
			statuses = append(statuses, s.Status)
		case len(statuses) > 1:
			statuses = statuses[:len(statuses)-1]
		}
	}
}

func withExtension(name string) string {
	if extension := filepath.Ext(name); extension == ".tdl" || extension == ".mtr" {
		return name
	}
	return name + ".tdl"
}

// beside resolves a name that stands in a file.
func beside(file, name string) string {
	if filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(filepath.Dir(file), name)
}
