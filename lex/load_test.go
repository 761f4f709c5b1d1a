package lex

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/simplifiedchinese"

	"github.com/zhparse/zhparse/core/grammar"
)

// inFolder moves the test to a new folder that holds the files.
func inFolder(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(name, []byte(text), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
}

const tinyGrammar = `format = 1
category = "cat"
features.cat = ""
class.noun.equations = "cat = 'n'"
root = [{ when = "cat = 'n'" }]
`

func TestBuiltinGrammarsLoadCleanly(t *testing.T) {
	for _, summary := range Builtin() {
		language := mustLoad(t, Options{Grammar: summary.Name})
		if summary.Doc == "" || language.Files != nil || language.Notices != nil {
			t.Errorf("%+v has the files %v and the notices %v", summary, language.Files, language.Notices)
		}
	}
}

func TestAFolderIsMerged(t *testing.T) {
	inFolder(t, map[string]string{
		"g/grammar.toml": "\ufeff" + strings.ReplaceAll(tinyGrammar, "\n", "\r\n"),
		"g/a/words.toml": "format = 1\nwords = 'dog | noun'",
		"g/.#lock.toml":  "junk", "g/.git/x.toml": "junk", "g/notes.txt": "junk",
	})
	language := mustLoad(t, Options{Grammar: "g"})
	if want := []string{filepath.FromSlash("g/grammar.toml"),
		filepath.FromSlash("g/a/words.toml")}; !slices.Equal(language.Files, want) || language.Grammar.Spec.Name != "g" {
		t.Errorf("%s has the files %v", language.Grammar.Spec.Name, language.Files)
	}
	checkSuite(t, language, "dog\n*cat")
}

func TestFaultsOfAllFilesComeInOrder(t *testing.T) {
	inFolder(t, map[string]string{
		"g/grammar.toml": tinyGrammar + "[rule.r]\ndaughters = 'a b'\nprinciples = 'p'\ncots = 1",
		"g/words.toml":   "format = 1\nwords = '''\ndog | nuon\ncat\n'''",
	})
	_, err := Load(Options{Grammar: "g"})
	faults, _ := errors.AsType[grammar.Faults](err)
	var places []string
	for _, fault := range faults {
		places = append(places, filepath.Base(fault.Source.String()))
	}
	if want := "grammar.toml:8 grammar.toml:9 words.toml:3 words.toml:4"; strings.Join(places, " ") != want {
		t.Errorf("got %v, want faults at %s", err, want)
	}
}

func TestRefusals(t *testing.T) {
	inFolder(t, map[string]string{
		"empty/x.txt": "", "huge.toml": "", "bad.FCFG": "S ->\nS", "text.toml": tinyGrammar + "[text]\nunknown = 'nuon'",
		"notes.toml":        "format = 1\n[notes]\nmine = 'x'",
		"many.toml":         tinyGrammar + "words = '''" + strings.Repeat("a|noun\n", 400_000) + "'''",
		"part/grammar.toml": "format = 1\nwords = 'dog | noun'", "part/classes.toml": tinyGrammar,
	})
	if err := os.Truncate("huge.toml", maxFileBytes+1); err != nil {
		t.Fatal(err)
	}
	for want, options := range map[string]Options{
		`there is no grammar "vn"; did you mean`:           {Grammar: "vn"},
		`empty has no grammar.toml`:                        {Grammar: "empty"},
		`32 MiB`:                                           {Grammar: "huge.toml"},
		`bad.FCFG:2: expected ->`:                          {Grammar: "bad.FCFG"},
		`text.toml:7: unknown class "nuon"`:                {Grammar: "text.toml"},
		`missing.toml: cannot read this file: no such`:     {Grammar: "en", Lexicons: []string{"missing.toml"}},
		`has no principle "binding"`:                       {Grammar: "vi", Without: []string{"binding"}},
		`notes.toml:3: this note is given twice, first at`: {Grammar: "vi", Lexicons: []string{"notes.toml", "notes.toml"}},
		`the grammar grows too large`:                      {Grammar: "many.toml"},
		`name the folder`:                                  {Grammar: "part/grammar.toml"},
	} {
		if _, err := Load(options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestNotices(t *testing.T) {
	inFolder(t, map[string]string{"g.toml": "format = 1\ncategory = 'cat'\nfeatures.cat = 'entity'\n" +
		"[types]\nentity = 'animate'\nanimte = 'human'"})
	got := strings.Join(mustLoad(t, Options{Grammar: "g.toml"}).Notices, "\n")
	for _, want := range []string{"has no [[root]]", `g.toml:6: the supertype "animte"`, `did you mean "animate"?`} {
		if !strings.Contains(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestLexicons(t *testing.T) {
	legacy, err := simplifiedchinese.GB18030.NewEncoder().String(
		"format = 1\nwords = '学生 | noun | xue2_sheng1 | student | type=human'")
	if err != nil {
		t.Fatal(err)
	}
	inFolder(t, map[string]string{
		"en.toml": "format = 1\nwords = '''\nwug | noun\nsaw | noun\n'''", "zh.toml": legacy,
		"more.toml": "format = 1\nwords = 'wug | verb | | | subcat=_none'",
		"g.fcfg":    "S -> N | N/N 'x'\nN -> 'a'", "fcfg.toml": "format = 1\nwords = 'b | N'",
	})
	checkSuite(t, mustLoad(t, Options{Grammar: "en", Lexicons: []string{"en.toml"}}),
		"the wugs cry\nthe saw\n*he saws the dog")
	checkSuite(t, mustLoad(t, Options{Grammar: "en", Lexicons: []string{"en.toml", "more.toml"}}),
		"the wugs wug\n*he saws the dog")
	checkSuite(t, mustLoad(t, Options{Grammar: "starter", Lexicons: []string{"zh.toml"}, Encoding: "gb18030"}),
		"学生买书")
	checkSuite(t, mustLoad(t, Options{Grammar: "g.fcfg", Lexicons: []string{"fcfg.toml"}}), "a\nb\n*b x")
}

func TestWithout(t *testing.T) {
	checkSuite(t, mustLoad(t, Options{Grammar: "vi", Without: []string{"agreement"}}), "hòn bóng")
}

func BenchmarkLoad(b *testing.B) {
	for _, name := range builtinNames {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				mustLoad(b, Options{Grammar: name})
			}
		})
	}
}
