package fcfg

import (
	"os"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/grammar"
)

func compile(text string) (*grammar.Grammar, error) {
	spec, _, faults := Read("f", text)
	if faults != nil {
		return nil, faults
	}
	return grammar.Compile(spec)
}

var categories = map[string]string{
	"N":                                 "[cat N]",
	"N[a=x, b='x', c=\"x y\", d=list,]": `[cat N, a x, b x, c "x y", d "list"]`,
	"N[a=03, b='3', c=-2, d=None]":      `[cat N, a 3, b "3", c -2, d None]`,
	"N[+a, -b, c=True]":                 "[cat N, a +, b -, c +]",
	"N[a=?x, b=[c=?x], d=?y, e=[]]":     "[cat N, a #1, b [c #1], e []]",
	"N[a=(1)[b=x], c->(1)]":             "[cat N, a #1 [b x], c #1]",
	"N[a=[x, [b=y]]]":                   "[cat N, a <x, dict[b y]>]",
	"N[a={y, x}, b=(y, x), c={/}]":      "[cat N, a {x y}, b (y x), c {}]",
	`N[a=x, s=<\x.(p(x) -> q(x))>]`:     "[cat N, a x]",
	"N[a=[b=(?x + y), c=z], d={?x}]":    "[cat N, a [c z]]",
	"S[+a]/NP[b=x]":                     "[cat S, a +, slash [cat NP, b x]]",
	"N[cat=x, first=y, a.b=z]":          "[*type* N, cat x, (first) y, (a(dot)b) z]",
	`名词[数='it\'s']`:                     `[cat 名词, 数 "it\x27s"]`,
}

func TestCategories(t *testing.T) {
	for category, want := range categories {
		if g, err := compile(category + " -> 'w'"); err != nil {
			t.Errorf("%s: %v", category, err)
		} else if got := g.Signature.Format(g.Entries[0].Sign); got != want {
			t.Errorf("%s gives %s, want %s", category, got, want)
		}
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"# nothing":                         `f:1: this grammar has no productions`,
		"S -> A\n\nA[SEM=<\\x.p(x)] -> 'a'": `f:3: a lambda term is not closed`,
		"A[*type*=<a>] -> 'a'":              `expected a category's name`,
		"S A":                               `expected -> at "A"`,
		"S -> A \\\n B\nS -> 'a":            `f:3: a quotation is not closed`,
		"S[a=x -> A":                        `expected a comma or ]`,
		"S[a] -> A":                         `expected = after a`,
		"S[a=] -> A":                        `expected a value`,
		"S[a=x, a=y] -> A":                  `the feature "a" is given twice`,
		"S[a->(1)] -> A":                    `the mark of an earlier value`,
		"S[a=(1)[], b=(1)[]] -> A":          `(1) marks two values`,
		"S[a=(1)[b->(1)]] -> A":             `would contain itself`,
		"S -> A [a=x]":                      `expected a category's name`,
		"% begin S\n% start S T": "unknown directive, in \"% begin S\"; " +
			"write % start S\nf:2: expected the end",
		"A[n=[s=?x]] -> A[n=?x]":                       `f:1: this rule feeds itself`,
		"S" + strings.Repeat("[a=", 1e6):               `100 levels`,
		"S" + strings.Repeat("/S", 1e6):                `100 levels`,
		"S[a=" + strings.Repeat("(", 1e6):              `100 levels`,
		"S ->" + strings.Repeat(" A", 1e6):             `more than 1000 parts`,
		"S ->" + strings.Repeat("|", 1e6):              `more than 200000 productions`,
		"S ->" + strings.Repeat(" A B C D E F |", 2e5): `categories and values in all`,
	} {
		if _, err := compile(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got %.300v, want %s", text, err, want)
		}
	}
}

func attachment(t testing.TB) string {
	text, err := os.ReadFile("testdata/attachment.fcfg")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// What the reader accepts must compile, unless it is cyclic, endless or past a limit.
func FuzzRead(f *testing.F) {
	f.Add("% start S\nS/?x -> 'a' S/?x \"b\" | \\\n A A\nA/A ->")
	for category := range categories {
		f.Add(category + " -> 'w' | " + category + " " + category)
	}
	f.Fuzz(func(t *testing.T, text string) {
		spec, _, faults := Read("f", text)
		if faults != nil {
			return
		}
		_, err := grammar.Compile(spec)
		for _, allowed := range []string{"contain itself", "feeds itself", "more than"} {
			if err == nil || strings.Contains(err.Error(), allowed) {
				return
			}
		}
		t.Fatal(err)
	})
}

func BenchmarkRead(b *testing.B) {
	text := attachment(b)
	for b.Loop() {
		if _, err := compile(text); err != nil {
			b.Fatal(err)
		}
	}
}
