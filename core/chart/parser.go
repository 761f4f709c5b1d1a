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
	largest  int     // the derivations of its largest chart
	exact    *Parser // see unrestricted

	// These are empty between sentences, and kept for their room.
	cells  []cell
	agenda []*Edge // the edges of the span being filled
	edges  scratch[*Edge]
	rows   scratch[uint64]
	ends   scratch[end]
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
	ends  []end      // what the inner loop asks of each, side by side
	fits  variantSet // the union of their filter rows
}

// An end is an edge as one of a pair.
type end struct {
	*Edge
	*fit
	sign *sign
	id   uint32 // that of the sign
}

func endOf(e *Edge) end { return end{e, e.sign.fit, e.sign, e.sign.id} }

// A parse is the state of a Parser during one sentence.
type parse struct {
	*Parser
	chart    *Chart
	limits   Limits
	checks   int  // the pairs of adjacent edges that were looked at
	nodes    int  // in the signs of its edges
	looped   bool // a derivation led from an edge back to it
	from, to int
	listed   []fs.Value // the categories of the span's listed words
}

// Parse fills a chart. Its only error is that of a cancelled context.
func (p *Parser) Parse(ctx context.Context, lattice *Lattice, limits Limits) (*Chart, error) {
	if p.combiner.isFull(p.largest) {
		p.combiner.forget()
	}
	nodes := lattice.Last + 1
	p.cells = slices.Grow(p.cells[:0], nodes*nodes)[:nodes*nodes]
	defer p.empty()
	run := &parse{Parser: p, limits: limits, chart: newChart(p.combiner.grammar, lattice)}
	run.chart.barred, run.chart.asked = limits.barred(), p.combiner.filter.asked
	p.combiner.contexts.prepare(lattice)
	run.enterWords()
	if err := run.fillAll(ctx); err != nil {
		return nil, err
	}
	p.largest = max(p.largest, run.chart.Stats.Derivations)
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

// empty lets go of the last chart.
func (p *Parser) empty() {
	clear(p.cells)
	clear(p.agenda[:cap(p.agenda)])
	p.edges.reset()
	p.rows.reset()
	p.ends.reset()
}

func newChart(g *grammar.Grammar, lattice *Lattice) *Chart {
	const usualEdges = 4 // for a word
	c := &Chart{Grammar: g, Lattice: lattice, Edges: make([]*Edge, 0, usualEdges*len(lattice.Words)), storage: &storage{}}
	offsets := make([]int, 2*(lattice.Last+1))
	c.starts, c.ends = offsets[:lattice.Last+1], offsets[lattice.Last+1:]
	for i := range lattice.Words {
		word := &lattice.Words[i]
		c.starts[word.From], c.ends[word.To] = word.Start, word.End
	}
	c.starts[lattice.Last] = c.ends[lattice.Last]
	return c
}

func (p *parse) cell(from, to int) *cell { return &p.cells[from*(p.chart.Lattice.Last+1)+to] }

func (p *parse) enterWords() {
	words := p.chart.Lattice.Words
	for len(words) > 0 {
		p.open(words[0].From, words[0].To)
		for ; len(words) > 0 && words[0].From == p.from && words[0].To == p.to; words = words[1:] {
			p.add(p.combiner.signOf(&words[0]), &way{word: &words[0], cost: words[0].Cost, marks: words[0].marks()})
		}
		p.cell(p.from, p.to).edges = append(p.edges.take(len(p.agenda))[:0], p.agenda...)
	}
}

// open makes a span the present one. Its signs point to their edges, which is how packing finds them.
func (p *parse) open(from, to int) {
	p.serial++
	p.from, p.to = from, to
	p.agenda = append(p.agenda[:0], p.cell(from, to).edges...)
	p.listed = p.listed[:0]
	for i, e := range p.agenda {
		e.sign.cell, e.sign.edge = p.serial, int32(i)
		if p.chart.Grammar.Spec.WordsBlockPhrases && e.ways.word.Tier == Lexicon && e.ways.marks == 0 {
			p.listed = append(p.listed, e.Sign.At(p.chart.Grammar.Category))
		}
	}
}

// fillAll fills the spans from the shortest to the longest.
func (p *parse) fillAll(ctx context.Context) error {
	cancelled := ctx.Done()
	for length, last := 0, p.chart.Lattice.Last; length <= last; length++ {
		for from := 0; from+length <= last && !p.chart.Exhausted; from++ {
			select {
			case <-cancelled:
				return ctx.Err()
			default:
				p.fill(from, from+length)
			}
		}
	}
	return nil
}

func (p *parse) fill(from, to int) {
	p.open(from, to)
	if from == to {
		for o := range p.combiner.each(p.combiner.empty()) {
			p.add(o.result, &way{variant: o.variant, cost: o.cost, marks: o.marks})
		}
	}
	for middle := from + 1; middle < to && !p.chart.Exhausted; middle++ {
		if right := p.cell(middle, to); len(right.ends) > 0 {
			for _, left := range p.cell(from, middle).ends {
				if left.leadsTo(right.fits) {
					p.combineAll(left, right.ends)
				}
			}
		}
	}
	p.closeAgenda()
	p.keepBest()
}

// closeAgenda applies the rules that stay within the span: unary ones, and those with empty daughters.
func (p *parse) closeAgenda() {
	var own []end // of the agenda so far, if the span itself is empty
	for i := 0; i < len(p.agenda) && !p.chart.Exhausted; i++ {
		e := p.agenda[i]
		for o := range p.combiner.each(p.combiner.single(e.sign)) {
			p.add(o.result, &way{variant: o.variant, left: e, cost: o.cost + p.lengthCost(o.variant, 0, e), marks: o.marks})
		}
		this, before, after := endOf(e), p.cell(p.from, p.from).ends, p.cell(p.to, p.to).ends
		if p.from == p.to {
			own = append(own, this)
			before, after = own[:i], own
		}
		p.combineAll(this, after)
		for _, left := range before {
			p.combineAll(left, []end{this})
		}
	}
}

func (p *parse) combineAll(left end, rights []end) {
	if p.checks += len(rights); p.checks/checksPerEdge > p.limits.Edges || p.chart.Stats.Pairs/4 > p.limits.Edges {
		p.chart.Exhausted = true
	}
	for i := 0; i < len(rights) && !p.chart.Exhausted; i++ {
		right := &rights[i]
		if !left.leadsTo(right.row) {
			continue
		}
		p.chart.Stats.Pairs++
		list, known := left.sign.pairs.get(right.id)
		if isStrict := p.chart.barred == anyMark; !known || list&partial != 0 && !isStrict {
			list = p.combiner.pair(left.sign, right.sign, isStrict)
		}
		for o := range p.combiner.each(list &^ partial) {
			if p.rebuildsWord(o.result) {
				continue
			}
			cost := o.cost + p.lengthCost(o.variant, left.position, right.Edge)
			if !left.active() {
				cost += p.lengthCost(o.variant, 0, left.Edge)
			}
			p.add(o.result, &way{variant: o.variant, left: left.Edge, right: right.Edge, cost: cost, marks: o.marks})
		}
	}
}

func (p *parse) rebuildsWord(s *sign) bool {
	return len(p.listed) > 0 && s.variant == nil && slices.Contains(p.listed, s.structure.At(p.chart.Grammar.Category))
}

// add packs a derivation into the present span's edge for its sign, or makes that edge.
func (p *parse) add(s *sign, w *way) {
	if w.marks&p.chart.barred != 0 || p.chart.Grammar.Typed != nil && p.fallsShort(s, w) {
		return
	}
	if s.cell != p.serial {
		p.addEdge(s, w.word != nil)
	} else if (p.isHere(w.left) || p.isHere(w.right)) && p.derivesFrom(w, p.agenda[s.edge], new([]*Edge)) {
		p.looped = true
		return // an edge may not be its own descendant, or it would have endless readings
	}
	e, stored := p.agenda[s.edge], p.chart.storage.ways.next(&idleWays)
	stored.variant, stored.word, stored.left, stored.right = w.variant, w.word, w.left, w.right
	stored.cost, stored.marks = w.cost+p.combiner.contexts.cost(s, w.variant, p.from, p.to), w.marks
	if e.ways == nil {
		e.ways = stored
	} else {
		e.lastWay.next = stored
	}
	e.lastWay = stored
	if p.chart.Stats.Derivations++; p.chart.Stats.Derivations >= p.limits.Edges && w.word == nil {
		p.chart.Exhausted = true
	}
}

func (p *parse) addEdge(s *sign, isWord bool) {
	s.cell, s.edge = p.serial, int32(len(p.agenda))
	e := p.chart.storage.edges.next(&idleEdges)
	e.ID, e.From, e.To, e.Sign, e.Label, e.sign = -1, p.from, p.to, &s.structure, s.label, s
	p.agenda = append(p.agenda, e)
	if p.chart.Grammar.Typed != nil {
		p.nodes += s.structure.Len()
		p.chart.Exhausted = p.chart.Exhausted || p.nodes/nodesPerEdge > p.limits.Edges && !isWord
	}
	if s.variant == nil {
		e.ID, p.chart.Edges = len(p.chart.Edges), append(p.chart.Edges, e)
	}
}

// isHere reports whether an edge is over the present span. It may be nil.
func (p *parse) isHere(e *Edge) bool { return e != nil && e.From == p.from && e.To == p.to }

func (p *parse) derivesFrom(w *way, ancestor *Edge, seen *[]*Edge) bool {
	for _, daughter := range [...]*Edge{w.left, w.right} {
		if !p.isHere(daughter) {
			continue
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
	c := p.cell(p.from, p.to)
	c.edges, c.ends = append(p.edges.take(len(kept))[:0], kept...), p.ends.take(len(kept))
	c.fits = p.rows.take(len(p.combiner.filter.occupied))
	for i, e := range kept {
		c.ends[i] = endOf(e)
		for j, word := range e.sign.row {
			c.fits[j] |= word
		}
	}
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
