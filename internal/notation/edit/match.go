package edit

import (
	"math"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
)

// maxSteps bounds the search for one pattern in one line.
const maxSteps = 5_000

// A match is what one item found between two nodes of the lattice.
type match struct {
	from, to int
	part     *part       // nil unless a part matched
	head     *chart.Word // nil for a stretch of words
}

// A matcher finds patterns in one chart.
type matcher struct {
	*Set
	chart        *chart.Chart
	unifier      *fs.Unifier
	input        []rune
	words        [][]*chart.Word // by first node
	edges        [][]*chart.Edge // the same
	starts, ends []int           // where the words after and before each node lie in the input
	detours      []float64       // by node: what it costs to cut the line there
	initials     []rune          // of the words' entries
	heads        []*chart.Word   // by edge, once found
	found        map[partAt][]match
	listed       func() []*chart.Word // the lexicon's words in the best reading
	isRespelt    func() bool          // whether the line's characters are not those of the lexicon
	steps        int
	room         [maxItems]match // for the matches of one pattern
}

type partAt struct {
	*part
	from int
}

func newMatcher(set *Set, c *chart.Chart) *matcher {
	nodes := c.Lattice.Last + 1
	m := &matcher{
		Set: set, chart: c, unifier: fs.NewUnifier(set.grammar.Signature), input: []rune(c.Lattice.Input),
		words: make([][]*chart.Word, nodes), edges: make([][]*chart.Edge, nodes),
		starts: make([]int, nodes), ends: make([]int, nodes),
		heads: make([]*chart.Word, len(c.Edges)), found: map[partAt][]match{},
	}
	m.listed, m.isRespelt = sync.OnceValue(m.findListed), sync.OnceValue(m.findRespelt)
	for i := range c.Lattice.Words {
		word := &c.Lattice.Words[i]
		m.words[word.From], m.starts[word.From], m.ends[word.To] = append(m.words[word.From], word), word.Start, word.End
		if first, _ := utf8.DecodeRuneInString(word.Entry.Form); !slices.Contains(m.initials, first) {
			m.initials = append(m.initials, first)
		}
	}
	m.starts[nodes-1], m.ends[0] = m.ends[nodes-1], m.starts[0]
	for _, e := range c.Edges {
		if e.From < e.To {
			m.edges[e.From] = append(m.edges[e.From], e)
		}
	}
	before, after := pathCosts(c.Lattice)
	for node := range nodes {
		m.detours = append(m.detours, before[node]+after[node]-after[0])
	}
	return m
}

// Rarity is what a word costs, apart from its class.
func Rarity(word *chart.Word) float64 { return word.Cost - word.Entry.Cost }

// pathCosts gives each node the costs of the cheapest rows of words before and after it, whatever their classes.
func pathCosts(lattice *chart.Lattice) (before, after []float64) {
	before = slices.Repeat([]float64{math.Inf(1)}, lattice.Last+1)
	after = slices.Clone(before)
	before[0], after[lattice.Last] = 0, 0
	words := make([]*chart.Word, len(lattice.Words))
	for i := range words {
		words[i] = &lattice.Words[i]
	}
	slices.SortFunc(words, func(a, b *chart.Word) int { return a.From - b.From })
	for _, word := range words {
		before[word.To] = min(before[word.To], before[word.From]+Rarity(word))
	}
	for _, word := range slices.Backward(words) {
		after[word.From] = min(after[word.From], after[word.To]+Rarity(word))
	}
	return before, after
}

// WordCost is what the rarity of a line's words costs. The rest of a reading's cost is that of its structure.
func WordCost(lattice *chart.Lattice) float64 {
	_, after := pathCosts(lattice)
	return after[0]
}

// LikeliestWords is the row of words whose cost is WordCost. Of equals, it has the first in the lattice.
func LikeliestWords(lattice *chart.Lattice) (row []*chart.Word) {
	_, after := pathCosts(lattice)
	for node := 0; node < lattice.Last; node = row[len(row)-1].To {
		next := slices.IndexFunc(lattice.Words, func(word chart.Word) bool {
			return word.From == node && after[word.To]+Rarity(&word) == after[node]
		})
		if next < 0 {
			break
		}
		row = append(row, &lattice.Words[next])
	}
	return row
}

// each calls visit with the matches of a pattern's items, for each way that it fits. visit may not keep them.
func (m *matcher) each(p pattern, visit func([]match)) {
	for i := range p.items {
		if m.lacks(&p.items[i]) {
			return
		}
	}
	m.steps = 0
	found := m.room[:0]
	for from := range m.chart.Lattice.Last {
		m.extend(p, found, from, visit)
	}
}

// lacks is a quick test that the line has none of the words that an item needs. It spares most patterns their search.
func (m *matcher) lacks(i *item) bool {
	if i.words == nil || i.parts != nil || i.optional || i.negated {
		return false
	}
	return !slices.ContainsFunc(i.words, func(text string) bool {
		first, _ := utf8.DecodeRuneInString(text)
		return slices.Contains(m.initials, first)
	})
}

func (m *matcher) extend(p pattern, found []match, from int, visit func([]match)) {
	if m.steps++; m.steps > maxSteps {
		return
	}
	if len(found) == len(p.items) {
		visit(found)
		return
	}
	next := &p.items[len(found)]
	matches := m.matches(next, from)
	if next.repeats != "" {
		matches = m.repetition(found[p.index(next.repeats)], from)
	}
	if next.optional || next.negated && len(matches) == 0 {
		m.extend(p, append(found, match{from: from, to: from}), from, visit)
	}
	if !next.negated {
		for _, one := range matches {
			m.extend(p, append(found, one), one.to, visit)
		}
	}
}

