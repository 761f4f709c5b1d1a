package semantics

// A Type is one of Lee and Lee's six types of content.
type Type string

// The four basic types and the two complex ones.
const (
	Quantifier             Type = "quantifier"
	IndexedObject          Type = "indexed-object"
	Circumstance           Type = "circumstance"
	Description            Type = "description"
	QuantifiedObject       Type = "quantified-object"
	QuantifiedCircumstance Type = "quantified-circumstance"
)

// A Meaning is the sem value of a sign, as plain data that encodes as JSON.
// Variables are named X1, X2, ... for objects, E1, ... for events and L1, ...
// for locations, and two places share a variable if they have its name.
type Meaning struct {
	Type Type    `json:"type"`
	Cont Content `json:"cont"`
	Inds []Index `json:"inds"`
}

// A Content is a cont value, or one restriction on a variable.
type Content struct {
	Qua *Qua   `json:"qua,omitempty"` // of a quantifier or a quantified-object
	Ind string `json:"ind,omitempty"` // the variable of an indexed-object or a quantified-object

	Quant *Content `json:"quant,omitempty"` // of a quantified-circumstance
	Scope *Content `json:"scope,omitempty"`

	Reln     string `json:"reln,omitempty"`  // a word as typed, or a relation such as naming
	Sense    string `json:"sense,omitempty"` // of a word that has several
	Gloss    string `json:"gloss,omitempty"`
	Var      string `json:"var,omitempty"` // the event variable of a circumstance
	Roles    []Role `json:"roles,omitempty"`
	Location string `json:"location,omitempty"` // the location variable of a circumstance
}

// A Qua is the value of a quantifier.
type Qua struct {
	Det  string `json:"det,omitempty"`
	Num  string `json:"num,omitempty"`
	Unit string `json:"unit,omitempty"`
}

// A Role is a place in a relation. One of Var, Atom and Cont fills it.
type Role struct {
	Role string   `json:"role"`
	Var  string   `json:"var,omitempty"`
	Atom string   `json:"atom,omitempty"`
	Cont *Content `json:"cont,omitempty"`

	Agreement // what the slot requires, if no phrase fills it and so Var has no Index
}

// An Agreement is a variable's person and its place in the domain or the property hierarchy.
type Agreement struct {
	Per   string `json:"per,omitempty"`
	DHier string `json:"d_hier,omitempty"`
	Prop  string `json:"prop,omitempty"`
}

// An Index is a variable with its agreement features and its restrictions.
type Index struct {
	Var string `json:"var"`
	Agreement
	Rest []Content `json:"rest"`
}
