package chart

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
)

// A side is how a word stands to a phrase: the phrase comes after it, starts with it, ends with it, or comes before it.
type side int

const (
	after side = iota
	starting
	ending
	before
	sides
)

// sideNames are those that a grammar's Contexts use.
var sideNames = [sides]string{"after", "from", "to", "before"}

// lineEnd is the neighbour of a line's first and last words.
const lineEnd = "@"

// A joint is a node of the lattice, with the likeliest words that end and start there. Either may be nil.
// They are chosen before parsing, so a phrase's context does not depend on the reading, and edges still pack.
type joint struct {
	left, right         *grammar.Entry
	reach, rest         float64 // the cheapest paths of words from the start, and to the end
	leftCost, rightCost float64 // of the cheapest whole paths through left, and through right
}

// jointsOf finds a lattice's joints, in the room of an earlier lattice's. Its words are in the order of their starts.
func jointsOf(lattice *Lattice, room []joint) []joint {
	far := math.Inf(1)
	joints := slices.Grow(room[:0], lattice.Last+1)[:lattice.Last+1]
	for i := range joints {
		joints[i] = joint{reach: far, rest: far, leftCost: far, rightCost: far}
	}
	joints[0].reach, joints[lattice.Last].rest = 0, 0
	for i := range lattice.Words {
		word := &lattice.Words[i]
		joints[word.To].reach = min(joints[word.To].reach, joints[word.From].reach+word.Cost)
	}
	for i := len(lattice.Words) - 1; i >= 0; i-- {
		word := &lattice.Words[i]
		from, to := &joints[word.From], &joints[word.To]
		from.rest = min(from.rest, word.Cost+to.rest)
		cost := from.reach + word.Cost + to.rest
		if cost <= from.rightCost {
			from.right, from.rightCost = word.Entry, cost
		}
		if cost <= to.leftCost {
			to.left, to.leftCost = word.Entry, cost
		}
	}
	return joints
}

// A Context is a word at the edge of a node of a tree, inside it or outside.
type Context struct {
	Side      string         // after, from, to or before: the node is after the word, runs from it, and so on
	Neighbour *grammar.Entry // nil at either end of the line
	At        *Tree
}

// IsOutside reports whether the neighbour is next to the node, and not in it.
func (c Context) IsOutside() bool { return c.Side == sideNames[after] || c.Side == sideNames[before] }

// Cues returns the keys under which a grammar's Contexts may list it: "after 的" and "after @particle".
// At an end of the line it has no form, and its class is "@".
func (c Context) Cues() (byForm, byClass string) {
	if c.Neighbour == nil {
		return "", c.Side + " " + lineEnd
	}
	return c.Side + " " + c.Neighbour.Form, c.Side + " @" + c.Neighbour.Class.Name
}

// Contexts lists the four contexts of each node of a tree that has words.
func (c *Chart) Contexts(tree *Tree) []Context {
	var contexts []Context
	joints := jointsOf(c.Lattice, nil)
	for node := range tree.Nodes() {
		if from, to := &joints[node.Edge.From], &joints[node.Edge.To]; from != to {
			for at, neighbour := range [sides]*grammar.Entry{from.left, from.right, to.left, to.right} {
				contexts = append(contexts, Context{sideNames[at], neighbour, node})
			}
		}
	}
	return contexts
}

// contextTerms are what a tree's contexts add to its cost: "subject after 的", "NP before @verb".
func (c *Chart) contextTerms(tree *Tree) (terms []Term) {
	table := c.Grammar.Spec.Contexts
	if len(table) == 0 {
		return nil
	}
	for _, context := range c.Contexts(tree) {
		names := [2]string{context.At.Edge.Label}
		if rule := context.At.Rule(); rule != nil {
			names[1] = rule.Name
		}
		byForm, byClass := context.Cues()
		for _, cue := range [...]string{byForm, byClass} {
			costs := table[cue]
			for _, name := range names {
				if cost := costs[name]; cost != 0 && name != "" {
					terms = append(terms, Term{"context", name + " " + cue, cost, context.At})
				}
			}
		}
	}
	return terms
}

