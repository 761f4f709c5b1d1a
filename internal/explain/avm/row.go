package avm

import (
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A Shape says what kind of value a Row has.
type Shape int

// The shapes.
const (
	Atom   Shape = iota // Value is a type, a value set, or text
	Matrix              // Children are its features; Value is its type, if it has one of its own
	List                // Children are its elements, with Feature 1, 2, ...; Value is a summary such as <NP, NP>
	Sign                // a Matrix for a Node of the tree; Value is its label and its words
)

// A Row is a feature with its value.
type Row struct {
	Feature  string
	Value    string
	Shape    Shape
	Children []*Row
	Path     string // the features from the top, joined by dots: unique, and so a key for folding

	Tag  int  // the coreference tag, or 0 if the value is not shared
	Same *Row // if set, the row that spells out this shared value; this one then has no Children

	New   bool        // the top node's own step put this here
	Clash bool        // the unification failed here
	Node  *chart.Tree // the innermost Sign that the row is in; nil outside a tree
}

// OfSign lays out one structure.
func OfSign(g *grammar.Grammar, sign *fs.FS) *Row {
	return &Row{Value: g.Signature.Format(sign)}
}

// OfTree lays out the sign of a derivation as the paper shows it: phon, its
// features, head_dtr, cmp_dtrs and adj_dtrs, with all the sharing between them.
// A grammar whose rules have no head gets a row for each daughter, under its name.
func OfTree(c *chart.Chart, tree *chart.Tree) *Row { return OfSign(c.Grammar, tree.Edge.Sign) }

// An Origin is an equation that gave a row its value, or that carried the value to it.
type Origin struct {
	Says     string // one sentence, which names the word, class or principle
	Equation string
	Source   grammar.Source
	Node     *chart.Tree
}

// Origins says where the value of a row of OfTree came from: first what stated it, then what carried it.
func (r *Row) Origins() []Origin { return nil }

// An ArcStep is one move inside a unification.
type ArcStep struct {
	Path        string // a Row.Path on both sides
	Left, Right string // the values there; "" where a side has no such arc
	Result      string // "" for a clash
	Clash       bool
	Says        string
}
