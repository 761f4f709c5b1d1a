package chart

import (
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// replayLayers is ReplayVariant for a variant that has layers and no equations. The daughters are
// under root. Each failure gets an equation that says what its layer asked for.
func replayLayers(u *fs.Unifier, root fs.Ref, variant *grammar.Variant) (failures []Failure) {
	layers := variant.Layers()
	for i := range layers {
		u.UnifyAll(root, u.Load(layers[i].FS))
		for _, clash := range u.Clashes() {
			if slices.ContainsFunc(failures, func(f Failure) bool { return slices.Equal(f.Clash.Path, clash.Path) }) {
				continue
			}
			equation := &grammar.Equation{Line: grammar.Line{Source: layers[i].Source}, Left: clash.Path, Value: clash.Right}
			if layers[i].Kind != grammar.ConstructionLayer {
				equation.Principle = layers[i].Name
			}
			failures = append(failures, Failure{equation, clash})
		}
	}
	if !u.Acyclic(root) {
		failures = append(failures, Failure{Clash: u.Clashes()[0]})
	}
	return failures
}
