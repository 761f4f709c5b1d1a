package chart

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// Limits bound a parse by counts, never by time, so results don't depend on the machine.
type Limits struct {
	Edges int // the most derivations, packed ones included
	Beam  int // the most edges of one span that combine further; 0 for all

	// These leave out the last resorts and the known errors. With both, the parse is that of the strict grammar.
	NoStrained, NoErrors bool
	// Packed leaves the readings of a Typed grammar under its restrictor, where some may be false.
	Packed bool
}

// checksPerEdge ties the budget of failed attempts to the budget of edges.
const checksPerEdge = 100

// A Parser parses one sentence at a time. It gets faster as it goes, since it
// remembers what rules made of signs; that never changes a result.
type Parser struct {
	combiner *combiner
	serial   int     // of the span being filled, over all sentences
	cells    []cell  // empty between sentences
	exact    *Parser // see unrestricted
}

// NewParser returns a parser for one goroutine.
func NewParser(g *grammar.Grammar) *Parser {
	p := &Parser{combiner: newCombiner(g)}
	p.combiner.restrict()
	return p
}

// A cell holds the edges of one span that may combine further.
type cell struct {
	edges []*Edge
	fits  variantSet // the union of their filter rows
}

type parse struct {
	*Parser
	chart    *Chart
	limits   Limits
	checks   int
	nodes    int  // in the signs of its edges
	looped   bool // a derivation led from an edge back to it
	from, to int
	agenda   []*Edge    // the edges of the span being filled
	listed   []fs.Value // the categories of its listed words
	edgeSlab []Edge
	waySlab  []way
}

// Parse fills a chart. Its only error is that of a cancelled context.
func (p *Parser) Parse(ctx context.Context, lattice *Lattice, limits Limits) (*Chart, error) {
	if p.combiner.full() {
		p.combiner.forget()
	}
	nodes := lattice.Last + 1
	p.cells = slices.Grow(p.cells[:0], nodes*nodes)[:nodes*nodes]
	defer clear(p.cells)
	run := &parse{Parser: p, limits: limits, chart: newChart(p.combiner.grammar, lattice)}
	run.chart.barred, run.chart.asked = limits.barred(), p.combiner.filter.asked
	run.enterWords()
	for length := 0; length < nodes && !run.chart.Exhausted; length++ {
		for from := 0; from+length < nodes && !run.chart.Exhausted; from++ {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			run.fill(from, from+length)
		}
	}
	if run.looped && p.combiner.restricts && !limits.Packed {
		// What the restrictor hides may end the loop, after some rounds that are readings too.
		return p.unrestricted().Parse(ctx, lattice, limits)
	}
	if run.findRoots(); p.combiner.restricts && !limits.Packed && len(run.chart.Roots) > 0 {
		if err := run.restore(ctx); err != nil {
			return nil, err
		}
	}
	if len(run.chart.Roots) == 0 {
		if run.findCover(); len(run.chart.cover) == 0 {
			run.enterBarredWords()
			run.findCover()
		}
	}
	return run.chart, nil
}

func newChart(g *grammar.Grammar, lattice *Lattice) *Chart {
	c := &Chart{Grammar: g, Lattice: lattice, starts: make([]int, lattice.Last+1), ends: make([]int, lattice.Last+1)}
	for _, word := range lattice.Words {
		c.starts[word.From], c.ends[word.To] = word.Start, word.End
	}
	c.starts[lattice.Last] = c.ends[lattice.Last]
	return c
}

func (p *parse) cell(from, to int) *cell { return &p.cells[from*(p.chart.Lattice.Last+1)+to] }

func (p *parse) enterWords() {
	for i := range p.chart.Lattice.Words {
		word := &p.chart.Lattice.Words[i]
		p.open(word.From, word.To)
		p.add(p.combiner.signOf(word), way{word: word, cost: word.Cost, marks: word.marks()})
		p.cell(word.From, word.To).edges = slices.Clone(p.agenda)
	}
}

