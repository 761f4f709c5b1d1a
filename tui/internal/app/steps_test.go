package app

import (
	"os"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/pane"
	"github.com/zhparse/zhparse/tui/internal/scene"
)

// picture is what a pane shows of a scene, with no colours, in the room that a window of 80x24 gives it.
func (d *driver) picture(of int, s *scene.Scene) string {
	canvas := draw.NewCanvas(76, 13)
	d.panes[of].View(s).Draw(canvas, false)
	return ansi.Strip(canvas.Render(d.theme))
}

// A layer must change the stage. Any other step may change any pane.
func TestNoStepOfTheMandarinSuiteLeavesThePanesUnchanged(t *testing.T) {
	suite, err := os.ReadFile("../../../parser/testdata/mandarin.txt")
	if err != nil {
		t.Fatal(err)
	}
	d, steps := explore(t, "zh", ""), 0
	for n, line := range strings.Split(string(suite), "\n") {
		text, _, _ := strings.Cut(line, "|")
		if text = strings.Trim(text, "* "); text == "" || text[0] == '#' || testing.Short() && n%8 != 0 {
			continue
		}
		wanted := d.goal
		wanted.text = text
		w, err := d.work.toward(t.Context(), wanted)
		if err != nil {
			t.Fatal(err)
		}
		before, stage := (*scene.Scene)(nil), ""
		for i := range w.Trace.Len() {
			after := scene.At(w.Parse, i, nil, d.theme.Look)
			next := d.picture(pane.Structure, after)
			changed := next != stage
			for other := 0; other < len(d.panes) && !changed && after.Step.Kind != explain.Applied; other++ {
				changed = d.picture(other, before) != d.picture(other, after)
			}
			if steps++; !changed {
				t.Errorf("%s: step %d changes nothing: %s", text, i+1, w.Trace.Says(i))
			}
			before, stage = after, next
		}
	}
	if steps < 300 {
		t.Errorf("only %d steps were looked at", steps)
	}
}

func TestAStepHasItsStatementItsInstanceAndItsTerms(t *testing.T) {
	d := explore(t, "zh", "张三喜欢李四").resize(80, 24).keys("b").typeIn("head-feature").keys("enter c")
	d.shows(`(?m)^ Head Feature Principle: a phrase`, `喜欢 'like'`, `HEAD: `)
	d.keys("i").shows("In this step", "HEAD: ").keys("i").hides("Glossary")
}

func TestFoldedFailuresOpen(t *testing.T) {
	d := explore(t, "zh", "他哭了").keys("d d f").typeIn("other rules fail").keys("enter").shows("enter open")
	folded := d.scene.Step.Folded
	d.keys("enter").shows("✗ "+folded[0].Name, "✗ "+folded[1].Name).keys("esc").shows("rules fail")
}

func TestASwitchSaysWhatWasLostAndWhatIsNew(t *testing.T) {
	d := explore(t, "starter", "猫吃书").keys("x").clickOn("Subcategorization")
	d.shows("Every reading is new", "Lost: its objection that\\s+吃 'eat' needs", "  new reading")
	d.keys("/").typeIn("猫吃鱼").keys("enter").hides("new reading")
}

func TestAMechanismThatIsOffHasNoPane(t *testing.T) {
	d := explore(t, "zh", "我买的书").shows("Bindings", "Meaning").keys("x").clickOn("Semantics Principle")
	d.hides("5 Meaning", "CONT").keys("x").clickOn("Raise-bind").keys("right").hides("3 Bindings", "e1")
}

func TestChangingTheGrammar(t *testing.T) {
	d := explore(t, ambiguousGrammar, ambiguous).keys("S").shows("✓ +testdata/attachment.fcfg").clickOn("Vietnamese")
	d.shows("The grammar is now vi", "con mèo").keys("S").typeIn("no/such").keys("enter").
		shows("✗.*no/such", "Grammar ›")
	d.keys("esc S enter / up enter").shows("reading 1/2")
}

func TestChoosingAReading(t *testing.T) {
	d := explore(t, ambiguousGrammar, ambiguous).keys("y").shows("2 are left", "a phrase\\?", "1\\) (yes|no)")
	d.keys("3").shows("2 are left").keys("esc 2").shows("reading 2/2", "Your answers leave reading 2").isAt(0)
	explore(t, "starter", "猫吃鱼").keys("y").shows("nothing to choose")
}
