package scene

import (
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/draw"
)

func TestAChangeLeavesTheOldSceneAlone(t *testing.T) {
	old, tree := &Scene{At: 3}, &chart.Tree{Edge: &chart.Edge{}}
	next := old.Selecting(tree).Marking([]*chart.Edge{tree.Edge}).In(draw.Look{ASCII: true})
	if next.Selected() != tree.Edge || !next.Chosen || len(next.Marked) != 1 || !next.Look.ASCII || next.At != 3 {
		t.Errorf("the new scene is %+v", next)
	}
	if old.Selected() != nil || old.Chosen || old.Marked != nil || old.Look.ASCII {
		t.Errorf("the old scene is now %+v", old)
	}
}

func TestAnEdgeIsStyledByItsPartInTheStep(t *testing.T) {
	mother, daughter, other := &chart.Edge{}, &chart.Edge{}, &chart.Edge{}
	s := &Scene{Step: explain.Step{Edge: mother, Daughters: []*chart.Edge{daughter}}}
	for edge, want := range map[*chart.Edge]draw.Style{mother: draw.New, daughter: draw.Used, other: draw.Plain} {
		if got := s.Style(edge); got != want {
			t.Errorf("got style %d, want %d", got, want)
		}
	}
}

func TestPinyinKeepsItsNumbersInASCII(t *testing.T) {
	if marked, plain := Pinyin("nv3_hai2", draw.Look{}), Pinyin("nv3_hai2", draw.Look{ASCII: true}); marked != "nǚhái" ||
		plain != "nv3hai2" {
		t.Errorf("got %s and %s", marked, plain)
	}
}

func TestAGlossOwnsUpToItsSource(t *testing.T) {
	for want, word := range map[string]chart.Word{
		"book":        {Tier: chart.Lexicon, Entry: &grammar.Entry{Gloss: "book"}},
		"(dict.)":     {Tier: chart.Dictionary, Entry: &grammar.Entry{}},
		"?guess name": {Tier: chart.Guess, Entry: &grammar.Entry{Gloss: "name"}},
		"?unknown":    {Tier: chart.Guess, Unknown: true},
	} {
		if got := Gloss(&word); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
