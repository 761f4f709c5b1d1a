package explain

import (
	"slices"
	"strings"
	"testing"
)

func TestEveryExerciseHasOneAnswerAndAReasonAgainstEachOtherChoice(t *testing.T) {
	for _, c := range [][2]string{
		{"textbook-en", "She chased the dogs"}, {"textbook-en", "Kim sleep"}, {"textbook-en", "Him sleeps"},
		{"textbook-en", "Sandy, Kim likes"}, {"textbook-zh", "我买的书"}, {"zh", "小猫吃鱼"}, {"zh", "三支蛋糕"},
		{"en", "the dog barks"},
	} {
		trace, count := traceOf(t, c[0], c[1], OneReading), 0
		for i := range trace.Len() {
			for _, q := range trace.Exercises(i) {
				count++
				if q.Step != i || len(distinct(q.Choices)) != len(q.Choices) || slices.Index(q.Faults, "") != q.Answer ||
					slices.Contains(q.Faults[q.Answer+1:], "") || q.Explanation == "" {
					t.Errorf("%s: %+v", c[1], q)
				}
			}
		}
		if count == 0 {
			t.Errorf("%s has no exercise", c[1])
		}
	}
}

func TestExercises(t *testing.T) {
	for _, c := range []struct {
		sentence, at string
		exercise     Exercise
		want         string // the answer, or the error
	}{
		{"Kim chased Sandy", "phrase chased_Sandy", Exercise{Kind: GiveValue, Path: "COMPS"}, "<>"},
		{"Kim chased Sandy", "phrase chased_Sandy", Exercise{Kind: GiveValue, Path: "val|spr"}, "<NP>"},
		{"Kim chased Sandy", "phrase chased_Sandy", Exercise{Kind: GiveValue, Path: "MODE"}, "prop"},
		{"Sandy, Kim likes", "phrase Kim_likes", Exercise{Kind: GiveValue, Path: "GAP"}, "<NP>"},
		{"the dog barks", "phrase the_dog", Exercise{Kind: PlaceTag, Path: "HEAD"}, `on the HEAD of "dog"`},
		{"Him sleeps", "failure", Exercise{Kind: UnifyTwo}, "a clash at CASE"},
		{"Him sleeps", "failure", Exercise{Kind: FindCulprit}, "head-specifier-schema"},
		{"Kim sleeps", "result", Exercise{Kind: GiveBound, Types: []string{"simple", "completed"}}, "perfective"},
		{"Kim sleeps", "result", Exercise{Kind: GiveBound, Types: []string{"human", "fem"}}, "fem"},
		{"Kim sleeps", "result", Exercise{Kind: GiveBound, Types: []string{"sg", "pl"}}, noBound},
		{"Kim sleeps", "result", Exercise{Kind: GiveBound, Types: []string{"sg", "x"}}, `the grammar has no type "x"`},
		{"Kim sleeps", "phrase Kim_sleeps", Exercise{Kind: GiveValue, Path: "X"}, "the mother at this step has no X"},
		{"Kim sleeps", "phrase Kim_sleeps", Exercise{Kind: FindCulprit}, "nothing is ruled out"},
		{"Him sleeps", "failure", Exercise{Kind: PlaceTag, Path: "HEAD"}, "the rule fails at this step"},
	} {
		trace := traceOf(t, "textbook-en", c.sentence, OneReading)
		q, err := trace.Exercise(firstStep(t, trace, c.at), c.exercise)
		if err != nil && !strings.HasPrefix(err.Error(), c.want) || err == nil && q.Choices[q.Answer] != c.want {
			t.Errorf("%s, %v: got %+v, %v; want %s", c.sentence, c.exercise, q, err, c.want)
		}
	}
}

func TestASpecifierIsTheCandidateOfItsHead(t *testing.T) {
	trace := traceOf(t, "textbook-en", "Kim sleeps", EveryPhrase)
	q, err := trace.Exercise(firstStep(t, trace, "phrase Kim_sleeps"), Exercise{Kind: UnifyTwo})
	if err != nil || !strings.HasPrefix(q.Ask, `"Kim" has`) || !strings.Contains(q.Choices[q.Answer], "CASE nominative") {
		t.Errorf("got %+v, %v", q, err)
	}
}
