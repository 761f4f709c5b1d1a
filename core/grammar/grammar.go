package grammar

import (
	"slices"

	"github.com/zhparse/zhparse/core/fs"
)

// A Grammar is a compiled Spec. Nothing in it may be changed.
//
// All its structures are of its Signature. Each rule has at least one variant, and Variants lists those of all Rules.
// Entries has the words of the Spec in order, and none of those from CompileWords.
type Grammar struct {
	Spec        *Spec
	Signature   *fs.Signature
	Mother      fs.Feature // the arc from a variant's root to its mother
	Category    fs.Path
	Func        fs.Path // nil if the grammar has no function words
	Classes     map[string]*Class
	Rules       []*Rule
	Variants    []*Variant
	Labels      []*Condition
	Roots       []*Condition
	Fragments   []*Condition
	Entries     []*Entry
	SwitchedOff []string // the principles that were left out
	Typed       *Typed   // nil unless it was written in TDL
	Warnings    Faults   // slips that older formats allow

	Descriptions []*Condition // those of the Spec, in order

	lexicon *lexicon // nil if Typed
}

// A Rule builds a mother from adjacent daughters. One that is declared with
// optional daughters becomes several, all of the same name.
type Rule struct {
	Declaration
	Kind        RuleKind
	Title       string
	Says        string
	Daughters   []Daughter
	Head        int // the daughter named head, or else the one that stands in for it: see Headed; -1 with no daughters
	Principles  []string
	Func        string
	Binds       []Bind
	Notes       map[string]string
	Cost        float64
	Variants    []*Variant
	Preferences []*Preference
	Schema      string // the schema that it is a subtype of, if any
	Flaw        *Flaw  // nil in the strict grammar
	Links       Links  // its Notes on who does what
	Formerly    []string

	principleSays map[string][]string // how each principle words its part
}

// Headed reports whether the mother has a head daughter. Under a schema, a rule
// that names none has none, and its Head is only the daughter that gives the content.
func (r *Rule) Headed() bool {
	return r.Head >= 0 && (r.Schema == "" || r.Daughters[r.Head].Name == headName)
}

// A Daughter is a place in a rule.
type Daughter struct {
	Name     string
	Relation string // Name without its final digits: head, subject, complement, adjunct, ...
	Feature  fs.Feature
}

// Daughter returns the position of the daughter of that name, or -1.
func (r *Rule) Daughter(name string) int {
	for i, daughter := range r.Daughters {
		if daughter.Name == name {
			return i
		}
	}
	return -1
}

// A Variant is a rule with one of each of its groups of alternatives. Its FS is the most general structure that meets
// its Equations, with the mother and the daughters under its root. It is also what unifying its Layers gives.
type Variant struct {
	ID        int // its position in Grammar.Variants
	Rule      *Rule
	Equations []Equation // the rule's own first, then each principle's; nil if the Spec was Solved: see Stated
	FS        *fs.FS

	// Layers takes the variant apart, on its first call. The caller must not change the result.
	Layers func() []Layer

	state func() []Equation // nil unless the Spec was Solved
}

// A Condition is a compiled description of a sign.
type Condition struct {
	Declaration
	Equations []Equation
	FS        *fs.FS
	Cost      float64
}

// A Preference is a named term of the ranking, compiled for one rule.
type Preference struct {
	Declaration
	When, Unless []*fs.FS // by daughter; nil where nothing is asked
	PerChar      int      // a daughter, or -1
	Cost         float64
	Flaw         *Flaw // of each use of the rule to which the preference applies
}

// Holds reports whether the preference applies to the signs of a rule's daughters.
func (p *Preference) Holds(u *fs.Unifier, daughters []*fs.FS) bool {
	return describes(u, p.When, daughters) && (p.Unless == nil || !describes(u, p.Unless, daughters))
}

func describes(u *fs.Unifier, descriptions, signs []*fs.FS) bool {
	for i, description := range descriptions {
		if description != nil && !u.Subsumes(description, signs[i]) {
			return false
		}
	}
	return true
}

// FirstMet returns the first of the conditions that a sign is known to meet, or nil.
func FirstMet(u *fs.Unifier, conditions []*Condition, sign *fs.FS) *Condition {
	for _, condition := range conditions {
		if u.Subsumes(condition.FS, sign) {
			return condition
		}
	}
	return nil
}

// Label names a sign: S, NP, VP.
func (g *Grammar) Label(u *fs.Unifier, sign *fs.FS) string {
	if g.Typed != nil {
		return g.Typed.Label(sign)
	}
	if condition := FirstMet(u, g.Labels, sign); condition != nil {
		return condition.Name
	}
	return g.Signature.Name(sign.At(g.Category))
}

// Root returns the first root condition that a sign unifies with, or nil. It resets u.
func (g *Grammar) Root(u *fs.Unifier, sign *fs.FS) *Condition {
	for _, condition := range g.Roots {
		u.Reset()
		if u.Unify(u.Load(condition.FS), u.Load(sign)) {
			return condition
		}
	}
	return nil
}

// The principles that also switch code off: the binding of empty NPs, and the composition of meanings.
const (
	RaiseBind = "raise-bind"
	Semantics = "semantics"
)

// Applies reports whether a principle has not been switched off.
func (g *Grammar) Applies(principle string) bool { return !slices.Contains(g.SwitchedOff, principle) }

// Principle returns the principle of that name, or nil.
func (g *Grammar) Principle(name string) *PrincipleSpec {
	for i := range g.Spec.Principles {
		if g.Spec.Principles[i].Name == name {
			return &g.Spec.Principles[i]
		}
	}
	return nil
}
