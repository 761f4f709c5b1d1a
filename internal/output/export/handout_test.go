package export

import (
	"encoding/xml"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestSVGIsWellFormedAndKeepsTextAsText(t *testing.T) {
	picture := render(t, ParseFormats, "svg", gaps, chained, hostile, "")
	decoder := xml.NewDecoder(strings.NewReader(picture))
	var texts []string
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if !slices.Contains([]string{"svg", "g", "rect", "text", "polyline"}, token.Name.Local) {
				t.Errorf("unexpected element %s", token.Name.Local)
			}
		case xml.CharData:
			texts = append(texts, string(token))
		}
	}
	for _, want := range []string{`\input{x} 100% <b>&amp; $a_b^c$ #[~] -- "q"`, "pronominal", "trace", "FRAG"} {
		if !slices.Contains(texts, want) {
			t.Errorf("no text %q", want)
		}
	}
	if arrows := strings.Count(picture, "stroke-linejoin"); arrows != 2 {
		t.Errorf("%d arrows, want 2", arrows)
	}
}

func TestLaTeXCompiles(t *testing.T) {
	if exec.Command("kpsewhich", "langsci-avm.sty", "forest.sty", "xeCJK.sty").Run() != nil {
		t.Skip("needs xelatex with forest, langsci-avm and xeCJK")
	}
	for grammar, lines := range map[string][]string{
		gaps: {chained, hostile, ""}, "vi": {"Bông hoa nở", "con me\u0300o"},
	} {
		dir := t.TempDir()
		if err := os.WriteFile(filepath.Join(dir, "h.tex"), []byte(render(t, ParseFormats, "latex", grammar, lines...)),
			0o600); err != nil {
			t.Fatal(err)
		}
		xelatex := exec.Command("xelatex", "-no-pdf", "-halt-on-error", "-interaction=batchmode", "h.tex")
		xelatex.Dir = dir
		err := xelatex.Run()
		if log, _ := os.ReadFile(filepath.Join(dir, "h.log")); err != nil ||
			strings.Contains(string(log), "Missing character") {
			t.Errorf("%s: %v\n%s", grammar, err, log[max(0, len(log)-1500):])
		}
	}
}

func TestSaveNeverOverwrites(t *testing.T) {
	dir, sentence := t.TempDir(), analyse(t, gaps, chained)
	taken := filepath.Join(dir, "handout-1.svg")
	if err := os.WriteFile(taken, []byte("mine"), 0o600); err != nil {
		t.Fatal(err)
	}
	reading := sentence.Readings(1)[0]
	handout := Handout{Sentence: sentence, Reading: reading, Node: reading.Trees[0].Daughters[1]}
	paths, err := handout.Save(dir)
	if err != nil || !slices.Equal(paths, []string{
		filepath.Join(dir, "handout-2.tex"), filepath.Join(dir, "handout-2.svg"),
	}) {
		t.Fatalf("got %v, %v", paths, err)
	}
	if kept, _ := os.ReadFile(taken); string(kept) != "mine" {
		t.Errorf("the old file holds %q", kept)
	}
	if tex, _ := os.ReadFile(paths[0]); !strings.Contains(string(tex), "The sign of VP 吃 怪") {
		t.Errorf("the chosen node's sign is not in\n%s", tex)
	}
	if _, err := handout.Save(filepath.Join(dir, "missing")); err == nil {
		t.Error("saved in a folder that does not exist")
	}
}

func TestAHandoutLeavesOutTheBookkeeping(t *testing.T) {
	picture := strings.ToLower(render(t, ParseFormats, "svg", "zh", "我买书"))
	for feature, want := range map[string]bool{"subcat": true, "bar": false, "ends": false} {
		if got := regexp.MustCompile(`[>|]` + feature + `[<|]`).MatchString(picture); got != want {
			t.Errorf("%s is shown: %t", feature, got)
		}
	}
}

func TestTheHeadIsThickBesideAnEmptyNP(t *testing.T) {
	tex := render(t, ParseFormats, "latex", "zh", "我买的书")
	if !regexp.MustCompile(`\[\{V\}, edge=very thick\n.*买.*\n *\[\{NP\}, edge=dashed`).MatchString(tex) {
		t.Errorf("the verb's branch is thin in\n%s", tex)
	}
}
