package generate_test

import (
	"slices"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/engine/generate"
	"github.com/zhparse/zhparse/lex"
)

func textbookEngine(t *testing.T, name string) *analysis.Engine {
	t.Helper()
	language, err := lex.Load(lex.Options{Grammar: name})
	if err != nil {
		t.Fatal(err)
	}
	return analysis.New(language, analysis.Settings{Limits: chart.Limits{Edges: 200_000, Beam: 60}, K: 2})
}

func TestTheTextbookGrammarsTranslateEachConstruction(t *testing.T) {
	zh, en := textbookEngine(t, "textbook-zh"), textbookEngine(t, "textbook-en")
	translates := func(from, to *analysis.Engine, text, want string) {
		generator, err := generate.New(to)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := generator.Translate(t.Context(), from, text); err != nil || !slices.Contains(got, want) {
			t.Errorf("%s gives %q, %v; want %s among them", text, got, err, want)
		}
	}
	for _, pair := range [][2]string{
		{"猫追狗", "cats chase dogs"},
		{"我买了三本书", "I bought three books"},
		{"我没买那两本书", "I did not buy those two books"},
		{"猫把鱼吃了", "the cat ate the fish"},
		{"这条鱼被那只猫吃了", "this fish was eaten by that cat"},
		{"他在看这本书", "he is reading this book"},
		{"他是一个老师吗", "is he a teacher"},
		{"他喜欢谁", "who does he like"},
		{"他喜欢自己", "he likes himself"},
		{"我买的那本书很好", "that book that I buy is good"},
		{"我请他喝茶", "I ask him to drink tea"},
		{"我去北京买这本书", "I go to Beijing in order to buy this book"},
		{"他在北京工作", "he works in Beijing"},
		{"这本书我看过", "this book I have read"},
	} {
		translates(zh, en, pair[0], pair[1])
		translates(en, zh, pair[1], pair[0])
	}
}