func (m *matcher) matches(i *item, from int) (matches []match) {
	switch i.kind {
	case clauseStart:
		if from == 0 || m.ends[from] > 0 && unicode.IsPunct(m.input[m.ends[from]-1]) {
			return []match{{from: from, to: from}}
		}
	case clauseEnd:
		if from == m.chart.Lattice.Last || m.isPause(from) {
			return []match{{from: from, to: from}}
		}
	case anything:
		for to := from; to <= m.chart.Lattice.Last; to++ {
			matches = append(matches, match{from: from, to: to})
		}
	case anyWords:
		for to := from + 1; to <= m.chart.Lattice.Last && !m.isPause(to-1); to++ {
			matches = append(matches, match{from: from, to: to})
		}
	default:
		if i.words == nil && len(i.parts) == 1 {
			return m.ofPart(i.parts[0], from)
		}
		for _, text := range i.words {
			matches = m.spelling(matches, text, from, from)
		}
		for _, p := range i.parts {
			matches = append(matches, m.ofPart(p, from)...)
		}
	}
	return matches
}

// repetition finds the text of an earlier match again.
func (m *matcher) repetition(earlier match, from int) []match {
	start, end := m.span(earlier)
	for to := from + 1; start < end && to <= m.chart.Lattice.Last && m.ends[to]-m.starts[from] <= end-start; to++ {
		if slices.Equal(m.input[m.starts[from]:max(m.starts[from], m.ends[to])], m.input[start:end]) {
			return []match{{from: from, to: to}}
		}
	}
	return nil
}

// isPause reports whether a punctuation mark starts at a node.
func (m *matcher) isPause(node int) bool {
	return len(m.words[node]) > 0 && m.starts[node] < len(m.input) && unicode.IsPunct(m.input[m.starts[node]])
}

// spelling finds one word or several that spell a text. It reads their entries, so the script does not matter.
func (m *matcher) spelling(matches []match, text string, from, at int) []match {
	for _, word := range m.words[at] {
		rest, fits := strings.CutPrefix(text, word.Entry.Form)
		switch {
		case !fits || rest == text:
		case rest != "":
			matches = m.spelling(matches, rest, from, word.To)
		case !slices.ContainsFunc(matches, func(other match) bool { return other.to == word.To }):
			matches = append(matches, match{from: from, to: word.To, head: word})
		}
	}
	return matches
}

// ofPart lists the cheapest word or phrase of a part that reaches each node.
func (m *matcher) ofPart(p *part, from int) []match {
	matches, known := m.found[partAt{p, from}]
	if known {
		return matches
	}
	var costs []float64
	for _, e := range m.edges[from] {
		at := slices.IndexFunc(matches, func(other match) bool { return other.to == e.To })
		if at >= 0 && costs[at] <= e.Cost || !p.allows(m.unifier, e, func() (*chart.Word, bool) { return m.headOf(e) }) {
			continue
		}
		head, _ := m.headOf(e)
		if at < 0 {
			at, matches, costs = len(matches), append(matches, match{}), append(costs, 0)
		}
		matches[at], costs[at] = match{from, e.To, p, head}, e.Cost
	}
	if p.takesAnyWord() {
		matches = m.addWords(matches, p, from)
	}
	m.found[partAt{p, from}] = matches
	return matches
}

// addWords adds the words that the chart hides: one edge stands for all those with its sign, whatever their classes.
func (m *matcher) addWords(matches []match, p *part, from int) []match {
	for _, word := range m.words[from] {
		isNew := !slices.ContainsFunc(matches, func(other match) bool { return other.to == word.To })
		if isNew && word.Flaw == nil && word.Entry.Flaw == nil &&
			p.allows(m.unifier, &chart.Edge{Sign: word.Entry.Sign}, func() (*chart.Word, bool) { return word, true }) {
			matches = append(matches, match{from, word.To, p, word})
		}
	}
	return matches
}

func (p *part) takesAnyWord() bool {
	return p.describes() && p.Labels == nil || slices.ContainsFunc(p.or, (*part).takesAnyWord)
}

// headOf returns the head word of an edge's best derivation, and whether the edge is that word alone.
func (m *matcher) headOf(e *chart.Edge) (head *chart.Word, isAlone bool) {
	if m.heads[e.ID] == nil {
		m.heads[e.ID] = m.chart.HeadWord(e)
	}
	head = m.heads[e.ID]
	return head, head != nil && head.From == e.From && head.To == e.To
}

// describes reports whether the part is more than a list of other parts.
func (p *part) describes() bool {
	return p.Labels != nil || p.Classes != nil || p.Words != nil || p.when != nil
}

// allows reports whether a word or phrase is of this part. Its head word is dear to find, so that is asked last.
func (p *part) allows(u *fs.Unifier, e *chart.Edge, head func() (word *chart.Word, isAlone bool)) bool {
	is := func(other *part) bool { return other.allows(u, e, head) }
	return (p.fits(u, e, head) || slices.ContainsFunc(p.or, is)) && !slices.ContainsFunc(p.not, is) &&
		(p.unless == nil || !u.Subsumes(p.unless, e.Sign))
}

func (p *part) fits(u *fs.Unifier, e *chart.Edge, head func() (*chart.Word, bool)) bool {
	if !p.describes() || p.Labels != nil && !slices.Contains(p.Labels, e.Label) ||
		p.when != nil && !u.Subsumes(p.when, e.Sign) {
		return false
	}
	if p.Labels != nil && p.Classes == nil && p.Words == nil {
		return true
	}
	word, isAlone := head()
	return word != nil && (isAlone || p.Labels != nil) &&
		(p.Classes == nil || slices.ContainsFunc(p.Classes, word.Entry.Class.Is)) &&
		(p.Words == nil || slices.Contains(p.Words, word.Entry.Form))
}
