package chart

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
)

const (
	// nodesPerEdge ties the memory that the signs of a Typed grammar may take to the budget of edges.
	nodesPerEdge = 48
	// sampled is how many full edges each packed one gives, when there is no room for them all.
	sampled = 24
	// hopeless is the number of readings from which restoring them all is not tried: the budget would run out.
	hopeless = 200_000
)

// restrict makes a combiner leave the grammar's restrictor out of its signs, so that more of them pack.
func (c *combiner) restrict() {
	if c.grammar.Typed == nil || len(c.grammar.Typed.Restrictor) == 0 {
		return
	}
	restricted := make([]bool, slices.Max(c.grammar.Typed.Restrictor)+1)
	for _, feature := range c.grammar.Typed.Restrictor {
		restricted[feature] = true
	}
	c.unifier.Restrict(restricted)
	c.restricts, c.whole = true, fs.NewUnifier(c.grammar.Signature)
}

// unrestricted returns a parser that packs only equal signs.
func (p *Parser) unrestricted() *Parser {
	if p.exact == nil {
		p.exact = &Parser{combiner: newCombiner(p.combiner.grammar)}
	}
	return p.exact
}

// A restoration redoes, with whole signs, the derivations that the restrictor let into the readings.
// Some of them fail. It gives each packed edge the full edges that it stands for.
type restoration struct {
	*parse
	ctx     context.Context
	full    map[*Edge][]*Edge
	most    int // for one packed edge
	room    int // in nodes
	tries   int // left
	skipped bool
}

// restore replaces the packed readings by full ones.
func (p *parse) restore(ctx context.Context) error {
	r := &restoration{parse: p, ctx: ctx}
	if count := p.chart.Count(); !count.IsInt64() || count.Int64() >= hopeless || !r.run(math.MaxInt) {
		p.chart.Exhausted = !r.run(sampled)
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	var roots []*Edge
	for _, packed := range p.chart.Roots {
		packed.Root = nil
		for _, e := range r.full[packed] {
			if e.Root = p.chart.Grammar.Root(p.combiner.whole, e.Sign); e.Root != nil {
				roots = append(roots, e)
			}
		}
	}
	if p.chart.Exhausted || r.skipped && roots == nil {
		p.chart.Exhausted, p.chart.Roots = true, nil
		return nil
	}
	p.chart.Roots, p.chart.Undercounted = roots, r.skipped
	r.replaceEdges()
	return nil
}

// run reports whether the budget sufficed.
func (r *restoration) run(most int) bool {
	r.full, r.most, r.skipped = map[*Edge][]*Edge{}, most, false
	r.room, r.tries = nodesPerEdge*r.limits.Edges, r.limits.Edges
	for _, root := range r.chart.Roots {
		r.edges(root)
	}
	return !r.spent()
}

func (r *restoration) spent() bool { return r.room < 0 || r.tries < 0 }

// none stands for the part that a way lacks.
var none = []*Edge{nil}

func (r *restoration) edges(packed *Edge) []*Edge {
	if packed == nil {
		return none
	}
	edges, known := r.full[packed]
	if known {
		return edges
	}
	byHash := map[uint64]*Edge{}
	for _, w := range r.waysOf(packed) {
		for _, left := range r.edges(w.left) {
			for _, right := range r.edges(w.right) {
				if r.ctx.Err() != nil {
					r.tries = -1
				}
				if r.skipped = r.skipped || len(edges) >= r.most; len(edges) >= r.most || r.spent() {
					break
				}
				redone := *w
				redone.left, redone.right, redone.next = left, right, nil
				if e := r.add(packed, &redone, byHash); e != nil {
					edges = append(edges, e)
				}
			}
		}
	}
	r.full[packed] = edges
	return edges
}

// waysOf lists an edge's ways, the cheapest first.
func (r *restoration) waysOf(e *Edge) (ways []*way) {
	for w := e.ways; w != nil; w = w.next {
		ways = append(ways, w)
	}
	slices.SortStableFunc(ways, func(a, b *way) int { return cmp.Compare(a.bestCost(), b.bestCost()) })
	return ways
}

// add redoes a way. It returns the edge that this makes, or nil if it fails or packs into an earlier one.
func (r *restoration) add(packed *Edge, w *way, byHash map[uint64]*Edge) *Edge {
	r.tries--
	structure, ok := r.redo(packed, w)
	if !ok {
		return nil
	}
	hash := structure.Hash()
	if e := byHash[hash]; e != nil && e.Sign.Equal(structure) {
		e.lastWay.next, e.lastWay = w, w
		return nil
	}
	if w.word == nil {
		structure = structure.Clone()
	}
	r.room -= structure.Len()
	e := &Edge{ID: -1, From: packed.From, To: packed.To, Sign: structure, Label: packed.Label, sign: packed.sign}
	e.ways, e.lastWay, byHash[hash] = w, w, e
	return e
}

// redo returns the whole structure that a way gives. It may be borrowed.
func (r *restoration) redo(packed *Edge, w *way) (*fs.FS, bool) {
	if w.word != nil {
		return w.word.Entry.Sign, true
	}
	u, daughters, found := r.combiner.whole, w.variant.Rule.Daughters, 0
	u.Reset()
	rule, parts := w.variant.FS, [...]*Edge{w.left, w.right}
	if w.left != nil && w.left.active() {
		rule, found, parts[0] = w.left.Sign, w.left.sign.found, nil
	}
	root := u.Load(rule)
	for _, part := range parts {
		if part != nil {
			place, _ := u.Walk(root, daughters[found].Feature)
			if found++; !u.Unify(place, u.Load(part.Sign)) {
				return nil, false
			}
		}
	}
	if packed.active() {
		return u.Borrow(root)
	}
	if !u.Acyclic(root) {
		return nil, false
	}
	mother, _ := u.Walk(root, r.chart.Grammar.Mother)
	return u.Borrow(mother)
}

// replaceEdges puts the full edges in the place of the packed ones. The edges that are in no reading
// stay packed, and are built on the first full edge of each daughter.
func (r *restoration) replaceEdges() {
	packed := r.chart.Edges
	r.chart.Edges = nil
	for i := range r.cells {
		r.cells[i] = cell{}
	}
	for _, old := range packed {
		for _, e := range r.standIns(old) {
			e.ID, r.chart.Edges = len(r.chart.Edges), append(r.chart.Edges, e)
			e.settle()
			c := r.cell(e.From, e.To)
			c.edges = append(c.edges, e)
		}
	}
}

func (r *restoration) standIns(packed *Edge) []*Edge {
	if packed == nil {
		return none
	}
	edges, known := r.full[packed]
	if known {
		return edges
	}
	for link := &packed.ways; *link != nil; {
		w := *link
		if left, right := r.standIns(w.left), r.standIns(w.right); len(left) > 0 && len(right) > 0 {
			w.left, w.right, link = left[0], right[0], &w.next
		} else {
			*link = w.next
		}
	}
	if packed.ways != nil {
		edges = []*Edge{packed}
	}
	r.full[packed] = edges
	return edges
}
