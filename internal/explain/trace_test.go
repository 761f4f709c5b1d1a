package explain

import (
	"slices"
	"strings"
	"testing"
)

const stacked = "BEI Lee ask leave DE child"

var allDepths = []Depth{OneReading, EveryEdge, EveryAttempt, EveryPhrase}

var samples = map[string][]string{
	toy:       {stacked, "Lee eat stone", "Lee xyz", "", "Lee think child eat DE cake"},
	"en":      {"I am ready to go", "he want a fish"},
	"vi":      {"Con mèo đen bắt con chuột.", "hòn bóng"},
	"starter": {"小猫吃鱼", "书睡觉"},
	"zh":      {"被李四叫去吃饭的小孩", "我买了三支蛋糕。", "他返家提醒妻子缴费", "hello"},
}

// TestEveryTraceHoldsTogether asks everything of every step, as a view may.
func TestEveryTraceHoldsTogether(t *testing.T) {
	for grammar, texts := range samples {
		for _, text := range texts {
			for _, depth := range allDepths {
				trace := traceOf(t, grammar, text, depth)
				for i := 0; i < trace.Len(); i += 1 + trace.Len()/300 {
					checkStep(t, trace, i)
				}
				last := trace.Len() - 1
				if trace.Step(last).Kind != Result {
					t.Errorf("%s ends in %s", text, trace.Step(last).Kind)
				}
				if !depth.OfOneReading() && trace.Reading != nil && len(trace.EdgesAt(last)) != len(trace.chart.Edges) {
					t.Errorf("%s at %s shows %d of %d edges", text, depth, len(trace.EdgesAt(last)), len(trace.chart.Edges))
				}
			}
		}
	}
}

func checkStep(t *testing.T, trace *Trace, i int) {
	t.Helper()
	step, says := trace.Step(i), trace.Says(i)
	if !strings.HasSuffix(says, ".") || strings.ContainsAny(says, "{}\n") || strings.Contains(says, "%!") {
		t.Errorf("step %d is not a plain sentence: %q", i, says)
	}
	for _, daughter := range step.Daughters {
		if !trace.Exists(daughter, i-1) {
			t.Errorf("%q comes before its daughter is built", says)
		}
	}
	if at, _ := trace.BuiltAt(step.Edge); step.Edge != nil &&
		(!trace.Exists(step.Edge, i) || trace.Tree(i).Edge != step.Edge || step.Kind == Packed && at == i) {
		t.Errorf("%q: its edge is built at step %d, and this is step %d", says, at, i)
	}
	if outcome := trace.Outcome(i); outcome != nil {
		left, right := outcome.Sides()
		arcs := outcome.Arcs()
		if failed := len(outcome.Clashes) > 0; failed && !step.Kind.Fails() ||
			!failed && arcs[len(arcs)-1].Clash || left == nil || right == nil {
			t.Errorf("%q: its outcome is %q", says, outcome.Says)
		}
	}
}

func TestDeeperTracesKeepTheReadingsSteps(t *testing.T) {
	sentence := parse(t, toy, stacked)
	reading := sentence.Readings(1)[0]
	var want []string
	for _, depth := range []Depth{OneReading, EveryEdge, EveryAttempt} {
		trace := NewTrace(sentence, reading, depth)
		var got []string
		for i := range trace.Len() {
			if step := trace.Step(i); step.Empty != nil {
				got = append(got, strings.ToLower(trace.Narration(i).Instance))
			}
		}
		if slices.Sort(got); depth == OneReading {
			want = got
		}
		if len(got) == 0 || !slices.Equal(got, want) {
			t.Errorf("at %s: got %q", depth, got)
		}
	}
}

func TestFollowKeepsThePlace(t *testing.T) {
	shallow := traceOf(t, toy, stacked, OneReading)
	deep := NewTrace(shallow.Sentence, shallow.Reading, EveryAttempt)
	at := firstStep(t, shallow, "rule passive")
	if there := deep.Follow(shallow, at); deep.Step(there).Edge != shallow.Step(at).Edge ||
		shallow.Follow(deep, there) != at {
		t.Errorf("step %d became %d", at, there)
	}
	if deep.Follow(shallow, shallow.Len()-1) != deep.Len()-1 {
		t.Error("the last step did not stay last")
	}
}

func TestAFailedLineEndsWithItsNearestMiss(t *testing.T) {
	trace := traceOf(t, toy, "cake BEI Lee eat cake", OneReading)
	if step := trace.Step(trace.Len() - 2); step.Kind != Blocked || step.Rule.Name != "passive" {
		t.Errorf("got %s: %s", step.Kind, trace.Says(trace.Len()-2))
	}
}

func TestALongTraceIsCappedAndSaysSo(t *testing.T) {
	trace := newTrace(parse(t, toy, stacked), nil, EveryAttempt, 10)
	if says := trace.Says(trace.Len() - 1); !trace.Capped || !strings.Contains(says, "not shown") {
		t.Errorf("capped %v: %s", trace.Capped, says)
	}
	for node := range nodesOf(trace.Reading) {
		if !trace.Exists(node.Edge, trace.Len()-1) {
			t.Errorf("the cap cut off %s", trace.name(node.Edge))
		}
	}
}

const longLine = "虽然他昨天在学校门口买的那本书很贵，" +
	"但是老师说我们都应该把它看完，因为下个星期的考试可能会考里面的内容。"

func BenchmarkNewTrace(b *testing.B) {
	sentence := parse(b, "zh", longLine)
	for b.Loop() {
		b.ReportMetric(float64(NewTrace(sentence, nil, EveryAttempt).Len()), "steps")
	}
}

func BenchmarkStep(b *testing.B) {
	trace := traceOf(b, "zh", longLine, EveryAttempt)
	for i := 0; b.Loop(); i = (i + 7919) % (trace.Len() - 1) {
		trace.Step(i)
		trace.Says(i)
	}
}
