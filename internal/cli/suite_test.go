package cli

import (
	"strings"
	"testing"
	"time"
)

func TestSuites(t *testing.T) {
	inFolder(t, map[string]string{
		"good": "猫吃鱼\n*书吃鱼 # books don't eat\n", "bad": "书吃鱼\n*猫吃鱼\n", "none": "# nothing\n",
	})
	const test = "test --grammar starter "
	expect(t, []expectation{
		{test + "good --save run.json", 0, "good: 2 of 2 passed", ""},
		{test + "bad", 1, "bad:1: 书吃鱼\n  not parsed: ", ""},
		{test + "bad", 1, "bad:2: *猫吃鱼\n  wrongly accepted, with 1 reading: " + catEats, ""},
		{test + "good --edges 2", 1, "good:2: *书吃鱼\n  undecided: ", ""},
		{test + "good bad", 1, "in all: 2 of 4 passed\n  coverage         50.0%", ""},
		{test + "good --format json", 0,
			`"line":2,"input":"书吃鱼","grammatical":false,"mark":"*","status":"partial","passed":true`, ""},
		{test + "good --compare run.json", 0, "0 fixed, 0 broken, 0 changed, 2 the same", ""},
		{test + "good --compare run.json --without subcategorization", 1, "broken: was partial, and is now parsed", ""},
		{test + "good --save run.json", 2, "", "run.json exists already"},
		{test + "bad --compare run.json --save run.json --force", 1, "since run.json", ""},
		{test + "good --save missing/run.json", 2, "2 of 2 passed", "cannot write missing/run.json"},
		{test + "good --compare good", 2, "", "good is not a run"},
		{test + "good missing", 2, "", "cannot read missing"},
		{test + "none", 2, "", "there is no sentence"},
		{test + "good --format svg", 2, "", "use one of text, json"},
	})
}

func TestProgressBar(t *testing.T) {
	var screen strings.Builder
	start := time.Now()
	bar := &progressBar{terminal: &screen, total: 4, due: start.Add(progressDelay)}
	bar.show(start, 1, 0)
	bar.show(start.Add(progressDelay), 2, 1)
	bar.show(start.Add(progressDelay), 3, 1)
	bar.erase()
	const line = "[############            ] 2/4, 1 failed"
	if want := "\r" + line + "\r" + strings.Repeat(" ", len(line)) + "\r"; screen.String() != want {
		t.Errorf("got %q", screen.String())
	}
}
