package app

import (
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/zhparse/zhparse/internal/workbench/lesson"
	"github.com/zhparse/zhparse/lex"
)

// solve saves the teacher's solution, and waits for the explorer to notice.
func (d *driver) solve(task *lesson.Task) *driver {
	d.Helper()
	d.shows("✗ ", `\d+ of \d+ right`).hides("Solved")
	if err := task.Solve(d.setup.Folder); err != nil {
		d.Fatal(err)
	}
	return d.until(func() bool {
		return lesson.Solved(d.work.outcomes) && d.activity() == nil
	}).shows("Solved").hides("✗ ")
}

const taskLesson = `format = 2
title = "Snoring"
grammar = "textbook-en"
[[page]]
sentence = "Kim sleeps"
[[page]]
sentence = "Kim zonks"
[page.task]
name = "zonk"
ask = "Add the verb."
hint = "Copy sleep."
file = "lexicon.tdl"
suite = ["Kim zonks", "*Kim zonks Sandy"]
[[page.task.solution]]
new = 'zonk := intransitive-verb & [ ORTH < "zonk" >, SEM.RESTR <! [ PRED "_zonk_v" ] !> ].'
`

func save(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func taskSetup(t *testing.T) Setup {
	t.Helper()
	folder := t.TempDir()
	save(t, filepath.Join(folder, "l.toml"), taskLesson)
	l, err := lesson.Open(filepath.Join(folder, "l.toml"), "")
	if err != nil {
		t.Fatal(err)
	}
	return Setup{Grammar: lex.Options{Grammar: "starter"}, Lesson: l, Folder: folder}
}

func TestATaskTurnsRightAsItIsSaved(t *testing.T) {
	setup := taskSetup(t)
	d := launch(t, setup).resize(80, 24).keys(">").shows("Add the verb", "1 of 2 right", "✗ Kim zonks", `✓ \*Kim`).
		isSound()
	d.hides("Copy sleep").keys("h").shows("Copy sleep")
	d.keys("down enter").shows("^ Kim zonks Sandy", "K task").keys("G right").shows("1 of 2 right")
	d.solve(setup.Lesson.Pages[1].Task).keys(">").shows("the end").keys("enter").shows("Examples")
}

func TestACopyThatWasLeftBrokenStillOpensAndIsWatched(t *testing.T) {
	setup := taskSetup(t)
	task := setup.Lesson.Pages[1].Task
	if err := task.Prepare(setup.Folder); err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(task.Folder(setup.Folder), task.File)
	good, _ := os.ReadFile(path)
	save(t, path, "zonk := [")
	d := launch(t, setup).keys(">").shows("does not load", `\? Kim zonks`).keys("!").shows("lexicon.tdl:1").keys("esc")
	save(t, path, string(good))
	d.until(func() bool { return d.work.outcomes != nil }).shows("1 of 2 right")
}

func TestAFolderThatCannotHoldTheCopyDoesNotStopTheLesson(t *testing.T) {
	setup := taskSetup(t)
	save(t, filepath.Join(setup.Folder, "zhparse-tasks"), "a file in the way")
	launch(t, setup).keys(">").shows("cannot make your copy", "page 2/2").keys(">").shows("the end")
}

func TestAnExerciseExplainsAWrongAnswer(t *testing.T) {
	d := explore(t, "textbook-en", "Kim chased them").resize(80, 24).keys("E").shows(`\? `, "quiz 0/0")
	question := d.quiz.pending[0]
	wrong := (question.Answer + 1) % len(question.Choices)
	d.keys(strconv.Itoa(wrong+1)).shows("✗ No. ", "quiz 0/1").isSound()
	if want := "✗ No. " + question.Faults[wrong] + " The answer: "; d.quiz.verdict.String()[:len(want)] != want {
		t.Errorf("got %s", d.quiz.verdict)
	}
	d.keys("E").hides("quiz 0")
}

func TestATasksFeedbackIsReadWholeInASmallWindow(t *testing.T) {
	l, err := lesson.Open("agreement", "")
	if err != nil {
		t.Fatal(err)
	}
	d := launch(t, Setup{Lesson: l}).resize(80, 24).keys("enter > > > >")
	d.shows(`✗ Each dog barks\.  The grammar does not know "Each"`, `add an entry to its lexicon\.`).hides("…")
}
