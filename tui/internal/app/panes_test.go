package app

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

const askedToDinner = "被李四叫去吃飯的小孩"

// quickTour changes to the depth that has one step for each phrase.
const quickTour = "d d d"

func TestChartGrowsAndShrinks(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").keys(quickTour).
		shows("māo +chī +yú", "cat +eat +fish", "┣━+ NP ━+┫").hides(" VP ")
	d.keys("G left").shows("┣━+ S [a-z -]*━+┫", "╞═+ NP ═+╡", "╞═+ VP [a-z -]*═+╡")
	d.keys("left").shows("┣━+ VP [a-z -]*━+┫", "├─+ NP ─+┤").hides("━ S ")
}

func TestChartTableAndLattice(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").keys("G left v").shows("│╞NP╡ +│ +│┣S┫", "╞VP╡")
	d.keys("up").shows("  NP 猫 māo").keys("v").shows("✓ 猫 +māo +noun +cat")
	explore(t, "zh", "他研究生命").keys("v v z").shows("研究生 ", "生命 ")
}

func TestGuessedWordsAreMarked(t *testing.T) {
	explore(t, "zh", "Zorblax喜欢猫").shows(`\?guess`)
}

func TestLongSentencesScroll(t *testing.T) {
	d := explore(t, "starter", strings.Repeat("小", 40)+"猫睡觉").resize(80, 24).shows("L ▶").hides("sleep", "◀ H")
	d.keys("L").shows("◀ H").keys("f").typeIn("sleep").keys("enter").shows("┣━", "shuìjiào").hides("L ▶")
	d.keys("G").shows("━ S [a-z -]*━", "▲").isSound()
}

func TestTallChartPinsTheStep(t *testing.T) {
	d := explore(t, "testdata/crowded.fcfg", "a a a a a a").resize(80, 24).keys("d d G left")
	d.shows("╌ this step ╌", "╞═.*╞═")
}

func TestStructureFoldsAndTags(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").keys(quickTour).keys("G left 2 z v").
		shows(`(?s)head \[1\].*head_dtr VP 吃鱼.*head \[1\]`, "← new", "cmp_dtrs")
	d.keys("down down enter").shows("├─▸ syn").keys("left").shows("▾ VP", "├─▸ syn").
		keys("-").shows("├─▾ syn")
	d.keys("+").hides("▸")
}

func TestPhraseTreeAndGraph(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").keys(quickTour).keys("G 2 z v v").
		shows("╭─+S─+╮", "╭─*◆VP─*╮", "猫 +吃 +鱼")
	d.keys("left left").hides("─S─", "◆VP").shows("VP")
	d = explore(t, "vi", "con mèo").keys("G 2 z v v v").shows("nature─▶● animal ◀─", "nature─+.*╯")
	if count := strings.Count(d.text(), "● animal"); count != 1 {
		t.Errorf("the shared node is drawn %d times:\n%s", count, d.text())
	}
}

func TestFailedStepShowsBothSigns(t *testing.T) {
	explore(t, "vi", "hòn bóng").keys("G left").shows("small.* ✗", "big.* ✗").
		keys("2 v").shows("├╌*✗", "size +✗ small +✗ big", "shape +round +round", `grammar\.toml:\d+`)
}

func TestBindingsAreMadeInOrder(t *testing.T) {
	d := explore(t, "zh", askedToDinner).keys("3 z").shows("No empty NP has been inserted")
	var seen []string
	for at, total := d.step(); at < total; at++ {
		for _, state := range []string{"e1 ↑ being raised", "e1 → e2", "e2 → e3", "e3 → 小孩"} {
			if strings.Contains(d.text(), "│ "+state) && !slices.Contains(seen, state) {
				seen = append(seen, state)
			}
		}
		d.keys("right")
	}
	if got := strings.Join(seen, "; "); got != "e1 ↑ being raised; e1 → e2; e2 → e3; e3 → 小孩" {
		t.Errorf("saw %s", got)
	}
	d.shows("e1 → e2 → e3 → 小孩", "e2 e1 .*吃飯", "▲", "╰─+╯", `Who.*\? 小孩`)
	d.keys("2 v v").shows("e1", "e2", "e3", "∅")
}

func TestSelectingALinkSelectsItsEdge(t *testing.T) {
	d := explore(t, "zh", askedToDinner).keys("G").shows("  NP "+askedToDinner, "e1 → e2 → e3 → 小孩")
	d.keys("3 pgup enter").shows(`  \w+ 叫去吃飯 `)
}

func TestVerbs(t *testing.T) {
	d := explore(t, "zh", "原告請求被告與他離婚").keys("4 z").
		shows(`請求 \[.*Ag.*\] +.*離婚 \[`, "k = 2", `✓ [01]\.\d\d ▇+`, `✗ .*[<=>]`)
	d.keys("enter").shows("✓ Ag 原告", "RRF", "RWR").keys("enter").hides("RRF")
	scores := func() string { return strings.Join(regexp.MustCompile(`\d\.\d\d`).FindAllString(d.text(), -1), " ") }
	before := scores()
	if d.keys("+ +").shows("k = 3"); scores() == before {
		t.Errorf("the scores are still %s", before)
	}
}

func TestAKeySwitchesTheCounting(t *testing.T) {
	d := explore(t, "zh", "原告聲請訊問證人").keys("G 4 z").shows(`1\.00 .*聲請 > 訊問 +\(paper: 0\.75\)`)
	d.keys("o").shows("· as in the paper", `0\.75 .*聲請 > 訊問 +\(shared: 1\.00\)`)
	d.keys("o").hides("· as in the paper")
}

func TestSModelStepsPointToTheVerbsPane(t *testing.T) {
	d := explore(t, "zh", "原告請求被告與他離婚").keys("b").typeIn("generate").
		keys("enter c").shows("Verbs•", "  S 原告").hides(`\d\.\d\d ▇`)
	d.keys("b").typeIn("score").keys("enter c").shows(`\d\.\d\d ▇.*← now`).hides(`✓ \d`).
		keys("G").shows(`✓ \d`).hides("Verbs•")
}

func TestChoosingACombinationShowsItsReading(t *testing.T) {
	d := explore(t, "zh", "原告提出告诉").keys("4 z")
	first := d.scene.OwnVerbs
	for range d.scene.Verbs.Combinations {
		if d.keys("enter"); d.scene.OwnVerbs != first {
			d.hides("reading 1/").shows(regexp.QuoteMeta(d.scene.OwnVerbs) + ".* ← shown").isAt(0)
			return
		}
		d.keys("enter down")
	}
	t.Errorf("no combination led to another reading:\n%s", d.text())
}

func TestMeaning(t *testing.T) {
	d := explore(t, "zh", "李四不一定喜歡我").keys("G 5 z").
		shows(`喜歡\(.*李四, .*我\)`, "like", "scope 不 > 一定 > 喜歡", "cont", "inds")
	d.keys("g").shows("李四").hides(`喜歡\(`)
	explore(t, "zh", "三支蛋糕").keys("G left 5 z").shows("rule fails", "│ ✗ .*支")
}
