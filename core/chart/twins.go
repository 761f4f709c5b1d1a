package chart

import (
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// twinsNote is shared by rules that can be the same rule once their variables have values, as
// NP[NUM=?n] -> N[NUM=?n] and NP[NUM=pl] -> N[NUM=pl] are over a plural. There only the first applies.
const twinsNote = "twins"

// A history lists the daughters that a twin has taken, the last first. Histories are interned.
type history struct {
	daughter *sign
	before   *history
}

// twins is the part of a combiner that keeps twin rules from repeating a reading.
type twins struct {
	families  map[string][]*grammar.Variant // by their note
	histories map[history]*history
	unifier   *fs.Unifier
}

// newTwins returns nil for a grammar that has none.
func newTwins(g *grammar.Grammar) *twins {
	families := map[string][]*grammar.Variant{}
	for _, variant := range g.Variants {
		if family := variant.Rule.Notes[twinsNote]; family != "" {
			families[family] = append(families[family], variant)
		}
	}
	if len(families) == 0 {
		return nil
	}
	return &twins{families, map[history]*history{}, fs.NewUnifier(g.Signature)}
}

func (t *twins) forget() {
	if t != nil {
		clear(t.histories)
	}
}

// record returns a rule's history with one more daughter. It is nil unless the rule has an earlier twin.
func (t *twins) record(at *progress, daughter *sign) *history {
	if t == nil {
		return nil
	}
	if family := t.families[at.variant.Rule.Notes[twinsNote]]; len(family) == 0 || family[0] == at.variant {
		return nil
	}
	next := history{daughter, at.history}
	if t.histories[next] == nil {
		t.histories[next] = &next
	}
	return t.histories[next]
}

// repeats reports whether an earlier twin is the same rule over these daughters.
func (t *twins) repeats(at *progress) bool {
	if at.history == nil {
		return false
	}
	own, family := t.instance(at.variant, at.history), t.families[at.variant.Rule.Notes[twinsNote]]
	family = family[:slices.Index(family, at.variant)]
	return own != nil && slices.ContainsFunc(family, func(earlier *grammar.Variant) bool {
		other := t.instance(earlier, at.history)
		return other != nil && alike(own, other, fs.Root, fs.Root, map[[2]fs.Node]bool{})
	})
}

// instance is what a rule's equations say once the daughters have given its variables values, or nil if it fails.
func (t *twins) instance(variant *grammar.Variant, daughters *history) *fs.FS {
	u := t.unifier
	u.Reset()
	applied, said := u.Load(variant.FS), u.New(fs.Any)
	for _, daughter := range slices.Backward(variant.Rule.Daughters) {
		place, ok := u.Walk(applied, daughter.Feature)
		if !ok || daughters == nil || !u.Unify(place, u.Load(&daughters.daughter.structure)) {
			return nil
		}
		daughters = daughters.before
	}
	for _, equation := range variant.Stated() {
		value := u.New(equation.Value)
		bound, found := u.Follow(applied, equation.Left...)
		if equation.Right != nil && found && u.Value(bound) != fs.Any {
			value = bound
		} else if equation.Right != nil {
			value = u.New(fs.Structure) // stands for a variable with no value, which still says more than nothing
		}
		if place, ok := u.Walk(said, equation.Left...); !ok || !u.Unify(place, value) {
			return nil
		}
	}
	instance, _ := u.Extract(said)
	return instance
}

// alike reports whether two structures have the same values at the same paths, whatever they share.
func alike(a, b *fs.FS, inA, inB fs.Node, compared map[[2]fs.Node]bool) bool {
	if compared[[2]fs.Node{inA, inB}] {
		return true
	}
	compared[[2]fs.Node{inA, inB}] = true
	return a.Value(inA) == b.Value(inB) && slices.EqualFunc(a.Arcs(inA), b.Arcs(inB), func(x, y fs.Arc) bool {
		return x.Feature == y.Feature && alike(a, b, x.To, y.To, compared)
	})
}
