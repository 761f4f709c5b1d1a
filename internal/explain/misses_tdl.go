package explain

import (
	"cmp"
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
)

// The signs of a TDL grammar are ten times as large as the others, so its search is narrower.
const (
	maxTypedTried    = 48 // runs that are unified
	maxTypedRepairs  = 8  // of those, put into the chart
	typedRepairEdges = 24 // the budget of that parse, for each derivation of the first
)

// typedMisses picks the near misses among the runs of a TDL grammar. A replay costs too much to make for each, so it
// orders them by the quick check and weighs them by their clashes. Only those that a repair uses are replayed.
func (s *search) typedMisses() (misses []*miss) {
	runs := slices.DeleteFunc(s.runs, func(m *miss) bool {
		clashes := 0
		for i := 0; i < len(m.daughters) && m.rule.Name != rootRule; i++ {
			clashes += s.chart.QuickClashes(s.unifier, m.rule.Variants[0], i, m.daughters[i])
		}
		if m.estimate = float64(clashes); m.swapped {
			m.estimate = 0.5
		}
		return clashes > maxClashes || m.swapped && clashes > 0
	})
	order := func(a, b *miss) int { return cmp.Compare(a.promise+a.estimate, b.promise+b.estimate) }
	slices.SortStableFunc(runs, order)
	for _, m := range runs[:min(len(runs), maxTypedTried)] {
		if s.weigh(m) {
			misses = append(misses, m)
		}
	}
	slices.SortStableFunc(misses, order)
	return s.firstNew(misses, maxTypedRepairs)
}

// weigh gives a run its estimate, and reports whether it is a near miss.
func (s *search) weigh(m *miss) bool {
	u, variant, count := s.unifier, m.rule.Variants[0], 0
	u.Reset()
	root := u.Load(variant.FS)
	m.estimate = 0
	for i, daughter := range m.rule.Daughters {
		at, _ := u.Walk(root, daughter.Feature)
		if m.swapped {
			if !u.Unify(at, u.Load(m.daughters[i].Sign)) {
				return false
			}
			continue
		}
		u.UnifyAll(at, u.Load(m.daughters[i].Sign))
		for _, clash := range u.Clashes() {
			count, m.estimate = count+1, m.estimate+s.typedWeight(clash)
		}
		if count > maxClashes {
			return false
		}
	}
	if m.swapped {
		m.estimate = orderWeight
	} else if m.rivalled = s.hasRival(m); m.rivalled {
		m.estimate += rivalWeight
	}
	return (m.swapped || count > 0) && m.estimate <= s.farthest
}

// typedWeight is that of the message which a clash is likely to get.
func (s *search) typedWeight(clash fs.Clash) float64 {
	switch {
	case clash.Cause != fs.Mismatch || len(clash.Path) == 0:
		return shapeMessage.weight
	case slices.Equal(clash.Path, s.grammar.Category):
		return categoryMessage.weight
	case s.unifier.Meet(clash.Right, fs.Nil) == clash.Right:
		return fullMessage.weight
	case s.unifier.Meet(clash.Right, fs.Cons) == clash.Right:
		return valueMessage.weight
	}
	return agreeMessage.weight
}

// replayed gives each miss that was only weighed its attempt. It is nil if one then shows no clash.
func (n *narrator) replayed(misses []*miss) []*miss {
	for _, m := range misses {
		if m.attempt != nil {
			continue
		}
		if m.attempt = n.attemptVariant(m.rule.Variants[0], m.daughters); !m.swapped && len(m.clashes) == 0 {
			return nil
		}
	}
	return misses
}

// pending is the spelling that the mother of a miss still needs.
func (m *miss) pending() *chart.Spelling {
	pending := m.daughters[0].Pending()
	for i := 0; pending != nil && i < len(pending.Steps); i++ {
		if pending.Steps[i].Variant.Rule == m.rule {
			return pending.Steps[i].Next
		}
	}
	return pending
}

// firstOfSeveral tells a TDL grammar's nearest miss where no repairs complete the parse, as when a
// second fault shows only once the first is mended.
func (n *narrator) firstOfSeveral(misses []*miss) (Diagnosis, bool) {
	i := slices.IndexFunc(misses, func(m *miss) bool {
		return len(m.daughters) > 1 && !m.swapped && m.distance() <= valueMessage.weight
	})
	if n.grammar.Typed == nil || i < 0 || n.replayed(misses[i:i+1]) == nil {
		return Diagnosis{}, false
	}
	d := n.diagnose(misses[i], 0)
	d.Completes, d.Doubtful, d.Says = false, true, d.Says+" Mending that alone gives no reading."
	return d, true
}
