package explain

import (
	"strings"
	"testing"
)

func choiceOf(t *testing.T, grammar, text string) *Choice {
	t.Helper()
	sentence := parse(t, grammar, text)
	return NewChoice(sentence, sentence.Readings(100))
}

func TestOneQuestionTellsWhoBit(t *testing.T) {
	fork, asks := choiceOf(t, "zh", "咬死了猎人的狗").Next()
	if !asks || !strings.HasPrefix(fork.Ask, "Who") || !strings.Contains(fork.Ask, "bite") {
		t.Fatalf("got %+v", fork)
	}
	if other, _ := fork.Unsure.Next(); other.Ask == fork.Ask {
		t.Errorf("%q is asked again", fork.Ask)
	}
}

func TestARepeatedWordIsToldApart(t *testing.T) {
	sentence := parse(t, "zh", "我喜欢喜欢中国的女孩")
	for at, f := range newNarrator(sentence).factsOf(sentence.Readings(1)[0]) {
		if want := map[int]string{1: "the first 喜欢", 3: "the second 喜欢"}[at.start]; at.matter == ofRole &&
			!strings.Contains(f.ask, want) {
			t.Errorf("%q lacks %q", f.ask, want)
		}
	}
}

func TestQuestionsReachEveryReading(t *testing.T) {
	const text = "I saw a dog in the park with a fish"
	choice, reached, deepest := choiceOf(t, "en", text), 0, 0
	var follow func(c *Choice, asked int)
	follow = func(c *Choice, asked int) {
		fork, asks := c.Next()
		if !asks && len(c.Ranks) == 1 {
			reached, deepest = reached+1, max(deepest, asked)
		}
		for _, option := range fork.Options {
			follow(option.Left, asked+1)
		}
	}
	if follow(choice, 0); reached < 4 || reached != len(choice.Ranks) || deepest > 3 {
		t.Errorf("%d of %d readings are reached, in up to %d questions", reached, len(choice.Ranks), deepest)
	}
}