// open makes a span the present one. Its signs point to their edges, which is how packing finds them.
func (p *parse) open(from, to int) {
	p.serial++
	p.from, p.to = from, to
	p.agenda = append(p.agenda[:0], p.cell(from, to).edges...)
	p.listed = p.listed[:0]
	for i, e := range p.agenda {
		e.sign.cell, e.sign.edge = p.serial, i
		if p.chart.Grammar.Spec.WordsBlockPhrases && e.ways.word.Tier == Lexicon && e.ways.marks == 0 {
			p.listed = append(p.listed, e.Sign.At(p.chart.Grammar.Category))
		}
	}
}

func (p *parse) fill(from, to int) {
	p.open(from, to)
	if from == to {
		for _, o := range p.combiner.empty() {
			p.add(o.result, way{variant: o.variant, cost: o.cost, marks: o.marks})
		}
	}
	for middle := from + 1; middle < to && !p.chart.Exhausted; middle++ {
		if right := p.cell(middle, to); len(right.edges) > 0 {
			for _, left := range p.cell(from, middle).edges {
				if left.sign.leads.meets(p.combiner.filter.at(right.fits, left.sign.next())) {
					p.combineAll(left, right.edges)
				}
			}
		}
	}
	p.closeAgenda()
	p.keepBest()
}

// closeAgenda applies the rules that stay within the span: unary ones, and those with empty daughters.
func (p *parse) closeAgenda() {
	for i := 0; i < len(p.agenda) && !p.chart.Exhausted; i++ {
		e := p.agenda[i]
		for _, o := range p.combiner.single(e.sign) {
			p.add(o.result, way{variant: o.variant, left: e, cost: o.cost + p.lengthCost(o.variant, 0, e), marks: o.marks})
		}
		before, after := p.cell(p.from, p.from).edges, p.cell(p.to, p.to).edges
		if p.from == p.to {
			before, after = p.agenda[:i], p.agenda[:i+1]
		}
		p.combineAll(e, after)
		for _, left := range before {
			p.combineAll(left, p.agenda[i:i+1])
		}
	}
}

func (p *parse) combineAll(left *Edge, rights []*Edge) {
	position := left.sign.next()
	if p.checks += len(rights); p.checks/checksPerEdge > p.limits.Edges || p.chart.Stats.Pairs/4 > p.limits.Edges {
		p.chart.Exhausted = true
	}
	for _, right := range rights {
		if p.chart.Exhausted {
			return
		}
		if right.active() || !left.sign.leads.meets(p.combiner.filter.at(right.sign.fits, position)) {
			continue
		}
		p.chart.Stats.Pairs++
		for _, o := range p.combiner.pair(left.sign, right.sign) {
			if p.rebuildsWord(o.result) {
				continue
			}
			cost := o.cost + p.lengthCost(o.variant, position, right)
			if !left.active() {
				cost += p.lengthCost(o.variant, 0, left)
			}
			p.add(o.result, way{variant: o.variant, left: left, right: right, cost: cost, marks: o.marks})
		}
	}
}

func (p *parse) rebuildsWord(s *sign) bool {
	return len(p.listed) > 0 && s.variant == nil && slices.Contains(p.listed, s.structure.At(p.chart.Grammar.Category))
}

