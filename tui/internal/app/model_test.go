package app

import (
	"image/color"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/tui/internal/dialog"
	"github.com/zhparse/zhparse/tui/internal/draw"
)

const (
	ambiguousGrammar = "testdata/attachment.fcfg"
	ambiguous        = "I saw birds with binoculars"
)

func TestStartScreenOpensAnExample(t *testing.T) {
	d := explore(t, "starter", "").shows("Examples", "猫吃鱼", "Lessons").hides(`step \d`)
	d.keys("down enter").shows("^ 小猫也睡觉").isAt(1)
	d.keys("s").shows("Examples").keys("esc").isAt(1)
}

func TestExamplesAreAsTheySay(t *testing.T) {
	for _, name := range []string{"zh", "starter", "vi", "en"} {
		examples := dialog.Examples(name)
		if len(examples) == 0 {
			t.Errorf("%s has no examples", name)
		}
		for _, example := range examples {
			want := analysis.Parsed
			if strings.HasPrefix(example[1], "Ungrammatical") {
				want = analysis.Partial
			}
			if sentence, _ := engineFor(t, name).Parse(t.Context(), example[0]); sentence.Status != want {
				t.Errorf("%s is %s, want %s", example[0], sentence.Status, want)
			}
		}
	}
}

func TestStepping(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").isAt(1).keys("left").isAt(1)
	first := d.text()
	d.keys("right l space").isAt(4).keys("h").isAt(3).keys("G").isAt(0).shows("Result").keys("right").isAt(0)
	if d.keys("g"); d.text() != first {
		t.Errorf("the first step has changed from\n%s\nto\n%s", first, d.text())
	}
}

func TestPlayRunsToTheEndAndPauses(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").keys("p").shows("playing").keys("p").hides("playing")
	d.keys("G left p").until(func() bool { return !d.playing }).isAt(0)
}

func TestDepthsAddSteps(t *testing.T) {
	d := explore(t, "starter", "小猫吃鱼").keys("G")
	_, reading := d.step()
	_, edges := d.keys("d").shows("depth: edges").isAt(0).step()
	_, attempts := d.keys("d").shows("depth: attempts").step()
	_, phrases := d.keys("d").shows("depth: phrases").step()
	if _, again := d.keys("d").step(); phrases > edges || phrases >= reading || edges >= attempts || again != reading {
		t.Errorf("the depths have %d, %d, %d, %d and then %d steps", reading, edges, attempts, phrases, again)
	}
}

func TestReadings(t *testing.T) {
	d := explore(t, ambiguousGrammar, ambiguous).keys("G").shows("reading 1/2")
	first := d.text()
	d.keys("]").shows("reading 2/2").isAt(0).keys("]").shows("reading 2/2")
	if d.keys("["); d.text() != first {
		t.Errorf("the first reading has changed:\n%s", d.text())
	}
	explore(t, "starter", "猫吃鱼").keys("]").shows("has 1 reading")
}

func TestInputLine(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").keys("/").typeIn("我买书")
	if cursor := d.View().Cursor; cursor == nil || cursor.X != draw.Width(" Sentence › 我买书") || cursor.Y != 34 {
		t.Errorf("the cursor is at %+v", cursor)
	}
	d.keys("enter").shows("^ 我买书").isAt(1)
	d.keys("/ q up up").shows("› 猫吃鱼").keys("down down").shows("› q\n").keys("esc").hides("Sentence ›")
	d.typeIn("猫睡觉").keys("enter").shows("^ 猫睡觉")
	d.send(tea.PasteMsg{Content: "老师看书\n"}).keys("enter").shows("^ 老师看书")
	if d.quit || d.View().Cursor != nil {
		t.Error("typing quit the explorer, or left the cursor on show")
	}
}

func TestRefusedInputLosesNothing(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").keys("right / enter").shows("Type a sentence first")
	d.send(tea.PasteMsg{Content: strings.Repeat("猫", 301)}).keys("enter").
		shows("✗.*300", "Sentence ›.*猫猫猫", "^ 猫吃鱼").isAt(2).isSound()
	explore(t, "zh", "hello there").shows("✗", "› hello there", "Examples")
}

