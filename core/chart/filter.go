package chart

import (
	"cmp"
	"iter"
	"math/bits"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// maxQuickPaths bounds the quick check: later paths catch too few failures to pay for themselves.
const maxQuickPaths = 40

// A variantSet has a bit for each variant of the grammar.
type variantSet []uint64

func (s variantSet) add(id int) { s[id/64] |= 1 << (id % 64) }

func (s variantSet) meets(t variantSet) bool {
	for i, word := range s {
		if word&t[i] != 0 {
			return true
		}
	}
	return false
}

func (s variantSet) common(t variantSet) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := range s {
			for word := s[i] & t[i]; word != 0; word &= word - 1 {
				if !yield(i*64 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

// A filter rules out most attempts before any unification. It compares the
// values at the few paths that rules constrain most often: the quick check.
type filter struct {
	grammar *grammar.Grammar
	paths   []fs.Path
	asked   [][][]fs.Value // by variant, daughter and path
	width   int            // of a variantSet
	// A row is one variantSet for each position in a rule, end to end.
	occupied variantSet                // the row of the positions that exist
	rows     []map[fs.Value]variantSet // by path: the positions that allow a value there
	arity    [3]variantSet             // the variants with no daughter, one, and more
	kinds    [3]variantSet             // by grammar.RuleKind
}

func newFilter(g *grammar.Grammar, u *fs.Unifier) *filter {
	f := &filter{grammar: g, width: len(g.Variants)/64 + 1}
	if g.Typed != nil {
		f.paths = typedQuickPaths(g, u)
	} else {
		f.paths = quickPaths(g)
	}
	f.asked = askedValues(g, u, f.paths)
	positions := 2
	for _, rule := range g.Rules {
		positions = max(positions, len(rule.Daughters))
	}
	f.occupied = make(variantSet, positions*f.width)
	for i := range f.arity {
		f.arity[i], f.kinds[i] = make(variantSet, f.width), make(variantSet, f.width)
	}
	for _, variant := range g.Variants {
		f.arity[min(len(variant.Rule.Daughters), 2)].add(variant.ID)
		f.kinds[variant.Rule.Kind].add(variant.ID)
		for position := range variant.Rule.Daughters {
			f.at(f.occupied, position).add(variant.ID)
		}
	}
	for range f.paths {
		f.rows = append(f.rows, map[fs.Value]variantSet{})
	}
	return f
}

func (f *filter) at(row variantSet, position int) variantSet {
	return row[position*f.width : (position+1)*f.width]
}

func quickPaths(g *grammar.Grammar) []fs.Path {
	const maxLength = 8
	type tally struct {
		path  fs.Path
		name  string
		count int
	}
	var tallies []*tally
	byName := map[string]*tally{}
	var visit func(structure *fs.FS, n fs.Node, path fs.Path, name string)
	visit = func(structure *fs.FS, n fs.Node, path fs.Path, name string) {
		if len(structure.Arcs(n)) == 0 {
			if byName[name] == nil {
				byName[name] = &tally{path: slices.Clone(path), name: name}
				tallies = append(tallies, byName[name])
			}
			if structure.Value(n) != fs.Any {
				byName[name].count++
			}
		}
		for _, arc := range structure.Arcs(n) {
			if len(path) < maxLength {
				visit(structure, arc.To, append(path, arc.Feature), name+string(rune(arc.Feature)))
			}
		}
	}
	for _, variant := range g.Variants {
		for _, daughter := range variant.Rule.Daughters {
			if n, found := variant.FS.Follow(fs.Root, daughter.Feature); found {
				visit(variant.FS, n, nil, "")
			}
		}
	}
	slices.SortStableFunc(tallies, func(a, b *tally) int { return cmp.Compare(b.count, a.count) })
	var paths []fs.Path
	for _, t := range tallies[:min(len(tallies), maxQuickPaths)] {
		paths = append(paths, t.path)
	}
	return paths
}

// fits returns a sign's values at the quick paths, and the row of the positions that they allow.
func (f *filter) fits(u *fs.Unifier, structure *fs.FS) ([]fs.Value, variantSet) {
	values, row := make([]fs.Value, len(f.paths)), slices.Clone(f.occupied)
	for i, path := range f.paths {
		if values[i] = u.ValueAt(structure, fs.Root, path); values[i] != fs.Any {
			for j, word := range f.allowing(u, i, values[i]) {
				row[j] &= word
			}
		}
	}
	return values, row
}

func (f *filter) allowing(u *fs.Unifier, path int, value fs.Value) variantSet {
	row := f.rows[path][value]
	if row != nil {
		return row
	}
	row = make(variantSet, len(f.occupied))
	for _, variant := range f.grammar.Variants {
		for position, asked := range f.asked[variant.ID] {
			if u.Meet(asked[path], value) != fs.Bottom {
				f.at(row, position).add(variant.ID)
			}
		}
	}
	f.rows[path][value] = row
	return row
}

// valueIn returns what a variant asks of a daughter at a path.
func valueIn(variant *grammar.Variant, daughter grammar.Daughter, path fs.Path) fs.Value {
	if n, found := variant.FS.Follow(fs.Root, daughter.Feature); found {
		if n, found = variant.FS.Follow(n, path...); found {
			return variant.FS.Value(n)
		}
	}
	return fs.Any
}
