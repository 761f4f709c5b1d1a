package app

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/internal/input/textfile"
	"github.com/zhparse/zhparse/internal/workbench/lesson"
	"github.com/zhparse/zhparse/lex"
)

func TestATDLRuleStepsThroughItsSupertypes(t *testing.T) {
	d := explore(t, topicalizing, "Kim likes Lee").shows(`"Kim" is the entry kim, of the type name`)
	d.keys("b").typeIn("headed").keys("enter c")
	d.shows(`headed: a phrase has the head features of its head daughter\.`, `shares HEAD and HOOK with\s+"likes"`)
	d.keys("right").shows("binary: a phrase has the relations", `The mother collects RELS from "likes" and "Lee"\.`)
	d.keys("right").shows(`head-complement: "Lee" is unified with the first item on the COMPS of "likes"`)
}

func TestATDLTypeIsSwitchedOff(t *testing.T) {
	d := explore(t, topicalizing, "Kim likes Lee").stepTo("binary").keys("x enter")
	d.shows("without binary", `Lost: 2 steps, as where the mother collects\s+RELS`)
	for d.keys("g"); !d.atEnd(); d.keys("right") {
		d.hides("binary:")
	}
}

func TestALexicalRuleIsAStep(t *testing.T) {
	d := explore(t, "../../../internal/notation/tdl/testdata/tiny", "the cats sleep")
	d.keys("f").typeIn("has the stem").keys("enter").shows(`"cats" .*has the stem "cat"`)
	d.keys("f").typeIn("accounts for").keys("enter").
		shows(`applies to the \S+ "cats" .*, and accounts for its spelling`)
}

func TestATDLGrammarServesALessonAndIsMendedInPlace(t *testing.T) {
	folder := t.TempDir()
	if err := os.CopyFS(filepath.Join(folder, "mine"), os.DirFS(topicalizing)); err != nil {
		t.Fatal(err)
	}
	save := func(name, text string) {
		if err := textfile.Replace(filepath.Join(folder, name), []byte(text)); err != nil {
			t.Fatal(err)
		}
	}
	save("week1.toml", `format = 1
title = "Heads"
grammar = "mine"
[[page]]
sentence = "Kim likes Lee"
[[page.note]]
at = "principle headed"
nth = 2
text = "Once more."`)
	l, err := lesson.Open(filepath.Join(folder, "week1.toml"), "")
	if err != nil {
		t.Fatal(err)
	}
	d := launch(t, Setup{Grammar: lex.Options{Grammar: "starter"}, Lesson: l})
	d.stepTo("head-complement").hides("Once more").stepTo("headed").shows("headed: ", "◆ Once more")

	good, _ := os.ReadFile(filepath.Join(topicalizing, "top.tdl"))
	await := func(text string) { d.until(func() bool { return strings.Contains(d.text(), text) }) }
	save("mine/top.tdl", strings.Replace(string(good), "binary := headed", "binary := haeded", 1))
	await("last good grammar")
	d.shows(`top\.tdl:\d+`, "haeded")
	save("mine/top.tdl", string(good))
	await("Reloaded")
	d.shows("◆ Once more")
}
