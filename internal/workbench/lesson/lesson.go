// Package lesson reads the lessons that teachers write, and ties their notes to the steps of a parse.
package lesson

import (
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/explain"
)

// A Lesson is a list of pages, each a sentence to step through. It has a title and at least one page,
// and does not change once it is open.
type Lesson struct {
	Name    string // what opens it: a built-in name, or a path
	Title   string
	Summary string // one line, for a list
	Intro   string // shown before the first page
	Outro   string // shown after the last
	Pages   []Page
	Notice  string // what the user should hear about the file, though it is no fault

	builtin bool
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
	View        string // of that pane; "" for its first
	Intro       string // shown before the first step
	Task        *Task  // nil unless the page is a grammar-writing task
	Source      grammar.Source

	cues []cue
}

// A cue is a note, a question or an exercise, with the event of the parse that it waits for.
type cue struct {
	at       grammar.Line // a breakpoint
	nth      int          // which of the steps that match, from 1
	note     string
	question *explain.Question // with no Ask, the parse supplies it
	exercise *explain.Exercise // note is then added to its explanation
}
