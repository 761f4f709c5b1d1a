package avm

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/semantics"
)

// daughterLists names the features under which the paper gathers daughters. Any other daughter has its own.
var daughterLists = map[string]string{"subject": "cmp_dtrs", "complement": "cmp_dtrs", "adjunct": "adj_dtrs"}

// A derivation is every rule and entry of a tree, unified into one graph.
type derivation struct {
	*layout
	chart *chart.Chart
	top   *chart.Tree
	refs  map[*chart.Tree]fs.Ref
	rows  map[*chart.Tree]*Row

	meanings map[*chart.Tree]*semantics.Row

	mu sync.Mutex // even reading a unifier changes it
}

// OfTree lays out the sign of a derivation as the paper shows it: phon, its
// features, head_dtr, cmp_dtrs and adj_dtrs, with all the sharing between them.
// A rule that has no head gets a row for each daughter, under its name.
func OfTree(c *chart.Chart, tree *chart.Tree) *Row {
	d := &derivation{
		layout: newLayout(c.Grammar), chart: c, top: tree, refs: map[*chart.Tree]fs.Ref{}, rows: map[*chart.Tree]*Row{},
	}
	for node := range tree.Nodes() {
		d.unify(node)
	}
	nodes := slices.Collect(tree.Nodes())
	_, d.meanings = semantics.Parts(c, tree, nodes[:len(nodes)-1])
	// A slot that a daughter fills points at that daughter's row, so these come first.
	for node := range tree.Nodes() {
		ref := d.unifier.Find(d.refs[node])
		d.rows[node] = &Row{Shape: Sign, Value: node.Edge.Label + " " + d.text(node), Node: node, ref: ref, derivation: d}
		d.spelt[ref] = d.rows[node]
	}
	d.fillSign(tree)
	top := d.finish(d.rows[tree])
	d.markNew(top)
	return top
}

func (d *derivation) text(node *chart.Tree) string {
	if node.Edge.From == node.Edge.To {
		return "(empty)"
	}
	return d.chart.Text(node.Edge)
}

func (d *derivation) unify(node *chart.Tree) {
	if node.Word != nil {
		d.refs[node] = d.load(node.Word.Entry.Sign)
		return
	}
	rule := d.load(node.Variant.FS)
	for i, daughter := range node.Rule().Daughters {
		place, _ := d.unifier.Walk(rule, daughter.Feature)
		d.unifier.UnifyAll(place, d.refs[node.Daughters[i]])
	}
	d.refs[node], _ = d.unifier.Walk(rule, d.grammar.Mother)
}

func (d *derivation) fillSign(node *chart.Tree) {
	row := d.rows[node]
	row.add(&Row{Feature: "phon", Value: d.text(node), Node: node, derivation: d})
	d.addFeatures(row)
	if meaning := d.meanings[node]; meaning != nil {
		d.addMeaning(row, meaning)
	}
	if node.Word != nil {
		return
	}
	rule := node.Rule()
	head := rule.Daughter("head")
	if head >= 0 {
		d.addDaughter(row, "head_dtr", node.Daughters[head])
	}
	for i, daughter := range rule.Daughters {
		switch list := daughterLists[daughter.Relation]; {
		case head < 0:
			d.addDaughter(row, daughter.Name, node.Daughters[i])
		case list != "":
			d.addToList(row, list, node.Daughters[i])
		case i != head:
			d.addDaughter(row, daughter.Name+"_dtr", node.Daughters[i])
		}
	}
}

// addMeaning puts what the semantics composed beside the agreement features that the chart keeps.
// The chart may share those between signs whose meanings differ, so each sign spells its own out.
func (d *derivation) addMeaning(sign *Row, meaning *semantics.Row) {
	holder := sign.Find(meaning.Feature)
	switch {
	case holder == nil:
		holder = sign.add(&Row{Feature: meaning.Feature, Node: sign.Node})
	case holder.Same != nil:
		holder.Same = nil
		d.addFeatures(holder)
	}
	agreement := holder.Children
	holder.Shape, holder.Value, holder.Children = Matrix, "", nil
	for _, part := range meaning.Children {
		addComposed(holder, part)
	}
	holder.Children = append(holder.Children, agreement...)
}

func addComposed(parent *Row, composed *semantics.Row) {
	value := strings.TrimSpace(composed.Tag + " " + composed.Value)
	row := parent.add(&Row{Feature: composed.Feature, Value: value, Node: parent.Node})
	switch {
	case composed.List && len(composed.Children) == 0:
		row.Shape, row.Value = List, "<>"
	case composed.List:
		row.Shape, row.Value = List, "<...>"
	case len(composed.Children) > 0:
		row.Shape = Matrix
	}
	for _, child := range composed.Children {
		addComposed(row, child)
	}
}

func (d *derivation) addDaughter(parent *Row, feature string, node *chart.Tree) {
	// In a rule grammar, a daughter may be named like a feature.
	if parent.Find(feature) != nil {
		feature += "_dtr"
	}
	d.rows[node].Feature = feature
	parent.add(d.rows[node])
	d.fillSign(node)
}

func (d *derivation) addToList(mother *Row, feature string, node *chart.Tree) {
	list, item := mother.Find(feature), d.rows[node].Value
	if list == nil {
		list = mother.add(&Row{Feature: feature, Shape: List, Value: "<" + item + ">", Node: mother.Node, derivation: d})
	} else {
		list.Value = list.Value[:len(list.Value)-1] + ", " + item + ">"
	}
	d.addDaughter(list, strconv.Itoa(len(list.Children)+1), node)
}

// markNew marks what the top rule did: the daughters that it joined to the head,
// the values in which the mother differs from the head, and those that it narrowed in a daughter.
func (d *derivation) markNew(top *Row) {
	if d.top.Word != nil {
		return
	}
	before := map[*chart.Tree]*fs.FS{d.top: nil}
	for i, daughter := range d.top.Daughters {
		before[daughter] = daughter.Edge.Sign
		if i == d.top.Rule().Daughter("head") {
			before[d.top] = daughter.Edge.Sign
		} else {
			d.rows[daughter].New = true
		}
	}
	for row := range top.All() {
		sign, near := before[row.Node]
		if near && row.inSign != nil && (row.Shape == Atom || row.Shape == List) {
			row.New = sign == nil || d.differs(row, sign)
		}
	}
	for _, list := range top.Children {
		isNewDaughter := func(r *Row) bool { return r.New && r.inSign == nil }
		list.New = list.New || list.Shape == List && slices.ContainsFunc(list.Children, isNewDaughter)
	}
}

// differs compares a row's type, or the length of its list, with the same place in an earlier sign.
func (d *derivation) differs(row *Row, earlier *fs.FS) bool {
	at, path := row.ref, slices.Clone(row.inSign)
	for len(path) < fs.MaxDepth {
		if d.unifier.Value(at) != earlier.At(path) {
			return true
		}
		var more bool
		if at, more = d.unifier.Follow(at, fs.Rest); !more {
			break
		}
		path = append(path, fs.Rest)
	}
	return false
}
