// Package tomlgrammar reads a grammar's TOML files into one grammar.Spec.
// The format is described in docs/grammar-format.md.
package tomlgrammar

import (
	"fmt"
	"strconv"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/lex/internal/lattice"
	"github.com/zhparse/zhparse/lex/internal/tomltree"
)

// formatVersion is the newest version of the format, and the only one so far.
const formatVersion = 1

// A Reader merges files, in the order in which it is given them.
type Reader struct {
	Spec   grammar.Spec
	Text   lattice.Settings
	Faults grammar.Faults
	// Incomplete says that part of a file could not be read. Compiling the
	// rest would report names as unknown that are not.
	Incomplete bool

	file           string
	typeIndex      map[string]int
	settingSources map[string]grammar.Source
	typeDocs       []grammar.Declaration
}

// Read adds one file.
func (r *Reader) Read(file, text string) {
	r.file = file
	if r.Spec.Source.File == "" {
		r.Spec.Source = grammar.Source{File: file, Line: 1}
	}
	root, faults := tomltree.Parse(file, text)
	if faults != nil || !r.checkFormat(root) {
		r.Faults, r.Incomplete = append(r.Faults, faults...), true
		return
	}
	r.fields(root, r.topLevel())
}

// ReadLexicon adds a file whose words replace all earlier entries of the same forms.
func (r *Reader) ReadLexicon(file, text string) {
	earlier := r.Spec.Words
	r.Spec.Words = nil
	r.Read(file, text)
	r.Spec.Words = replaceWords(earlier, r.Spec.Words)
}

// Finish checks what needs every file to have been read.
func (r *Reader) Finish() {
	if !r.Incomplete {
		r.attachTypeDocs()
	}
}

// checkFormat reports whether the rest of the file can be understood.
func (r *Reader) checkFormat(root *tomltree.Node) bool {
	current := fmt.Sprintf("format = %d", formatVersion)
	switch format := root.Child("format"); {
	case format == nil:
		r.fault(r.source(root.Line), "", "this file does not give its format version", "put "+current+" on its first line")
	case format.Kind == tomltree.Number && format.Number > formatVersion:
		r.fault(r.source(format.Line), "format = "+format.Text,
			"this file is in a newer format than "+strconv.Itoa(formatVersion), "use a newer zhparse")
		return false
	case format.Number != formatVersion:
		r.fault(r.source(format.Line), format.Text, "this is not a format version", "write "+current)
	}
	return true
}

func (r *Reader) topLevel() fields {
	spec := &r.Spec
	return fields{
		"format":              func(*tomltree.Node) {},
		"name":                r.text(&spec.Name),
		"doc":                 r.text(&spec.Doc),
		"category":            r.line(&spec.Category),
		"func":                r.line(&spec.Func),
		"lemma":               r.line(&spec.Lemma),
		"words_block_phrases": r.boolean(&spec.WordsBlockPhrases),
		"one_character":       r.equations(&spec.OneCharacter),
		"notes":               r.notes(&spec.Notes),
		"text":                r.settings,
		"types":               r.each(r.subtypes),
		"type_docs":           r.each(r.typeDoc),
		"features":            r.each(r.feature),
		"abbreviations":       r.paths(&spec.Abbreviations),
		"class":               r.each(r.class),
		"principle":           r.each(r.principle),
		"rule":                r.each(r.rule),
		"label":               r.conditions(&spec.Labels),
		"root":                r.conditions(&spec.Roots),
		"fragment":            r.conditions(&spec.Fragments),
		"preference":          r.each(r.preference),
		"lexical_rule":        r.each(r.lexicalRule),
		"words":               r.words,
	}
}

func (r *Reader) source(line int) grammar.Source { return grammar.Source{File: r.file, Line: line} }

func (r *Reader) fault(source grammar.Source, text, problem, suggestion string) {
	if !r.full() {
		r.Faults = append(r.Faults, grammar.Fault{Source: source, Text: text, Problem: problem, Suggestion: suggestion})
	}
}

func (r *Reader) full() bool { return len(r.Faults) >= grammar.MaxFaults }
