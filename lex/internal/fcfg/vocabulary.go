package fcfg

import (
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
)

// dictionaryType keeps NLTK's structures from unifying with its lists, in a grammar that has both.
const dictionaryType = "dict"

// A vocabulary is what the translation of one production must know of all the others.
type vocabulary struct {
	features     []string // in the order first met
	featureNames map[string]string
	booleans     map[string]bool // the features that are written with + or -
	categories   []*value
	slashes      struct{ onCategories, onValues bool }
	hasLists     bool
}

func survey(doc *document) *vocabulary {
	v := &vocabulary{featureNames: map[string]string{}, booleans: map[string]bool{}}
	met := map[string]bool{}
	visit := func(symbol *value) {
		v.visit(symbol, &v.slashes.onCategories)
		if symbol.kind == structure && !met[symbol.category()] {
			met[symbol.category()], v.categories = true, append(v.categories, symbol.get(typeFeature))
		}
	}
	visit(doc.start)
	for i, p := range doc.productions {
		if i == 0 || p.left != doc.productions[i-1].left {
			visit(p.left)
		}
		for _, symbol := range p.right {
			visit(symbol)
		}
	}
	v.nameFeatures()
	return v
}

func (v *vocabulary) visit(node *value, slashed *bool) {
	v.hasLists = v.hasLists || node.kind == list
	for _, f := range node.features {
		if _, met := v.featureNames[f.name]; !met && node.kind == structure {
			v.features, v.featureNames[f.name] = append(v.features, f.name), ""
		}
		*slashed = *slashed || f.name == slashFeature
		if f.value.kind == constant && (f.value.text == plus || f.value.text == minus) {
			v.booleans[f.name] = true
		}
		v.visit(f.value, &v.slashes.onValues)
	}
}

// nameFeatures keeps NLTK's names, except where an equation would misread them.
func (v *vocabulary) nameFeatures() {
	special := map[string]string{typeFeature: "cat", slashFeature: "slash"}
	for _, name := range v.features {
		shown := name
		if _, taken := v.featureNames[special[name]]; special[name] != "" && !taken {
			shown = special[name]
		} else if name == "first" || name == "rest" || strings.ContainsAny(name, ".?!|{@") {
			spelt := strings.NewReplacer(".", "(dot)", "?", "(query)", "!", "(bang)", "|", "(bar)", "{", "(brace)")
			shown = "(" + spelt.Replace(name) + ")"
		}
		v.featureNames[name] = shown
	}
}

func (v *vocabulary) declare(spec *grammar.Spec, source grammar.Source) {
	named := func(name string) grammar.Declaration { return grammar.Declaration{Name: name, Source: source} }
	for _, name := range v.features {
		spec.Features = append(spec.Features, grammar.FeatureSpec{Declaration: named(v.featureNames[name])})
	}
	if v.hasLists {
		spec.Types = []grammar.TypeSpec{{Declaration: named(dictionaryType), Parents: []string{"structure"}}}
	}
	// A category whose value had to be quoted keeps its own name as its label.
	for _, category := range v.categories {
		if category.name() != category.text {
			when := grammar.Line{Text: v.featureNames[typeFeature] + " = '" + category.name() + "'", Source: source}
			spec.Labels = append(spec.Labels, grammar.ConditionSpec{
				Declaration: named(category.text), When: []grammar.Line{when},
			})
		}
	}
}
