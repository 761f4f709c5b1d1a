package avm

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A layout turns the nodes of a unifier into rows. It reads the unifier itself,
// since a whole derivation may be too deep to extract, or even cyclic.
type layout struct {
	grammar  *grammar.Grammar
	unifier  *fs.Unifier
	labeller *fs.Unifier
	features []fs.Feature    // all that were loaded, in display order
	spelt    map[fs.Ref]*Row // the row that spells out each node
}

func newLayout(g *grammar.Grammar) *layout {
	return &layout{
		grammar: g, unifier: fs.NewUnifier(g.Signature), labeller: fs.NewUnifier(g.Signature), spelt: map[fs.Ref]*Row{},
	}
}

// OfSign lays out one structure. The top row's Value is its label.
func OfSign(g *grammar.Grammar, sign *fs.FS) *Row {
	l := newLayout(g)
	top := &Row{ref: l.load(sign)}
	l.fill(top)
	if top.Shape == Matrix {
		top.Value = l.summary(top.ref)
	}
	return l.finish(top)
}

func (l *layout) load(structure *fs.FS) fs.Ref {
	for n := range structure.Len() {
		for _, arc := range structure.Arcs(fs.Node(n)) {
			if at, known := slices.BinarySearch(l.features, arc.Feature); !known {
				l.features = slices.Insert(l.features, at, arc.Feature)
			}
		}
	}
	return l.unifier.Load(structure)
}

func (r *Row) add(child *Row) *Row {
	child.Path = strings.TrimPrefix(r.Path+"."+child.Feature, ".")
	r.Children = append(r.Children, child)
	return child
}

func (l *layout) addValue(parent *Row, feature string, ref fs.Ref, steps ...fs.Feature) {
	l.fill(parent.add(&Row{
		Feature: feature, Node: parent.Node, ref: ref, inSign: slices.Concat(parent.inSign, steps),
		derivation: parent.derivation,
	}))
}

func (l *layout) fill(row *Row) {
	value := l.unifier.Value(row.ref)
	if value == fs.Nil { // that two lists share their emptiness tells nothing
		row.Shape, row.Value = List, "<>"
		return
	}
	if row.Same = l.spelt[row.ref]; row.Same != nil {
		return
	}
	l.spelt[row.ref] = row
	if value == fs.Cons {
		l.fillList(row)
		return
	}
	l.addFeatures(row)
	if row.Value = l.grammar.Signature.Name(value); len(row.Children) > 0 || value == fs.Structure {
		row.Shape = Matrix
	}
	if value == fs.Structure {
		row.Value = ""
	}
}

func (l *layout) addFeatures(row *Row) {
	for _, feature := range l.features {
		if to, found := l.unifier.Follow(row.ref, feature); found {
			l.addValue(row, l.grammar.Signature.FeatureName(feature), to, feature)
		}
	}
}

func (l *layout) fillList(row *Row) {
	var items []string
	var tail fs.Path
	at, more := row.ref, true
	for more && l.unifier.Value(at) == fs.Cons && len(tail) < fs.MaxDepth {
		item := "_"
		if first, found := l.unifier.Follow(at, fs.First); found {
			item = l.summary(first)
			l.addValue(row, strconv.Itoa(len(tail)+1), first, append(tail, fs.First)...)
		}
		items, tail = append(items, item), append(tail, fs.Rest)
		at, more = l.unifier.Follow(at, fs.Rest)
	}
	if !more || l.unifier.Value(at) != fs.Nil {
		items = append(items, "...")
	}
	for _, element := range row.Children {
		if element.Shape == Matrix && element.Value == "" && element.Same == nil {
			element.Value = l.summary(element.ref)
		}
	}
	row.Shape, row.Value = List, "<"+strings.Join(items, ", ")+">"
}

// summary names a value in a word: a sign by its label, an atom by its type.
func (l *layout) summary(ref fs.Ref) string {
	if row := l.spelt[ref]; row != nil && row.Shape == Sign {
		return row.Node.Edge.Label
	}
	value := l.unifier.Value(ref)
	if category, found := l.unifier.Follow(ref, l.grammar.Category...); found {
		value = l.unifier.Value(category)
		if sign, ok := l.unifier.Extract(ref); ok && value != fs.Any {
			return l.grammar.Label(l.labeller, sign)
		}
	}
	if value == fs.Any || value == fs.Structure {
		return "_"
	}
	return l.grammar.Signature.Name(value)
}

// finish drops the rows that say nothing, marks the bookkeeping, and numbers the shared values.
func (l *layout) finish(top *Row) *Row {
	shared := map[*Row]bool{}
	for row := range top.All() {
		shared[row.Same] = true
	}
	bookkeeping := BookkeepingOf(l.grammar)
	for row := range top.All() {
		row.Children = slices.DeleteFunc(row.Children, func(child *Row) bool {
			return child.Shape == Atom && child.Value == "any" && child.inSign != nil && !shared[child]
		})
		for _, child := range row.Children {
			if child.Same != nil {
				child.Shape, child.Value = child.Same.Shape, child.Same.Value
			}
			child.Minor = row.Minor || bookkeeping.Has(child.Feature, func() string { return child.Value })
		}
	}
	numberTags(top, shared)
	return top
}

// numberTags goes in reading order, with the bookkeeping last, so that hiding it leaves no gaps in the numbers.
func numberTags(top *Row, shared map[*Row]bool) {
	tags := 0
	for _, minor := range []bool{false, true} {
		for row := range top.All() {
			if spelt := cmp.Or(row.Same, row); row.Minor == minor && shared[spelt] {
				if spelt.Tag == 0 {
					tags++
					spelt.Tag = tags
				}
				row.Tag = spelt.Tag
			}
		}
	}
}
