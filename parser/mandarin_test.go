package parser_test

import (
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/zhparse/zhparse/lex"
	"github.com/zhparse/zhparse/parser"
	"github.com/zhparse/zhparse/parser/result"
)

func collectRules(tree result.Tree, into map[string]bool) {
	into[tree.Rule] = true
	for _, child := range tree.Children {
		collectRules(child, into)
	}
}

func TestMandarinConstructions(t *testing.T) {
	p := mandarin(t)
	exercised := map[string]bool{}
	for line := range strings.Lines(constructionSuites(t)) {
		sentence, expected, _ := strings.Cut(line, "|")
		sentence, isBad := strings.CutPrefix(strings.TrimSpace(sentence), "*")
		sentence, isStrained := strings.CutPrefix(sentence, "?")
		if sentence == "" || sentence[0] == '#' {
			continue
		}
		got, err := p.Parse(t.Context(), sentence)
		if err != nil {
			t.Fatal(err)
		}
		if isBad == (got.Verdict == result.Grammatical) && !isStrained || isStrained && got.Verdict != result.Doubtful {
			t.Errorf("%s is %s", strings.TrimSpace(line), got.Verdict)
		}
		if isBad || got.Status != result.Parsed {
			continue
		}
		used := map[string]bool{}
		collectRules(got.Readings[0].Tree, used)
		collectRules(got.Readings[0].Tree, exercised)
		for _, rule := range strings.Fields(expected) {
			if rule, forbidden := strings.CutPrefix(rule, "!"); used[rule] == forbidden {
				t.Errorf("%s: the first reading uses %s: %t", sentence, rule, used[rule])
			}
		}
	}
	language, err := lex.Load(lex.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, rule := range language.Grammar.Rules {
		if !exercised[rule.Name] || rule.Doc == "" {
			t.Errorf("rule %s needs a doc, and a sentence in testdata/mandarin.txt", rule.Name)
		}
	}
}

// constructionSuites joins the texts of testdata/mandarin*.txt.
func constructionSuites(t *testing.T) string {
	t.Helper()
	paths, err := filepath.Glob("testdata/mandarin*.txt")
	if err != nil {
		t.Fatal(err)
	}
	var suites []string
	for _, path := range paths {
		suite, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		suites = append(suites, string(suite))
	}
	return strings.Join(suites, "\n")
}

// Alternatives that overlap, or two entries that differ in nothing that shows, would give the same tree twice.
func TestNoTreeIsListedTwice(t *testing.T) {
	p := mandarin(t)
	for _, row := range table(t, "testdata/roles.tsv") {
		got, err := p.Parse(t.Context(), row[1])
		if err != nil {
			t.Fatal(err)
		}
		for i, reading := range got.Readings {
			same := func(other result.Reading) bool { return reflect.DeepEqual(other.Tree, reading.Tree) }
			if first := slices.IndexFunc(got.Readings, same); first < i {
				t.Errorf("%s: readings %d and %d are one tree", row[1], first+1, i+1)
			}
		}
	}
}

// Words match if one holds the other, since there are several right ways to cut them.
func TestTheFirstReadingKnowsWhoDidWhat(t *testing.T) {
	p := mandarin(t)
	overlap := func(a, b string) bool { return strings.Contains(a, b) || strings.Contains(b, a) }
	var rows [][]string
	for _, name := range []string{"roles", "roles-everyday", "roles-points"} {
		rows = append(rows, table(t, "testdata/"+name+".tsv")...)
	}
	for _, row := range rows {
		got, err := p.Parse(t.Context(), row[1])
		if err != nil || got.Status != result.Parsed {
			t.Errorf("%s has no reading: %v", row[1], err)
			continue
		}
		for triple := range strings.FieldsSeq(row[2]) {
			want := strings.Split(triple, ":")
			isRole := func(r result.Role) bool {
				return overlap(r.Predicate, want[0]) && r.Function == want[1] && overlap(r.Filler, want[2])
			}
			isWord := func(w result.Word) bool { return want[1] == "object" && w.Form == want[0]+want[2] }
			if first := got.Readings[0]; !slices.ContainsFunc(first.Roles, isRole) && !slices.ContainsFunc(first.Words, isWord) {
				t.Errorf("%s lacks %s", row[1], triple)
			}
		}
	}
}

var loadMandarin = sync.OnceValues(func() (*parser.Parser, error) { return parser.Load(parser.Options{}) })

func mandarin(t *testing.T) *parser.Parser {
	t.Helper()
	p, err := loadMandarin()
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func table(t *testing.T, path string) (rows [][]string) {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		if line[0] != '#' {
			rows = append(rows, strings.Split(strings.TrimSpace(line), "\t"))
		}
	}
	return rows
}

func TestTheFirstMeaning(t *testing.T) {
	for sentence, want := range map[string]string{
		"那个红色的书包很重": "很(重(patient 那个 书包[of 红色]))",
		"我们楼里很安静":   "很(安静(patient 楼[of 我们]里))",
		"坐车比走路快":    "快(patient 坐(agent X1, instrument 车), comparison 比 走路(agent X3))",
	} {
		got, err := mandarin(t).Parse(t.Context(), sentence)
		if err != nil || got.Status != result.Parsed {
			t.Fatalf("%s has no reading: %v", sentence, err)
		}
		if formula := got.Readings[0].Formula; formula != want {
			t.Errorf("%s means %s, want %s", sentence, formula, want)
		}
	}
}
