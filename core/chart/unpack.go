package chart

import (
	"cmp"
	"iter"
	"math/big"
	"slices"
)

// A derivation is a way, with the ranks of the derivations of its two parts.
type derivation struct {
	way   *way
	ranks [2]int32
	cost  float64
}

// A ranking holds an edge's derivations as far as they have been asked for.
type ranking struct {
	found      []derivation
	candidates []derivation // the cheapest last
	expanded   int          // how many of found have had their successors queued
}

// An unpacker lists derivations lazily, best first (Huang and Chiang's algorithm 3).
type unpacker map[*Edge]*ranking

func (u unpacker) derivation(e *Edge, rank int32) (derivation, bool) {
	if rank == 0 {
		return bestDerivation(e), true
	}
	r := u[e]
	if r == nil {
		count := 0
		for w := e.ways; w != nil; w = w.next {
			count++
		}
		r = &ranking{candidates: make([]derivation, 0, count)}
		for w := e.ways; w != nil; w = w.next {
			r.candidates = append(r.candidates, derivation{way: w, cost: w.bestCost()})
		}
		slices.SortStableFunc(r.candidates, func(a, b derivation) int { return cmp.Compare(a.cost, b.cost) })
		slices.Reverse(r.candidates)
		u[e] = r
	}
	for len(r.found) <= int(rank) {
		for ; r.expanded < len(r.found); r.expanded++ {
			u.queueSuccessors(r, r.found[r.expanded])
		}
		last := len(r.candidates) - 1
		if last < 0 {
			return derivation{}, false
		}
		r.found, r.candidates = append(r.found, r.candidates[last]), r.candidates[:last]
	}
	return r.found[rank], true
}

func bestDerivation(e *Edge) derivation {
	best := derivation{way: e.ways, cost: e.ways.bestCost()}
	for w := e.ways.next; w != nil; w = w.next {
		if cost := w.bestCost(); cost < best.cost {
			best = derivation{way: w, cost: cost}
		}
	}
	return best
}

// queueSuccessors steps the left rank only while the right is 0, so each pair of ranks is reached once.
func (u unpacker) queueSuccessors(r *ranking, d derivation) {
	for side, part := range [...]*Edge{d.way.left, d.way.right} {
		if part == nil || side == 0 && d.ranks[1] > 0 {
			continue
		}
		worse, exists := u.derivation(part, d.ranks[side]+1)
		if !exists {
			continue
		}
		present, _ := u.derivation(part, d.ranks[side])
		next := d
		next.ranks[side]++
		next.cost += worse.cost - present.cost
		dearerFirst := func(a, b derivation) int { return cmp.Compare(b.cost, a.cost) }
		at, _ := slices.BinarySearchFunc(r.candidates, next, dearerFirst)
		r.candidates = slices.Insert(r.candidates, at, next)
	}
}

func (u unpacker) tree(e *Edge, rank int32) *Tree {
	d, _ := u.derivation(e, rank)
	t := &Tree{Edge: e, Word: d.way.word, Variant: d.way.variant, Cost: d.cost}
	for side, part := range [...]*Edge{d.way.left, d.way.right} {
		if part == nil {
			continue
		}
		if daughter := u.tree(part, d.ranks[side]); part.active() {
			t.Daughters = daughter.Daughters
		} else if t.Daughters == nil {
			t.Daughters = append(make([]*Tree, 0, len(t.Rule().Daughters)), daughter)
		} else {
			t.Daughters = append(t.Daughters, daughter)
		}
	}
	return t
}

// Best returns the cheapest derivation of any edge.
func (c *Chart) Best(e *Edge) *Tree { return unpacker{}.tree(e, 0) }

// HeadWord is Best(e).Head().Word, without building the tree.
func (c *Chart) HeadWord(e *Edge) *Word {
	w := bestDerivation(e).way
	for w.left != nil {
		head, last := w.variant.Rule.Head, len(w.variant.Rule.Daughters)-1
		for ; head < last && w.left.active(); last-- {
			w = bestDerivation(w.left).way
		}
		daughter := w.left
		if head > 0 {
			daughter = w.right
		}
		w = bestDerivation(daughter).way
	}
	return w.word
}

// Readings lists the readings, cheapest first. It does only the work for those that are taken.
func (c *Chart) Readings() iter.Seq[*Tree] {
	return func(yield func(*Tree) bool) {
		if len(c.Roots) == 0 {
			return
		}
		top := &Edge{}
		for _, root := range slices.Backward(c.Roots) {
			top.ways = &way{left: root, cost: root.Root.Cost, next: top.ways}
		}
		u := unpacker{}
		for rank := int32(0); ; rank++ {
			d, exists := u.derivation(top, rank)
			if !exists {
				return
			}
			reading := u.tree(d.way.left, d.ranks[0])
			if reading.Cost = d.cost; !yield(reading) {
				return
			}
		}
	}
}

// Count returns the exact number of readings, without unpacking them.
func (c *Chart) Count() *big.Int { return c.count(0) }

func (c *Chart) count(without marks) *big.Int {
	one := big.NewInt(1)
	counts := map[*Edge]*big.Int{nil: one}
	var product big.Int
	var count func(e *Edge) *big.Int
	count = func(e *Edge) *big.Int {
		total := counts[e]
		if total == nil {
			total = new(big.Int)
			for w := e.ways; w != nil; w = w.next {
				if w.marks&without != 0 {
					continue
				}
				left, right := count(w.left), count(w.right)
				total.Add(total, product.Mul(left, right))
			}
			counts[e] = total
		}
		return total
	}
	total := new(big.Int)
	for _, root := range c.Roots {
		total.Add(total, count(root))
	}
	return total
}
