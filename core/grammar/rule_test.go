package grammar

import (
	"slices"
	"testing"

	"github.com/zhparse/zhparse/core/fs"
)

func variantsOf(g *Grammar) (formatted []string) {
	for _, variant := range g.Rules[0].Variants {
		formatted = append(formatted, g.Signature.Format(variant.FS))
	}
	return formatted
}

func TestVariants(t *testing.T) {
	other := rule("other", "x z", "", "")
	for name, test := range map[string]struct {
		grammar change
		want    []string
	}{
		"alternatives that clash or repeat are dropped": {
			rule("r", "x y", "", "x.cat = n|v", "x.cat = n", "x.cat = p", "x.cat = n|p", "y.cat = p"),
			[]string{"[x [cat n]]", "[x [cat n|v], y [cat p]]"},
		},
		"a principle's equations about other daughters are skipped": {
			all(principle("p", "x.cat = n; z.cat = v; x.a ?= z; x.comps = <z>", ""), rule("r", "x y", "p", ""), other),
			[]string{"[x [cat n]]"},
		},
		"so are its alternatives": {
			all(principle("p", "", "", "x.cat = n", "x.cat = v; z.cat = v", "x.cat = p"), rule("r", "x y", "p", ""), other),
			[]string{"[x [cat n]]", "[x [cat p]]"},
		},
		"a default yields to the rule": {
			all(principle("p", "", "mother.a = x.a; mother.b = x.b"), rule("r", "x y", "p", "mother.a.cat = n")),
			[]string{"[mother [a [cat n], b #1], x [b #1]]"},
		},
		"a principle's variables are its own": {
			all(principle("p", "x.a = ?v; y.a = ?v", ""), rule("r", "x y", "p", "x.b = ?v; y.b = ?v")),
			[]string{"[x [a #1, b #2], y [a #1, b #2]]"},
		},
		"a daughter's name is a type where the feature takes that type": {
			rule("r", "n y", "", "y.cat = n; y.a = n"),
			[]string{"[n #1, y [cat n, a #1]]"},
		},
		"a packet's rule asks for its word": {
			all(rule("r", "head marker", "", ""), func(s *Spec) { s.Func.Text, s.Rules[0].Func = "a", "p" }),
			[]string{"[marker [a p]]"},
		},
	} {
		if got := variantsOf(mustCompile(t, test.grammar)); !slices.Equal(got, test.want) {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func binding(text string) change {
	return all(rule("r", "x y", "", ""), func(s *Spec) { s.Rules[0].Binds = lines(text) })
}

func TestBindings(t *testing.T) {
	for text, want := range map[string]Bind{
		"trace x.gap -> y: relativization":        {"trace", Place{0, Gap}, Place{1, ""}, false, "relativization"},
		"pronominal y.subject -> x.object: pivot": {"pronominal", Place{1, Subject}, Place{0, Object}, false, "pivot"},
		"trace y.object -> mother.gap: raising":   {"trace", Place{1, Object}, Place{-1, Gap}, false, "raising"},
		"pronominal x.subject -> free: drop":      {"pronominal", Place{0, Subject}, Place{-1, ""}, true, "drop"},
	} {
		if got := mustCompile(t, binding(text)).Rules[0].Binds[0]; got != want {
			t.Errorf("%s gives %+v", text, got)
		}
	}
}

func preference(rules, when, unless string) change {
	return func(s *Spec) {
		spec := PreferenceSpec{ConditionSpec: ConditionSpec{Declaration: named("p"), When: lines(when)},
			Unless: lines(unless)}
		if rules != "" {
			spec.Rules = []string{rules}
		}
		s.Preferences = append(s.Preferences, spec)
	}
}

func TestPreferenceHoldsOnlyOfWhatIsKnown(t *testing.T) {
	g := mustCompile(t, rule("r", "x y", "", ""), preference("r", "x.num = sg", "y.cat = v"),
		word("dog", "noun", ""), word("fish", "noun", "num=sg,pl"), word("see", "verb", ""))
	dog, fish, see := g.Entries[0].Sign, g.Entries[1].Sign, g.Entries[2].Sign
	holds := func(x, y *fs.FS) bool {
		return g.Rules[0].Preferences[0].Holds(fs.NewUnifier(g.Signature), []*fs.FS{x, y})
	}
	if got := []bool{holds(dog, dog), holds(fish, dog), holds(dog, see)}; !slices.Equal(got, []bool{true, false, false}) {
		t.Errorf("got %v", got)
	}
}
