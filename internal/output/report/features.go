package report

import (
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/parser/result"
)

// maxFeatures bounds a node's list: shared structures have far more paths than parts.
const maxFeatures = 200

// addFeatures gives each node its values, if the grammar's note show_features asks for that.
func addFeatures(g *grammar.Grammar, described *result.Tree, trees []*chart.Tree) {
	if g.Spec.Notes["show_features"] != "yes" {
		return
	}
	if described.Rule != fragmentsRule {
		described.Features, trees = features(g, trees[0].Edge.Sign), trees[0].Daughters
	}
	for i := range trees {
		addFeatures(g, &described.Children[i], trees[i:i+1])
	}
}

// features lists the paths that end in a value, but for the category and the - of a category with no slash.
func features(g *grammar.Grammar, sign *fs.FS) map[string]string {
	values, visits := map[string]string{}, 0
	var walk func(n fs.Node, path string)
	walk = func(n fs.Node, path string) {
		if visits++; visits > maxFeatures {
			return
		}
		for _, arc := range sign.Arcs(n) {
			name := g.Signature.FeatureName(arc.Feature)
			isUsual := n == fs.Root && arc.Feature == g.Category[0] ||
				name == "slash" && g.Signature.Name(sign.Value(arc.To)) == "-"
			if !isUsual {
				walk(arc.To, strings.TrimPrefix(path+"."+name, "."))
			}
		}
		if value := sign.Value(n); len(sign.Arcs(n)) == 0 && value != fs.Any && value != fs.Structure {
			values[path] = g.Signature.Format(sign.Part(n))
		}
	}
	if walk(fs.Root, ""); len(values) == 0 {
		return nil
	}
	return values
}
