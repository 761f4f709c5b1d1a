package explain

import (
	"fmt"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
)

func TestAFailedStepHasBothSidesAndItsEquation(t *testing.T) {
	trace := traceOf(t, toy, "Lee eat stone", EveryAttempt)
	o := trace.Outcome(firstStep(t, trace, "failure rule object span 5-13"))
	if len(o.Clashes) != 1 || o.Result() != nil {
		t.Fatalf("got %+v", o)
	}
	c := o.Clashes[0]
	got := fmt.Sprint(c.Path, " ", c.Required, " ", c.Found, " / ", c.Equation, " / ", c.Principle)
	if got != "type food thing / head.comps.1 ?= complement / Subcategorization Principle" ||
		c.Source.File != toy || c.Source.Line == 0 {
		t.Errorf("got %s at %s", got, c.Source)
	}
	left, right := o.Sides()
	if l, r := left.Find("type"), right.Find("type"); !l.Clash || !r.Clash || l.Value != "food" || r.Value != "thing" {
		t.Errorf("the sides have %+v and %+v", l, r)
	}
	if left.Feature != `required by "eat"` || right.Feature != `found in "stone"` {
		t.Errorf("the headings are %q and %q", left.Feature, right.Feature)
	}
}

func TestTry(t *testing.T) {
	sentence := parse(t, toy, "stone eat cake")
	stone, eat, cake := edgeOf(t, sentence, "NP", "stone"), edgeOf(t, sentence, "V", "eat"),
		edgeOf(t, sentence, "NP", "cake")
	outcomes, err := Try(sentence, []*chart.Edge{cake, eat})
	if err != nil || outcomes[0].Rule.Name != "object" || outcomes[0].Label != "VP" ||
		outcomes[0].Result() == nil || len(outcomes[1].Clashes) == 0 {
		t.Fatalf("got %+v, %v", outcomes[0], err)
	}
	outcomes, _ = Try(sentence, []*chart.Edge{stone, eat})
	var got []string
	for _, o := range outcomes {
		for _, c := range o.Clashes {
			if o.Rule.Name == "subject" {
				got = append(got, c.Says)
			}
		}
	}
	wantLines(t, got, `
"eat" still lacks something that its comps list asks for
"eat" needs type to be people, but "stone" has thing`)
	for want, edges := range map[string][]*chart.Edge{"not adjacent": {stone, cake}, "mark one": nil} {
		if _, err := Try(sentence, edges); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
