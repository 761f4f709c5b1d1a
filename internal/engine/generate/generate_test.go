package generate

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/lex"
)

const small = "testdata/small"

func engineOf(t testing.TB, grammar string) *analysis.Engine {
	t.Helper()
	language, err := lex.Load(lex.Options{Grammar: grammar})
	if err != nil {
		t.Fatal(err)
	}
	return analysis.New(language, analysis.Settings{Limits: chart.Limits{Edges: 350_000, Beam: 40}, K: 2})
}

func generatorOf(t testing.TB, engine *analysis.Engine) *Generator {
	t.Helper()
	g, err := New(engine)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// meaning wraps some relations in an MRS whose index is e1.
func meaning(relations ...string) string {
	return "[ INDEX: e1 RELS: < [ " + strings.Join(relations, " ] [ ") + " ] > ]"
}

const (
	sleeps = "_sleep_v ARG0: e1 ARG1: x2"
	some   = "some_q ARG0: x2"
	kim    = `named ARG0: x2 CARG: "Kim"`
)

func TestSentencesOfAMeaning(t *testing.T) {
	g := generatorOf(t, engineOf(t, small))
	for _, c := range []struct{ name, mrs, want string }{
		{"a constant chooses the name", meaning(sleeps, kim), "Kim sleeps"},
		{"an open property gives every form", meaning(sleeps, some, "_cat_n ARG0: x2"), "cat sleeps|cats sleep"},
		{"the VPM runs backwards", meaning(sleeps, some, `"_CAT_n_rel" ARG0: x2 [ NUM: pl ]`), "cats sleep"},
		{"an inward row needs its very name", meaning(sleeps, some, "_cat_n ARG0: x2 [ NUM: plural ]"), "cats sleep"},
		{"an irregular form", meaning(sleeps, some, "_mouse_n ARG0: x2 [ NUM: pl ]"), "mice sleep"},
		{"the last word inflects", meaning(sleeps, some, "_fly_n ARG0: x2 [ NUM: pl ]"), "fruit flies sleep"},
		{"a triggered word says a property", meaning("_sleep_v ARG0: e1 [ SF: ques ] ARG1: x2", kim), "Kim sleeps eh"},
		{
			"modifiers come in any order",
			meaning(sleeps, some, "_cat_n ARG0: x2 [ NUM: sg ]", "_big_a ARG0: e3 ARG1: x2", "_old_a ARG0: e4 ARG1: x2"),
			"big old cat sleeps|old big cat sleeps",
		},
		{
			"two variables of one predicate keep their roles",
			meaning("_see_v ARG0: e1 ARG1: x2 ARG2: x3", some, "some_q ARG0: x3",
				"_cat_n ARG0: x3 [ NUM: sg ]", "_cat_n ARG0: x2 [ NUM: pl ]"),
			"cats see cat",
		},
	} {
		got, err := g.FromText(t.Context(), c.mrs)
		if !strings.Contains(c.mrs, "SF") { // with SF open, a question has the meaning too
			got = slices.DeleteFunc(got, func(s string) bool { return strings.HasSuffix(s, " eh") })
		}
		if err != nil || strings.Join(got, "|") != c.want {
			t.Errorf("%s: got %q, %v; want %s", c.name, got, err, c.want)
		}
	}
}

func TestAFailureNamesItsCause(t *testing.T) {
	g := generatorOf(t, engineOf(t, small))
	for mrs, want := range map[string]string{
		"[ RELS: <":                                   "malformed at character 10",
		meaning(sleeps, "_kat_n ARG0: x2"):            `has the predicate _kat_n: did you mean "_cat_n"?`,
		meaning(`named ARG0: x2 CARG: "Jo"`):          `fits [ named ARG0: x2 CARG: "Jo" ]`,
		meaning(sleeps, "_cat_n ARG0: x2"):            "the largest phrase leaves out",
		meaning(some, "_cat_n ARG0: x2"):              "none is a sentence",
		meaning("_cat_n ARG0: e2 [ NUM: sg ]"):        "e2 cannot have AGR: singular",
		meaning(slices.Repeat([]string{some}, 65)...): "at most 64",
	} {
		if got, err := g.FromText(t.Context(), mrs); got != nil || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %q, %v; want %s", mrs, got, err, want)
		}
	}
	if _, err := New(engineOf(t, "en")); err == nil || !strings.Contains(err.Error(), "en has no MRS") {
		t.Errorf("a TOML grammar: got %v", err)
	}
}

