package avm

import (
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
)

// Bookkeeping is the features that a grammar's note bookkeeping asks to have hidden at first.
// Each has the values with which it is hidden, where "" stands for all.
type Bookkeeping map[string][]string

// BookkeepingOf reads the note, whose entries are feature or feature=value.
func BookkeepingOf(g *grammar.Grammar) Bookkeeping {
	b := Bookkeeping{}
	for entry := range strings.FieldsSeq(g.Spec.Notes["bookkeeping"]) {
		feature, value, _ := strings.Cut(entry, "=")
		b[feature] = append(b[feature], value)
	}
	return b
}

// Has reports whether a feature is bookkeeping. It asks for the name of the value only if that decides.
func (b Bookkeeping) Has(feature string, value func() string) bool {
	return slices.ContainsFunc(b[feature], func(hidden string) bool { return hidden == "" || hidden == value() })
}
