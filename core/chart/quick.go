package chart

import (
	"cmp"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// These bound the choice of a Typed grammar's quick check.
const (
	maxTypedPaths  = 32
	maxTypedLength = 9
	maxSampled     = 150 // entries
)

// A survey is a path, with how often signs and rules' daughters have each value there.
type survey struct {
	path             fs.Path
	signs, daughters []tally
	next             []*survey
	clashes          float64
}

type tally struct {
	value fs.Value
	count int
}

func (s *survey) count(structure *fs.FS, n fs.Node, isDaughter bool, restrictor []fs.Feature) {
	tallies := &s.signs
	if isDaughter {
		tallies = &s.daughters
	}
	if i := slices.IndexFunc(*tallies, func(t tally) bool { return t.value == structure.Value(n) }); i >= 0 {
		(*tallies)[i].count++
	} else {
		*tallies = append(*tallies, tally{structure.Value(n), 1})
	}
	if len(s.path) == maxTypedLength {
		return
	}
	for _, arc := range structure.Arcs(n) {
		if slices.Contains(restrictor, arc.Feature) {
			continue
		}
		i := slices.IndexFunc(s.next, func(next *survey) bool { return next.path[len(s.path)] == arc.Feature })
		if i < 0 {
			i, s.next = len(s.next), append(s.next, &survey{path: append(slices.Clip(s.path), arc.Feature)})
		}
		s.next[i].count(structure, arc.To, isDaughter, restrictor)
	}
}

func clashing(u *fs.Unifier, left, right []tally) (pairs float64) {
	for _, a := range left {
		for _, b := range right {
			if u.Meet(a.value, b.value) == fs.Bottom {
				pairs += float64(a.count * b.count)
			}
		}
	}
	return pairs
}

// typedQuickPaths chooses the paths at which a Typed grammar's signs most often clash with what its
// rules ask, and with each other: what one daughter asks of the other is much like a sign.
func typedQuickPaths(g *grammar.Grammar, u *fs.Unifier) (paths []fs.Path) {
	root, restrictor := &survey{}, g.Typed.Restrictor
	for _, variant := range g.Variants {
		for _, arc := range variant.FS.Arcs(fs.Root) {
			root.count(variant.FS, arc.To, arc.Feature != g.Mother, restrictor)
		}
	}
	seen := map[*grammar.Class]bool{}
	for _, entry := range g.Entries {
		if !seen[entry.Class] && len(seen) < maxSampled {
			seen[entry.Class] = true
			root.count(entry.Sign, fs.Root, false, restrictor)
		}
	}
	all := []*survey{root}
	for i := 0; i < len(all); i++ {
		s := all[i]
		s.clashes = clashing(u, s.daughters, s.signs)
		s.clashes += (clashing(u, s.signs, s.signs) + clashing(u, s.daughters, s.daughters)) / 8
		s.clashes /= float64(1 + len(s.path)) // what is asked of a deep value is seldom known
		all = append(all, s.next...)
	}
	slices.SortStableFunc(all, func(a, b *survey) int { return cmp.Compare(b.clashes, a.clashes) })
	for _, s := range all[:min(len(all), maxTypedPaths)] {
		if s.clashes > 0 {
			paths = append(paths, s.path)
		}
	}
	return paths
}

// QuickClashes counts, with no unification, some of the places where an edge is not what a variant of a
// Typed grammar asks of one daughter.
func (c *Chart) QuickClashes(u *fs.Unifier, variant *grammar.Variant, position int, e *Edge) (clashes int) {
	for i, value := range c.asked[variant.ID][position] {
		if u.Meet(value, e.sign.quick[i]) == fs.Bottom {
			clashes++
		}
	}
	return clashes
}
