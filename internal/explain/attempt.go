package explain

import (
	"math"
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// An attempt is a variant replayed on some edges, with each failure traced to the signs that caused it.
// No two of its clashes are at the same place of a candidate, and each has a message.
type attempt struct {
	*narrator
	chart.Replayed
	daughters []*chart.Edge
	clashes   []clash // the most telling first
}

// A clash is a failure as a student sees it: something requires a value that a candidate does not have.
type clash struct {
	chart.Failure
	candidate, requirer place
	required, found     fs.Value
	message             *message
}

func signsOf(edges []*chart.Edge) []*fs.FS {
	signs := make([]*fs.FS, len(edges))
	for i, e := range edges {
		signs[i] = e.Sign
	}
	return signs
}

// attempt replays the variant of a rule that comes nearest to applying.
func (n *narrator) attempt(rule *grammar.Rule, daughters []*chart.Edge) *attempt {
	variants, _ := n.nearestVariants(rule, daughters, math.MaxInt)
	return n.lightest(variants, daughters)
}

// lightest replays each variant, and returns the attempt whose clashes weigh least.
func (n *narrator) lightest(variants []*grammar.Variant, daughters []*chart.Edge) *attempt {
	var best *attempt
	for _, variant := range variants {
		if a := n.attemptVariant(variant, daughters); best == nil || a.weight() < best.weight() {
			best = a
		}
	}
	return best
}

// nearestVariants lists the variants of a rule that have the fewest clashes,
// if those are at most limit. It is much quicker than a replay.
func (n *narrator) nearestVariants(
	rule *grammar.Rule, daughters []*chart.Edge, limit int,
) (nearest []*grammar.Variant, clashes int) {
	u, done := n.borrow()
	defer done()
	for _, variant := range rule.Variants {
		_, count := force(u, variant, daughters, limit)
		if count < limit {
			nearest, limit = nearest[:0], count
		}
		if count == limit {
			nearest = append(nearest, variant)
		}
	}
	return nearest, limit
}

// force unifies a variant with its daughters in spite of clashes, which it
// counts until they pass the limit. A nil daughter is left out. It resets u.
func force(u *fs.Unifier, variant *grammar.Variant, daughters []*chart.Edge, limit int) (root fs.Ref, clashes int) {
	u.Reset()
	root = u.Load(variant.FS)
	for i, daughter := range variant.Rule.Daughters {
		if daughters[i] == nil || clashes > limit {
			continue
		}
		if at, _ := u.Walk(root, daughter.Feature); !u.UnifyAll(at, u.Load(daughters[i].Sign)) {
			clashes += len(u.Clashes())
		}
	}
	return root, clashes
}

func (n *narrator) attemptVariant(variant *grammar.Variant, daughters []*chart.Edge) *attempt {
	u, done := n.borrow()
	defer done()
	a := &attempt{
		narrator: n, Replayed: chart.ReplayVariant(n.grammar, u, variant, signsOf(daughters)), daughters: daughters,
	}
	for _, failure := range a.Failures {
		c := a.blame(u, failure)
		// Several equations may fail on one value: if COMPS is empty, all that name its first item do. Tell it once.
		if !slices.ContainsFunc(a.clashes, c.repeats) {
			c.message = a.messageFor(u, &c)
			a.clashes = append(a.clashes, c)
		}
	}
	slices.SortStableFunc(a.clashes, func(x, y clash) int { return y.message.precedence - x.message.precedence })
	return a
}

func (c clash) repeats(other clash) bool {
	return c.candidate.daughter == other.candidate.daughter && slices.Equal(c.candidate.path, other.candidate.path)
}

// blame finds whose values met in a failure. The equation that failed may name
// only the mother, or a place that an earlier equation filled from elsewhere.
func (a *attempt) blame(u *fs.Unifier, failure chart.Failure) clash {
	c := clash{
		Failure: failure, requirer: place{daughter: byRule}, required: failure.Clash.Right, found: failure.Clash.Left,
	}
	if failure.Clash.Cause != fs.Mismatch {
		c.candidate = place{max(0, a.Variant.Rule.Head), nil}
		return c
	}
	aliases := a.aliases(failure.Clash.Path)
	left, hasLeft := a.owner(u, aliases, failure.Clash.Left, failure.Clash.Right)
	right, hasRight := a.owner(u, aliases, failure.Clash.Right, failure.Clash.Left)
	rightIsCandidate := hasRight && (!hasLeft || len(right.path) < len(left.path) ||
		len(right.path) == len(left.path) && (failure.Equation.Directed || left.daughter < right.daughter))
	switch {
	case rightIsCandidate:
		c.candidate, c.required, c.found = right, c.found, c.required
		if hasLeft {
			c.requirer = left
		}
	case hasLeft:
		if c.candidate = left; hasRight {
			c.requirer = right
		}
	case len(aliases) > 0:
		c.candidate = aliases[0]
	}
	return c
}

// aliases lists the places in the daughters that, by the variant's equations, share the value at a path from its root.
func (a *attempt) aliases(path fs.Path) []place {
	rule := a.Variant.FS
	target, known := fs.Root, 0
	for ; known < len(path); known++ {
		next, found := rule.Follow(target, path[known])
		if !found {
			break
		}
		target = next
	}
	if known == 0 {
		return nil
	}
	const most = 64 // heavy sharing makes paths exponential
	var places []place
	visits := make([]int, rule.Len())
	var visit func(at fs.Node, daughter int, below fs.Path)
	visit = func(at fs.Node, daughter int, below fs.Path) {
		if visits[at]++; at == target {
			places = append(places, place{daughter, slices.Concat(below, path[known:])})
		}
		for _, arc := range rule.Arcs(at) {
			if visits[arc.To] < most {
				visit(arc.To, daughter, append(below, arc.Feature))
			}
		}
	}
	for i, daughter := range a.Variant.Rule.Daughters {
		if at, found := rule.Follow(fs.Root, daughter.Feature); found {
			visit(at, i, nil)
		}
	}
	return places
}

// owner finds the place whose own value allows one side of a clash and not the other.
func (a *attempt) owner(u *fs.Unifier, places []place, value, against fs.Value) (place, bool) {
	for _, p := range places {
		own := u.ValueAt(a.daughters[p.daughter].Sign, fs.Root, p.path)
		if u.Meet(own, against) == fs.Bottom && u.Meet(own, value) != fs.Bottom {
			return p, true
		}
	}
	return place{}, false
}

// weight is how far the attempt is from applying, in the units of the grammar's costs.
func (a *attempt) weight() float64 {
	total := 0.0
	for _, c := range a.clashes {
		total += c.message.weight
	}
	return total
}

func (a *attempt) cause() Cause {
	if len(a.clashes) == 0 {
		return NoFault
	}
	return a.clashes[0].message.cause
}
