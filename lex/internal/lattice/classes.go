package lattice

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A classFinder resolves the class names in Settings, and collects the mistakes.
type classFinder struct {
	grammar *grammar.Grammar
	file    string // the grammar's main one
	faults  grammar.Faults
}

func (f *classFinder) fault(key, problem, suggestion string) {
	place := grammar.Source{File: f.file}
	fault := grammar.Fault{Source: place, Text: "text." + key, Problem: problem, Suggestion: suggestion}
	if !slices.Contains(f.faults, fault) {
		f.faults = append(f.faults, fault)
	}
}

// find returns nil for no name, which switches off whatever the key is for.
func (f *classFinder) find(key, name string) *grammar.Class {
	class := f.grammar.Classes[name]
	if class == nil && name != "" {
		f.fault(key, fmt.Sprintf("unknown class %q", name),
			grammar.Suggest(name, maps.Keys(f.grammar.Classes), "declare it as [class."+name+"]"))
	}
	return class
}

// unknown returns the named class, or else one whose sign fits no rule.
func (f *classFinder) unknown(name string) *grammar.Class {
	if class := f.find("unknown", name); class != nil {
		return class
	}
	u := fs.NewUnifier(f.grammar.Signature)
	sign, _ := u.Extract(u.New(fs.Nil))
	return &grammar.Class{
		Declaration: grammar.Declaration{Name: "unknown", Doc: "a word that the grammar does not know"}, Sign: sign,
	}
}

// An option is a class that an unlisted word may have, and its surcharge.
type option struct {
	class *grammar.Class
	cost  float64
}

// options returns the classes cheapest first.
func (f *classFinder) options(key string, costs classCosts) (options []option) {
	for _, name := range slices.Sorted(maps.Keys(costs)) {
		if class := f.find(key, name); class != nil {
			options = append(options, option{class, costs[name]})
		}
	}
	slices.SortStableFunc(options, func(a, b option) int { return cmp.Compare(a.cost, b.cost) })
	return options
}

func (f *classFinder) only(key, name string) []option { return f.options(key, classCosts{name: 0}) }

// traits say what the text front end needs to know of a class, or of a word.
type traits uint16

const (
	closedWord traits = 1 << iota
	openWord
	verb
	verbObject
	adjective
	surname
	numeral
	properName
	noun
	counter
	complement
	direction
	localizer
	setPhrase
	half
	anyWord // every class has it
)

// mark gives a trait to the named classes, and to those that inherit from them.
func (f *classFinder) mark(table map[*grammar.Class]traits, trait traits, key string, names ...string) {
	for _, name := range names {
		if f.find(key, name) == nil {
			continue
		}
		for _, class := range f.grammar.Classes {
			if class.Is(name) {
				table[class] |= trait
			}
		}
	}
}
