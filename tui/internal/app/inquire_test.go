package app

import (
	"os"
	"path/filepath"
	"testing"
)

func TestWhyNot(t *testing.T) {
	d := explore(t, "starter", "书吃鱼").shows(`\* ungrammatical`).keys("w")
	d.shows("Why not: clash", "▶书吃鱼◀", "d_hier +✗ animate +✗ artifact").
		keys("u G").shows(`arc \d+/\d+`, "✗ fails")
	d.keys("esc").shows("Why not").keys("esc").isAt(1)
	explore(t, "starter", "猫吃鱼").keys("w").shows("This sentence parses")
	explore(t, "en", "the zorblax swims").keys("w").shows("Why not: unknown word", "▶zorblax◀")
}

func TestStepInsideAUnification(t *testing.T) {
	d := explore(t, "vi", "con mèo").keys("u").shows("A word unifies nothing")
	d.keys("G u").shows("arc 1/").hides("✓ animal").keys("right").shows("arc 2/").keys("G").shows("nature .*✓ animal")
	d.keys("g").hides("✓ animal")
}

func TestOriginOfAValue(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").keys("2").clickOn("beast").keys("o")
	d.shows("Where it came from", "猫", `grammar\.toml:\d+`).keys("enter").isAt(1)
}

func TestTryARule(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").keys("t").shows("Mark adjacent edges first")
	d.keys("right m right m").shows("Marked v 吃 'eat' \\+ NP 鱼", "●NP").keys("t").
		shows("✓ head-complement → VP", "✗ subject-head", "▾ VP")
	d.keys("down enter").shows("Rule ", "needs").keys("esc esc esc").hides("●NP")
	d.keys("m g m t").shows("✗", "esc clears the marks")
}

func TestCompareReadings(t *testing.T) {
	d := explore(t, ambiguousGrammar, ambiguous).keys("=").
		shows("first: reading 1.*second: reading 2", "saw.*binoculars.*saw.*binoculars", "≠")
	d.keys("] [").shows("Readings 1 and 2").keys("enter").shows("Differences", "Only in the second").
		keys("esc esc ] =").shows("Readings 2 and 1")
	explore(t, "starter", "猫吃鱼").keys("=").shows("nothing to compare")
}

func TestBreakpoints(t *testing.T) {
	d := explore(t, "starter", "小猫吃鱼").keys("b").typeIn("adjuncts").keys("enter").
		shows("Breakpoint at principle adjuncts")
	at, _ := d.keys("c").shows("● breakpoint", "Adjuncts Principle").step()
	d.keys("c").isAt(0).shows("No breakpoint is met after").keys("C").isAt(at)
	d.keys("b").shows("● set +principle adjuncts").keys("enter").shows("Cleared").hides("● breakpoint")
	d.keys("g d d b").clickOn("kind failure").keys("c").shows("● breakpoint", "✗")
	d.keys("b").typeIn("rule nonesuch").keys("enter").shows("Breakpoints", "✗.*nonesuch")
}

func TestFindAndJump(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").keys("f").typeIn("鱼").keys("enter").isAt(3).
		keys("n").isAt(4).keys("N").isAt(3)
	d.keys("N").isAt(0).keys("f").typeIn("zebra").keys("enter").shows(`No step mentions "zebra"`)
	d.keys("up J").isAt(4).keys("pgup enter").isAt(1)
}

func TestSwitchAPrincipleOff(t *testing.T) {
	d := explore(t, "vi", "hòn bóng").shows(`\* ungrammatical`).keys("x").
		shows("✓ on +Classifier agreement").keys("enter")
	d.shows("reading 1/1 · vi without agreement", "Now 1 reading; before, no reading")
	d.keys("x").shows("✗ OFF").keys("enter").shows(`\* ungrammatical`).hides("without")
}

func TestBrowser(t *testing.T) {
	d := explore(t, "starter", "").keys("r").
		shows("head-feature +starter/grammar.toml:\\d+", "mother.syn.head = head.syn.head")
	d.keys("tab tab").shows(`\[rules\]`, "daughters head, complement").keys("tab").shows("├ animate", "│ ├ human")
	d.keys("tab tab").typeIn("mao").shows("1 match", "猫 +starter/grammar.toml:\\d+", "d_hier beast")
	d.keys("enter").shows("─ 猫 ─").keys("esc").typeIn("q").shows("Nothing here matches").
		keys("enter esc").shows("Examples")
}

func TestExportNeverOverwrites(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").keys("G e").shows("Wrote").keys("e")
	if written, _ := filepath.Glob(filepath.Join(d.setup.Folder, "*")); len(written) != 4 {
		t.Errorf("two exports wrote %v", written)
	}
	if err := os.RemoveAll(d.setup.Folder); err != nil {
		t.Fatal(err)
	}
	d.keys("e").shows("✗ cannot write")
}
