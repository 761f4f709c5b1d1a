package chart

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

var randomCategories = []string{"s", "np", "vp", "x"}

// randomSpec has rules of up to four daughters. Only x can be empty, a rule needs a
// daughter other than x, and one that keeps its span climbs the categories, so trees are finite.
func randomSpec(r *rand.Rand) *grammar.Spec {
	spec := newSpec()
	addRule(spec, "x ->", []string{"", "mother.num = sg"}[r.IntN(2)], 1)
	for range 5 + r.IntN(5) {
		mother, daughters, overt := r.IntN(3), make([]string, 1+r.IntN(4)), []int{}
		for i := range daughters {
			category := r.IntN(4)
			if daughters[i] = randomCategories[category]; category < 3 {
				overt = append(overt, category)
			}
		}
		if len(overt) == 0 || len(overt) == 1 && overt[0] <= mother {
			continue
		}
		some := func() int { return 1 + r.IntN(len(daughters)) }
		equations := fmt.Sprintf("mother.num = d%d.num; d%d.num = d%d.num", some(), some(), some())
		addRule(spec, randomCategories[mother]+" -> "+strings.Join(daughters, " "), equations, float64(r.IntN(4)))
		if r.IntN(3) == 0 {
			spec.Preferences = append(spec.Preferences, grammar.PreferenceSpec{
				ConditionSpec: grammar.ConditionSpec{Declaration: named(fmt.Sprint(len(spec.Rules))),
					When: lines(fmt.Sprintf("d%d.num = sg", some())), Cost: 0.25},
				Rules: []string{spec.Rules[len(spec.Rules)-1].Name}, Unless: lines(fmt.Sprintf("d%d.num = pl", some())),
			})
		}
	}
	for _, form := range []string{"a", "b", "a b"} {
		for _, category := range r.Perm(4)[:2] {
			addWord(spec, form, "cat = "+randomCategories[category]+[]string{"", "; num = sg", "; num = pl"}[r.IntN(3)])
		}
	}
	return spec
}

type plainTree struct {
	dump string
	sign *fs.FS
	cost float64
}

// A reference parser has no packing, filter or memory of signs: it replays each rule on each run of trees.
type reference struct {
	grammar *grammar.Grammar
	lattice *Lattice
	unifier *fs.Unifier
	trees   map[[3]int][]plainTree // by span and category
}

func (r *reference) parse() []plainTree {
	for length := range r.lattice.Last + 1 {
		for from := 0; from+length <= r.lattice.Last; from++ {
			for category := len(randomCategories) - 1; category >= 0; category-- {
				r.fill(from, from+length, category)
			}
		}
	}
	return r.trees[[3]int{0, r.lattice.Last, 0}]
}

func (r *reference) category(value fs.Value) int {
	return slices.Index(randomCategories, r.grammar.Signature.Name(value))
}

func (r *reference) fill(from, to, category int) {
	key := [3]int{from, to, category}
	for _, word := range r.lattice.Words {
		if word.From == from && word.To == to && r.category(word.Entry.Sign.At(r.grammar.Category)) == category {
			r.trees[key] = append(r.trees[key], plainTree{word.Form, word.Entry.Sign, word.Cost})
		}
	}
	for _, variant := range r.grammar.Variants {
		if r.category(variant.FS.At(append(fs.Path{r.grammar.Mother}, r.grammar.Category...))) == category {
			r.trees[key] = append(r.trees[key], r.extend(variant, nil, from, to)...)
		}
	}
}

func (r *reference) extend(variant *grammar.Variant, found []plainTree, from, to int) (trees []plainTree) {
	if len(found) == len(variant.Rule.Daughters) {
		if from < to {
			return nil
		}
		return r.apply(variant, found)
	}
	category := r.category(valueIn(variant, variant.Rule.Daughters[len(found)], r.grammar.Category))
	for end := from; end <= to; end++ {
		for _, tree := range r.trees[[3]int{from, end, category}] {
			trees = append(trees, r.extend(variant, append(slices.Clip(found), tree), end, to)...)
		}
	}
	return trees
}

