// Package tomlgrammar reads a grammar's TOML files into one grammar.Spec.
// The format is described in docs/grammar-format.md.
package tomlgrammar

import (
	"fmt"
	"strconv"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/tomltree"
	"github.com/zhparse/zhparse/internal/notation/edit"
	"github.com/zhparse/zhparse/lex/internal/lattice"
)

// formatVersion is the newest version of the format. Each version reads the files of those before it.
const formatVersion = 2

// maxItems bounds the memory of a Spec, which is many times that of its text. A name
// or a property is one item. A word, an equation or a type takes the room of several.
const (
	maxItems      = 3_000_000
	wordItems     = 8
	equationItems = 4
	typeItems     = 16
)

// A Reader merges files, in the order in which it is given them.
type Reader struct {
	Spec   grammar.Spec
	Text   lattice.Settings
	Faults grammar.Faults
	Edits  edit.Spec
	// Incomplete says that part of a file could not be read. Compiling the
	// rest would report names as unknown that are not.
	Incomplete bool
	// Unread, unless it is nil, takes the lines of words in place of the Spec.
	Unread *WordLines
	// UnreadContexts, unless it is nil, stands for the contexts of [costs].
	UnreadContexts UnreadContexts

	file           string
	keys           fields // those of a file; they point into the Reader, which must not be copied
	typeIndex      map[string]int
	settingSources map[string]grammar.Source
	typeDocs       []grammar.Declaration
	featureDocs    []grammar.Declaration
	addedWords     []grammar.WordSpec // those of the lexicon files
	addedSenses    []grammar.SenseSpec
	costs          fittedCosts
	items          int // as spend counts them
}

// A File is a parsed text. Parsing needs no Reader, so it can run ahead of one.
type File struct {
	name   string
	root   *tomltree.Node
	faults grammar.Faults
}

// Parse parses one file. Add reports its faults.
func Parse(name, text string) File {
	root, faults := tomltree.Parse(name, text)
	return File{name, root, faults}
}

// Read parses and adds one file.
func (r *Reader) Read(file, text string) {
	if !r.full() {
		r.Add(Parse(file, text))
	}
}

// Add adds one file.
func (r *Reader) Add(parsed File) {
	if r.full() {
		return
	}
	file, root, faults := parsed.name, parsed.root, parsed.faults
	r.file = file
	if r.Spec.Source.File == "" {
		r.Spec.Source = grammar.Source{File: file, Line: 1}
	}
	if faults != nil || !r.checkFormat(root) {
		r.Faults, r.Incomplete = append(r.Faults, faults...), true
		return
	}
	if r.keys == nil {
		r.keys = r.topLevel()
	}
	r.fields(root, r.keys)
}

// ReadLexicon adds a file whose words replace the grammar's own of the same forms.
// The words of several such files add up.
func (r *Reader) ReadLexicon(file, text string) {
	own, senses := r.Spec.Words, r.Spec.Senses
	r.Spec.Senses = r.addedSenses
	r.Spec.Words = r.addedWords
	r.Read(file, text)
	r.Spec.Words, r.addedWords = own, r.Spec.Words
	r.Spec.Senses, r.addedSenses = senses, r.Spec.Senses
}

// Finish does what needs every file to have been read.
func (r *Reader) Finish() {
	if !r.Incomplete {
		r.attachTypeDocs()
		r.attachFeatureDocs()
		dropSenses(r.Spec.Senses, r.addedWords)
		r.Spec.Senses = append(r.addedSenses, r.Spec.Senses...)
		r.Spec.Words = replaceWords(r.Spec.Words, r.addedWords)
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
	case format.Number != 1 && format.Number != formatVersion:
		r.fault(r.source(format.Line), format.Text, "this is not a format version", "write "+current)
	default:
		if r.Spec.Formats == nil {
			r.Spec.Formats = map[string]int{}
		}
		r.Spec.Formats[r.file] = int(format.Number)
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
		"notes":               r.grammarNotes,
		"text":                r.settings,
		"types":               r.each(r.subtypes),
		"type":                r.each(r.constrainedType),
		"former":              r.notes(&spec.Former),
		"schema":              r.each(r.schema),
		"feature_docs":        r.docs(&r.featureDocs),
		"type_docs":           r.docs(&r.typeDocs),
		"features":            r.each(r.feature),
		"abbreviations":       r.paths(&spec.Abbreviations),
		"class":               declarations(r, &spec.Classes, r.class),
		"principle":           declarations(r, &spec.Principles, r.principle),
		"rule":                declarations(r, &spec.Rules, r.rule),
		"label":               r.conditions(&spec.Labels),
		"root":                r.conditions(&spec.Roots),
		"fragment":            r.conditions(&spec.Fragments),
		"preference":          declarations(r, &spec.Preferences, r.preference),
		"costs":               r.costsTable,
		"part":                declarations(r, &r.Edits.Parts, r.part),
		"edit":                declarations(r, &r.Edits.Edits, r.edit),
		"senses":              r.senses,
		"spellings":           r.spellings,
		"lexical_rule":        declarations(r, &spec.LexicalRules, r.lexicalRule),
		"words":               r.words,
	}
}

func (r *Reader) source(line int) grammar.Source { return grammar.Source{File: r.file, Line: line} }

func (r *Reader) fault(source grammar.Source, text, problem, suggestion string) {
	if !r.full() {
		r.Faults = append(r.Faults, grammar.Fault{Source: source, Text: text, Problem: problem, Suggestion: suggestion})
	}
}

func (r *Reader) full() bool { return len(r.Faults) >= grammar.MaxFaults || r.items > maxItems }

// spend counts what the files list, and reports whether reading may go on.
func (r *Reader) spend(items int, source grammar.Source) bool {
	if r.items+items > maxItems {
		r.fault(source, "", "the grammar grows too large here", "list fewer words, types or equations")
		r.Incomplete = true
	}
	r.items += items
	return !r.full()
}
