// Package lesson reads the lessons that teachers write, and ties their notes to the steps of a parse.
package lesson

import (
	"errors"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/explain"
)

// A Lesson is a list of pages, each a sentence to step through.
type Lesson struct {
	Name    string // what opens it: a built-in name, or a path
	Title   string
	Summary string // one line, for a list
	Intro   string // shown before the first page
	Outro   string // shown after the last
	Pages   []Page
	Notice  string // what the user should hear about the file, though it is no fault
}

// A Page is one sentence. Load lex.Options{Grammar, Without}, parse Sentence,
// trace reading Reading at Depth, and call Script.
type Page struct {
	Sentence    string
	Translation string
	Grammar     string   // a built-in grammar's name, or a path that is ready to open
	Without     []string // principles to switch off
	Reading     int      // counted from 0
	Depth       explain.Depth
	Pane        string // chart, structure, bindings, verbs or meaning; "" to stay
	Intro       string // shown before the first step
	Source      grammar.Source
}

// A Script is a page's notes and questions, placed on the steps of one trace.
type Script struct {
	Notes     map[int][]string           // by step: show them with it
	Questions map[int][]explain.Question // by step: ask them before it is shown
	Unplaced  grammar.Faults             // those whose event is not in this trace
}

// Script places the page's notes and questions. Call it again when the depth or the reading changes.
func (p *Page) Script(trace *explain.Trace) Script { return Script{} }

// Builtin lists the built-in lessons, in the order of a course.
func Builtin() []*Lesson { return nil }

// Open returns the built-in lesson of that name, or else reads a file. The
// encoding may be "" to detect it. Mistakes in the file come together, as grammar.Faults.
func Open(nameOrPath, encoding string) (*Lesson, error) { return nil, errors.New("no such lesson") }
