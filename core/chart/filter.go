package chart

import (
	"encoding/binary"
	"iter"
	"math/bits"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A variantSet has a bit for each variant of the grammar.
type variantSet []uint64

func (s variantSet) add(id int) { s[id/64] |= 1 << (id % 64) }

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
// values at the few paths that rules constrain most often: the quick check. It never rules out one that would succeed.
type filter struct {
	grammar *grammar.Grammar
	paths   []fs.Path
	tree    *pathTree      // the same
	asked   [][][]fs.Value // by variant, daughter and path
	demands [][]demand     // the same, by path
	width   int            // of a variantSet
	// A row is one variantSet for each position in a rule, end to end.
	occupied variantSet         // the row of the positions that exist
	rows     []memo[variantSet] // by path: the positions that allow a value there
	arity    [3]variantSet      // the variants with no daughter, one, and more
	kinds    [3]variantSet      // by grammar.RuleKind

	fits   map[string]*fit // by their rows
	values []fs.Value      // of the last sign that fitOf was asked about
	row    variantSet      // room for its row
	key    []byte          // and for that as a key
}

// A demand is a value that some positions of rules ask for at one path.
type demand struct {
	value fs.Value
	bits  []int32 // those of the positions, in a row
}

// A fit is what the filter knows of a sign. Signs that it cannot tell apart share one.
type fit struct {
	row      variantSet // the positions that the sign may take; empty for an active sign
	leads    variantSet // the variants that it can carry on to a further daughter
	position int        // of that daughter
	words    []leadWord // the words of leads that are not 0
}

// A leadWord is some bits of a fit's leads, and the index of their word in a row.
type leadWord struct {
	index int
	bits  uint64
}

// leadsTo reports whether some variant allows the sign before one with that row.
func (f *fit) leadsTo(row variantSet) bool {
	var common uint64
	for _, word := range f.words {
		common |= word.bits & row[word.index]
	}
	return common != 0
}

func newFilter(g *grammar.Grammar, u *fs.Unifier) *filter {
	f := &filter{grammar: g, width: len(g.Variants)/64 + 1, fits: map[string]*fit{}}
	if g.Typed != nil {
		f.paths = typedQuickPaths(g, u)
	} else {
		f.paths = quickPaths(g)
	}
	f.tree = treeOf(f.paths)
	f.noteDemands()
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
	f.rows, f.values = make([]memo[variantSet], len(f.paths)), make([]fs.Value, len(f.paths))
	return f
}

// noteDemands finds what each daughter of each variant must allow at the quick paths.
func (f *filter) noteDemands() {
	g := f.grammar
	f.asked, f.demands = make([][][]fs.Value, len(g.Variants)), make([][]demand, len(f.paths))
	for _, variant := range g.Variants {
		f.asked[variant.ID] = make([][]fs.Value, len(variant.Rule.Daughters))
		for position, daughter := range variant.Rule.Daughters {
			values := make([]fs.Value, len(f.paths))
			if n, found := variant.FS.Follow(fs.Root, daughter.Feature); found {
				f.tree.read(g.Signature, variant.FS, n, values)
			}
			f.asked[variant.ID][position] = values
			for path, value := range values {
				if value != fs.Any {
					f.noteDemand(path, value, position*f.width*64+variant.ID)
				}
			}
		}
	}
}

func (f *filter) noteDemand(path int, value fs.Value, bit int) {
	i := slices.IndexFunc(f.demands[path], func(d demand) bool { return d.value == value })
	if i < 0 {
		i, f.demands[path] = len(f.demands[path]), append(f.demands[path], demand{value: value})
	}
	f.demands[path][i].bits = append(f.demands[path][i].bits, int32(bit))
}

func (f *filter) at(row variantSet, position int) variantSet {
	return row[position*f.width : (position+1)*f.width]
}

// fitOf returns the fit of a finished sign, and leaves its values at the quick paths in f.values.
func (f *filter) fitOf(u *fs.Unifier, structure *fs.FS, at stage) *fit {
	row := append(f.row[:0], f.occupied...)
	clear(f.values)
	f.tree.read(f.grammar.Signature, structure, fs.Root, f.values)
	for path, value := range f.values {
		if value != fs.Any {
			for j, word := range f.allowing(u, path, value) {
				row[j] &= word
			}
		}
	}
	if f.grammar.Typed != nil {
		f.keepKinds(row, at)
	}
	f.row, f.key = row, f.key[:0]
	for _, word := range row {
		f.key = binary.LittleEndian.AppendUint64(f.key, word)
	}
	known := f.fits[string(f.key)]
	if known == nil {
		leads := make(variantSet, f.width)
		for i := range leads {
			leads[i] = row[i] & f.arity[2][i]
		}
		known = f.newFit(slices.Clone(row), leads, 1)
		f.fits[string(f.key)] = known
	}
	return known
}

// activeFit returns the fit of what remains of a variant, which has found that many daughters.
func (f *filter) activeFit(variant *grammar.Variant, found int) *fit {
	f.key = append(binary.LittleEndian.AppendUint32(f.key[:0], uint32(variant.ID)), byte(found)) // shorter than any row
	known := f.fits[string(f.key)]
	if known == nil {
		leads := make(variantSet, f.width)
		leads.add(variant.ID)
		known = f.newFit(make(variantSet, len(f.occupied)), leads, found)
		f.fits[string(f.key)] = known
	}
	return known
}

func (f *filter) newFit(row, leads variantSet, position int) *fit {
	made := &fit{row: row, leads: leads, position: position}
	for i, word := range leads {
		if word != 0 {
			made.words = append(made.words, leadWord{position*f.width + i, word})
		}
	}
	return made
}

// allowing returns the row of the positions that allow a value at a path.
func (f *filter) allowing(u *fs.Unifier, path int, value fs.Value) variantSet {
	row, known := f.rows[path].get(uint32(value))
	if known {
		return row
	}
	row = slices.Clone(f.occupied)
	for _, d := range f.demands[path] {
		if u.Meet(d.value, value) == fs.Bottom {
			for _, bit := range d.bits {
				row[bit/64] &^= 1 << (bit % 64)
			}
		}
	}
	f.rows[path].put(uint32(value), row)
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
