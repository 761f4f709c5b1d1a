package fit

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/internal/engine/dependency"
	"github.com/zhparse/zhparse/internal/engine/setup"
	"github.com/zhparse/zhparse/internal/input/config"
)

// attachments lets a place phrase describe a verb or a noun. The written costs always choose the noun.
const attachments = `format = 2
category = "cat"
words = '''
%s
see   | verb  | |
here  | place | |
'''
[types]
category = "s np vp v pp"
kind = "named common"
[features]
cat = "category"
kind = "kind"
[class.name]
equations = "cat = np; kind = named"
[class.noun]
equations = "cat = np; kind = common"
[class.verb]
equations = "cat = v"
[class.place]
equations = "cat = pp"
[rule.subject]
daughters = "subject head"
equations = "mother.cat = s; subject.cat = np; head.cat = vp"
notes = { subject = "nsubj" }
[rule.object]
daughters = "head object"
equations = "mother.cat = vp; head.cat = v; object.cat = np"
notes = { object = "obj" }
[rule.verb-place]
daughters = "head place"
equations = "mother.cat = vp; head.cat = vp; place.cat = pp"
cost = 1
[rule.noun-place]
daughters = "head place"
equations = "mother.cat = np; head.cat = np; place.cat = pp; mother.kind = head.kind"
[preference.name-described]
rules = "noun-place"
when = "head.kind = named"
[preference.name-subject]
rules = "subject"
when = "subject.kind = named"
[[root]]
when = "cat = s"
`