func (r *reference) apply(variant *grammar.Variant, daughters []plainTree) []plainTree {
	tree, signs := plainTree{dump: "(" + variant.Rule.Name, cost: variant.Rule.Cost}, []*fs.FS{}
	for _, daughter := range daughters {
		tree.dump, tree.cost, signs = tree.dump+" "+daughter.dump, tree.cost+daughter.cost, append(signs, daughter.sign)
	}
	for _, preference := range variant.Rule.Preferences {
		if preference.Holds(r.unifier, signs) {
			tree.cost += preference.Cost
		}
	}
	replayed := ReplayVariant(r.grammar, r.unifier, variant, signs)
	if len(replayed.Failures) > 0 {
		return nil
	}
	return []plainTree{{tree.dump + ")", replayed.Mother, tree.cost}}
}

func TestAgreesWithAReferenceParser(t *testing.T) {
	parsed := 0
	for seed := range uint64(150) {
		r := rand.New(rand.NewPCG(seed, 1))
		g := compile(t, randomSpec(r))
		p := NewParser(g) // one for all the sentences: what it remembers must change nothing
		for _, text := range []string{"a", "a b", "b a b", "a a b", "b b a a"} {
			c := parseWith(t, p, text, roomy)
			plain := &reference{g, c.Lattice, fs.NewUnifier(g.Signature), map[[3]int][]plainTree{}}
			checkReadings(t, c, plain.parse())
			checkAttempts(t, c)
			for _, e := range c.Edges {
				if got, want := c.HeadWord(e), c.Best(e).Head().Word; got != want {
					t.Errorf("the head word of edge %d: got %v, want %v", e.ID, got, want)
				}
			}
			if parsed += min(1, len(c.Roots)); t.Failed() {
				t.Fatalf("seed %d, %q", seed, text)
			}
		}
	}
	if parsed < 200 {
		t.Errorf("only %d sentences parsed, which tests too little", parsed)
	}
}

func checkReadings(t *testing.T, c *Chart, reference []plainTree) {
	var got, want []string
	for _, tree := range reference {
		want = append(want, fmt.Sprint(tree.dump, tree.cost))
	}
	readings := slices.Collect(c.Readings())
	for _, tree := range readings {
		got = append(got, fmt.Sprint(dump(tree), tree.Cost))
	}
	slices.Sort(got)
	if slices.Sort(want); !slices.Equal(got, want) || c.Count().Int64() != int64(len(want)) {
		t.Errorf("counted %v: got %v, want %v", c.Count(), got, want)
	}
	if !slices.IsSortedFunc(readings, func(a, b *Tree) int { return cmp.Compare(a.Cost, b.Cost) }) {
		t.Error("the readings are not best first")
	}
}

// checkAttempts holds each attempt to its replay, and to the order in which a student would see edges built.
func checkAttempts(t *testing.T, c *Chart) {
	u, built := fs.NewUnifier(c.Grammar.Signature), map[*Edge]bool{}
	for _, e := range c.Edges {
		built[e] = e.ways.word != nil
	}
	for attempt := range c.Attempts() {
		var signs []*fs.FS
		for _, daughter := range attempt.Daughters {
			if signs = append(signs, daughter.Sign); !built[daughter] {
				t.Errorf("%s is tried before its daughter is built", attempt.Rule.Name)
			}
		}
		succeeds := slices.ContainsFunc(attempt.Rule.Variants, func(variant *grammar.Variant) bool {
			replayed := ReplayVariant(c.Grammar, u, variant, signs)
			return len(replayed.Failures) == 0 && (attempt.Result == nil || replayed.Mother.Equal(attempt.Result.Sign))
		})
		if succeeds != (attempt.Result != nil) {
			t.Errorf("the replay of %s disagrees with the chart", attempt.Rule.Name)
		}
		built[attempt.Result] = true
	}
	for _, e := range c.Edges {
		if !built[e] {
			t.Errorf("no attempt builds edge %d", e.ID)
		}
	}
}
