package chart

import (
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A Failure is an equation that the daughters break. The clash's path starts at
// the rule, and its Left is the value on the equation's left.
type Failure struct {
	Equation *grammar.Equation // nil for a cycle, or a structure that is too deep
	Clash    fs.Clash
}

// A Replayed attempt holds every failure, and what the equations built in spite of them.
type Replayed struct {
	Variant  *grammar.Variant
	Failures []Failure
	Mother   *fs.FS
}

// ReplayVariant imposes a variant's equations, one at a time and with no filter,
// on one sign for each daughter. It resets u.
func ReplayVariant(g *grammar.Grammar, u *fs.Unifier, variant *grammar.Variant, daughters []*fs.FS) Replayed {
	replayed := Replayed{Variant: variant}
	u.Reset()
	root := u.New(fs.Structure)
	for i, daughter := range variant.Rule.Daughters {
		place, _ := u.Walk(root, daughter.Feature)
		u.Unify(place, u.Load(daughters[i]))
	}
	if g.Typed != nil && variant.Layers != nil {
		replayed.Failures = replayLayers(u, root, variant)
	}
	equations := variant.Stated()
	for i := range equations {
		for _, clash := range equations[i].Apply(u, root) {
			replayed.Failures = append(replayed.Failures, Failure{&equations[i], clash})
		}
	}
	mother, _ := u.Walk(root, g.Mother)
	var ok bool
	if replayed.Mother, ok = u.Extract(mother); !ok && (g.Typed == nil || replayed.Failures == nil) {
		replayed.Failures = append(replayed.Failures, Failure{Clash: u.Clashes()[0]})
	}
	return replayed
}
