package lesson

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/lex"
)

var engines = map[string]*analysis.Engine{}

func traceOf(t *testing.T, page *Page, depth explain.Depth) *explain.Trace {
	t.Helper()
	key := fmt.Sprint(page.Grammar, page.Without)
	if engines[key] == nil {
		language, err := lex.Load(lex.Options{Grammar: page.Grammar, Without: page.Without})
		if err != nil {
			t.Fatal(err)
		}
		engines[key] = analysis.New(language, analysis.Settings{Limits: chart.Limits{Edges: 200_000, Beam: 60}, K: 2})
	}
	sentence, err := engines[key].Parse(t.Context(), page.Sentence)
	if err != nil {
		t.Fatal(err)
	}
	if readings := sentence.Readings(page.Reading + 1); len(readings) > 0 {
		return explain.NewTrace(sentence, readings[page.Reading], depth)
	}
	return explain.NewTrace(sentence, nil, depth)
}

// play steps through a page as a student does, and counts the notes and questions that come up.
func play(t *testing.T, page *Page) {
	t.Helper()
	if page.Task != nil {
		solve(t, page.Task)
		return
	}
	trace := traceOf(t, page, page.Depth)
	script := page.Script(trace)
	shown := 0
	for i := range trace.Len() {
		for _, q := range script.Questions[i] {
			if q.Step != i || q.Ask == "" || q.Choices[q.Answer] == "" {
				t.Errorf("%s: %+v", page.Source, q)
			}
		}
		if shown += len(script.Notes[i]) + len(script.Questions[i]); trace.Says(i) == "" {
			t.Errorf("%s: step %d says nothing", page.Source, i)
		}
	}
	if shown == 0 || shown != len(page.cues) {
		t.Errorf("%s: %d of %d notes and questions came up:\n%v", page.Source, shown, len(page.cues), script.Unplaced)
	}
}

func TestEveryLessonPlaysToItsEnd(t *testing.T) {
	var names []string
	for _, lesson := range Builtin() {
		if names = append(names, lesson.Name); lesson.Summary == "" || lesson.Intro == "" || lesson.Outro == "" {
			t.Errorf("%s lacks its summary, intro or outro", lesson.Name)
		}
		for _, page := range lesson.Pages {
			play(t, &page)
			// The lessons put the translation of an ungrammatical sentence in brackets.
			parsed := traceOf(t, &page, explain.OneReading).Sentence.Status == analysis.Parsed
			if page.Task == nil && page.Translation != "" && parsed == strings.HasPrefix(page.Translation, "(") {
				t.Errorf("%s: %s: parsed is %v", page.Source, page.Sentence, parsed)
			}
		}
	}
	const want = "signs valence agreement semantics modifiers binding lexicon passive raising auxiliaries gaps " +
		"mandarin ba-and-bei translation unification heads adjuncts de empty-categories meaning serial-verbs classifiers"
	if got := strings.Join(names, " "); got != want {
		t.Errorf("the lessons are %s", got)
	}
}

func TestNotesKeepTheirEventAtAnyDepth(t *testing.T) {
	lesson, err := Open("empty-categories", "")
	if err != nil {
		t.Fatal(err)
	}
	page := &lesson.Pages[3]
	events := map[string]string{}
	for _, depth := range []explain.Depth{explain.OneReading, explain.EveryAttempt} {
		trace := traceOf(t, page, depth)
		for step, notes := range page.Script(trace).Notes {
			if before, seen := events[notes[0]]; seen == (depth == explain.OneReading) || seen && before != trace.Says(step) {
				t.Errorf("%q moved from %q to %q", notes[0], before, trace.Says(step))
			}
			events[notes[0]] = trace.Says(step)
		}
	}
}

func write(t *testing.T, folder, name, text string) string {
	t.Helper()
	path := filepath.Join(folder, name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestTheManualsLessonPlays(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/lessons.md")
	if err != nil {
		t.Fatal(err)
	}
	example := regexp.MustCompile("(?s)```toml\n(.*?)```").FindSubmatch(manual)
	lesson, err := Open(write(t, t.TempDir(), "week3.toml", string(example[1])), "")
	if err != nil {
		t.Fatal(err)
	}
	for _, page := range lesson.Pages {
		play(t, &page)
	}
}

func TestATeachersGrammarAndUnplacedNotes(t *testing.T) {
	toy, err := os.ReadFile("../../../core/bind/testdata/toy.toml")
	if err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	write(t, folder, "toy.toml", string(toy))
	lesson, err := Open(write(t, folder, "mine.toml", `format = 1
title = "Mine"
grammar = "toy.toml"
[[page]]
sentence = "Lee leave"
[[page.note]]
at = "rule subject"
text = """
One
line.

Two."""
[[page.note]]
at = "rule subjet"
text = "x"
[[page.note]]
at = "bind"
text = "x"
[[page.question]]
at = "word Lee"`), "")
	if err != nil {
		t.Fatal(err)
	}
	script := lesson.Pages[0].Script(traceOf(t, &lesson.Pages[0], explain.OneReading))
	if notes := script.Notes[5]; len(notes) != 1 || notes[0] != "One line.\n\nTwo." {
		t.Errorf("got %v", script.Notes)
	}
	for _, want := range []string{
		`mine.toml:14: there is no rule "subjet"; did you mean "subject"?`,
		"mine.toml:17: no step of Lee leave", "mine.toml:20: the parse has no question",
	} {
		if !strings.Contains(script.Unplaced.Error(), want) {
			t.Errorf("%v\nlacks %s", script.Unplaced, want)
		}
	}
}