// A charge is the cost of one rule or label in one context.
type charge struct {
	column int
	cost   float64
}

// charges are those of one neighbour, by its side.
type charges [sides][]charge

// A contextTable prices phrases by their contexts while a Parser parses. Each rule and label that has a cost
// has a column, and column 0 is for all the rest.
type contextTable struct {
	columns     map[string]int
	ofVariant   []int
	byForm      map[string]*charges
	byClass     map[*grammar.Class]*charges
	atLineEnd   *charges
	joints      []joint
	opens, ends []float64 // for each joint, a row: what it costs to start there, and to end there
}

// newContextTable returns nil for a grammar that has no such costs.
func newContextTable(g *grammar.Grammar) *contextTable {
	if len(g.Spec.Contexts) == 0 {
		return nil
	}
	t := &contextTable{columns: map[string]int{"": 0}, byForm: map[string]*charges{}}
	for cue, costs := range g.Spec.Contexts {
		name, neighbour, _ := strings.Cut(cue, " ")
		if at := slices.Index(sideNames[:], name); at >= 0 {
			t.byForm[neighbour] = cmp.Or(t.byForm[neighbour], new(charges))
			t.byForm[neighbour][at] = t.chargesOf(costs)
		}
	}
	t.atLineEnd, t.byClass = t.byForm[lineEnd], map[*grammar.Class]*charges{}
	for name, class := range g.Classes {
		t.byClass[class] = t.byForm["@"+name]
	}
	for _, variant := range g.Variants {
		t.ofVariant = append(t.ofVariant, t.columns[variant.Rule.Name])
	}
	return t
}

func (t *contextTable) chargesOf(costs map[string]float64) []charge {
	list := make([]charge, 0, len(costs))
	for name, cost := range costs {
		if _, known := t.columns[name]; !known {
			t.columns[name] = len(t.columns)
		}
		if name != "" {
			list = append(list, charge{t.columns[name], cost})
		}
	}
	return list
}

// column returns that of a rule's name or a label.
func (t *contextTable) column(name string) int32 {
	if t == nil {
		return 0
	}
	return int32(t.columns[name])
}

// prepare sums the charges at each joint of a lattice.
func (t *contextTable) prepare(lattice *Lattice) {
	if t == nil {
		return
	}
	t.joints = jointsOf(lattice, t.joints)
	width := len(t.columns)
	size := width * len(t.joints)
	t.opens, t.ends = slices.Grow(t.opens[:0], size)[:size], slices.Grow(t.ends[:0], size)[:size]
	clear(t.opens)
	clear(t.ends)
	for i := range t.joints {
		opens, ends := t.opens[i*width:], t.ends[i*width:]
		for _, left := range t.chargesBy(t.joints[i].left) {
			left.add(after, opens)
			left.add(ending, ends)
		}
		for _, right := range t.chargesBy(t.joints[i].right) {
			right.add(starting, opens)
			right.add(before, ends)
		}
	}
}

func (t *contextTable) chargesBy(neighbour *grammar.Entry) [2]*charges {
	if neighbour == nil {
		return [2]*charges{t.atLineEnd}
	}
	return [2]*charges{t.byForm[neighbour.Form], t.byClass[neighbour.Class]}
}

func (c *charges) add(at side, row []float64) {
	if c == nil {
		return
	}
	for _, charge := range c[at] {
		row[charge.column] += charge.cost
	}
}

// cost is what a word or a finished use of a rule pays for standing between two joints.
func (t *contextTable) cost(s *sign, variant *grammar.Variant, from, to int) float64 {
	if t == nil || s.variant != nil || from == to {
		return 0
	}
	width := len(t.columns)
	opens, ends := t.opens[from*width:], t.ends[to*width:]
	cost := opens[s.column] + ends[s.column]
	if variant != nil {
		rule := t.ofVariant[variant.ID]
		cost += opens[rule] + ends[rule]
	}
	return cost
}