// add packs a derivation into the present span's edge for its sign, or makes that edge.
func (p *parse) add(s *sign, w way) {
	if w.marks&p.chart.barred != 0 || p.chart.Grammar.Typed != nil && p.fallsShort(s, &w) {
		return
	}
	if s.cell != p.serial {
		s.cell, s.edge = p.serial, len(p.agenda)
		e := allocate(&p.edgeSlab, p.slabSize())
		*e = Edge{ID: -1, From: p.from, To: p.to, Sign: s.structure, Label: s.label, sign: s}
		p.agenda = append(p.agenda, e)
		if p.chart.Grammar.Typed != nil {
			p.nodes += s.structure.Len()
			p.chart.Exhausted = p.chart.Exhausted || p.nodes/nodesPerEdge > p.limits.Edges && w.word == nil
		}
		if s.variant == nil {
			e.ID, p.chart.Edges = len(p.chart.Edges), append(p.chart.Edges, e)
		}
	} else if p.derivesFrom(&w, p.agenda[s.edge], nil) {
		p.looped = true
		return // an edge may not be its own descendant, or it would have endless readings
	}
	e, stored := p.agenda[s.edge], allocate(&p.waySlab, p.slabSize())
	if *stored = w; e.ways == nil {
		e.ways = stored
	} else {
		e.lastWay.next = stored
	}
	e.lastWay = stored
	if p.chart.Stats.Derivations++; p.chart.Stats.Derivations >= p.limits.Edges && w.word == nil {
		p.chart.Exhausted = true
	}
}

// slabSize is small for a small lattice, whose parse would leave most of a large slab unused.
func (p *parse) slabSize() int { return min(64, 4+len(p.chart.Lattice.Words)) }

// allocate hands out the items of a slab, which spares the allocator most of a parse's objects.
func allocate[T Edge | way](slab *[]T, size int) *T {
	if len(*slab) == 0 {
		*slab = make([]T, size)
	}
	item := &(*slab)[0]
	*slab = (*slab)[1:]
	return item
}

func (p *parse) derivesFrom(w *way, ancestor *Edge, seen *[]*Edge) bool {
	for _, daughter := range [...]*Edge{w.left, w.right} {
		if daughter == nil || daughter.From != p.from || daughter.To != p.to {
			continue
		}
		if seen == nil {
			seen = &[]*Edge{}
		}
		if daughter == ancestor {
			return true
		}
		if slices.Contains(*seen, daughter) {
			continue
		}
		*seen = append(*seen, daughter)
		for inner := daughter.ways; inner != nil; inner = inner.next {
			if p.derivesFrom(inner, ancestor, seen) {
				return true
			}
		}
	}
	return false
}

// settle gives an edge the cost of its best derivation.
func (e *Edge) settle() float64 {
	if !e.settled {
		e.settled, e.Cost = true, math.Inf(1)
		for w := e.ways; w != nil; w = w.next {
			e.Cost = min(e.Cost, w.bestCost())
		}
	}
	return e.Cost
}

func (w *way) bestCost() float64 {
	cost := w.cost
	if w.left != nil {
		cost += w.left.settle()
	}
	if w.right != nil {
		cost += w.right.settle()
	}
	return cost
}

// keepBest closes the span. Past the beam, its costliest edges stay in the chart but build nothing more.
func (p *parse) keepBest() {
	if len(p.agenda) == 0 {
		return
	}
	for _, e := range p.agenda {
		e.settle()
	}
	kept := p.agenda
	if whole := p.to-p.from == p.chart.Lattice.Last; p.limits.Beam > 0 && len(kept) > p.limits.Beam && !whole {
		slices.SortStableFunc(kept, func(a, b *Edge) int { return cmp.Compare(a.Cost, b.Cost) })
		for _, e := range kept[p.limits.Beam:] {
			e.Pruned = true
			p.chart.Stats.Pruned++
		}
		kept = kept[:p.limits.Beam]
	}
	fits := make(variantSet, len(p.combiner.filter.occupied))
	for _, e := range kept {
		for i, word := range e.sign.fits {
			fits[i] |= word
		}
	}
	*p.cell(p.from, p.to) = cell{slices.Clone(kept), fits}
}

func (p *parse) findRoots() {
	for _, e := range p.chart.Edges {
		e.settle() // words whose span the budget never reached
	}
	if p.chart.Exhausted {
		return
	}
	for _, e := range p.cell(0, p.chart.Lattice.Last).edges {
		if e.active() || e.sign.pending != nil {
			continue
		}
		if e.Root = p.chart.Grammar.Root(p.combiner.unifier, e.Sign); e.Root != nil {
			p.chart.Roots = append(p.chart.Roots, e)
		}
	}
}
