package grammar

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func times(count int, each func(name, next string) change) change {
	return func(s *Spec) {
		for i := range count {
			each(fmt.Sprint("c", i), fmt.Sprint("c", i+1))(s)
		}
	}
}

func TestHugeGrammarsAreRefused(t *testing.T) {
	wide := class("wide", "", strings.Repeat("a = n;", MaxEquations))
	for want, huge := range map[string]change{
		"more than 5000 equations": all(class("c60", "", "a = n"), times(60, func(name, next string) change {
			return class(name, "", "a = @"+next+"; b = @"+next)
		})),
		"classes inside one another": times(10_000, func(name, next string) change { return class(name, next, "") }),
		"classes above this one": all(class("c0", "", ""), times(2*maxAncestors, func(name, next string) change {
			return class(next, name, "")
		})),
		"grows too large": all(wide, times(10_000, func(name, _ string) change { return class(name, "wide", "") })),
		"steps in a path": class("c", "", strings.Repeat("a.", 100_000)+"b = n"),
		"200 levels deep": class("c", "", "a = ?x;"+"?x."+strings.Repeat("a.", 150)+"a = ?y; ?y."+strings.Repeat("a.",
			150)+"a = n"),
		"64 daughters":     rule("r", strings.Repeat("x ", 100_000), "", ""),
		"256 alternatives": rule("r", "x y", "", "", slices.Repeat([]string{"x.a = n"}, 1000)...),
		"256 combinations": all(principle("p", "", "", "x.a = n", "x.a = v"),
			rule("r", "x y", strings.Repeat("p ", 60), "")),
		"1000 principles":     times(2000, func(name, _ string) change { return principle(name, "", "") }),
		"more than 20000 typ": func(s *Spec) { s.Types = slices.Repeat(s.Types, maxTypes) },
	} {
		t.Run(want, func(t *testing.T) {
			if faults := faultsOf(huge); !strings.Contains(faults.Error(), want) || len(faults) > MaxFaults {
				t.Errorf("got %.300v", faults)
			}
		})
	}
}
