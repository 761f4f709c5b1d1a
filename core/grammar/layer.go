package grammar

import (
	"strings"

	"github.com/zhparse/zhparse/core/fs"
)

// A LayerKind says what states a Layer.
type LayerKind uint8

// The kinds of layer, in the order in which a variant lists them.
const (
	SchemaLayer LayerKind = iota
	PrincipleLayer
	ConstructionLayer // what the rule states itself
)

// A Layer is what one schema, one principle or the rule itself contributes to
// a Variant. Unifying all the layers of a variant gives its structure.
type Layer struct {
	Declaration // Doc is its general statement
	Kind        LayerKind
	Title       string
	Says        []string   // wordings of one use, with {daughter} for a daughter's words; all that fit the rule
	Equations   []Equation // nil if the grammar is not written in equations
	FS          *fs.FS     // like the variant's, with an arc for the mother and for each daughter
}

// layersOf groups a variant's equations by what states them. A principle that says nothing of the rule has no layer.
func (g *Grammar) layersOf(variant *Variant) []Layer {
	rule := variant.Rule
	var layers []Layer
	u := fs.NewUnifier(g.Signature)
	add := func(layer Layer, states func(Equation) bool) {
		for _, equation := range variant.Stated() {
			if states(equation) {
				layer.Equations = append(layer.Equations, equation)
			}
		}
		if layer.Equations != nil || layer.Kind == ConstructionLayer {
			layer.FS = g.structureOf(u, layer.Equations)
			layers = append(layers, layer)
		}
	}
	if schema := g.Schema(rule.Schema); schema != nil {
		add(schemaLayer(schema, rule), func(e Equation) bool { return e.Schema != "" })
	}
	for _, name := range rule.Principles {
		principle := g.Principle(name)
		layer := Layer{Declaration: principle.Declaration, Kind: PrincipleLayer, Title: principle.Title}
		layer.Says = rule.principleSays[name]
		add(layer, func(e Equation) bool { return e.Principle == name })
	}
	own := Layer{Declaration: rule.Declaration, Kind: ConstructionLayer, Title: rule.Title, Says: rule.wordings(rule.Says)}
	add(own, func(e Equation) bool { return e.Principle == "" && e.Schema == "" })
	return layers
}

// structureOf solves equations that are known to be consistent.
func (g *Grammar) structureOf(u *fs.Unifier, equations []Equation) *fs.FS {
	u.Reset()
	root := u.New(fs.Structure)
	var variables []fs.Feature
	for i := range equations {
		equations[i].Apply(u, root)
		for _, path := range []fs.Path{equations[i].Left, equations[i].Right} {
			if len(path) > 0 && strings.HasPrefix(g.Signature.FeatureName(path[0]), "?") {
				variables = append(variables, path[0])
			}
		}
	}
	structure, _ := u.Extract(root, variables...)
	return structure
}
