package project

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
)

// readers gives the status of what each of the LKB's functions reads.
var readers = map[string]string{
	"read-tdl-type-files-aux": Types, "read-tdl-leaf-type-file-aux": Types, "read-tdl-patch-files-aux": Types,
	"read-cached-leaf-types-if-available": Types,
	"read-tdl-lex-file-aux":               Entries, "read-tdl-lex-files-aux": Entries,
	"read-cached-lex-if-available": Entries,
	"read-tdl-grammar-file-aux":    Rules,
	"read-tdl-lex-rule-file-aux":   LexicalRules, "read-morph-file-aux": LexicalRules,
	"read-tdl-start-file-aux": Instances, "read-tdl-psort-file-aux": Instances,
	"read-tdl-parse-node-file-aux": Labels,
}

// fileSettings gives ACE's key for the file that each function reads.
var fileSettings = map[string]string{
	"load-irregular-spellings": "irregular-forms", "read-repp": "preprocessor", "read-preprocessor": "preprocessor",
	"read-vpm": "variable-property-mapping", "read-transfer-rules": "generation-trigger-rules",
}

// variables gives ACE's key for each of the LKB's variables that has one. The others keep their names.
var variables = map[string]string{
	"*toptype*": "top-type", "*string-type*": "string-type", "*list-type*": "list-type",
	"*non-empty-list-type*": "cons-type", "*empty-list-type*": "null-type", "*diff-list-type*": "diff-list-type",
	"*orth-path*": "orth-path", "*start-symbol*": "parsing-roots", "*label-path*": "label-path",
	"*deleted-daughter-features*": "deleted-daughters", "*packing-restrictor*": "parsing-packing-restrictor",
	"*initial-semantics-path*": "semantics-path", "*ignored-sem-features*": "mrs-deleted-roles",
	"*maximal-lex-rule-applications*": "ortho-max-rules", "*icons-p*": "enable-icons",
	"*psoa-icons-path*": "mrs-icons-list", "*recursive-path*": "recursive-label-path-in-sign",
	"*local-path*": "recursive-label-path-in-label", "*spanning-only-rules*": "spanning-only-rules",
}

func (p *Project) readScript() {
	p.load(p.Main, grammar.Source{File: p.Main})
	if !p.Incomplete && !slices.ContainsFunc(p.Sections, func(s *Section) bool { return s.Status == Types }) {
		p.Fault(grammar.Source{File: p.Main}, "this script reads no types",
			`add (read-tdl-type-files-aux (list (lkb-pathname (this-directory) "types.tdl")))`)
		p.Incomplete = true
	}
	calls := p.Settings["*repp-calls*"].Words
	for name := range p.Modules {
		if !slices.Contains(calls, name) {
			delete(p.Modules, name)
		}
	}
}

func (p *Project) load(file string, from grammar.Source) {
	text, _ := p.Open(file, from)
	for _, f := range p.readLisp(file, text) {
		p.evaluate(file, f)
	}
}

func (p *Project) evaluate(file string, f form) {
	at, head := grammar.Source{File: file, Line: f.line}, f.head()
	if status, reads := readers[head]; reads {
		for _, name := range p.pathnames(f.items[1:]) {
			p.readTDL(name, status, at)
		}
	} else if key, names := fileSettings[head]; names {
		p.setFile(key, f, at)
	}
	switch head {
	case "lkb-load-lisp", "load":
		// Files of functions are code, and any file of Lisp may be missing from a grammar that is passed on.
		for _, name := range p.pathnames([]form{f}) {
			if !strings.Contains(filepath.Base(name), "fns") && p.files.IsFile(name) {
				p.load(name, at)
			}
		}
	case "defparameter", "def-lkb-parameter", "defvar":
		p.set(f.items[1:min(3, len(f.items))], at)
	case "setf", "setq":
		p.set(f.items[1:], at)
	case "progn", "let", "let*", "time", "when", "eval-when":
		for _, inner := range f.items[1:] {
			p.evaluate(file, inner)
		}
	case "if": // mostly a choice between a database and the same lexicon in TDL
		p.evaluate(file, f.items[len(f.items)-1])
	}
}

func (p *Project) set(pairs []form, at grammar.Source) {
	for ; len(pairs) >= 2; pairs = pairs[2:] {
		key := pairs[0].text
		if renamed, known := variables[key]; known {
			key = renamed
		}
		p.Settings[key] = Setting{pairs[1].words(), at}
	}
}

func (p *Project) setFile(key string, f form, at grammar.Source) {
	for _, name := range p.pathnames(f.items[1:]) {
		if key == "preprocessor" {
			p.Modules[moduleName(name)] = name
		}
		// Of several files the first serves, unless a later one is named as that for parsing.
		isMain := slices.Contains([]string{"tokenizer", "semi", "trigger"}, moduleName(name))
		if _, taken := p.Settings[key]; !taken || isMain {
			relative, _ := filepath.Rel(filepath.Dir(at.File), name)
			p.Settings[key] = Setting{[]string{relative}, at}
		}
	}
}

// pathnames finds the files that forms name as (FUNCTION DIRECTORY "name"), at any depth.
func (p *Project) pathnames(forms []form) (names []string) {
	for _, f := range forms {
		if len(f.items) >= 3 && f.items[2].quoted {
			if dir, ok := p.directory(f.items[1]); ok {
				names = append(names, filepath.Join(dir, f.items[2].text))
				continue
			}
		}
		names = append(names, p.pathnames(f.items)...)
	}
	return names
}

func (p *Project) directory(f form) (string, bool) {
	dir := filepath.Dir(p.Main)
	switch {
	case f.head() == "parent-directory":
		dir = filepath.Join(dir, "..")
	case f.head() != "this-directory":
		return dir, f.text == "*grammar-directory*"
	}
	if len(f.items) > 1 {
		dir = filepath.Join(dir, f.items[1].text)
	}
	return dir, true
}
