package chart

import (
	"math"
	"slices"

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
	if table == nil {
		return nil
	}
	for _, context := range c.Contexts(tree) {
		names := [2]string{context.At.Edge.Label}
		if rule := context.At.Rule(); rule != nil {
			names[1] = rule.Name
		}
		byForm, byClass := context.Cues()
		for _, cue := range [...]string{byForm, byClass} {
			costs := table(cue)
			for _, name := range names {
				if cost := costs[name]; cost != 0 && name != "" {
					terms = append(terms, Term{"context", name + " " + cue, cost, context.At})
				}
			}
		}
	}
	return terms
}
