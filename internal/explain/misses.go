package explain

import (
	"cmp"
	"math"
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// These bound the search for near misses. A short line never reaches them.
const (
	maxPhrases = 400    // edges that may be daughters
	maxRuns    = 20_000 // of adjacent edges, listed
	maxTried   = 4_000  // of those, unified
	maxReplays = 300    // of those, replayed in full
	maxRepairs = 120    // of those, put into the chart
	maxClashes = 2      // in a miss that is still near
)

const (
	// pieceCost is what one more piece adds to a cover, in judging which edges a writer meant.
	pieceCost = 3
	// promiseMargin is how much dearer than the best cover a miss's own may be.
	promiseMargin = 10
	// farWeight is the most that a miss may weigh. A heavier one is likelier a gap in the grammar than a mistake.
	farWeight = 12
	// In a line of manyWords or more, a miss may weigh at most longLineWeight, as a common mistake does. So long a
	// line has a far-fetched repair for any gap in the grammar, and finding one takes longer than the parse.
	manyWords, longLineWeight = 20, 2
	// orderWeight is the weight of two phrases in the wrong order.
	orderWeight = 5
	// rivalWeight is added if the rule does join the same words in another analysis, since they are then unlikely
	// to be at fault.
	rivalWeight = 4
	// rootRule names the rules that stand for root conditions, so that their failures are told like any other.
	rootRule = "(root)"
)

// A miss is a rule that nearly applies. Its daughters are adjacent. Either they clash with the rule, or they are
// swapped, and then there are two and they fit it.
type miss struct {
	rule      *grammar.Rule
	daughters []*chart.Edge // in the rule's order
	swapped   bool          // they stand in the other order in the line
	promise   float64       // the cost of the best cover that has them as one piece

	*attempt
	rivalled bool    // the rule applies to other signs over the same words
	mother   *fs.FS  // as if the rule had applied
	estimate float64 // its distance, until it has an attempt
}

func (m *miss) inOrder() []*chart.Edge {
	if m.swapped {
		return []*chart.Edge{m.daughters[1], m.daughters[0]}
	}
	return m.daughters
}

func (m *miss) nodes() (from, to int) {
	edges := m.inOrder()
	return edges[0].From, edges[len(edges)-1].To
}

// distance is how far the rule is from applying, in the units of the grammar's costs.
func (m *miss) distance() float64 {
	if m.swapped {
		return orderWeight
	}
	if m.attempt == nil {
		return m.estimate
	}
	if m.rivalled {
		return m.weight() + rivalWeight
	}
	return m.weight()
}

// A search looks for the near misses of a chart that has no reading.
type search struct {
	*narrator
	unifier       *fs.Unifier
	farthest      float64         // the greatest distance of a miss
	before, after []float64       // by node: the cost of the best cover of each side
	phrases       [][]*chart.Edge // by first node
	signs         map[spanned]bool
	runs          []*miss
}

// spanned identifies an edge by its content. A hash will do: a collision only loses one miss.
type spanned struct {
	from, to int
	sign     uint64
}

// nearMisses lists the rules that nearly build something new, the most promising first.
func (n *narrator) nearMisses(words int) []*miss {
	u, done := n.borrow()
	defer done()
	s := &search{narrator: n, unifier: u, farthest: farWeight, signs: map[spanned]bool{}}
	tried := maxTried
	if words >= manyWords {
		s.farthest, tried = longLineWeight, maxTried/2
	}
	s.findCovers()
	s.choosePhrases()
	for _, rule := range slices.Concat(n.rootRules(), n.grammar.Rules) {
		s.listRuns(rule)
	}
	if n.grammar.Typed != nil {
		return s.typedMisses()
	}
	slices.SortStableFunc(s.runs, func(a, b *miss) int { return cmp.Compare(a.promise, b.promise) })
	var misses []*miss
	for _, m := range s.runs[:min(len(s.runs), tried)] {
		if s.isNear(m) {
			if misses = append(misses, m); len(misses) == maxReplays {
				break
			}
		}
	}
	slices.SortStableFunc(misses, func(a, b *miss) int {
		return cmp.Compare(a.promise+a.distance(), b.promise+b.distance())
	})
	return s.firstNew(misses, maxRepairs)
}

// firstNew keeps the first misses that build something new, up to a number.
func (s *search) firstNew(misses []*miss, most int) (kept []*miss) {
	for _, m := range misses {
		if len(kept) < most && s.buildsNew(m) {
			kept = append(kept, m)
		}
	}
	return kept
}

func (s *search) findCovers() {
	last := s.chart.Lattice.Last
	s.before, s.after = slices.Repeat([]float64{math.Inf(1)}, last+1), slices.Repeat([]float64{math.Inf(1)}, last+1)
	s.before[0], s.after[last] = 0, 0
	edges := slices.SortedFunc(slices.Values(s.chart.Edges), func(a, b *chart.Edge) int { return a.From - b.From })
	for _, e := range edges {
		s.before[e.To] = min(s.before[e.To], s.before[e.From]+s.pieceCost(e))
	}
	for _, e := range slices.Backward(edges) {
		s.after[e.From] = min(s.after[e.From], s.after[e.To]+s.pieceCost(e))
	}
}

func (s *search) pieceCost(e *chart.Edge) float64 {
	if e.From == e.To {
		return 0
	}
	return e.Cost + pieceCost
}

func (s *search) choosePhrases() {
	promise := func(e *chart.Edge) float64 { return s.before[e.From] + s.pieceCost(e) + s.after[e.To] }
	edges := slices.SortedStableFunc(slices.Values(s.chart.Edges), func(a, b *chart.Edge) int {
		return cmp.Compare(promise(a), promise(b))
	})
	s.phrases = make([][]*chart.Edge, s.chart.Lattice.Last+1)
	for i, e := range edges {
		if s.signs[spanned{e.From, e.To, e.Sign.Hash()}] = true; i < maxPhrases {
			s.phrases[e.From] = append(s.phrases[e.From], e)
		}
	}
}

// listRuns adds each run of phrases that has the categories which a rule asks for.
func (s *search) listRuns(rule *grammar.Rule) {
	if len(rule.Daughters) == 0 || rule.Flaw != nil {
		return
	}
	fits := make([]map[int][]*chart.Edge, len(rule.Daughters))
	starting := func(position, from int) []*chart.Edge {
		if fits[position] == nil {
			fits[position] = map[int][]*chart.Edge{}
		}
		edges, known := fits[position][from]
		if !known {
			edges = slices.DeleteFunc(slices.Clone(s.phrases[from]), func(e *chart.Edge) bool {
				return !s.plausible(rule, position, e)
			})
			fits[position][from] = edges
		}
		return edges
	}
	quota := len(s.runs) + max(maxRuns/len(s.grammar.Rules), maxPhrases)
	var extend func(found []*chart.Edge, from int)
	extend = func(found []*chart.Edge, from int) {
		if len(found) == len(rule.Daughters) {
			s.addRun(&miss{rule: rule, daughters: slices.Clone(found)})
			return
		}
		for _, e := range starting(len(found), from) {
			if len(s.runs) < quota {
				extend(append(found, e), e.To)
			}
		}
	}
	for from := range s.phrases {
		extend(nil, from)
		if len(rule.Daughters) != 2 || s.farthest < orderWeight {
			continue
		}
		for _, second := range starting(1, from) {
			for _, first := range starting(0, second.To) {
				s.addRun(&miss{rule: rule, daughters: []*chart.Edge{first, second}, swapped: true})
			}
		}
	}
}

func (s *search) plausible(rule *grammar.Rule, position int, e *chart.Edge) bool {
	if !e.Takes(rule) {
		return false
	}
	if rule.Name == rootRule {
		return e.From == 0 && e.To == s.chart.Lattice.Last
	}
	return chart.Plausible(s.grammar, s.unifier, rule, position, e.Sign)
}

func (s *search) addRun(m *miss) {
	from, to := m.nodes()
	m.promise = s.before[from] + m.rule.Cost + s.after[to]
	for _, daughter := range m.daughters {
		m.promise += daughter.Cost
	}
	if from < to && m.promise < s.after[0]+promiseMargin {
		s.runs = append(s.runs, m)
	}
}

// isNear tries a run and, if it has few clashes, replays it.
func (s *search) isNear(m *miss) bool {
	limit := maxClashes
	if m.swapped {
		limit = 0
	}
	variants, clashes := s.nearestVariants(m.rule, m.daughters, limit)
	if len(variants) == 0 || m.swapped != (clashes == 0) {
		return false
	}
	if m.attempt = s.lightest(variants, m.daughters); m.swapped != (len(m.clashes) == 0) || m.distance() > s.farthest {
		return false
	}
	m.rivalled = s.hasRival(m)
	return m.distance() <= s.farthest
}

func (s *search) hasRival(m *miss) bool {
	from, to := m.nodes()
	sameWords := func(a, b *chart.Edge) bool { return a.To == b.To }
	return slices.ContainsFunc(s.phrases[from], func(e *chart.Edge) bool {
		return e.To == to && slices.ContainsFunc(s.chart.Ways(e), func(w chart.Way) bool {
			return w.Variant != nil && w.Variant.Rule == m.rule && slices.EqualFunc(w.Daughters, m.daughters, sameWords)
		})
	})
}

// buildsNew gives a miss its mother, and reports whether neither the chart nor a better miss has that sign.
func (s *search) buildsNew(m *miss) bool {
	variant := m.rule.Variants[0]
	if m.attempt != nil {
		variant = m.Variant
	}
	root, _ := force(s.unifier, variant, m.daughters, math.MaxInt)
	mother, _ := s.unifier.Walk(root, s.grammar.Mother)
	if m.mother, _ = s.unifier.Extract(mother); m.mother == nil {
		return false
	}
	from, to := m.nodes()
	key := spanned{from, to, m.mother.Hash()}
	isNew := !s.signs[key]
	s.signs[key] = true
	return isNew
}
