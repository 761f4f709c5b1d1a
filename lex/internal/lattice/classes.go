package lattice

import (
	"fmt"
	"maps"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A classFinder resolves the class names in Settings, and collects the mistakes.
type classFinder struct {
	grammar *grammar.Grammar
	faults  grammar.Faults
}

func (f *classFinder) fault(key, problem, suggestion string) {
	place := grammar.Source{File: f.grammar.Spec.Source.File}
	f.faults = append(f.faults, grammar.Fault{Source: place, Text: "text." + key, Problem: problem, Suggestion: suggestion})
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
	return &grammar.Class{Declaration: grammar.Declaration{Name: "unknown", Doc: "a word that the grammar does not know"}, Sign: sign}
}
