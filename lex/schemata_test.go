package lex

import (
	"strings"
	"testing"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
)

const typedGrammar = `format = 2
category = "cat"
words = '''
dogs | plural
bark | verb
, | comma
'''
[types]
category = "n v punct"
number = "sg pl"
[features]
cat = "category"
num = "number"
subj = "list"
index = "structure"
[type.sign]
features = "cat num subj"
[type.other]
features = "index"
[type.noun]
is = "sign"
equations = "cat = n; subj = <>"
[type.many]
is = "sign"
equations = "num = pl"
[type.plural-noun]
is = "noun many"
[type.headed]
is = "sign"
[class.plural]
type = "plural-noun"
[class.verb]
equations = "cat = v; subj = <noun>; subj.num = pl"
[class.comma]
equations = "cat = punct"
[schema.head-subject]
is = "headed"
says = "{subject} meets {head}"
[[principle.head-feature.case]]
of = "headed"
equations = "mother.cat = head.cat"
[[principle.valence.case]]
of = "head-subject"
says = "{subject} fills a slot"
equations = "head.subj.1 ?= subject; mother.subj = head.subj.rest"
[rule.clause]
is = "head-subject"
daughters = "subject comma? head"
equations = "comma.cat = punct; head.cat = v"
[preference.pause]
rules = "head-subject"
when = "comma.cat = punct"
cost = 2
[[root]]
when = "cat = v; subj = <>"
`

func bestTree(t *testing.T, language *Language, text string) *chart.Tree {
	t.Helper()
	lattice, err := language.Lattice(text)
	if err != nil {
		t.Fatal(err)
	}
	filled, err := chart.NewParser(language.Grammar).Parse(t.Context(), lattice, chart.Limits{Edges: 1000})
	if err != nil {
		t.Fatal(err)
	}
	for tree := range filled.Readings() {
		return tree
	}
	return nil
}

func TestLayersFillInTheMother(t *testing.T) {
	inFolder(t, map[string]string{"g.toml": typedGrammar})
	language := mustLoad(t, Options{Grammar: "g.toml"})
	g, tree := language.Grammar, bestTree(t, language, "dogs bark")
	if got := g.Signature.Format(tree.Daughters[0].Edge.Sign); got != "plural-noun[cat n, num pl, subj <>]" {
		t.Errorf("dogs inherits %s", got)
	}
	daughters := []*fs.FS{tree.Daughters[0].Edge.Sign, tree.Daughters[1].Edge.Sign}
	var got []string
	for _, stage := range chart.Stages(fs.NewUnifier(g.Signature), tree.Variant, daughters)[1:] {
		mother, _ := stage.Local.Follow(fs.Root, g.Mother)
		got = append(got, stage.Layer.Name+": "+g.Signature.Format(stage.Local.Part(mother))+strings.Join(stage.Layer.Says,
			""))
	}
	want := `head-subject: head-subject{subject} meets {head}
head-feature: head-subject[cat v]
valence: head-subject[cat v, subj <>]{subject} fills a slot
clause: head-subject[cat v, subj <>]`
	if got := strings.Join(got, "\n"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestAnOptionalDaughter(t *testing.T) {
	inFolder(t, map[string]string{"g.toml": typedGrammar})
	language := mustLoad(t, Options{Grammar: "g.toml"})
	for text, want := range map[string]float64{"dogs bark": 0, "dogs , bark": 2} {
		if tree := bestTree(t, language, text); tree == nil || tree.Cost != want || tree.Rule().Name != "clause" {
			t.Errorf("%s gives %+v, want a clause that costs %v", text, tree, want)
		}
	}
	if bestTree(t, language, "dogs dogs bark") != nil {
		t.Error("a noun passes for the comma")
	}
}

func TestAPrincipleThatIsOffLeavesNoLayer(t *testing.T) {
	inFolder(t, map[string]string{"g.toml": typedGrammar})
	tree := bestTree(t, mustLoad(t, Options{Grammar: "g.toml", Without: []string{"valence"}}), "bark bark")
	if tree == nil {
		t.Fatal("bark bark still fails")
	}
	for _, layer := range tree.Variant.Layers() {
		if layer.Name == "valence" {
			t.Error("the layer is still there")
		}
	}
}

func TestFaultsInTypesAndNotes(t *testing.T) {
	for added, want := range map[string]string{
		"[type.odd]\nis = 'many'\nequations = 'num = sg'":     `type odd is inconsistent (num: pl against sg)`,
		"[type.odd]\nfeatures = 'num'":                        `this feature is introduced by sign too`,
		"[type.odd]\nis = 'other'\nequations = 'index = odd'": `and so never ends`,
		"[class.odd]\nequations = 'num.cat = n'":              `cat is a feature of sign, and num holds number`,
		"[rule.odd]\nis = 'head-subjet'\ndaughters = 'a b'":   `did you mean "head-subject"`,
		"[[principle.odd.case]]\nof = 'heded'":                `did you mean "headed"`,
		"[rule.odd]\ndaughters = 'head vp'\nnotes = { shraes = 'vp' }": `unknown note "shraes", in "shraes"; ` +
			`did you mean "shares"`,
		"[rule.odd]\ndaughters = 'head vp'\nnotes = { shares = 'verb' }": `unknown daughter "verb"`,
		"[class.odd]\nnotes = { objrol = 'goal' }":                       `did you mean "objrole"`,
	} {
		inFolder(t, map[string]string{"g.toml": typedGrammar + added})
		if _, err := Load(Options{Grammar: "g.toml"}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", added, err, want)
		}
	}
}

func TestAnUnknownNoteInFormat1IsAWarning(t *testing.T) {
	inFolder(t, map[string]string{"g.toml": tinyGrammar + "[rule.r]\ndaughters = 'head vp'\nnotes = { shraes = 'vp' }"})
	notices := mustLoad(t, Options{Grammar: "g.toml"}).Notices
	if len(notices) != 1 || !strings.Contains(notices[0], `g.toml:6: unknown note "shraes"`) {
		t.Errorf("got the notices %q", notices)
	}
}

// Unlike fs.Signature.Require, ?= adds the requirement's features to the candidate, and a mother may share them.
func TestARequirementReachesTheMother(t *testing.T) {
	const text = `format = 1
category = "cat"
words = "a | A\nb | B"
features = { cat = "", want = "", sem = "", f = "", g = "" }
class.A.equations = "cat = 'a'; want.f = 'x'"
class.B.equations = "cat = 'b'; sem.g = 'y'"
root = [{ when = "cat = 's'" }]
[rule.r]
daughters = "adjunct head"
equations = "adjunct.want ?= head.sem; mother.cat = 's'; mother.sem = head.sem"
`
	inFolder(t, map[string]string{"g.toml": text})
	language := mustLoad(t, Options{Grammar: "g.toml"})
	if got := language.Grammar.Signature.Format(bestTree(t, language, "a b").Edge.Sign); got != "[cat s, sem [f x, g y]]" {
		t.Errorf("the mother is %s", got)
	}
}
