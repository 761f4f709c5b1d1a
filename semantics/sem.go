package semantics

import (
	"cmp"
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
)

// The relations that no word spells out, and the roles that composition itself assigns.
const (
	naming    = "naming"
	referring = "referring"
	associate = "associate"
	being     = "being"
	and       = "and"
	whether   = "whether"
	can       = "can"
	fragments = "fragments"

	agent       = "agent"
	experiencer = "experiencer"
	inst        = "inst"
	associated  = "associated"
	event       = "event"
	located     = "located"
	described   = "described"
	conjunct    = "conjunct"
	identity    = "identity"
	manner      = "manner"
	patient     = "patient"
	point       = "point"
	proposition = "proposition"
	result      = "result"
	theme       = "theme"
)

// A sem is the meaning of a node while it is being composed. A head's sem grows into its mother's.
type sem struct {
	basic Type // never a complex type: see Type

	qua      []quaWord   // of a quantifier
	ind      *variable   // of an indexed-object
	relation *relation   // of a circumstance, or the widest of a description
	quants   []*variable // the quantified objects that scope over the relation

	subject *variable // fills the subject slot, until a phrase does
	handle  *variable // stands for the whole content in a role
	bare    bool      // it is one word, with at most its affixes
	manner  bool      // a circumstance that is said of the event which it modifies

	// The inds, in three groups so that they come in the order of the paper's section 3.3.
	own, ofComplements, ofAdjuncts []*variable
}

// Type is the type of the content, as it stands.
func (s *sem) Type() Type {
	switch {
	case s.basic == IndexedObject && len(s.ind.find().qua) > 0:
		return QuantifiedObject
	case s.basic == Circumstance && len(s.quants) > 0:
		return QuantifiedCircumstance
	}
	return s.basic
}

func (s *sem) inds() []*variable { return slices.Concat(s.own, s.ofComplements, s.ofAdjuncts) }

// filler returns what stands for the meaning in a role: an object's variable, or else the content itself.
func (s *sem) filler() *variable {
	if s.basic == IndexedObject {
		return s.ind
	}
	if s.handle == nil {
		s.handle = &variable{content: s}
	}
	return s.handle
}

// quantify lets a daughter's quantifiers scope over s. The leftmost is the widest.
func (s *sem) quantify(daughter *sem) {
	switch daughter.Type() {
	case QuantifiedObject:
		s.quants = append(s.quants, daughter.ind)
	case Description:
		s.quants, daughter.quants = append(s.quants, daughter.quants...), nil
	}
	slices.SortStableFunc(s.quants, func(a, b *variable) int {
		return cmp.Compare(a.find().qua[0].word.Start, b.find().qua[0].word.Start)
	})
}

// A quaWord is one word of a quantifier: its det, its num or its unit.
type quaWord struct {
	part part
	word *chart.Word
}

func unite(a, b []quaWord) []quaWord {
	union := slices.Concat(a, b)
	slices.SortFunc(union, func(a, b quaWord) int { return cmp.Compare(a.word.Start, b.word.Start) })
	return union
}

// A label is how a variable or a relation is written: a word as typed, with its gloss.
type label struct{ form, gloss string }

// A relation is a circumstance's, a description's or a restriction's reln with its roles.
type relation struct {
	label
	word            *chart.Word // nil if no word spells it out
	roles           []*role
	event, location *variable // of a circumstance

	// A description has a target, the paper's DESC, which a narrower description may take the place of.
	target   *role
	narrower *relation

	modal, scoping, affix, coordinates bool
	wide                               bool // a description of an event that other events already restrict
}

// A role is a place in a relation. Its function is that of the slot that fills it, until one has.
type role struct {
	name     string
	function string
	value    *variable
	atom     string
}

func implicit(name string, roles ...*role) *relation {
	return &relation{label: label{form: name}, roles: roles}
}

// narrowest returns the description that all the others of its phrase scope over.
func (r *relation) narrowest() *relation {
	for r.narrower != nil {
		r = r.narrower
	}
	return r
}

// open returns the first unfilled role of a function, or nil.
func (r *relation) open(function string) *role {
	for _, role := range r.roles {
		if role.function == function {
			return role
		}
	}
	return nil
}

// The sorts of variable, by the letter that names them.
type sort int

const (
	objectSort sort = iota
	eventSort
	locationSort
)

// A variable stands for an object, an event or a location. Unified variables form a tree under same.
type variable struct {
	label
	same    *variable
	sort    sort
	indexed bool // it is in the inds, and not only a slot's requirement

	person, domain, property fs.Value

	rest    []restriction // in the order asserted
	qua     []quaWord
	content *sem // if it is no variable after all, but a content that fills a role
}

// A restriction is one thing that is asserted of a variable.
type restriction struct {
	*sem
	relation *relation // of a chain of descriptions, the link that this restriction stands for
	kind     restrictionKind
	start    int // where its words begin, for a circumstance
}

type restrictionKind int

const (
	modifying restrictionKind = iota
	defining                  // says what the variable's own word means
	grounding                 // a localizer: says what the place is relative to
	absorbed                  // a wider description has taken it as its event
)

func (v *variable) find() *variable {
	for v.same != nil {
		v = v.same
	}
	return v
}

func (v *variable) restrict(s *sem, kind restrictionKind, start int) {
	v = v.find()
	v.rest = append(v.rest, restriction{s, s.relation, kind, start})
}

// unify makes a slot's variable and its filler's one. Where their agreement
// clashes the grammar has chosen to allow it, and the filler's value stands.
func (c *composer) unify(slot, filler *variable) {
	slot, filler = slot.find(), filler.find()
	if slot == filler {
		return
	}
	if !filler.indexed && filler.content == nil && (slot.indexed || slot.content != nil) {
		slot, filler = filler, slot
	}
	slot.same = filler
	if filler.sort == objectSort {
		filler.person, filler.domain = c.narrow(filler.person, slot.person), c.narrow(filler.domain, slot.domain)
	}
	filler.rest = append(filler.rest, slot.rest...)
	if len(slot.qua) > 0 {
		filler.qua = unite(filler.qua, slot.qua)
	}
}

func (c *composer) narrow(value, requirement fs.Value) fs.Value {
	if meet := c.grammar.Signature.Meet(value, requirement); meet != fs.Bottom {
		return meet
	}
	return value
}
