package app

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const topicalizing = "testdata/gaps"

func TestATDLSupertypeIsAStepOnTheStage(t *testing.T) {
	d := explore(t, topicalizing, "Kim likes Lee").resize(80, 24).keys("2")
	d.shows(`RELS +<! "_kim_rel" !>`).stepTo("headed")
	d.shows(`(?s)HEAD +\[1\] verb.* ← new.*┏━+.*HEAD +\[1\] verb`).hides("ARGS", "▼")
}

func TestAValueThatOnlyItsTypeStatesOpens(t *testing.T) {
	d := explore(t, topicalizing, "Kim likes Lee").resize(120, 90).keys("2 z right + + + + + +")
	d.shows(`COMPS +<.*⎡sign`, "ARG2", "LAST").isSound()
}

func TestAnMRSIsIndexedAndDrawnOverItsWords(t *testing.T) {
	d := explore(t, topicalizing, "Kim likes Lee").keys("G 5 z")
	d.shows(`╭─*ARG1─*╮╭─*ARG2─*╮`, `▼ +││ +▼`, `Kim +likes +Lee`)
	d.shows(`_kim\(x1\)`, `_like\(e0, x1, x2\)`, "index e0")
	d.keys("left left").shows("Not composed yet", `_kim\(x0\)`).keys("G e")
	tex, err := os.ReadFile(filepath.Join(d.setup.Folder, "handout-1.tex"))
	if err != nil || !strings.Contains(string(tex), "MRS: ") || !strings.Contains(string(tex), "e0, x1, x2") {
		t.Errorf("no MRS in the handout: %v\n%s", err, tex)
	}
}

func TestAGapIsFollowedToItsFiller(t *testing.T) {
	explore(t, topicalizing, "Kim likes Lee").shows("3 Bindings: nothing to show")
	d := explore(t, topicalizing, "Lee Kim likes").keys("3 z").shows("No GAP has started")
	d.keys("G").shows(`╭─+GAP─+╮\s*│\n│ +▼ +│`, `GAP starts in \S+ likes · extraction`)
	d.shows(`↑ \S+ Kim likes`, `filled by \S+ Lee · filler-head`)
	d.keys("b").typeIn("rule subject-head").keys("enter g c").shows("Kim likes ← now").hides("filled by")
}

func TestATDLTypeListsWhatItInherits(t *testing.T) {
	d := explore(t, topicalizing, "Kim likes Lee").keys("T").typeIn("binary").keys("enter")
	d.shows(`headed ─+ binary`, `(?s)Its own .*top\.tdl:34.*From headed .*top\.tdl:32.*HEAD-DTR\.HEAD = HEAD.*From sign`)
	d.keys("v").shows("Expanded type", "⎡binary")
}

func TestTheOriginOfATDLValueIsAType(t *testing.T) {
	d := explore(t, topicalizing, "Kim likes Lee").resize(80, 24).keys("2 G").clickOn("[1] verb").keys("o")
	d.shows(`The type transitive states it in "likes": HEAD verb`, `The type headed shares it in "likes Lee"`)
	d.shows(`top\.tdl:25`)
	d.keys("esc r").typeIn("extraction").shows("rule +extraction", "constrained by .*headed")
}
