package chart

import (
	"slices"
	"testing"

	"github.com/zhparse/zhparse/core/fs"
)

func TestReplayFindsEveryFailure(t *testing.T) {
	g := compile(t, attachment())
	dogs, sees := g.Entries[1].Sign, g.Entries[2].Sign
	replayed := ReplayVariant(g, fs.NewUnifier(g.Signature), g.Rules[0].Variants[0], []*fs.FS{dogs, sees})
	var got []string
	for _, failure := range replayed.Failures {
		got = append(got, failure.Equation.Text+" / "+g.Signature.Describe(failure.Clash))
	}
	if want := []string{"d1.num = d2.num / d1.num: pl against sg",
		"d2.cat = vp / d2.cat: x against vp"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if mother := g.Signature.Format(replayed.Mother); mother != "[cat s]" {
		t.Errorf("the mother that was built regardless is %s", mother)
	}
}
