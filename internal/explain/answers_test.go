package explain

import (
	"slices"
	"testing"
)

func answersAt(trace *Trace, i int) (lines []string) {
	for _, a := range trace.Answers(i) {
		lines = append(lines, a.Question+" "+a.Answer+"; "+a.Chain)
	}
	return lines
}

func TestAnswersGrowWithTheSteps(t *testing.T) {
	trace := traceOf(t, toy, stacked, OneReading)
	first := firstStep(t, trace, "bind")
	wantLines(t, answersAt(trace, 0), "")
	wantLines(t, trace.Chains(first-1), "e1\ne2")
	wantLines(t, trace.Chains(first), "e1 → e2")
	wantLines(t, answersAt(trace, first), `
Who or what goes away (leave)? not known yet; e1 → e2
Who or what is the patient of "ask"? not known yet; e2`)
	wantLines(t, trace.Chains(trace.Len()-1), `e1 → e2 → e3 → "child"`)
}

func TestAnswersInMandarin(t *testing.T) {
	for text, want := range map[string]string{
		"我买的书":     "What do I buy (买)? 书 'book'; e1 → 书 'book'",
		"我买的":      "Who or what do I buy (买)? whoever or whatever 我买的 'I buy DE' stands for; e1 → 的 'DE'",
		"买书的老师":    "Who buys (买)? 老师 'teacher'; e1 → 老师 'teacher'",
		"老师买的书":    "What does the teacher buy (买)? 书 'book'; e1 → 书 'book'",
		"他把衣服洗干净了": "What is clean (干净)? 衣服 'clothes'; e1 → 衣服 'clothes'",
	} {
		trace := traceOf(t, "zh", text, OneReading)
		if got := answersAt(trace, trace.Len()-1); !slices.Contains(got, want) {
			t.Errorf("%s: got %q", text, got)
		}
	}
}

func TestThirdPerson(t *testing.T) {
	for gloss, want := range map[string]string{
		"go out": "goes out", "study": "studies", "play": "plays", "be at": "is at",
		"have": "has", "can": "can", "watch": "watches",
	} {
		if got := thirdPerson(gloss); got != want {
			t.Errorf("%s: got %s", gloss, got)
		}
	}
}
