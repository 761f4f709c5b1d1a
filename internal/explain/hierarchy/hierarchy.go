// Package hierarchy describes the types of any grammar: where each stands, what it demands of a
// structure, and which of its supertypes each demand comes from.
package hierarchy

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A Hierarchy is a grammar's types, with the links that its signature does not keep.
type Hierarchy struct {
	Grammar *grammar.Grammar

	declared map[string]grammar.Declaration
	subtypes map[fs.Value][]fs.Value
}

// Of indexes a grammar's types.
func Of(g *grammar.Grammar) *Hierarchy {
	h := &Hierarchy{g, map[string]grammar.Declaration{}, map[fs.Value][]fs.Value{}}
	for _, class := range slices.Backward(g.Spec.Classes) {
		h.declared[class.Type] = class.Declaration
	}
	for _, schema := range g.Spec.Schemata {
		h.declared[schema.Name] = schema.Declaration
	}
	for _, t := range g.Spec.Types {
		h.declared[t.Name] = t.Declaration
	}
	for _, t := range h.Types() {
		for _, parent := range h.Supertypes(t) {
			h.subtypes[parent] = append(h.subtypes[parent], t)
		}
	}
	return h
}

// Types lists the named types, the top first.
func (h *Hierarchy) Types() (types []fs.Value) {
	for t := range h.Grammar.Signature.Types() {
		// A TDL grammar has no use for the engine's own type of structures.
		if fs.Value(t) != fs.Structure || h.Grammar.Typed == nil {
			types = append(types, fs.Value(t))
		}
	}
	return types
}

// Name writes a type, or a value set.
func (h *Hierarchy) Name(v fs.Value) string { return h.Grammar.Signature.Name(v) }

// Declaration has no Source for a type that is built in, or for a value set.
func (h *Hierarchy) Declaration(v fs.Value) grammar.Declaration { return h.declared[h.Name(v)] }

// Supertypes lists the types just above a value.
func (h *Hierarchy) Supertypes(v fs.Value) []fs.Value {
	if above := h.Grammar.Signature.Supertypes(v); len(above) > 0 || v == fs.Any {
		return above
	}
	return []fs.Value{fs.Any}
}

// Subtypes lists the types just below a type, or the members of a value set.
func (h *Hierarchy) Subtypes(v fs.Value) (below []fs.Value) {
	signature := h.Grammar.Signature
	if int(v) < len(signature.Types()) {
		return h.subtypes[v]
	}
	for _, name := range signature.Names(v) {
		if member, known := signature.Type(name); known {
			below = append(below, member)
		}
	}
	return below
}

// A Constraint is what one definition states of a type.
type Constraint struct {
	Type    fs.Value
	By      string           // what states it, if not the type's own definition: a principle or a class
	Sources []grammar.Source // the definition, and any addenda
	Lines   []string
}

// Constraints lists what holds of a value: its own first, and then what it inherits, from the nearest supertype on.
func (h *Hierarchy) Constraints(v fs.Value) (constraints []Constraint) {
	for _, t := range lineage(h.Grammar.Signature, v) {
		constraints = append(constraints, h.stated(t)...)
	}
	return constraints
}

// lineage lists a value and all the types above it, the nearest first.
func lineage(signature *fs.Signature, v fs.Value) []fs.Value {
	types := []fs.Value{v}
	for i := 0; i < len(types); i++ {
		for _, parent := range signature.Supertypes(types[i]) {
			if !slices.Contains(types, parent) {
				types = append(types, parent)
			}
		}
	}
	return types
}

func (h *Hierarchy) stated(t fs.Value) (constraints []Constraint) {
	if h.Grammar.Typed != nil {
		return h.statedInTDL(t)
	}
	spec, name := h.Grammar.Spec, h.Name(t)
	add := func(by string, source grammar.Source, lines []string) {
		if len(lines) > 0 {
			constraints = append(constraints, Constraint{t, by, []grammar.Source{source}, lines})
		}
	}
	for _, c := range spec.Constraints {
		if c.Type.Text == name {
			add("", c.Type.Source, append(h.featureLines(c.Features), linesOf(grammar.Statement{Equations: c.Equations})...))
		}
	}
	if schema := h.Grammar.Schema(name); schema != nil {
		add("", schema.Source, linesOf(schema.Statement))
	}
	for _, principle := range spec.Principles {
		for _, c := range principle.Cases {
			if slices.Contains(c.Of, name) && h.Grammar.Applies(principle.Name) {
				add(cmp.Or(principle.Title, principle.Name), c.Source, linesOf(c.Statement))
			}
		}
	}
	for _, class := range spec.Classes {
		if class.Type == name {
			lines := linesOf(grammar.Statement{Equations: class.Equations, Defaults: class.Defaults})
			add("class "+class.Name, class.Source, lines)
		}
	}
	return constraints
}

func (h *Hierarchy) featureLines(introduced []string) (lines []string) {
	for _, feature := range h.Grammar.Spec.Features {
		if slices.Contains(introduced, feature.Name) {
			lines = append(lines, "has "+strings.ToUpper(feature.Name)+", of the type "+cmp.Or(feature.Values, "any"))
		}
	}
	return lines
}

func linesOf(s grammar.Statement) (lines []string) {
	for _, line := range s.Equations {
		lines = append(lines, line.Text)
	}
	for _, line := range s.Defaults {
		lines = append(lines, "by default: "+line.Text)
	}
	for i, alternative := range s.Either {
		opening := "or: "
		if i == 0 {
			opening = "either: "
		}
		lines = append(lines, opening+strings.Join(linesOf(grammar.Statement{Equations: alternative}), "; "))
	}
	return lines
}

// Meet returns the greatest lower bound of two values, which may be fs.Bottom, and says what it is.
func (h *Hierarchy) Meet(a, b fs.Value) (fs.Value, string) {
	meet := h.Grammar.Signature.Meet(a, b)
	both := h.Name(a) + " and " + h.Name(b)
	switch {
	case meet == fs.Bottom:
		return meet, both + " have no common subtype, so they do not unify."
	case meet == a || meet == b:
		return meet, fmt.Sprintf("The greatest lower bound of %s is %s, which the other includes.", both, h.Name(meet))
	case len(h.Grammar.Signature.Names(meet)) == 1:
		return meet, fmt.Sprintf("The greatest lower bound of %s is %s, their most general common subtype.",
			both, h.Name(meet))
	}
	return meet, fmt.Sprintf("%s have %d most general common subtypes. "+
		"Their greatest lower bound is an unnamed type just above those.",
		both, len(h.Subtypes(meet)))
}
