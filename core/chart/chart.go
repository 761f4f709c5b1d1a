package chart

import (
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A Chart is a finished parse. It is immutable and safe to share.
//
// No edge is its own descendant, so an edge has finitely many trees. Roots is empty if the chart is Exhausted.
// The same lattice and limits give the same chart, whatever its Parser has parsed before.
type Chart struct {
	Grammar *grammar.Grammar
	Lattice *Lattice
	Edges   []*Edge // in the order built, words first
	Roots   []*Edge // the spanning edges that meet a root condition
	Stats   Stats

	// Exhausted reports that the budget ran out before every span was filled.
	Exhausted bool
	// Undercounted reports that a Typed grammar has too many readings to unify in full, and only some were.
	Undercounted bool

	starts, ends []int          // where the words after and before each node lie in the input
	cover        []*Edge        // the fragments, if there is no reading
	barred       marks          // the flaws that the parse left out
	asked        [][][]fs.Value // the filter's, for QuickClashes
	storage      *storage
}

// Stats counts the work of a parse.
type Stats struct {
	Derivations int // packed ones included: what the budget limits
	Pairs       int // of adjacent edges that passed the rule filter
	Pruned      int // edges that the beam set aside
}

// An Edge is a sign over a span of the lattice, with all the ways of deriving it. It has at least one, and all of them
// give an Equal sign. Its Cost is final before any longer span uses it. From equals To for an empty category.
// In a Typed grammar, an edge that is in no reading has a sign without the features of the restrictor.
type Edge struct {
	ID       int // its position in Chart.Edges
	From, To int
	Sign     *fs.FS
	Label    string
	Cost     float64            // of its best derivation
	Root     *grammar.Condition // the root condition that it meets, if it spans the lattice
	Pruned   bool               // the beam kept it from combining further

	settled       bool // its Cost is final
	sign          *sign
	ways, lastWay *way
}

// A way is one step of a derivation. In a rule of several daughters, left is the
// first daughter or an active edge that holds all but the last, and right is the last.
// A unary rule has only left, and a word or an empty category neither. cost leaves out the daughters' own.
type way struct {
	variant     *grammar.Variant // nil for a word
	word        *Word
	left, right *Edge
	cost        float64
	marks       marks
	next        *way
}

// A Way is one derivation step of an edge: a word, or a rule over daughters.
type Way struct {
	Word      *Word
	Variant   *grammar.Variant
	Daughters []*Edge
}

func (e *Edge) active() bool { return e.sign.variant != nil }

// Ways lists the derivation steps that are packed in an edge, the first found first.
func (c *Chart) Ways(e *Edge) []Way {
	var ways []Way
	for w := e.ways; w != nil; w = w.next {
		prefixes := [][]*Edge{nil}
		if w.left != nil && w.left.active() {
			prefixes = nil
			for _, inner := range c.Ways(w.left) {
				prefixes = append(prefixes, inner.Daughters)
			}
		} else if w.left != nil {
			prefixes[0] = []*Edge{w.left}
		}
		for _, daughters := range prefixes {
			if w.right != nil {
				daughters = append(slices.Clip(daughters), w.right)
			}
			ways = append(ways, Way{w.word, w.variant, daughters})
		}
	}
	return ways
}

// Span returns the stretch of the input under an edge, in code points.
func (c *Chart) Span(e *Edge) (start, end int) {
	return c.starts[e.From], max(c.starts[e.From], c.ends[e.To])
}

// Text returns the input under an edge, as typed.
func (c *Chart) Text(e *Edge) string {
	start, end := c.Span(e)
	return string([]rune(c.Lattice.Input)[start:end])
}

// Busiest returns the rule with the most derivations, and their number.
func (c *Chart) Busiest() (*grammar.Rule, int) {
	counts := map[*grammar.Rule]int{}
	var busiest *grammar.Rule
	for _, e := range c.Edges {
		for w := e.ways; w != nil; w = w.next {
			if w.variant == nil {
				continue
			}
			if counts[w.variant.Rule]++; counts[w.variant.Rule] > counts[busiest] {
				busiest = w.variant.Rule
			}
		}
	}
	return busiest, counts[busiest]
}
