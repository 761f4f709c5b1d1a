package chart

import (
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A Stage is a local tree part of the way through a rule.
type Stage struct {
	Layer *grammar.Layer // the last that was unified in; nil for the daughters alone
	Local *fs.FS         // with an arc for each daughter and, once a layer speaks of it, for the mother

	// Clashes are those of this layer, with paths from the root of Local, which keeps the value that it had.
	Clashes []fs.Clash
}

// Stages replays a use of a variant: first the daughters alone, then one stage
// for each layer. The parser unifies all the layers at once, with the same result. It resets u.
func Stages(u *fs.Unifier, variant *grammar.Variant, daughters []*fs.FS) []Stage {
	u.Reset()
	root := u.New(fs.Structure)
	for i, daughter := range variant.Rule.Daughters {
		place, _ := u.Walk(root, daughter.Feature)
		u.Unify(place, u.Load(daughters[i]))
	}
	local, _ := u.Extract(root)
	stages := []Stage{{Local: local}}
	layers := variant.Layers()
	for i := range layers {
		u.UnifyAll(root, u.Load(layers[i].FS))
		stage := Stage{Layer: &layers[i], Clashes: u.Clashes()}
		next, ok := u.Extract(root)
		if !ok {
			return append(stages, Stage{Layer: stage.Layer, Local: local, Clashes: append(stage.Clashes, u.Clashes()...)})
		}
		local, stage.Local = next, next
		stages = append(stages, stage)
	}
	return stages
}
