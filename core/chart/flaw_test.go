package chart

import (
	"slices"
	"testing"

	"github.com/zhparse/zhparse/core/grammar"
)

// flawed has a strained attachment, an error of agreement, a strained plural object and a rare word.
func flawed() *grammar.Spec {
	spec := attachment()
	spec.Rules[2].Flaw = &grammar.Flaw{Says: "high attachment"}
	addRule(spec, "s -> np vp", "d1.num = pl; d2.num = sg", 5)
	spec.Rules[4].Flaw = &grammar.Flaw{Error: true, Says: "agreement"}
	spec.Preferences = []grammar.PreferenceSpec{{
		ConditionSpec: grammar.ConditionSpec{Declaration: named("plural-object"), When: lines("d2.num = pl")},
		Rules:         []string{"r1"}, Flaw: &grammar.Flaw{Says: "plural object"},
	}}
	addWord(spec, "thou", "cat = np; num = sg")
	spec.Words[len(spec.Words)-1].Properties = []string{"rare=yes"}
	return spec
}

func TestLimitsChooseTheFlawsThatAParseAdmits(t *testing.T) {
	p := NewParser(compile(t, flawed()))
	for text, want := range map[string][3]int64{ // strict, with last resorts, with errors
		"she sees she here": {1, 2, 1},
		"dogs sees she":     {0, 0, 1},
		"she sees dogs":     {0, 1, 0},
		"thou sees she":     {0, 1, 0},
	} {
		for i, bars := range [][2]bool{{true, true}, {false, true}, {true, false}} {
			c := parseWith(t, p, text, Limits{Edges: roomy.Edges, NoStrained: bars[0], NoErrors: bars[1]})
			if got, flawed := c.Count().Int64(), c.CountFlawed().Int64(); got != want[i] || flawed != want[i]-want[0] {
				t.Errorf("%s, barring %v: %d readings, %d flawed; want %d and %d", text, bars, got, flawed, want[i],
					want[i]-want[0])
			}
		}
	}
}

func TestLapsesNameEachFlawOfATree(t *testing.T) {
	c := parseText(t, flawed(), "thou sees dogs")
	var got []string
	for _, lapse := range c.Lapses(c.Best(c.Roots[0])) {
		got = append(got, lapse.Name+": "+c.Text(lapse.At.Edge))
	}
	if want := []string{"word: thou", "plural-object: sees dogs"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestACoverCrossesABarredWord(t *testing.T) {
	c := parseWith(t, NewParser(compile(t, flawed())), "thou sees she", Limits{Edges: roomy.Edges, NoStrained: true})
	if pieces := c.Fragments(); len(pieces) != 2 || dump(pieces[0]) != "thou" || dump(pieces[1]) != "(r1 sees she)" {
		t.Errorf("got %d pieces", len(pieces))
	}
}

func TestInPiecesSetsTheReadingsAside(t *testing.T) {
	c := parseText(t, flawed(), "she sees she")
	rejected := c.InPieces(func(e *Edge) float64 { return map[string]float64{"s": 9, "np": 1, "x": 1, "vp": 1}[e.Label] })
	if pieces := rejected.Fragments(); len(rejected.Roots) != 0 || len(pieces) != 2 || len(c.Roots) != 1 {
		t.Errorf("got %d roots and %d pieces", len(rejected.Roots), len(pieces))
	}
}
