package export

import (
	"bytes"
	"encoding/json"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/engine/setup"
	"github.com/zhparse/zhparse/internal/input/config"
	"github.com/zhparse/zhparse/parser/result"
)

var update = flag.Bool("update", false, "write the golden files")

const (
	gaps    = "testdata/gaps.toml"
	chained = "想 吃 鱼 的 猫 吃 怪" // with a chain of two empty NPs, and a gloss full of markup
	hostile = "猫 \x1b[2J\u009b\u202e (\\end{document}%] <x>&\uffff😀"
)

func analyse(t *testing.T, grammar, text string) *analysis.Sentence {
	t.Helper()
	settings := config.Defaults()
	settings.Grammar = grammar
	engine, err := setup.Engine(settings)
	if err != nil {
		t.Fatal(err)
	}
	sentence, err := engine.Parse(t.Context(), text)
	if err != nil {
		t.Fatal(err)
	}
	return sentence
}

func render(t *testing.T, formats Formats, name, grammar string, lines ...string) string {
	t.Helper()
	format, err := formats.Named(name)
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	document := format.Open(&out)
	for i, line := range lines {
		var part bytes.Buffer
		format.Part(&part, Item{
			Sentence: analyse(t, grammar, line), Number: i + 1, MaxReadings: 2, MaxRows: analysis.VerbRows,
		})
		if err := document.Add(part.Bytes()); err != nil {
			t.Fatal(err)
		}
	}
	if err := document.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestGolden(t *testing.T) {
	for name, file := range map[string]string{
		"text": "chained.txt", "json": "chained.json", "conllu": "chained.conllu", "latex": "chained.tex",
	} {
		got, path := render(t, ParseFormats, name, gaps, chained), filepath.Join("testdata", file)
		if *update {
			if err := os.WriteFile(path, []byte(got), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		if want, err := os.ReadFile(path); err != nil || got != string(want) {
			t.Errorf("%s differs (%v); if this is right, run go test -update:\n%s", path, err, got)
		}
	}
}

func TestBracketsKeepOneLineForEachSentence(t *testing.T) {
	got := render(t, ParseFormats, "brackets", gaps, "猫 吃 鱼", "猫 猫", "", "猫 吃 鱼 的 猫 吃 鱼")
	lines := strings.Split(got, "\n")
	if len(lines) != 5 || lines[0] != "(S (NP 猫) (VP (v 吃) (NP 鱼)))" ||
		lines[1] != "(FRAG (NP 猫) (NP 猫))" || lines[2] != "()" {
		t.Errorf("got\n%s", got)
	}
	if got := escaped("(con mèo)"); got != "-LRB-con_mèo-RRB-" {
		t.Errorf("got %s", got)
	}
}

func TestControlsNeverComeOutRaw(t *testing.T) {
	for _, formats := range []Formats{ParseFormats, WhyFormats, SVCFormats} {
		for _, name := range formats.Names() {
			got := render(t, formats, name, gaps, hostile, "\x07"+strings.Repeat("猫", 400))
			if !strings.Contains(got, "猫") || strings.ContainsFunc(got, func(r rune) bool {
				return unicode.IsControl(r) && r != '\n' && r != '\t' || unicode.Is(unicode.Bidi_Control, r)
			}) {
				t.Errorf("%s: %q", name, got)
			}
		}
	}
}

func TestJSONKeepsTheInput(t *testing.T) {
	var got result.Result
	if err := json.Unmarshal([]byte(render(t, ParseFormats, "json", gaps, hostile)), &got); err != nil {
		t.Fatal(err)
	}
	if got.Input != hostile || got.Status != result.Partial || got.Readings == nil ||
		got.Fragments == nil || got.Diagnosis == "" {
		t.Errorf("got %+v", got)
	}
}

func TestCoNLLUOfARefusedLine(t *testing.T) {
	got := render(t, ParseFormats, "conllu", gaps, " ")
	if want := "# sent_id = 1\n# text = _\n# status = refused\n1\t_\t_\tX\t_\t_\t0\troot\t_\t_\n\n"; got != want {
		t.Errorf("got %q", got)
	}
}

func TestTraceNumbersItsSteps(t *testing.T) {
	lines := strings.Split(strings.TrimSpace(render(t, ParseFormats, "trace", gaps, "猫 吃 鱼")), "\n")
	if len(lines) < 7 || !strings.HasPrefix(lines[1], "  1. ") ||
		!strings.Contains(strings.Join(lines, ""), "Head Feature Principle") {
		t.Errorf("got %q", lines)
	}
}

func TestSVGHoldsFewSentences(t *testing.T) {
	format, err := ParseFormats.Named("svg")
	document, added := format.Open(&bytes.Buffer{}), 0
	for ; err == nil && added <= 2*maxJoined; added++ {
		err = document.Add(nil)
	}
	if added != maxJoined+1 {
		t.Errorf("stopped at %d: %v", added, err)
	}
}
