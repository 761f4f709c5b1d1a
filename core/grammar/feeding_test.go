package grammar

import (
	"strings"
	"testing"
)

func TestRulesThatFeedThemselves(t *testing.T) {
	const grow = "mother.a.b = x.a"
	empty := rule("empty", "", "", "mother.cat = p")
	for name, test := range map[string]struct {
		grammar change
		want    string
	}{
		"growth":                      {rule("r", "x", "", grow), "this rule feeds itself: "},
		"growth beside an empty sign": {all(empty, rule("r", "y x", "", "y.cat = p;"+grow)), "this rule feeds itself: "},
		"beside a derived empty sign": {all(rule("r", "y x", "", "y.cat = n;"+grow),
			rule("s", "x y", "", "mother.cat = n; x.cat = y.cat = p"), empty), "feeds itself"},
		"growth through another rule": {all(rule("r", "x", "", "x.cat = n; mother.cat = v;"+grow),
			rule("s", "x", "", "x.cat = v; mother.cat = n; mother.a = x.a")), "feeds itself through s"},
		"the same sign again":          {rule("r", "x", "", "mother = x"), ""},
		"two values that swap":         {rule("r", "x", "", "mother.a = x.b; mother.b = x.a"), ""},
		"a mother that cannot be fed":  {rule("r", "x", "", "x.cat = n; mother.cat = v;"+grow), ""},
		"a sister that is never empty": {all(empty, rule("r", "y x", "", "y.cat = n;"+grow)), ""},
		"growth that uses up a list":   {rule("r", "x", "", "mother.comps = x.comps.rest;"+grow), ""},
		"growth that stops later":      {rule("r", "x", "", "mother.b = n; mother.agr = x.b; x.agr = v;"+grow), ""},
	} {
		if got := faultsOf(test.grammar).Error(); !strings.Contains(got, test.want) || test.want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func TestSwitchingOffMayLetARuleFeedItself(t *testing.T) {
	spec := testSpec(principle("once", "x.cat = n; mother.cat = v", ""), rule("r", "x", "once", "mother.a.b = x.a"))
	if _, err := Compile(spec, "once"); err != nil {
		t.Error(err)
	}
}
