package edit_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/notation/edit"
	"github.com/zhparse/zhparse/lex"
)

const base = `format = 2
category = "cat"
words = '''
she   | noun   | | | num=sg
dogs  | noun   | | | num=pl
sees  | verb   | | | num=sg sense=see
see   | verb   | | | num=pl sense=sees
fish  | noun   | | | num=pl
fish  | verb   | | | num=pl
often | adverb | |
do    | adverb | | | cost=9
,     | mark   | |
'''
[types]
category = "s np vp v adv mark"
number = "sg pl"
[features]
cat = "category"
num = "number"
[class.noun]
equations = "cat = np"
[class.verb]
equations = "cat = v"
notes = { sense = "" }
[class.adverb]
equations = "cat = adv"
[class.mark]
equations = "cat = mark"
[rule.subject]
daughters = "subject head"
equations = "mother.cat = s; subject.cat = np; head.cat = vp; subject.num = head.num"
[rule.object]
daughters = "head object"
equations = "mother.cat = vp; head.cat = v; object.cat = np; mother.num = head.num"
[rule.adverb]
daughters = "adverb head"
equations = "mother.cat = vp; adverb.cat = adv; head.cat = vp; mother.num = head.num"
[rule.chain]
daughters = "head mark next"
equations = "mother.cat = s; head.cat = s; mark.cat = mark; next.cat = s"
[[root]]
when = "cat = s"

[part.verb]
classes = "verb"
[part.adverb]
classes = "adverb"
[part.np]
labels = "np"
[part.plural]
labels = "np"
when = "num = pl"
[part.singular]
or = "np"
not = "plural"
[part.vp]
labels = "vp"
`

func load(t *testing.T, edits string) (*lex.Language, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "g.toml")
	if err := os.WriteFile(path, []byte(base+edits), 0o666); err != nil {
		t.Fatal(err)
	}
	return lex.Load(lex.Options{Grammar: path})
}

func parse(t *testing.T, edits, text string) *analysis.Sentence {
	t.Helper()
	language, err := load(t, edits)
	if err != nil {
		t.Fatal(err)
	}
	s, err := analysis.New(language, analysis.Settings{Limits: chart.Limits{Edges: 10_000}}).Parse(t.Context(), text)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestPatterns(t *testing.T) {
	for _, c := range []struct{ keys, text, want string }{
		{`find = "verb adverb"` + "\n" + `write = "adverb verb"`, "she sees often dogs", "she often sees dogs"},
		{`find = "verb [ adverb ] np"` + "\n" + `write = ""`, "she sees often dogs", "she sees dogs"},
		{`find = "singular [ ] np"` + "\n" + `write = ["'sees'", "'see'"]`, "she dogs", "she sees dogs|she see dogs"},
		{`find = "plural [ verb ]"` + "\n" + `write = "verb.sense"`, "dogs sees she", "dogs see she"},
		{`find = "any adverb $"` + "\n" + `write = "adverb any"`, "she , dogs see often",
			"she, often dogs see|she, dogs often see"},
		{`find = "^ x='do'|'often' np"` + "\n" + `write = "np x"`, "often she do dogs", "she often do dogs"},
		{`find = "[ verb ] !np"` + "\n" + `write = ""`, "see dogs sees", "see dogs"},
		{`find = "[ 'do' adverb? ] verb"` + "\n" + `write = ""`, "do often see", "see"},
		{`find = "adverb [ &adverb ]"` + "\n" + `write = ""`, "do often often see", "do often see"},
		{`find = "'do' ... [ 'do' ]"` + "\n" + `write = ""`, "do she , do", "do she,"},
		{`find = "adverb"` + "\n" + `unless = "adverb verb"` + "\n" + `write = ""`, "often see do", "often see"},
	} {
		s := parse(t, "[edit.e]\nsays = 'x'\n"+c.keys, c.text)
		var got []string
		for _, n := range s.Engine.Language.Edits.Neighbours(s.Strict, func(*edit.EditSpec) bool { return true }) {
			got = append(got, strings.ReplaceAll(n.Text, " ,", ","))
		}
		want := strings.Split(c.want, "|")
		if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
			t.Errorf("%s\non %q gave %q, want %q", c.keys, c.text, got, want)
		}
	}
}

const teacher = `
[edit.late-adverb]
find = "vp adverb"
write = "adverb vp"
says = "{adverb} stands before {vp}"
cost = 3
[edit.extra-adverb]
find = "vp [ adverb ]"
write = ""
says = "{adverb} is not needed"
cost = 4
[edit.agreement]
find = "np [ verb ]"
write = "verb.sense"
says = "after {np}, write {new}"
cost = 9
[edit.idle-do]
find = "[ 'do' ] vp"
write = ""
says = "a plain statement has no do"
overrules = 5
`

func TestAnEditStarsALineOnlyIfItsResultIsGrammatical(t *testing.T) {
	for _, c := range []struct {
		text       string
		verdict    analysis.Verdict
		says, want string
	}{
		{"she sees dogs often", analysis.Ungrammatical, "often stands before sees dogs", "she often sees dogs|she sees dogs"},
		{"sees dogs often", analysis.Undecided, "", ""},
		{"she see dogs", analysis.Undecided, "after she, write sees", "she sees dogs"}, // too dear for a star
		{"dogs do see fish", analysis.Ungrammatical, "a plain statement has no do", "dogs see fish"},
		// Moving do gives a line that another edit stars, so it is not offered.
		{"dogs see fish do", analysis.Ungrammatical, "do is not needed", "dogs see fish"},
		{"dogs often see fish", analysis.Grammatical, "", ""},
	} {
		s, says := parse(t, teacher, c.text), ""
		if s.Fault != nil {
			says = s.Fault.Says
		}
		var got []string
		for _, correction := range s.Corrections {
			got = append(got, correction.Text)
		}
		if s.Verdict != c.verdict || says != c.says || strings.Join(got, "|") != c.want {
			t.Errorf("%s: got %s, %q, %q", c.text, s.Verdict, says, got)
		}
	}
}

func TestFaultsInEditsAreNamed(t *testing.T) {
	const head = "[edit.e]\nsays = 'x'\nwrite = ''\n"
	for text, want := range map[string]string{
		head + "find = 'vreb'":   `unknown part "vreb"`,
		head + "find = 'np &vp'": `no item before this is named "vp"`,
		head + "find = 'np np'":  "stands twice",
		head + "find = '] np ['": "do not pair",
		head + "find = ''":       "from 1 to 24 items",
		head:                     "needs find, write and says",
		"[edit.e]\nsays = '{vp}'\nwrite = ''\nfind = 'np'":          `"vp" is not in every pattern`,
		"[edit.e]\nsays = 'x'\nwrite = 'vp'\nfind = ['vp', 'verb']": `"vp" is not in every pattern`,
		"[part.p]\nclasses = 'nuon'":                                `unknown class "nuon"`,
		"[part.p]\nlabels = 'XP'":                                   `unknown label "XP"`,
		"[part.p]\nor = 'p'":                                        `unknown part "p"`,
		"[part.p]\nwhen = 'num = du'":                               "du",
	} {
		if _, err := load(t, text); err == nil || !strings.Contains(err.Error(), want) ||
			!strings.Contains(err.Error(), "g.toml:") {
			t.Errorf("%s\ngave %v, want %s", text, err, want)
		}
	}
}
