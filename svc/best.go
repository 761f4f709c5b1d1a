package svc

import (
	"math"
	"slices"
)

// A derivation is a combination with the words of each verb settled.
type derivation struct {
	structure   *Structure
	item        *item
	verb        int
	relation    relation
	left, right *derivation
	merit
}

// mean is never negative, though a sum of 0 that was reached by subtraction can be.
func (d *derivation) mean() float64 { return max(0, d.sum) / float64(d.item.verbs) }

// An attempt is a way with the ranks of the derivations of its two items.
type attempt struct {
	way
	ranks [2]int
}

// A ranking holds an item's derivations as far as they have been asked for, one for each structure.
type ranking struct {
	found    []*derivation
	attempts []attempt // the best last
	taken    *attempt  // the one whose successors are not yet queued
}

// compareScores orders two scores, and finds them equal if only rounding parts them.
func compareScores(a, b float64) int {
	return int(math.Round(a/tolerance) - math.Round(b/tolerance))
}

func compareAttempts(a, b attempt) int { return a.compare(b.merit) }

// derive returns an item's derivation of some rank, or nil. It lists them lazily, as the chart does its readings.
func (s *search) derive(it *item, rank int) *derivation {
	if it.ranking == nil {
		it.ranking = &ranking{attempts: s.firstAttempts(it)}
	}
	r := it.ranking
	for len(r.found) <= rank {
		if r.taken != nil {
			s.queueSuccessors(r)
		}
		last := len(r.attempts) - 1
		if last < 0 {
			return nil
		}
		r.taken, r.attempts = new(r.attempts[last]), r.attempts[:last]
		d := s.complete(it, *r.taken)
		if !slices.ContainsFunc(r.found, func(other *derivation) bool { return other.structure == d.structure }) {
			r.found = append(r.found, d)
		}
	}
	return r.found[rank]
}

// firstAttempts puts the latest seam first among ties, so that a verb keeps the objects that follow it.
func (s *search) firstAttempts(it *item) (attempts []attempt) {
	s.ways(*it.task, func(o outcome, w way) {
		if o == it.outcome {
			attempts = append(attempts, attempt{way: w})
		}
	})
	slices.SortStableFunc(attempts, compareAttempts)
	return attempts
}

// queueSuccessors steps the left rank only while the right is 0, so each pair of ranks is reached once.
func (s *search) queueSuccessors(r *ranking) {
	taken := *r.taken
	r.taken = nil
	for i, half := range [...]*item{taken.left, taken.right} {
		if half == nil || i == 0 && taken.ranks[1] > 0 {
			continue
		}
		if worse := s.derive(half, taken.ranks[i]+1); worse != nil {
			next := taken
			next.ranks[i]++
			present := s.derive(half, taken.ranks[i])
			next.merit = merit{next.sum + worse.sum - present.sum, next.cuts + worse.cuts - present.cuts}
			at, _ := slices.BinarySearchFunc(r.attempts, next, compareAttempts)
			r.attempts = slices.Insert(r.attempts, at, next)
		}
	}
}

func (s *search) complete(it *item, a attempt) *derivation {
	d := &derivation{item: it, verb: a.verb, relation: a.relation, merit: a.merit}
	if a.left == nil {
		d.structure = s.intern(Structure{verb: s.words[a.verb].Word})
		return d
	}
	d.left, d.right = s.derive(a.left, a.ranks[0]), s.derive(a.right, a.ranks[1])
	d.structure = s.internJoined(a.relation, d.left.structure, d.right.structure)
	return d
}

// intern makes equal structures one pointer.
func (s *search) intern(structure Structure) *Structure {
	if s.structures[structure] == nil {
		s.structures[structure] = &structure
	}
	return s.structures[structure]
}

func (s *search) internJoined(r relation, left, right *Structure) *Structure {
	if r == equal && left.relation == equal {
		left, right = left.left, s.internJoined(equal, left.right, right)
	}
	return s.intern(Structure{relation: r, left: left, right: right})
}

// best returns at most n combinations that pass the filter, the highest score first.
func (s *search) best(n int) (best []*derivation) {
	items := slices.Clone(s.solve(task{extent: extent{s.parts[0].from, s.parts[len(s.parts)-1].to}}))
	ranks, means := make([]int, len(items)), make([]merit, len(items))
	for i, it := range items {
		means[i] = merit{it.best.sum / float64(it.verbs), it.best.cuts}
	}
	seen := map[*Structure]bool{}
	for len(best) < n && len(items) > 0 {
		i := slices.Index(means, slices.MaxFunc(means, merit.compare))
		if d := s.derive(items[i], ranks[i]); !seen[d.structure] {
			best, seen[d.structure] = append(best, d), true
		}
		ranks[i]++
		if next := s.derive(items[i], ranks[i]); next != nil {
			means[i] = merit{next.mean(), next.cuts}
		} else {
			items, ranks, means = slices.Delete(items, i, i+1), slices.Delete(ranks, i, i+1), slices.Delete(means, i, i+1)
		}
	}
	return best
}
