package semantics_test

import (
	"encoding/json"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/lex"
	"github.com/zhparse/zhparse/semantics"
)

func first(c *chart.Chart) []*chart.Tree {
	for tree := range c.Readings() {
		return []*chart.Tree{tree}
	}
	return c.Fragments()
}

func TestAGrammarWithoutSemantics(t *testing.T) {
	for name, text := range map[string]string{"en": "I want a book", "vi": "tôi"} {
		language, err := lex.Load(lex.Options{Grammar: name})
		if err != nil {
			t.Fatal(err)
		}
		c := parseWith(t, language, text)
		i := semantics.Of(c, first(c)[0])
		if line, _ := i.Line(); semantics.Defined(c.Grammar) || i.Meaning() != nil || line != "" ||
			len(i.Scopes()) > 0 || i.Step(nil) != "" {
			t.Errorf("%s has a meaning", name)
		}
	}
}

func TestFragmentsStandSideBySide(t *testing.T) {
	c := parse(t, "他很逃走。")
	trees := c.Fragments()
	i := semantics.Interpret(c, bind.Analyze(c, trees...), trees...)
	if line, _ := i.Line(); i.Meaning().Cont.Reln != "fragments" || !strings.HasPrefix(line, "他 | ") ||
		!strings.Contains(line, "逃走(agent X") {
		t.Errorf("got %s", line)
	}
}

// Shuffled and spliced sentences give trees that no one thought of.
func TestEveryNodeHasAWellFormedMeaning(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func() []rune { return []rune(combinations[random.IntN(len(combinations))].sentence) }
	for range 300 {
		left, right := pick(), pick()
		text := string(left[:1+random.IntN(len(left))]) + string(right[random.IntN(len(right)):])
		c := parse(t, text)
		for _, tree := range first(c) {
			for node := range tree.Nodes() {
				checkMeaning(t, text+": "+c.Text(node.Edge), semantics.Of(c, node))
			}
		}
	}
}

func checkMeaning(t *testing.T, where string, i *semantics.Interpretation) {
	t.Helper()
	meaning := i.Meaning()
	if line, glosses := i.Line(); line == "" || glosses == "" {
		t.Errorf("%s has no line", where)
	}
	indexed := map[string]bool{"": true}
	for _, index := range meaning.Inds {
		if indexed[index.Var] {
			t.Errorf("%s lists %q twice", where, index.Var)
		}
		indexed[index.Var] = true
	}
	var check func(c *semantics.Content)
	check = func(c *semantics.Content) {
		if c == nil {
			return
		}
		if !indexed[c.Ind] || !indexed[c.Var] || !indexed[c.Location] {
			t.Errorf("%s has a variable with no index in %s", where, meaning.Rows())
		}
		check(c.Quant)
		check(c.Scope)
		for _, role := range c.Roles {
			check(role.Cont)
		}
	}
	check(&meaning.Cont)
	for _, index := range meaning.Inds {
		for _, restriction := range index.Rest {
			check(&restriction)
		}
	}
	var decoded *semantics.Meaning
	if data, err := json.Marshal(meaning); err != nil || json.Unmarshal(data, &decoded) != nil ||
		!reflect.DeepEqual(decoded, meaning) {
		t.Errorf("%s does not survive JSON: %s", where, data)
	}
}

func BenchmarkMeaning(b *testing.B) {
	c := parse(b, "李四給我一支筆。")
	trees := first(c)
	bindings := bind.Analyze(c, trees...)
	b.ReportAllocs()
	for b.Loop() {
		i := semantics.Interpret(c, bindings, trees...)
		i.Meaning()
		i.Scopes()
	}
}
