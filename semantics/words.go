package semantics

import (
	"cmp"
	"strings"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
)

// slotNotes names the note in which a word gives the role of each function.
var slotNotes = map[string]string{bind.Object: "objrole", bind.IndirectObject: "iorole", bind.Complement: "comprole"}

// word gives a leaf its lexical meaning.
func (c *composer) word(leaf *chart.Tree) *sem {
	if leaf.Word == nil {
		return c.object(leaf)
	}
	switch p := c.partOf(leaf); p {
	case refers:
		return c.noun(leaf, leaf)
	case predicates:
		return c.predicate(leaf)
	case determines, counts, measures:
		return &sem{basic: Quantifier, qua: []quaWord{{p, leaf.Word}}}
	}
	return c.description(leaf)
}

// labelOf keeps the first of a word's glosses. A word without one stands for itself.
func labelOf(word *chart.Word) label {
	gloss, _, _ := strings.Cut(word.Entry.Gloss, ",")
	return label{word.Form, gloss}
}

func spelt(word *chart.Word, roles ...*role) *relation {
	return &relation{label: labelOf(word), word: word, roles: roles}
}

// requirement makes the variable of a sign, or of one of its slots.
func (c *composer) requirement(sign *fs.FS, at fs.Node) *variable {
	return &variable{person: valueAt(sign, at, c.person), domain: valueAt(sign, at, c.domain), property: fs.Any}
}

// object makes an indexed-object of which nothing is known but a node's agreement features.
func (c *composer) object(node *chart.Tree) *sem {
	x := c.requirement(node.Edge.Sign, fs.Root)
	x.indexed = true
	return &sem{basic: IndexedObject, ind: x, own: []*variable{x}, bare: true}
}

// noun reads a leaf as a pronoun, a name or a common noun, with the agreement features of a node.
func (c *composer) noun(leaf, node *chart.Tree) *sem {
	if c.namingTags[note(leaf, "upos")] {
		return c.name(labelOf(leaf.Word), node)
	}
	s := c.object(node)
	r := spelt(leaf.Word, &role{name: inst, value: s.ind})
	if referent := note(leaf, "referent"); referent != "" {
		r = implicit(referring, &role{name: "referred", value: s.ind}, &role{name: "referent", atom: referent})
	}
	return s.define(labelOf(leaf.Word), r)
}

func (c *composer) name(name label, node *chart.Tree) *sem {
	s := c.object(node)
	return s.define(name, implicit(naming, &role{name: "named", value: s.ind}, &role{name: "name", atom: name.form}))
}

func (s *sem) define(name label, r *relation) *sem {
	s.ind.label = name
	s.ind.restrict(&sem{basic: Circumstance, relation: r}, defining, 0)
	return s
}

// circumstance gives a relation its event and location variables.
func circumstance(r *relation, property fs.Value) *sem {
	r.event = &variable{label: r.label, sort: eventSort, indexed: true, property: property}
	r.location = &variable{sort: locationSort, indexed: true}
	return &sem{basic: Circumstance, relation: r, own: []*variable{r.event, r.location}}
}

func (c *composer) predicate(leaf *chart.Tree) *sem {
	sign, r := leaf.Edge.Sign, spelt(leaf.Word)
	r.modal = note(leaf, "transparent") != ""
	s := circumstance(r, valueAt(sign, fs.Root, c.property))
	s.bare = true
	if slot, found := sign.Follow(fs.Root, c.subject...); found && note(leaf, "role") != "" {
		s.subject = c.requirement(sign, slot)
		r.roles = append(r.roles, &role{name: note(leaf, "role"), function: bind.Subject, value: s.subject})
	}
	c.addSlots(leaf, r)
	return s
}

// addSlots gives a relation a role for each complement of its word.
func (c *composer) addSlots(leaf *chart.Tree, r *relation) {
	sign := leaf.Edge.Sign
	for _, slot := range c.slots(sign) {
		function := strings.ReplaceAll(c.grammar.Signature.Name(valueAt(sign, slot, c.slotFunction)), "-", "_")
		if c.objectFunctions[function] {
			function = bind.Object
		} else if slotNotes[function] == "" {
			function = bind.Complement
		}
		name := cmp.Or(note(leaf, slotNotes[function]), note(leaf, "adjrole"), proposition)
		r.roles = append(r.roles, &role{name: name, function: function, value: c.requirement(sign, slot)})
	}
	c.relations[leaf] = r
}

func (c *composer) description(leaf *chart.Tree) *sem {
	r := spelt(leaf.Word)
	c.addSlots(leaf, r)
	r.scoping = len(r.roles) == 0 && c.scopingTags[note(leaf, "upos")] || note(leaf, "denies") != ""
	s := c.describing(r)
	if modified, found := leaf.Edge.Sign.Follow(fs.Root, c.modified...); found && r.target.name == event {
		r.target.value.property = valueAt(leaf.Edge.Sign, modified, c.property)
	}
	s.bare = true
	return s
}

// describing makes a description of a relation: of a location if its role is a place or a time, or else of an event.
func (c *composer) describing(r *relation) *sem {
	r.target = &role{name: event, value: &variable{sort: eventSort}}
	if len(r.roles) > 0 && c.locatingRoles[r.roles[0].name] {
		r.target.name, r.target.value.sort = located, locationSort
	}
	return &sem{basic: Description, relation: r}
}
