package lesson

import (
	"cmp"
	"fmt"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/input/tomltree"
	"github.com/zhparse/zhparse/lex"
)

// format is the latest version of lesson files. It adds exercises and tasks to format 1.
const format = 2

type file struct {
	Format                                int
	Title, Summary, Intro, Outro, Grammar string
	Page                                  []pageTable
}

type pageTable struct {
	Sentence, Translation, Grammar, Depth, Pane, View, Intro string
	Without                                                  []string
	Reading                                                  *int
	Note                                                     []noteTable
	Question                                                 []questionTable
	Exercise                                                 []exerciseTable
	Task                                                     *taskTable
}

type event struct {
	At  string
	Nth *int
}

type noteTable struct {
	event
	Text string
}

type questionTable struct {
	event
	Ask, Answer, Explanation string
	Choices                  []string
}

var panes = []string{"chart", "structure", "bindings", "verbs", "meaning"}

// views are by pane, the first being the usual one.
var views = map[string][]string{"chart": {"spans", "table", "words"}, "structure": {"stage", "sign", "tree", "graph"}}

type reader struct {
	name      string
	places    places
	faults    grammar.Faults
	mistyped  bool // a value could not be read, so it would seem to be missing
	format    int
	taskNames map[string]bool
}

func read(name, text string) (*Lesson, error) {
	root, faults := tomltree.Parse(name, text)
	if faults != nil {
		for i := range faults {
			faults[i].Problem = "this is not TOML: " + faults[i].Problem
		}
		return nil, faults
	}
	r := &reader{name: name, places: places{}, taskNames: map[string]bool{}}
	var f file
	r.decode("", "", root, reflect.ValueOf(&f).Elem())
	if r.format = f.Format; f.Format < 1 || f.Format > format {
		return nil, grammar.Faults{{
			Source: r.source("format"), Problem: fmt.Sprintf("this program reads lessons of format 1 to %d", format),
			Suggestion: fmt.Sprintf("start the file with format = %d", format),
		}}
	}
	if r.mistyped {
		return nil, r.faults
	}
	lesson := &Lesson{
		Name: name, Title: r.required("title", f.Title),
		Summary: prose(f.Summary), Intro: prose(f.Intro), Outro: prose(f.Outro),
	}
	for i, table := range f.Page {
		table.Grammar = cmp.Or(table.Grammar, f.Grammar)
		lesson.Pages = append(lesson.Pages, r.page(numbered("page", i), table))
	}
	if len(f.Page) == 0 {
		r.fault("", "the lesson has no page", "add a [[page]] with a sentence")
	}
	if len(r.faults) > 0 {
		slices.SortStableFunc(r.faults, func(a, b grammar.Fault) int { return a.Source.Line - b.Source.Line })
		return nil, r.faults
	}
	return lesson, nil
}

func (r *reader) source(place string) grammar.Source {
	return grammar.Source{File: r.name, Line: r.places.line(place)}
}

func (r *reader) fault(place, problem, suggestion string) {
	if len(r.faults) < grammar.MaxFaults {
		r.faults = append(r.faults, grammar.Fault{Source: r.source(place), Problem: problem, Suggestion: suggestion})
	}
}

func suggest(name string, known []string) string {
	return grammar.Suggest(name, slices.Values(known), "use one of "+strings.Join(known, ", "))
}

func (r *reader) required(place, value string) string {
	if value = prose(value); value == "" {
		key := place[strings.LastIndexByte(place, '.')+1:]
		r.fault(place, fmt.Sprintf("%s is missing", key), fmt.Sprintf(`add %s = "..."`, key))
	}
	return value
}

// oneOf returns the position of a value among the choices. The empty value is the first.
func (r *reader) oneOf(place, value string, choices []string) int {
	i := slices.Index(choices, value)
	if i < 0 && value != "" {
		r.fault(place, fmt.Sprintf("%q is not one of the choices", value), suggest(value, choices))
	}
	return max(i, 0)
}

