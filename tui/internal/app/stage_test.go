package app

import (
	"regexp"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/pane"
)

// stageText is the inside of the Structure pane, where it has the window to itself.
func (d *driver) stageText() string {
	lines, area := strings.Split(d.text(), "\n"), d.paneAreas[pane.Structure]
	return strings.Join(lines[area.Min.Y+1:area.Max.Y-1], "\n")
}

func TestEveryStepOfAPhraseIsOnTheStageWithoutScrolling(t *testing.T) {
	marked := regexp.MustCompile(`←|✓|e\d+, the empty`)
	for _, sentence := range []string{
		"张三喜欢李四", askedToDinner, "我昨天在图书馆借了三本很有意思的书", "他把门打开了",
	} {
		d := explore(t, "zh", sentence).resize(80, 24).keys("2")
		for before := ""; !d.atEnd(); d.keys("right") {
			stage := d.isSound().hides("▲", "▼", "◀ H", "L ▶").stageText()
			if step := d.scene.Step; step.Rule != nil && (stage == before || !marked.MatchString(stage)) {
				t.Errorf("%s, step %d shows no change:\n%s", sentence, d.scene.At+1, d.text())
			}
			before = stage
		}
	}
}

// stepTo goes forward to the first step whose title has some text.
func (d *driver) stepTo(title string) *driver {
	d.Helper()
	for !strings.Contains(d.scene.Trace.Narration(d.scene.At).Title, title) {
		if d.atEnd() {
			d.Fatalf("no step is titled %q", title)
		}
		d.keys("right")
	}
	return d
}

func TestATagKeepsItsNumberAndLightsUpEverywhere(t *testing.T) {
	d := explore(t, "zh", "张三喜欢李四").keys("2 z").stepTo("Head Feature")
	match := regexp.MustCompile(`HEAD +\[(\d+)\].*← new`).FindStringSubmatch(d.text())
	if match == nil {
		t.Fatalf("the mother's HEAD is not new:\n%s", d.text())
	}
	tag := match[1]
	for phrase := d.scene.Tree; d.scene.Tree == phrase; d.keys("right") {
		d.shows(`(?s)HEAD +\[` + tag + `\].*HEAD +\[` + tag + `\]`)
	}
	d.keys("left").clickOn("["+tag+"]").shows(`(?s)\{`+tag+`\}.*\{`+tag+`\}`, "SYN.HEAD  one value in 2 places")
}

func TestTheSemanticsStepFillsInTheMothersMeaning(t *testing.T) {
	d := explore(t, "zh", "张三喜欢李四").resize(80, 24).keys("2").stepTo("Semantics")
	if d.scene.Step.Kind != explain.Semantics {
		t.Fatalf("a step of the kind %s", d.scene.Step.Kind)
	}
	mother := func() string { text, _, _ := strings.Cut(d.stageText(), "┏"); return text }
	if after := mother(); !regexp.MustCompile(`(?s)CONT.*← new.*INDS.*← new`).MatchString(after) {
		t.Errorf("no new CONT and INDS in\n%s", after)
	}
	if d.keys("left"); strings.Contains(mother(), "CONT") {
		t.Errorf("the mother has her CONT too soon:\n%s", d.text())
	}
	d.keys("5").shows("Not composed yet").keys("right").shows(`patient X2`)
	d.resize(120, 90).keys("2 z v +").shows("patient X2")
}

func TestAnAbbreviationOpensAndCloses(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").resize(80, 24).keys("2 right").shows("COMPS <NP>")
	d.clickOn("NP>").keys("enter").hides("SUBJ +<NP>").keys("-").shows("SUBJ +<NP>")
}

func TestTheStageIsPlainInASCII(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").resize(80, 24).keys("2 A").stepTo("Head Feature")
	d.shows(`/SYN`, `\\COMPS`, `#=+#`, "< new", "chi1 'eat'").hides("[⎡⎢⎣━←…]")
}

func TestEveryWordInBindingsHasItsGloss(t *testing.T) {
	d := explore(t, "zh", askedToDinner).resize(80, 24).keys("G 3")
	d.shows(`Li Si +ask .* child.*\n.*李四 +叫`, `→ e3 → 小孩 'child'`)
}

func TestAGrammaticalSentenceIsNotStarredInASCII(t *testing.T) {
	explore(t, "starter", "猫吃鱼").keys("A").shows(`\+ S - reading`).hides(`\* S`)
}

func TestGlossesAreWholeInANarrowWindow(t *testing.T) {
	d := explore(t, "zh", "我们打算明天去北京看那个朋友").resize(80, 24).keys("G")
	for _, keys := range []string{"1", "2 v v", "3"} {
		d.keys(keys).shows(`intend .*tomorrow .*Beijing`).hides(`(?m)^│.*\pL… `)
	}
}