func TestTheSearchEnds(t *testing.T) {
	engine, relations := engineOf(t, small), []string{sleeps, some, "_cat_n ARG0: x2"}
	for _, id := range "3456789" {
		relations = append(relations, "_big_a ARG1: x2 ARG0: e"+string(id), "_old_a ARG1: x2 ARG0: e1"+string(id))
	}
	engine.Settings.Limits.Edges = 2000
	g := generatorOf(t, engine)
	if _, err := g.FromText(t.Context(), meaning(relations...)); !errors.Is(err, ErrBudget) {
		t.Errorf("got %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := g.FromText(ctx, meaning(relations...)); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestAMeaninglessWordIsNotAddedForEver(t *testing.T) {
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS(small)); err != nil {
		t.Fatal(err)
	}
	text, err := os.ReadFile(filepath.Join(folder, "grammar.tdl"))
	if err != nil {
		t.Fatal(err)
	}
	// The sentence counts its tags, so each gives a new sign.
	counting := strings.NewReplacer("ARGS list ]", "ARGS list, TAGS list ]",
		"CAT ended,", "CAT open, TAGS < string . #tags >, ARGS.FIRST.TAGS #tags,").Replace(string(text))
	if err := os.WriteFile(filepath.Join(folder, "grammar.tdl"), []byte(counting), 0o600); err != nil {
		t.Fatal(err)
	}
	got, err := generatorOf(t, engineOf(t, folder)).FromText(t.Context(), meaning(sleeps, kim))
	if want := "Kim sleeps|Kim sleeps eh|Kim sleeps eh eh"; err != nil || strings.Join(got, "|") != want {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestARandomSentenceIsGeneratedFromItsOwnMeaning(t *testing.T) {
	for _, name := range []string{small, "textbook-en", "textbook-zh"} {
		engine := engineOf(t, name)
		g := generatorOf(t, engine)
		for _, text := range sample(t, engine, Wish{Seed: 1, Shortest: 2, Longest: 3}, 10) {
			if strings.HasSuffix(text, " um") {
				continue // no trigger rule brings it in
			}
			if got, err := g.Translate(t.Context(), engine, text); !slices.Contains(got, text) {
				t.Errorf("%s: %s gives %q, %v", name, text, got, err)
			}
		}
	}
}

func TestTranslation(t *testing.T) {
	zh, en := engineOf(t, "textbook-zh"), engineOf(t, "textbook-en")
	for _, c := range []struct {
		from, to          *analysis.Engine
		text, has, hasNot string
	}{
		{zh, en, "猫追狗", "the cat chases the dog", "the dog chases the cat"},
		{zh, en, "大狗追小猫", "a big dog chases small cats", "a small dog chases big cats"},
		{en, zh, "The cat chases the dog.", "猫追狗", "狗追猫"},
		{en, zh, "Kim is happy", "金姆很高兴", "金姆是高兴"},
	} {
		got, err := generatorOf(t, c.to).Translate(t.Context(), c.from, c.text)
		if err != nil || !slices.Contains(got, c.has) || slices.Contains(got, c.hasNot) {
			t.Errorf("%s: got %q, %v", c.text, got, err)
		}
	}
	for text, want := range map[string]string{
		"the zebra sleeps": "textbook-en does not have the word zebra",
		"cat the sleeps":   "textbook-en has no reading",
		"Kim sleeps":       "only the words that both grammars have",
	} {
		_, err := generatorOf(t, engineOf(t, small)).Translate(t.Context(), en, text)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}

func BenchmarkTranslate(b *testing.B) {
	zh, g := engineOf(b, "textbook-zh"), generatorOf(b, engineOf(b, "textbook-en"))
	for b.Loop() {
		if _, err := g.Translate(b.Context(), zh, "猫追狗"); err != nil {
			b.Fatal(err)
		}
	}
}