func (r *reader) ordinal(place string, value *int) int {
	if value == nil {
		return 1
	}
	const most = 1000
	if *value < 1 || *value > most {
		r.fault(place, fmt.Sprintf("%d is out of range", *value), fmt.Sprintf("count from 1, up to %d", most))
	}
	return *value
}

func (r *reader) page(place string, table pageTable) Page {
	r.oneOf(place+".pane", table.Pane, panes)
	if views[table.Pane] == nil && table.View != "" {
		r.fault(place+".view", "only the panes chart and structure have views", `add pane = "structure", or remove view`)
	} else {
		r.oneOf(place+".view", table.View, views[table.Pane])
	}
	page := Page{
		Sentence: r.required(place+".sentence", table.Sentence), Translation: prose(table.Translation),
		Intro:   prose(table.Intro),
		Grammar: r.grammarPath(table.Grammar), Without: table.Without,
		Reading: r.ordinal(place+".reading", table.Reading) - 1,
		Depth:   explain.Depth(r.oneOf(place+".depth", table.Depth, explain.DepthNames)), Pane: table.Pane, View: table.View,
		Source: r.source(place),
	}
	for i, note := range table.Note {
		at := numbered(place+".note", i)
		c := r.cue(at, note.event)
		c.note = r.required(at+".text", note.Text)
		page.cues = append(page.cues, c)
	}
	for i, question := range table.Question {
		at := numbered(place+".question", i)
		c := r.cue(at, question.event)
		c.question = r.question(at, question)
		page.cues = append(page.cues, c)
	}
	for i, exercise := range table.Exercise {
		page.cues = append(page.cues, r.exercise(numbered(place+".exercise", i), exercise))
	}
	if table.Task != nil {
		if page.Task = r.task(place+".task", table.Task, page.Grammar); len(page.cues)+len(page.Without) > 0 {
			r.fault(place+".task", "a page with a task can have no notes, questions, exercises or without",
				"move them to a page of their own")
		}
	}
	return page
}

// grammarPath finds a teacher's own grammar from the lesson's folder, wherever the program is run.
func (r *reader) grammarPath(name string) string {
	name = cmp.Or(name, "zh")
	if filepath.IsAbs(name) || isBuiltinGrammar(name) {
		return name
	}
	path, err := filepath.Abs(filepath.Join(filepath.Dir(r.name), name))
	if err != nil {
		return name
	}
	return path
}

var builtinGrammars = sync.OnceValue(lex.Builtin)

func isBuiltinGrammar(name string) bool {
	return slices.ContainsFunc(builtinGrammars(), func(s lex.Summary) bool { return s.Name == name })
}

func (r *reader) cue(place string, e event) cue {
	at := grammar.Line{Text: r.required(place+".at", e.At), Source: r.source(place + ".at")}
	return cue{at: at, nth: r.ordinal(place+".nth", e.Nth)}
}

func (r *reader) question(place string, table questionTable) *explain.Question {
	if table.Ask+table.Answer+table.Explanation == "" && len(table.Choices) == 0 {
		return &explain.Question{}
	}
	q := explain.Question{
		Ask: r.required(place+".ask", table.Ask), Choices: table.Choices,
		Explanation: r.required(place+".explanation", table.Explanation),
	}
	const most = 9 // each is picked with one key
	distinct := len(slices.Compact(slices.Sorted(slices.Values(q.Choices))))
	if distinct < max(2, len(q.Choices)) || distinct > most {
		r.fault(place+".choices", fmt.Sprintf("a question needs 2 to %d choices, all different", most),
			`write choices = ["...", "..."]`)
	} else if r.required(place+".answer", table.Answer) != "" {
		q.Answer = r.oneOf(place+".answer", table.Answer, q.Choices)
	}
	return &q
}

var paragraphBreak = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\n\s*\n`)
})

// prose joins the lines of each paragraph, so that the view can wrap them to its own width.
func prose(text string) string {
	paragraphs := paragraphBreak().Split(strings.TrimSpace(text), -1)
	for i, paragraph := range paragraphs {
		paragraphs[i] = strings.Join(strings.Fields(paragraph), " ")
	}
	return strings.Join(paragraphs, "\n\n")
}
