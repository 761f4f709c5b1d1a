package bind_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestEmpties(t *testing.T) {
	for text, want := range map[string]string{
		"Lee eat cake":     "",
		"Lee eat":          "e1 pronominal object of eat at 7 -> none (zero pronoun)",
		"Lee try leave":    "e1 pronominal subject of leave at 8 -> Lee (control)",
		"cake BEI Lee eat": "e1 trace object of eat at 16 -> cake (passive)",
		// Lin, Huang, Chen and Lee's example 9, numbered as they do.
		"BEI Lee ask leave DE child": "e1 pronominal subject of leave at 12 -> e2 (pivot); " +
			"e2 trace object of ask at 11 -> e3 (passive); e3 trace subject of ask at 0 -> child (relativization)",
	} {
		_, analysis := analyze(t, text)
		var got []string
		for _, e := range analysis.Empties {
			got = append(got, fmt.Sprintf("%s %s %s of %s at %d -> %s (%s)",
				e.ID(), e.Kind, e.Position, e.Predicate.Word.Form, e.Offset, name(e.BoundTo), e.Construction))
			if e.Free == e.BoundTo.Filled() || e.BoundAt == nil {
				t.Errorf("%s: %s is not either free or bound", text, e.ID())
			}
		}
		if strings.Join(got, "; ") != want {
			t.Errorf("%s:\n got %s\nwant %s", text, strings.Join(got, "; "), want)
		}
	}
}

func TestAnEmptyIsRaisedUntilItIsBound(t *testing.T) {
	c, analysis := analyze(t, "Lee think child eat DE cake")
	var got []string
	for _, event := range analysis.Events {
		got = append(got, fmt.Sprint(event.Action, " at ", c.Text(event.At.Edge)))
	}
	want := "insert at eat; raise at child eat; raise at think child eat; raise at Lee think child eat; " +
		"bind at Lee think child eat DE cake"
	if strings.Join(got, "; ") != want {
		t.Errorf("got %s", strings.Join(got, "; "))
	}
	constraints := c.Grammar.Signature.Format(analysis.Empties[0].Constraints)
	if !strings.Contains(constraints, "type food") {
		t.Errorf("its constraints are %s", constraints)
	}
}

func TestBindingFilters(t *testing.T) {
	for text, why := range map[string]string{
		"cake BEI Lee eat cake":            "a passive with nothing to bind",
		"Lee eat DE stone":                 "an antecedent that breaks the constraints",
		"Lee ask leave":                    "a trace that is never bound",
		"stone BEI Lee like like DE child": "a trace inside a complex NP",
	} {
		if len(parse(t, text).Roots) > 0 {
			t.Errorf("%s parses, with %s", text, why)
		}
	}
}
