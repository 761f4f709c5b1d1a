package chart

import (
	"slices"
	"testing"

	"github.com/zhparse/zhparse/core/fs"
)

func TestReplayFindsEveryFailure(t *testing.T) {
	g := compile(t, attachment())
	dogs, sees := g.Entries[1].Sign, g.Entries[2].Sign
	replayed := Replay(g, fs.NewUnifier(g.Signature), g.Rules[0], []*fs.FS{dogs, sees})
	var got []string
	for _, failure := range replayed.Failures {
		got = append(got, failure.Equation.Text+" / "+g.Signature.Describe(failure.Clash))
	}
	if want := []string{"d1.num = d2.num / d1.num: pl against sg", "d2.cat = vp / d2.cat: x against vp"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if mother := g.Signature.Format(replayed.Mother); mother != "[cat s]" {
		t.Errorf("the mother that was built regardless is %s", mother)
	}
}

func TestReplayPicksTheNearestVariant(t *testing.T) {
	spec := attachment()
	spec.Rules[1].Either = append(spec.Rules[1].Either, lines("d2.num = sg"), lines("d2.num = pl"))
	g := compile(t, spec)
	replayed := Replay(g, fs.NewUnifier(g.Signature), g.Rules[1], []*fs.FS{g.Entries[2].Sign, g.Entries[1].Sign})
	if len(replayed.Failures) > 0 || replayed.Variant != g.Rules[1].Variants[1] {
		t.Errorf("got variant %d with %d failures", replayed.Variant.ID, len(replayed.Failures))
	}
}
