package explain

import (
	"slices"
	"strings"
	"testing"
)

func TestQuestions(t *testing.T) {
	trace := traceOf(t, toy, "Lee think child eat DE cake", OneReading)
	for at, want := range map[string][]string{
		"rule clause": {"Rule clause", "Rule subject", "Rule object", "Relative rule"},
		"bind":        {`"cake"`, `"Lee"`, `"child"`, staysFree},
	} {
		i := firstStep(t, trace, at)
		q, has := trace.Question(i)
		if !has || trace.Step(q.Step).Kind != Built || q.Choices[q.Answer] != want[0] {
			t.Fatalf("%s: got %+v", at, q)
		}
		if !slices.Equal(slices.Sorted(slices.Values(q.Choices)), slices.Sorted(slices.Values(want))) {
			t.Errorf("%s: the choices are %q", at, q.Choices)
		}
		if again, _ := trace.Question(i); !slices.Equal(again.Choices, q.Choices) {
			t.Errorf("%s: the choices move", at)
		}
	}
	if _, has := trace.Question(0); has {
		t.Error("a word has a question")
	}
}

func TestTheEndOfAChainIsNotAWrongChoice(t *testing.T) {
	trace := traceOf(t, toy, stacked, OneReading)
	q, _ := trace.Question(firstStep(t, trace, "bind"))
	if q.Choices[q.Answer] != `e2, the empty object of "ask"` || slices.Contains(q.Choices, `"child"`) ||
		!strings.Contains(q.Explanation, `end at "child"`) {
		t.Errorf("got %+v", q)
	}
}
