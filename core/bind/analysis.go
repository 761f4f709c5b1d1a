package bind

import (
	"strconv"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// The functions of an Argument: its place before any movement.
const (
	Subject        = "subject"
	Object         = "object"
	IndirectObject = "indirect_object"
	Complement     = "complement"
	Adjunct        = "adjunct"
)

// An Analysis is what raise-bind finds in one tree. Words are its leaves.
type Analysis struct {
	Arguments       []*Argument
	Empties         []*Empty // in the order in which they were bound or left free
	Events          []Event  // bottom-up
	Nominalizations []Nominalization

	frames map[*chart.Tree]*frame
}

// A Filler is an overt phrase or an empty NP, or neither.
type Filler struct {
	Phrase *chart.Tree
	Word   *chart.Tree // the phrase's content word
	Empty  *Empty
}

// Filled reports whether there is a phrase or an empty NP.
func (f Filler) Filled() bool { return f.Phrase != nil || f.Empty != nil }

// Resolve follows a chain of empties to its end: an overt phrase, or an empty NP that is unbound.
func (f Filler) Resolve() Filler {
	for f.Empty != nil && f.Empty.BoundTo.Filled() {
		f = f.Empty.BoundTo
	}
	return f
}

// An Argument is a slot of a predicate, or one of its adjuncts that has a role.
type Argument struct {
	Predicate *chart.Tree
	Function  string
	Role      string
	Filler    Filler      // unfilled if the tree ends before the subject is found
	At        *chart.Tree // the node that filled it
}

// An Empty is an empty NP, with the paper's three fields: antecedent, origin and constraints.
type Empty struct {
	Number       int
	Kind         string // trace or pronominal
	BoundTo      Filler
	Free         bool
	Construction string // what bound it or left it free

	Predicate  *chart.Tree
	Position   grammar.Position
	Offset     int         // where it stands in the input
	InsertedAt *chart.Tree // the node whose rule inserted it
	LinkedAt   *chart.Tree // the node whose rule is its Construction: a passive, say, whose subject comes later
	BoundAt    *chart.Tree // nil while it is still being raised

	Constraints *fs.FS // what its slot requires, or nil
}

// ID names an empty NP: e1, e2, ...
func (e *Empty) ID() string { return "e" + strconv.Itoa(e.Number) }

// An Action is something that happens to an empty NP.
type Action string

// The actions.
const (
	Inserted Action = "insert"
	Raised   Action = "raise"
	Bound    Action = "bind"
	Freed    Action = "free"
)

// An Event is an action at a node.
type Event struct {
	Action Action
	Empty  *Empty
	At     *chart.Tree
}

// A Nominalization is a clause made into a noun phrase or a noun's modifier.
type Nominalization struct {
	Predicate *chart.Tree
	Use       string
	RefersTo  string
	Head      *chart.Tree // nil if headless
	At        *chart.Tree
}

// Content returns the word that carries a node's meaning: its head word, but
// the noun of a prepositional phrase and the verb under a modal.
func (a *Analysis) Content(node *chart.Tree) *chart.Tree { return a.frames[node].content }

// Conjuncts lists the content words of the phrases that are coordinated with a node's own.
func (a *Analysis) Conjuncts(node *chart.Tree) []*chart.Tree { return a.frames[node].conjuncts }

// Raising lists the empty NPs that leave a node unbound.
func (a *Analysis) Raising(node *chart.Tree) []*Empty { return a.frames[node].raising() }
