package lesson

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/workbench/suite"
	"github.com/zhparse/zhparse/lex"
)

var testSettings = analysis.Settings{Limits: chart.Limits{Edges: 200_000, Beam: 60}, K: 2}

// solve checks that a task's copy fails its suite, and passes it with the solution.
func solve(t *testing.T, task *Task) {
	t.Helper()
	folder := t.TempDir()
	check := func(err error) []suite.Outcome {
		if err != nil {
			t.Fatalf("task %s: %v", task.Name, err)
		}
		language, err := lex.Load(lex.Options{Grammar: task.Folder(folder)})
		if err != nil {
			t.Fatalf("task %s: %v", task.Name, err)
		}
		outcomes, err := task.Check(t.Context(), analysis.New(language, testSettings))
		if err != nil {
			t.Fatal(err)
		}
		return outcomes
	}
	if Solved(check(task.Prepare(folder))) {
		t.Errorf("task %s is solved before it is begun", task.Name)
	}
	for _, outcome := range check(task.Solve(folder)) {
		if !outcome.Passed {
			t.Errorf("task %s: %s: %s", task.Name, outcome.Item, outcome.Failure())
		}
	}
}

const (
	latest    = "format = 2\ntitle = 'T'\ngrammar = 'textbook-en'\n[[page]]\nsentence = 'Kim sleeps'\n"
	taskStart = latest + "[page.task]\nname = 'n'\nask = 'A'\nfile = 'lexicon.tdl'\nsuite = ['Kim sleeps']\n"
	solution  = "[[page.task.solution]]\nnew = 'x'\n"
)

func TestFaultsOfExercisesAndTasks(t *testing.T) {
	exercise := "[[page.exercise]]\nat = 'built'\n"
	changed := func(old, with string) string { return strings.Replace(taskStart, old, with, 1) + solution }
	for _, c := range [][2]string{
		{start + exercise + "kind = 'unify'", "l.toml:5: an exercise needs format 2"},
		{latest + exercise + "kind = 'tags'", `l.toml:8: "tags" is not one of the choices; did you mean "tag"?`},
		{latest + exercise + "kind = 'value'", "path is missing"},
		{latest + exercise + "kind = 'glb'\ntypes = ['a', 'b', 'c']", "l.toml:9: the kind glb needs two types"},
		{latest + "[[page.task]]", "a page has one task, under [page.task]"},
		{taskStart, "l.toml:6: the task has no solution"},
		{changed("'n'", "'../n'"), `l.toml:7: "../n" cannot name this task's folder`},
		{changed("'lexicon.tdl'", "'../x'"), `l.toml:9: "../x" is outside the copy`},
		{changed("['Kim sleeps']", "['*']"), "l.toml:10: a line of the suite has no sentence"},
		{changed("textbook-en", "mine"), "a task starts from a built-in grammar"},
		{taskStart + solution + exercise + "kind = 'unify'", "a page with a task can have no notes"},
	} {
		if _, err := read("l.toml", c[0]); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%q:\n got %v\nwant %s", c[0], err, c[1])
		}
	}
}

func TestACopyIsMadeWholeOrNotAtAllAndNeverOverwritten(t *testing.T) {
	taskOf := func(text string) *Task {
		lesson, err := read("l.toml", text)
		if err != nil {
			t.Fatal(err)
		}
		return lesson.Pages[0].Task
	}
	folder := t.TempDir()
	err := taskOf(taskStart + solution + "[[page.task.setup]]\nold = 'no such text'").Prepare(folder)
	left, _ := os.ReadDir(filepath.Join(folder, tasksFolder))
	if err == nil || !strings.Contains(err.Error(), "l.toml:13: old must occur once") || len(left) > 0 {
		t.Errorf("got %v, and left %v", err, left)
	}
	task := taskOf(taskStart + solution)
	if err := task.Prepare(folder); err != nil {
		t.Fatal(err)
	}
	path := write(t, task.Folder(folder), task.File, "mine")
	err = task.Prepare(folder)
	if text, _ := os.ReadFile(path); err != nil || string(text) != "mine" {
		t.Errorf("got %v, and the file holds %.20q", err, text)
	}
}

// manualsCourse is the manual's lesson with exercises and a task.
func manualsCourse(t *testing.T) *Lesson {
	t.Helper()
	manual, err := os.ReadFile("../../../docs/lessons.md")
	if err != nil {
		t.Fatal(err)
	}
	text := ""
	for _, block := range strings.Split(string(manual), "```toml\n")[2:] {
		block, _, _ = strings.Cut(block, "```")
		text += block
	}
	lesson, err := read("l.toml", text)
	if err != nil {
		t.Fatal(err)
	}
	return lesson
}

func TestTheManualsExercisesPlayAndItsTaskIsSolved(t *testing.T) {
	for _, page := range manualsCourse(t).Pages {
		play(t, &page)
	}
}
