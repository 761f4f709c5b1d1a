// Package mrs holds meanings in Minimal Recursion Semantics, as TDL grammars build them.
//
// An MRS is a bag of Relations over Variables, with Constraints on the scope of handles and on
// information structure. Paths say where a grammar's signs keep those. A VPM, the variable property
// mapping, translates between the grammar's own types and the names that its MRSs show.
package mrs

import (
	"strconv"
	"strings"
)

// An MRS is the meaning of one sign. Variables are the same if their pointers are.
type MRS struct {
	Top, Index *Variable // nil if the grammar has none
	Relations  []Relation
	HCons      []Constraint
	ICons      []Constraint
	HasICons   bool // the grammar keeps ICons, so that an empty list is written too
}

// A Variable is a handle, an event or an individual.
type Variable struct {
	Sort       string // h, e, x, i, p or u, or what the VPM gives
	ID         int
	Properties []Property
}

// Name is the sort and the number: x3.
func (v *Variable) Name() string { return v.Sort + strconv.Itoa(v.ID) }

// A Property is what is known of a variable, such as PNG.NUM sg.
type Property struct {
	Name, Value string
}

// A Relation is an elementary predication.
type Relation struct {
	Predicate string
	Quoted    bool      // the predicate is a string, and not a type
	Label     *Variable // nil if the grammar has no handles
	Arguments []Argument
	From, To  int // the characters that it stands for, or -1
}

// An Argument is a role and its value: a Variable or, if that is nil, a Constant.
type Argument struct {
	Role     string
	Variable *Variable
	Constant string
}

// A Constraint relates two variables: h0 qeq h1, or e2 focus x3.
type Constraint struct {
	Left     *Variable
	Relation string
	Right    *Variable
}

// String writes SimpleMRS on one line, as ACE does. A variable has its properties where it first stands.
func (m *MRS) String() string {
	w := &writer{written: map[*Variable]bool{}}
	w.WriteString("[")
	w.variable(" LTOP: ", m.Top)
	w.variable(" INDEX: ", m.Index)
	w.WriteString(" RELS: <")
	for i, relation := range m.Relations {
		if i > 0 {
			w.WriteString(" ")
		}
		w.relation(relation)
	}
	w.constraints(" > HCONS: <", m.HCons)
	if m.HasICons {
		w.constraints(" > ICONS: <", m.ICons)
	}
	w.WriteString(" > ]")
	return w.String()
}

type writer struct {
	strings.Builder
	written map[*Variable]bool
}

func (w *writer) write(texts ...string) {
	for _, text := range texts {
		w.WriteString(text)
	}
}

var escapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", " ")

// Quote writes a string as SimpleMRS and derivations do.
func Quote(text string) string { return `"` + escapes.Replace(text) + `"` }

func (w *writer) relation(r Relation) {
	predicate := r.Predicate
	if r.Quoted {
		predicate = Quote(predicate)
	}
	w.write(" [ ", predicate, "<", strconv.Itoa(r.From), ":", strconv.Itoa(r.To), ">")
	w.variable(" LBL: ", r.Label)
	for _, argument := range r.Arguments {
		if w.write(" ", argument.Role, ": "); argument.Variable != nil {
			w.variable("", argument.Variable)
		} else {
			w.WriteString(Quote(argument.Constant))
		}
	}
	w.WriteString(" ]")
}

func (w *writer) constraints(opening string, constraints []Constraint) {
	w.WriteString(opening)
	for _, c := range constraints {
		w.variable(" ", c.Left)
		w.write(" ", c.Relation)
		w.variable(" ", c.Right)
	}
}

func (w *writer) variable(before string, v *Variable) {
	if v == nil {
		return
	}
	w.write(before, v.Name())
	if len(v.Properties) == 0 || w.written[v] {
		return
	}
	w.written[v] = true
	w.write(" [ ", v.Sort)
	for _, property := range v.Properties {
		w.write(" ", property.Name, ": ", property.Value)
	}
	w.WriteString(" ]")
}
