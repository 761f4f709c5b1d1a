package generate

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/internal/engine/analysis"
)

func draw(t *testing.T, engine *analysis.Engine, wish Wish, count int) (sentences []string, distinct int, err error) {
	distinct, err = Random(t.Context(), engine, wish, count, func(text string) error {
		sentences = append(sentences, text)
		return nil
	})
	return sentences, distinct, err
}

func sample(t *testing.T, engine *analysis.Engine, wish Wish, count int) []string {
	t.Helper()
	sentences, _, err := draw(t, engine, wish, count)
	if err != nil || len(sentences) != count {
		t.Fatalf("%+v: got %q, %v", wish, sentences, err)
	}
	return sentences
}

func TestRandomSentencesAreGrammaticalAndFollowTheSeed(t *testing.T) {
	for _, name := range []string{"zh", "vi", small, "../../../lex/internal/fcfg/testdata/attachment.fcfg"} {
		engine, wish := engineOf(t, name), Wish{Seed: 1, Shortest: 3, Longest: 4}
		sentences := sample(t, engine, wish, 10)
		for _, text := range sentences {
			if s, err := engine.Parse(t.Context(), text); err != nil || s.Verdict != analysis.Grammatical {
				t.Errorf("%s: %s is not grammatical", name, text)
			}
		}
		if again := sample(t, engine, wish, 10); !slices.Equal(again, sentences) {
			t.Errorf("%s: one seed gives %q and %q", name, sentences, again)
		}
		if wish.Seed++; name != "zh" && slices.Equal(sample(t, engine, wish, 10), sentences) {
			t.Errorf("%s: two seeds give %q", name, sentences)
		}
	}
}

func TestAWishIsFulfilled(t *testing.T) {
	has := func(part string) func(string) bool { return func(s string) bool { return strings.Contains(s, part) } }
	for _, c := range []struct {
		grammar string
		wish    Wish
		holds   func(string) bool
	}{
		{"en", Wish{Shortest: 12, Longest: 12}, func(s string) bool { return len(strings.Fields(s)) == 12 }},
		{"zh", Wish{Word: "把", Shortest: 4, Longest: 5}, has("把")},
		{small, Wish{Word: "mice"}, has("mice")},
		{small, Wish{Rule: "object", Word: "Lee"}, func(s string) bool { return has(" see")(s) && has("Lee")(s) }},
	} {
		for _, text := range sample(t, engineOf(t, c.grammar), c.wish, 8) {
			if !c.holds(text) {
				t.Errorf("%+v gives %s", c.wish, text)
			}
		}
	}
}

func TestAWishThatCannotBeFulfilled(t *testing.T) {
	engine := engineOf(t, small)
	for wish, want := range map[Wish]string{
		{Word: "zebra"}:                           `does not list the word "zebra"`,
		{Rule: "objet"}:                           `did you mean "object"?`,
		{Shortest: 3, Longest: 2}:                 "with the shorter first",
		{Shortest: 2, Longest: 2, Rule: "object"}: "found no sentence of length 2, built with the rule object",
	} {
		if _, _, err := draw(t, engine, wish, 1); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %s", wish, err, want)
		}
	}
}

func TestAFiniteLanguageIsUsedUpAndThenRepeated(t *testing.T) {
	path := filepath.Join(t.TempDir(), "finite.fcfg")
	rules := "S -> D N[NUM=?n] V[NUM=?n]\nD -> 'the' |\nN[NUM=sg] -> 'dog'\nN[NUM=pl] -> 'dogs'\n" +
		"V[NUM=sg] -> 'barks'\nV[NUM=pl] -> 'bark'\n"
	if err := os.WriteFile(path, []byte(rules), 0o600); err != nil {
		t.Fatal(err)
	}
	sentences, distinct, err := draw(t, engineOf(t, path), Wish{}, 6)
	want := []string{"dog barks", "dogs bark", "the dog barks", "the dogs bark"}
	if err != nil || len(sentences) != 6 || distinct != 4 ||
		!slices.Equal(slices.Sorted(slices.Values(sentences[:4])), want) {
		t.Errorf("got %q, %d, %v", sentences, distinct, err)
	}
}
