package lex

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
)

func mustLoad(t testing.TB, options Options) *Language {
	t.Helper()
	language, err := Load(options)
	if err != nil {
		t.Fatal(err)
	}
	return language
}

func mustRead(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func parse(t testing.TB, language *Language, parser *chart.Parser, sentence string) *chart.Chart {
	t.Helper()
	lattice, err := language.Lattice(sentence)
	if err != nil {
		t.Fatalf("%s: %v", sentence, err)
	}
	parsed, err := parser.Parse(t.Context(), lattice, chart.Limits{Edges: 100_000})
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

// trees lists a sentence's readings, best first.
func trees(t *testing.T, language *Language, sentence string) (all []string) {
	t.Helper()
	for tree := range parse(t, language, chart.NewParser(language.Grammar), sentence).Readings() {
		all = append(all, brackets(tree))
	}
	return all
}

func brackets(tree *chart.Tree) string {
	parts := []string{tree.Edge.Label}
	if tree.Word != nil && tree.Word.Entry.Note("bare") == "yes" {
		return tree.Word.Form
	} else if tree.Word != nil {
		parts = append(parts, tree.Word.Form)
	}
	for _, daughter := range tree.Daughters {
		parts = append(parts, brackets(daughter))
	}
	return "(" + strings.Join(parts, " ") + ")"
}

func checkSuite(t *testing.T, language *Language, suite string) {
	t.Helper()
	for line := range strings.Lines(suite) {
		sentence, bad := strings.CutPrefix(strings.TrimSpace(line), "*")
		if sentence == "" || sentence[0] == '#' {
			continue
		}
		if got := trees(t, language, sentence); (got == nil) != bad {
			t.Errorf("%s has the readings %q", strings.TrimSpace(line), got)
		}
	}
}

func TestSuitesOfTheSmallGrammars(t *testing.T) {
	for _, name := range []string{"starter", "vi", "en"} {
		checkSuite(t, mustLoad(t, Options{Grammar: name}), mustRead(t, "grammars/"+name+"/sentences.txt"))
	}
}

func TestReadings(t *testing.T) {
	for _, test := range []struct{ grammar, sentence, want string }{
		{"starter", "小猫吃鱼", "(S (NP (adj 小) (NP 猫)) (VP (v 吃) (NP 鱼)))"},
		{"vi", "Qua\u0309 bo\u0301ng", "(NP (NK Qua\u0309) (NT bo\u0301ng))"},
		{"vi", "quả chuối", "(NP (NK quả) (NT chuối))"},
		{"vi", "hai con cá sấu", "(NP (NUM hai) (NP (NK con) (NA cá sấu)))"},
		{"en", "He saw the saw.", "(S (NP (PRO He)) (VP (V saw) (NP (ART the) (N saw))))"},
		{"en", "the fish cry", "(S (NP (ART the) (N fish)) (VP (V cry)))"},
	} {
		if got := trees(t, mustLoad(t, Options{Grammar: test.grammar}), test.sentence); !slices.Equal(got,
			[]string{test.want}) {
			t.Errorf("%s: got %q, want %s", test.sentence, got, test.want)
		}
	}
}

func TestEveryVietnameseNounHasAClassifier(t *testing.T) {
	vi := mustLoad(t, Options{Grammar: "vi"})
	forms := map[string][]string{}
	for _, entry := range vi.Grammar.Entries {
		forms[entry.Class.Name] = append(forms[entry.Class.Name], entry.Form)
	}
	for _, noun := range slices.Concat(forms["thing"], forms["animal"], forms["person"]) {
		if !slices.ContainsFunc(forms["classifier"],
			func(classifier string) bool { return trees(t, vi, classifier+" "+noun) != nil }) {
			t.Errorf("no classifier takes %s", noun)
		}
	}
}

func TestTreesAreThoseOfNLTK(t *testing.T) {
	language := mustLoad(t, Options{Grammar: "testdata/corners.fcfg"})
	for line := range strings.Lines(mustRead(t, "testdata/corners.txt")) {
		columns := strings.Split(strings.TrimSpace(line), "\t")
		if got := slices.Sorted(slices.Values(trees(t, language, columns[0]))); !slices.Equal(got, columns[1:]) {
			t.Errorf("%s: got %q, want %q", columns[0], got, columns[1:])
		}
	}
}

func BenchmarkAttachment(b *testing.B) {
	language := mustLoad(b, Options{Grammar: "internal/fcfg/testdata/attachment.fcfg"})
	for b.Loop() {
		parsed := parse(b, language, chart.NewParser(language.Grammar),
			"我 跟 朋友 的 孩子 研究 喜欢 猫 的 老师 和 学生 的 朋友 的 工作")
		if parsed.Count().Sign() == 0 {
			b.Fatal("no reading")
		}
	}
}