func write(t *testing.T, path, text string) string {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

// corpus writes the grammar, and a treebank in which a place describes a common noun but never a name.
func corpus(t *testing.T) (settings config.Config, treebank string) {
	var words, rows strings.Builder
	for i := range 120 {
		class, head := "noun", 3
		if i%2 == 0 {
			class, head = "name", 2
		}
		fmt.Fprintf(&words, "n%d | %s\n", i, class)
		object, place := fmt.Sprintf("n%d 2 obj", i), fmt.Sprintf("here %d obl", head)
		for j, row := range []string{"n1 2 nsubj", "see 0 root", object, place} {
			cells := strings.Fields(row)
			fmt.Fprintf(&rows, "%d\t%s\t_\t_\t_\t_\t%s\t%s\t_\t_\n", j+1, cells[0], cells[1], cells[2])
		}
		rows.WriteString("\n")
	}
	settings = config.Defaults()
	settings.Grammar, settings.Output.Jobs = t.TempDir(), 2
	write(t, filepath.Join(settings.Grammar, "grammar.toml"), fmt.Sprintf(attachments, words.String()))
	return settings, write(t, filepath.Join(t.TempDir(), "bank.conllu"), rows.String())
}

func run(t *testing.T, settings config.Config, files ...string) *Result {
	t.Helper()
	result, err := Run(t.Context(), settings, files, func(string) {})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestAFitLearnsWhatHelps(t *testing.T) {
	settings, treebank := corpus(t)
	result := run(t, settings, treebank)
	before, after := result.Written[4], result.Fitted[4]
	if after.What != "heads" || before.Percent > 95 || after.Percent != 100 || after.Sentences != result.HeldOut {
		t.Errorf("got %+v and %+v, of %d held out", before, after, result.HeldOut)
	}

	write(t, filepath.Join(settings.Grammar, "costs.toml"), result.Costs)
	engine, err := setup.Engine(settings)
	if err != nil || len(engine.Language.Notices) > 0 {
		t.Fatalf("loading the costs: %v, %v", err, engine)
	}
	for text, want := range map[string]int{"n3 see n2 here": 2, "n2 see n3 here": 3} {
		s, _ := engine.Parse(t.Context(), text)
		first := s.Readings(1)[0]
		if got := dependency.Convert(s.Chart, first.Trees, first.Bindings)[3].Head; got != want {
			t.Errorf("%s: here depends on word %d, want %d", text, got, want)
		}
	}

	settings.Output.Jobs = 1
	if again := run(t, settings, treebank); again.Costs != result.Costs {
		t.Errorf("a second fit, with the first in place, gave\n%s\nand not\n%s", again.Costs, result.Costs)
	}
}

func TestContextsLearnWhatNoPreferenceSays(t *testing.T) {
	settings, treebank := corpus(t)
	path := filepath.Join(settings.Grammar, "grammar.toml")
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	write(t, path, strings.ReplaceAll(string(text), "head.kind = named", "head.cat = np"))
	result := run(t, settings, treebank)
	if heads := result.Fitted[4]; heads.Percent != 100 || !strings.Contains(result.Costs, `[costs.context."from @name"]`) {
		t.Errorf("got %+v, with\n%s", heads, result.Costs)
	}
}

func TestListedRulesOutweighATreebank(t *testing.T) {
	settings, treebank := corpus(t)
	suite := write(t, filepath.Join(t.TempDir(), "own.txt"), `n3 see n5 here | verb-place !noun-place
n3 see n5 | verb-place
`)
	if unmet := run(t, settings, treebank, suite).Unmet; !slices.Equal(unmet, []string{"n3 see n5"}) {
		t.Errorf("got %q, but only the line that has no such reading should be unmet", unmet)
	}
}

func TestCostsThatDropAPreferenceStillLoad(t *testing.T) {
	settings, _ := corpus(t)
	write(t, filepath.Join(settings.Grammar, "costs.toml"), "format = 2\n[costs]\ndropped = 'name-subject'\n")
	engine, err := setup.Engine(settings)
	if err != nil || len(engine.Language.Grammar.Spec.Preferences) != 1 {
		t.Errorf("got %v, %v", engine, err)
	}
}

func TestScoreGivesTheFiguresOfEachKindOfFile(t *testing.T) {
	settings, treebank := corpus(t)
	engine, err := setup.Engine(settings)
	if err != nil {
		t.Fatal(err)
	}
	file := func(name, text string) string { return write(t, filepath.Join(t.TempDir(), name), text) }
	for path, want := range map[string]string{
		treebank: "parsed 100, vouched for 100, good starred 0, subjects and objects, F1 100, heads 87.5",
		file("suite.txt", "n1 see n2 | object\nn1 see\n*n1 see n3\n"): "parsed 50, vouched for 50, good starred 0, " +
			"wrong accepted 100, rules as listed 100",
		file("roles.tsv", "k\tn1 see\tsee:subject:n1\n"): "all roles right 0, at most two readings 0, " +
			"at most eight readings 0",
		file("pairs.tsv", "k\tn1 see n2\tn1 here see n2\tn1 see n2\n"): "vouched for 100, wrong accepted 100, " +
			"wrong starred 0, corrected 0, both right 0",
	} {
		figures, err := Score(t.Context(), engine, []string{path}, Options{Notify: func(string) {}})
		var got []string
		for _, f := range figures {
			got = append(got, fmt.Sprint(f.What, " ", f.Percent))
		}
		if err != nil || strings.Join(got, ", ") != want {
			t.Errorf("%s: got %q, %v; want %s", filepath.Base(path), got, err, want)
		}
	}
}

func TestWrongSentencesMakeTheirRulesDearer(t *testing.T) {
	settings, _ := corpus(t)
	var suite, pairs strings.Builder
	for i := 1; i < 60; i += 2 {
		fmt.Fprintf(&suite, "n%d see n1\n*n%d here see n1\n", i, i)
		fmt.Fprintf(&pairs, "place\tn%d see n1\tn%d here see n1\t\n", i, i)
	}
	for name, text := range map[string]string{"suite.txt": suite.String(), "pairs.tsv": pairs.String()} {
		result := run(t, settings, write(t, filepath.Join(t.TempDir(), name), text))
		write(t, filepath.Join(settings.Grammar, "costs.toml"), result.Costs)
		engine, err := setup.Engine(settings)
		if err != nil {
			t.Fatal(err)
		}
		if rule := engine.Language.Grammar.Rules[3]; rule.Cost <= 0 {
			t.Errorf("%s: %s costs %g", name, rule.Name, rule.Cost)
		}
	}
}

func TestBadFilesAreNamedWithTheirLine(t *testing.T) {
	settings, _ := corpus(t)
	for name, c := range map[string][2]string{
		"a.conllu": {"# text\n1\tn1\n", "a.conllu:2: a CoNLL-U word has 10 cells"},
		"b.conllu": {"1\tn1\t_\t_\t_\t_\t_\troot\t_\t_\n", `b.conllu:1: the head "_"`},
		"c.conllu": {"1\tn1\t_\t_\t_\t_\t7\troot\t_\t_\n", "c.conllu:1: the sentence that ends here has a head past"},
		"d.tsv":    {"kind\tn1 see n2\n", "d.tsv:1: a row has 3 cells"},
		"e.tsv":    {"kind\tn1 see n2\tsee:n1\n", `e.tsv:1: "see:n1" is no role`},
		"f.txt":    {"# nothing\n", "f.txt has no sentence"},
		"h.txt":    {"n1 see n2 | object objcet\n", `h.txt:1: the grammar has no rule or class "objcet"`},
		"g.txt":    {"see see\n", "there is nothing to fit"},
	} {
		_, err := Run(t.Context(), settings, []string{write(t, filepath.Join(t.TempDir(), name), c[0])}, func(string) {})
		if err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%s: got %v, want %s", name, err, c[1])
		}
	}
}

func TestCostsForNamesThatAreGoneAreNoticed(t *testing.T) {
	settings, _ := corpus(t)
	write(t, filepath.Join(settings.Grammar, "costs.toml"),
		"format = 2\n[costs.rule]\ngone = 1\nverb-place = 0.5\n[costs.word]\n'see verb' = 2\n")
	engine, err := setup.Engine(settings)
	if err != nil {
		t.Fatal(err)
	}
	g := engine.Language.Grammar
	if notices := engine.Language.Notices; len(notices) != 1 || !strings.Contains(notices[0], "lacks 1 of the names") ||
		g.Rules[2].Cost != 1.5 || g.Entries[120].Cost != 2 {
		t.Errorf("got %q, a rule of %g and a word of %g", notices, g.Rules[2].Cost, g.Entries[120].Cost)
	}
}

func TestAContextWithNoSideIsAFault(t *testing.T) {
	settings, _ := corpus(t)
	write(t, filepath.Join(settings.Grammar, "costs.toml"), "format = 2\n[costs.context.'near see']\nobject = 1\n")
	if _, err := setup.Engine(settings); err == nil || !strings.Contains(err.Error(), "costs.toml:2") {
		t.Errorf("got %v", err)
	}
}

func TestMinimizeFindsTheBottomOfRosenbrocksValley(t *testing.T) {
	x := minimize([]float64{-1.2, 1}, func(x, gradient []float64) float64 {
		a, b := 1-x[0], x[1]-x[0]*x[0]
		gradient[0], gradient[1] = -2*a-40*x[0]*b, 20*b
		return a*a + 10*b*b
	})
	if math.Abs(x[0]-1)+math.Abs(x[1]-1) > 1e-3 {
		t.Errorf("got %v", x)
	}
}
