package lesson

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/simplifiedchinese"
)

const start = "format = 1\ntitle = 'T'\n[[page]]\nsentence = '我来'\n"

func TestFaultsNameTheirLine(t *testing.T) {
	question := start + "[[page.question]]\nat = 'bind'\nask = 'Q'\nexplanation = 'E'\n"
	for text, want := range map[string]string{
		"":                                 "l.toml:1: this program reads lessons of format 1",
		"\nformat = 3":                     "l.toml:2: this program reads lessons of format 1",
		"format = 1\ntitle = 'T'":          "the lesson has no page",
		"format = 1\ntitle = T":            "l.toml:2: this is not TOML",
		"format = 1\ntitle = 3":            `l.toml:2: a value of title is of the wrong type; put text in "quotes"`,
		"format = 1\n[page]\n":             "[[double brackets]]",
		start + "reading = '2'":            "l.toml:5: a value of page.reading is of the wrong type; write a whole number",
		start + "without = 'adjunct'":      "l.toml:5: a value of page.without is of the wrong type; write a list",
		start + "reading = 0":              "l.toml:5: 0 is out of range",
		start + "pane = 'binding'":         `l.toml:5: "binding" is not one of the choices; did you mean "bindings"?`,
		start + "depth = 'all'":            "use one of reading, edges, attempts",
		start + "[[page]]\nsentense = 'x'": `l.toml:6: unknown key "sentense"; did you mean "sentence"?`,

		start + "intro = '''\n[[page]]\n'''\n[[page]]\n[[page.note]]\nat = 'x'\ntext = 'y'\n" +
			"[[page.note]]\nat = 'x'": "l.toml:8: sentence is missing; add sentence = \"...\"\nl.toml:12: text is missing",

		question + "choices = ['a', 'a']\nanswer = 'a'": "l.toml:9: a question needs 2 to 9 choices, all different",
		question + "choices = ['a', 'b']\nanswer = 'c'": `l.toml:10: "c" is not one of the choices`,
		question + "choices = ['a', 'b']":               "l.toml:5: answer is missing",
	} {
		if _, err := read("l.toml", text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q:\n got %v\nwant %s", text, err, want)
		}
	}
}

func TestPastedSpacesAreSpaces(t *testing.T) {
	lesson, err := read("l.toml", strings.ReplaceAll(start, " = ", "\u3000=\u00a0"))
	if err != nil || lesson.Pages[0].Sentence != "我来" {
		t.Errorf("got %+v, %v", lesson, err)
	}
}

func TestOpen(t *testing.T) {
	for name, want := range map[string]string{
		"adjunct": `did you mean "adjuncts"?`, "zzz": "the lessons are signs", "no/such.toml": "cannot read no/such.toml",
	} {
		if _, err := Open(name, ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", name, err)
		}
	}
	encoded, err := simplifiedchinese.GB18030.NewEncoder().String(start)
	if err != nil {
		t.Fatal(err)
	}
	lesson, err := Open(write(t, t.TempDir(), "gb.toml", encoded), "gb18030")
	if err != nil || lesson.Pages[0].Sentence != "我来" || lesson.Pages[0].Grammar != "zh" {
		t.Errorf("got %+v, %v", lesson, err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(start + "[[page.note]]\nat = 'x'\ntext = '''y'''\n[[page.question]]\nat = 'bind'\n")
	f.Fuzz(func(t *testing.T, text string) {
		if lesson, err := read("l.toml", text); (lesson == nil) == (err == nil) {
			t.Errorf("got %v and %v", lesson, err)
		}
	})
}
