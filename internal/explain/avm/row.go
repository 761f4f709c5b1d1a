package avm

import (
	"cmp"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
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

// A Row is a feature with its value. Rows form a tree, in which a shared value is spelt out exactly once.
type Row struct {
	Feature  string
	Value    string
	Shape    Shape
	Children []*Row
	Path     string // the features from the top, joined by dots: unique, and so a key for folding

	Tag  int  // the coreference tag, or 0 if the value is not shared
	Same *Row // if set, the row that spells out this shared value; this one then has no Children

	New   bool        // the top node's own step put this here
	Minor bool        // it is, or is inside, a feature that the grammar calls bookkeeping
	Clash bool        // the unification failed here
	Node  *chart.Tree // the innermost Sign that the row is in; nil outside a tree

	ref        fs.Ref
	inSign     fs.Path // from Node's sign
	derivation *derivation
}

// All lists the row and everything under it, in reading order.
func (r *Row) All() iter.Seq[*Row] {
	return func(yield func(*Row) bool) { r.walk(yield) }
}

func (r *Row) walk(yield func(*Row) bool) bool {
	if !yield(r) {
		return false
	}
	for _, child := range r.Children {
		if !child.walk(yield) {
			return false
		}
	}
	return true
}

// Find returns the row with that Path, following shared values to where they are spelt out, or nil.
func (r *Row) Find(path string) *Row {
	for feature := range strings.FieldsFuncSeq(path, func(c rune) bool { return c == '.' }) {
		children := cmp.Or(r.Same, r).Children
		i := slices.IndexFunc(children, func(child *Row) bool { return child.Feature == feature })
		if i < 0 {
			return nil
		}
		r = children[i]
	}
	return r
}

// MarkClash marks the row at a path, or the nearest above it that is shown.
func (r *Row) MarkClash(path string) {
	for r.Find(path) == nil {
		path = path[:max(0, strings.LastIndexByte(path, '.'))]
	}
	r.Find(path).Clash = true
}

// PathName writes a path as Row.Path does, with list positions for first and rest: syn.comps.2.
// The tail of a list has the list's name.
func PathName(signature *fs.Signature, path fs.Path) string {
	var names []string
	position := 1
	for _, feature := range path {
		switch feature {
		case fs.Rest:
			position++
		case fs.First:
			names, position = append(names, strconv.Itoa(position)), 1
		default:
			names, position = append(names, signature.FeatureName(feature)), 1
		}
	}
	return strings.Join(names, ".")
}
