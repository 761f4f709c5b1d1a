package lesson

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/input/textfile"
	"github.com/zhparse/zhparse/internal/workbench/suite"
	"github.com/zhparse/zhparse/lex"
)

// tasksFolder holds the student's copies of grammars, one for each task.
const tasksFolder = "zhparse-tasks"

// A Task has the student edit a copy of a built-in grammar until it passes a suite.
type Task struct {
	Name      string
	Ask, Hint string
	From      string // the built-in grammar
	File      string // the one to edit, within the copy
	Suite     []suite.Item

	setup, solution []edit
}

// An edit replaces the one occurrence of old in a file or, with no old, adds to its end.
type edit struct {
	editTable
	source grammar.Source
}

type taskTable struct {
	Name, Ask, File, Hint string
	Suite                 []string
	Setup, Solution       []editTable
}

type editTable struct{ File, Old, New string }

var taskName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^[\pL\pN][\pL\pN_-]{0,63}$`)
})

func (r *reader) task(place string, table *taskTable, from string) *Task {
	r.needsLatest(place, "a task")
	task := &Task{
		Name: r.required(place+".name", table.Name), Ask: r.required(place+".ask", table.Ask), Hint: prose(table.Hint),
		From: from, File: r.fileInCopy(place+".file", r.required(place+".file", table.File)),
	}
	if task.Name != "" && !taskName().MatchString(task.Name) || r.taskNames[task.Name] {
		r.fault(place+".name", fmt.Sprintf("%q cannot name this task's folder", task.Name),
			"use letters, digits and hyphens, and a name that no other task has")
	}
	if r.taskNames[task.Name] = true; !isBuiltinGrammar(from) {
		r.fault(place, "a task starts from a built-in grammar", `give the page a grammar such as "textbook-en"`)
	}
	for i, line := range table.Suite {
		at := numbered(place+".suite", i)
		text, starred := strings.CutPrefix(prose(line), "*")
		if text = strings.TrimSpace(text); text == "" {
			r.fault(at, "a line of the suite has no sentence", "remove it")
		}
		item := suite.Item{File: r.name, Line: r.places.line(at), Input: text, Grammatical: !starred}
		task.Suite = append(task.Suite, item)
	}
	if len(table.Suite) == 0 {
		r.fault(place+".suite", "the task has no suite", `add suite = ["a good sentence", "*a bad one"]`)
	}
	if len(table.Solution) == 0 {
		r.fault(place, "the task has no solution", "add a [[page.task.solution]]")
	}
	task.setup = r.edits(place+".setup", table.Setup, task)
	task.solution = r.edits(place+".solution", table.Solution, task)
	return task
}

func (r *reader) fileInCopy(place, file string) string {
	if file != "" && !filepath.IsLocal(file) {
		r.fault(place, fmt.Sprintf("%q is outside the copy of the grammar", file), `name one of its files, as "lexicon.tdl"`)
	}
	return file
}

func (r *reader) edits(list string, tables []editTable, task *Task) (edits []edit) {
	for i, table := range tables {
		place := numbered(list, i)
		if table.File = cmp.Or(r.fileInCopy(place+".file", table.File), task.File); table.Old+table.New == "" {
			r.fault(place, "the edit changes nothing", "give new, or old and new")
		}
		edits = append(edits, edit{table, r.source(place)})
	}
	return edits
}

// Folder is where the student's copy is, under the folder that they work in.
func (t *Task) Folder(under string) string { return filepath.Join(under, tasksFolder, t.Name) }

// Prepare makes the student's copy, whole or not at all. A copy that is there is the student's work, and is left alone.
func (t *Task) Prepare(under string) error {
	folder := t.Folder(under)
	if _, err := os.Lstat(folder); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(folder), 0o777); err != nil {
		return err
	}
	drafts, err := os.MkdirTemp(filepath.Dir(folder), ".draft-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(drafts) }()
	draft := filepath.Join(drafts, t.Name)
	if err := lex.Init(draft, t.From); err != nil {
		return err
	}
	if _, err := os.Stat(filepath.Join(draft, t.File)); err != nil {
		return fmt.Errorf("the grammar %s has no file %s", t.From, t.File)
	}
	if err := apply(draft, t.setup); err != nil {
		return err
	}
	return os.Rename(draft, folder)
}

// Solve makes the teacher's edits in a copy that has been prepared.
func (t *Task) Solve(under string) error { return apply(t.Folder(under), t.solution) }

func apply(folder string, edits []edit) error {
	for _, e := range edits {
		path := filepath.Join(folder, e.File)
		content, err := os.ReadFile(path)
		if err != nil {
			return grammar.Faults{{Source: e.source, Problem: fmt.Sprintf("the grammar has no file %s", e.File)}}
		}
		text := string(content)
		switch count := strings.Count(text, e.Old); {
		case e.Old == "":
			text += "\n" + strings.TrimSpace(e.New) + "\n"
		case count == 1:
			text = strings.Replace(text, e.Old, e.New, 1)
		default:
			problem := fmt.Sprintf("old must occur once in %s, and occurs %d times", e.File, count)
			return grammar.Faults{{Source: e.source, Problem: problem}}
		}
		if err := textfile.Replace(path, []byte(text)); err != nil {
			return err
		}
	}
	return nil
}

// Check runs the suite.
func (t *Task) Check(ctx context.Context, engine *analysis.Engine) ([]suite.Outcome, error) {
	outcomes := make([]suite.Outcome, len(t.Suite))
	for i, item := range t.Suite {
		sentence, err := engine.Parse(ctx, item.Input)
		if err != nil {
			return nil, err
		}
		// A suite lets a doubtful sentence pass either way. In a task, a good sentence must have a strict reading.
		outcomes[i] = item.Judge(sentence)
		outcomes[i].Passed = outcomes[i].Passed && (!item.Grammatical || sentence.Verdict != analysis.Doubtful)
	}
	return outcomes, nil
}

// Solved reports whether a suite has been run, and every sentence came out right.
func Solved(outcomes []suite.Outcome) bool {
	return len(outcomes) > 0 && !slices.ContainsFunc(outcomes, func(o suite.Outcome) bool { return !o.Passed })
}