func TestParsingNeverBlocksAKey(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").keys("/").typeIn("我买书")
	d.deliver(keyNamed("enter"))
	d.deliver(keyNamed("right"))
	d.shows("parsing…").isAt(2).deliver(keyNamed("esc"))
	d.deliver(<-d.messages)
	d.shows("Cancelled", "^ 猫吃鱼").isAt(2)
}

func TestQuit(t *testing.T) {
	for _, keys := range []string{"q", "? q", "/ ctrl+c", "r ctrl+c"} {
		d := explore(t, "starter", "猫吃鱼").keys(keys)
		d.until(func() bool { return d.quit })
	}
}

func TestHelpListsEveryBinding(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").resize(200, 50)
	bindings := d.bindings()
	screen := d.keys("?").text()
	for _, binding := range bindings {
		if words := strings.Fields(binding.Help().Desc); !strings.Contains(screen,
			strings.Join(words[:min(3, len(words))], " ")) {
			t.Errorf("the help lacks %v", binding.Help())
		}
	}
	d.keys("?").isAt(1)
}

func TestLayouts(t *testing.T) {
	d := explore(t, "zh", "我喜欢你").shows("╭ 1 Chart", "╭ 2 Structure", "╭ 5 Meaning")
	d.shows("─ 3 Bindings: nothing to show", "─ 4 Verbs: nothing to show").keys("3").shows("No empty NP")
	d.keys("2 z").shows("1 Chart  2 Structure  3 Bindings", "SYN [⎡|]").hides("┣").keys("esc").shows("┣")
	d.resize(80, 24).shows("1 Chart  2 Structure", "SYN [⎡|]").keys("shift+tab").shows("┣").hides("SYN [⎡|]")
	d.resize(39, 24).shows("too small").resize(80, 11).shows("too small").resize(200, 50).shows("╭ 5 Meaning").isSound()
}

func TestUnusedPanesGiveUpTheirRoom(t *testing.T) {
	d := explore(t, "vi", "con mèo").hides("Bindings", "Verbs", "Meaning").keys("3").shows("no use")
	d.resize(80, 24).keys("tab").shows("⎡").keys("tab").shows("┣")
}

func TestMouse(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").keys("G").clickOn("VP").shows("  VP 吃鱼").hides("  S 猫吃鱼")
	d.send(tea.MouseWheelMsg{X: 5, Y: 5, Button: tea.MouseWheelDown}).shows("  S 猫吃鱼")
	d.clickOn("table").shows(`\[table\]`).clickOn("← back").isAt(-1).clickOn("sign").clickOn("syn").shows("▸ syn")
	d.send(tea.MouseClickMsg{X: 12, Y: 30, Button: tea.MouseLeft}).isAt(1)
	d.resize(80, 24).clickOn("1 Chart").shows(`\[table\]`)
}

func TestProjectorAndASCII(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼").keys("G P").shows("⎡").keys("1").
		shows("1 Chart  2 Structure", "┣").hides("phon", "its daughters")
	if strings.Contains(d.View().Content, "\x1b[2m") {
		t.Error("the projector layout has faint text")
	}
	d.keys("P A").shows(`#=+ S [a-z-]* ?=+#`, "mao1")
	for _, keys := range []string{"", "v", "v", "2 v", "v", "left u", "esc ?", "esc r"} {
		d.keys(keys).hides(`[^\x00-\x7f\p{Han}]`)
	}
}

func TestColoursFollowTheBackground(t *testing.T) {
	d := explore(t, "starter", "猫吃鱼")
	plain := d.text()
	dark := d.send(tea.BackgroundColorMsg{Color: color.Black}).View().Content
	light := d.send(tea.BackgroundColorMsg{Color: color.White}).View().Content
	if dark == light || d.text() != plain {
		t.Error("the background must change the colours, and nothing else")
	}
}

func TestControlCharactersStayText(t *testing.T) {
	d := explore(t, "en", "a \x1b]0;x\x07 \x1b[2J fish 👩‍👩‍👧 🇻🇳")
	for _, keys := range []string{"", "G", "v", "v", "w", "esc / up"} {
		d.keys(keys).isSound()
	}
}
