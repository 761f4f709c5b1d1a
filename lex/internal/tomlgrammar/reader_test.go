package tomlgrammar

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/grammar"
)

const everyTable = `format = 1
category = "cat"
lemma = "lex"
func = "func"
words_block_phrases = true
words = '''
# a comment
con mèo | noun verb | mao1 | cat | num=sg|pl cost=1 # another
'''
[notes]
key = "text"
[text.chinese]
closed = ["verb"]
costs = { listed_count = 3, margin = 0.5 }
dictionary.tags.n = { noun = 1.5 }
[types]
structure = "sign"
category = "n v"
number = "sg pl"
odd = "n"
[type_docs]
n = "a noun"
[features]
cat = "category"
num = "number"
lex = ""
func = ""
[abbreviations]
c = "cat"
[class.noun]
equations = '''
# a comment
c = n; func = 'f'
'''
defaults = "num = sg"
[class.verb]
keys = { number = "num" }
notes = { upos = "VERB" }
[principle.agree]
either = ["head.num = sg",
  "head.num = pl"]
[rule.pair]
daughters = "head other"
principles = "agree"
binds = ["trace other.gap -> head: test"]
[lexical_rule.plural]
from = "noun"
spelling = ["-> s"]
[preference.short]
rules = "pair"
per_char = "other"
[[root]]
when = "cat = v"
`

func read(files ...string) *Reader {
	var r Reader
	for i, text := range files {
		r.Read(fmt.Sprint("f", i), text)
	}
	r.Finish()
	return &r
}

func TestEveryTable(t *testing.T) {
	r := read(everyTable, "format = 1\n[types]\nnumber = 'du'\n[words]\nmore = 'dog | noun'")
	if _, err := grammar.Compile(&r.Spec); err != nil || r.Faults != nil {
		t.Fatal(err, r.Faults)
	}
	spec, chinese := r.Spec, r.Text.Chinese
	for want, got := range map[string]string{
		"[{c = n f0:33} {func = 'f' f0:33}]":                        fmt.Sprint(spec.Classes[0].Equations),
		"[[{head.num = sg f0:40}] [{head.num = pl f0:41}]]":         fmt.Sprint(spec.Principles[0].Either),
		"{con mèo [noun verb] mao1 cat [num=sg|pl cost=1] [] f0:8}": fmt.Sprint(spec.Words[0]),
		"{dog [noun]   [] [] f1:5}":                                 fmt.Sprint(spec.Words[1]),
		"{{n a noun f0:18} [category odd]} {{du  f1:3} [number]}": fmt.Sprint(spec.Types[2],
			spec.Types[len(spec.Types)-1]),
		"[verb] 3 0.5 map[n:map[noun:1.5]] map[key:text] true [head other]": fmt.Sprint(
			chinese.Closed, chinese.Costs.ListedCount, chinese.Costs.Margin, chinese.Dictionary.Tags,
			spec.Notes, spec.WordsBlockPhrases, spec.Rules[0].Daughters),
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestFaults(t *testing.T) {
	const v1 = "format = 1\n"
	for text, want := range map[string]string{
		"name = 'x'":                `f0:1: this file does not give its format version; put format = 2`,
		"\nformat = 3\nnovelty = 1": `f0:2: this file is in a newer format than 2`,
		"format = '1'":              `this is not a format version`,
		v1 + "[rule.r]\ndaugters = 'a'": `f0:3: unknown key "daugters", in "daugters"; ` +
			`did you mean "daughters"?`,
		v1 + "[rules.r]":                                  `did you mean "rule"?`,
		v1 + "[class.c]\nwords = ''":                      `move it above the first [header]`,
		v1 + "[class.c]\nis = ['a']":                      `f0:3: this must be a string, not a list, in "is"`,
		v1 + "[label]":                                    `this must be a list, not a table`,
		v1 + "[text]\nfoldcase = true":                    `did you mean "fold_case"?`,
		v1 + "text.chinese.costs.listed_count = 0.5":      `must be a whole number`,
		v1 + "types.a = 'human'\ntype_docs.humna = 'x'":   `f0:3: unknown type "humna", in "humna"; did you mean "human"?`,
		v1 + "words = '''\n\ndog noun'''":                 `f0:4: this word has no class, in "dog noun"`,
		v1 + "words = '" + strings.Repeat("x", 1e5) + "'": `longer than 64 KiB`,
		v1 + "words = '| noun'":                           `this word has no form`,
		v1 + "words = '狗｜noun'":                           `full-width bar`,
		v1 + "words = 'dog | noun | num=sg'":              `properties belong in the fifth column`,
	} {
		if faults := read(text).Faults; len(faults) != 1 || !strings.Contains(faults.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, faults, want)
		}
	}
}

func TestLexiconsTogetherReplaceEveryEntryOfTheirForms(t *testing.T) {
	r := read("format = 1\nwords = '''\nmèo | a\ngà | a\nmèo | b'''")
	r.ReadLexicon("mine", "format = 1\nwords = '''\nme\u0300o | c\nme\u0300o | d'''")
	r.ReadLexicon("more", "format = 1\nwords = 'mèo | e'")
	r.Finish()
	var classes []string
	for _, word := range r.Spec.Words {
		classes = append(classes, word.Classes...)
	}
	if !slices.Equal(classes, []string{"a", "c", "d", "e"}) {
		t.Errorf("got %v", r.Spec.Words)
	}
}

func FuzzReadAndCompile(f *testing.F) {
	f.Add(everyTable)
	f.Add("format=1\ncategory='a'\nfeatures={a='',b='list'}\nclass.c.equations='b=<?x,_>;a=?x'\n" +
		"rule.e={}\nrule.r={daughters='x y',equations='mother.a.a=x.a;y=@c;x.b.1!=nil'}")
	f.Fuzz(func(t *testing.T, text string) {
		r := read(text)
		g, err := grammar.Compile(&r.Spec)
		if (g == nil) == (err == nil) || err != nil && err.Error() == "" {
			t.Fatalf("got the grammar %v with the error %q", g != nil, err)
		}
	})
}
