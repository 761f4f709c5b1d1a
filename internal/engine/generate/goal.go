package generate

import (
	"fmt"
	"math/bits"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/notation/mrs"
	"github.com/zhparse/zhparse/internal/notation/tdl"
)

// A cover has a bit for each of the goal's relations.
type cover uint64

const maxRelations = 64

func (c cover) has(i int) bool { return c>>i&1 != 0 }
func (c cover) size() int      { return bits.OnesCount64(uint64(c)) }

// A goal is a meaning in the grammar's own terms.
type goal struct {
	meaning   *mrs.MRS
	all       cover
	variables map[*mrs.Variable]*variable
	shared    []*variable // those that several relations mention
}

type variable struct {
	structure *fs.FS // its type, properties and constant
	bare      *fs.FS // only its constant
	constant  fs.Value
	mentions  cover
}

func (s *search) setGoal(meaning *mrs.MRS) error {
	if count := len(meaning.Relations); count > maxRelations {
		return fmt.Errorf("the MRS has %d relations, and generation takes at most %d", count, maxRelations)
	}
	s.goal = goal{meaning: meaning, variables: map[*mrs.Variable]*variable{}}
	var order []*mrs.Variable
	mention := func(v *mrs.Variable, by cover) {
		if v == nil {
			return
		}
		if s.variables[v] == nil {
			s.variables[v], order = &variable{}, append(order, v)
		}
		s.variables[v].mentions |= by
	}
	mention(meaning.Index, 0)
	for i, relation := range meaning.Relations {
		s.all |= 1 << i
		mention(relation.Label, 1<<i)
		for _, argument := range relation.Arguments {
			mention(argument.Variable, 1<<i)
		}
	}
	for _, v := range order {
		if err := s.describe(v); err != nil {
			return err
		}
		if own := s.variables[v]; own.mentions.size() > 1 {
			s.shared = append(s.shared, own)
		}
	}
	return nil
}

// A property is one of a variable, by the grammar's own names.
type property struct {
	mrs.Property
	path  fs.Path
	value fs.Value // Bottom if the grammar has no such type
}

// inward returns a variable's type and properties. Like the VPM, it drops a property that the grammar lacks.
func (g *Generator) inward(v *mrs.Variable) (sort fs.Value, properties []property) {
	name, named := "", v.Properties
	if vpm := g.Semantics.VPM; vpm != nil {
		name, named = vpm.Inward(v)
	}
	for _, p := range named {
		value, known := g.Signature.Type(strings.ToLower(p.Value))
		if !known {
			value = fs.Bottom
		}
		if path := g.pathOf(p.Name); path != nil {
			properties = append(properties, property{p, path, value})
		}
	}
	if sort, known := g.Signature.Type(name); known {
		return sort, properties
	}
	for _, sort := range g.Semantics.Sorts {
		if sort.Letter == v.Sort {
			return sort.Type, properties
		}
	}
	return g.Semantics.Variable, properties
}

// pathOf returns nil if the grammar lacks one of the features.
func (g *Generator) pathOf(dotted string) fs.Path {
	return g.Path("", strings.ReplaceAll(dotted, ".", " "))
}

// describe builds a variable's structure.
func (s *search) describe(v *mrs.Variable) error {
	sort, properties := s.inward(v)
	u, own := s.u, s.variables[v]
	u.Reset()
	root := u.New(sort)
	for _, p := range properties {
		if p.value == fs.Bottom {
			return fmt.Errorf("%s has %s: %.40s, but the grammar has no such value", v.Name(), p.Name, p.Value)
		}
		if node, ok := u.Walk(root, p.path...); !ok || !u.Unify(node, u.New(p.value)) {
			return fmt.Errorf("%s cannot have %s: %s in this grammar", v.Name(), p.Name, p.Value)
		}
	}
	bare := u.New(s.Semantics.Variable)
	own.constant = s.Signature.Text("\x00" + v.Name()) // no string of a grammar has this character
	s.skolemize(root, own.constant)
	s.skolemize(bare, own.constant)
	own.bare, _ = u.Extract(bare)
	if own.structure, _ = u.Extract(root); own.structure == nil || own.bare == nil {
		return fmt.Errorf("the properties of %s are nested too deeply", v.Name())
	}
	return nil
}

// skolemize gives a variable its constant, on an arc that no type knows of, so the grammar needs no INSTLOC.
func (s *search) skolemize(variable fs.Ref, constant fs.Value) {
	// A node with no arcs stands for its type's constraint, which must be written out before it gets one.
	if features := s.Signature.Features(s.u.Value(variable)); len(features) > 0 {
		s.u.Reach(variable, features[0])
	}
	s.u.Attach(variable, s.Mother, s.u.New(constant))
}

func (g *Generator) predicateType(key string) (fs.Value, bool) {
	if value, known := g.Signature.Type(key + "_rel"); known {
		return value, true
	}
	return g.Signature.Type(key)
}

// includes reports whether a predicate is another, or a type above it.
func (g *Generator) includes(general, specific string) bool {
	general, specific = tdl.PredicateKey(general), tdl.PredicateKey(specific)
	if general == specific {
		return true
	}
	above, isType := g.predicateType(general)
	if !isType {
		return false
	}
	below, isType := g.predicateType(specific)
	if !isType {
		below = g.Signature.Text("") // all strings are under the same types
	}
	return g.Signature.Includes(above, below)
}

// mayBe reports whether a relation of the grammar with one predicate could end up with another.
func (g *Generator) mayBe(own, wanted string) bool {
	return g.includes(wanted, own) || g.includes(own, wanted)
}

// A detail says how much of a variable is unified in. Its properties narrow the search, but they are
// kept out of the final sign, which must show what the sentence itself says.
type detail bool

const (
	withProperties detail = true
	constantOnly   detail = false
)

// instantiate unifies a relation of the grammar with one of the goal's, but for its predicate.
func (s *search) instantiate(node fs.Ref, relation *mrs.Relation, d detail) bool {
	if s.Semantics.Label != nil && !s.bind(node, s.Semantics.Label, relation.Label, d) {
		return false
	}
	for _, argument := range relation.Arguments {
		path := s.pathOf(argument.Role)
		if path == nil || !s.bind(node, path, argument.Variable, d) {
			return false
		}
		if argument.Variable == nil && !s.bindConstant(node, path, argument.Constant) {
			return false
		}
	}
	return true
}

// bind unifies the node at a path with a variable, if there is one.
func (s *search) bind(from fs.Ref, path fs.Path, v *mrs.Variable, d detail) bool {
	if v == nil {
		return true
	}
	structure := s.variables[v].bare
	if d == withProperties {
		structure = s.variables[v].structure
	}
	node, ok := s.u.Walk(from, path...)
	return ok && s.u.Unify(node, s.u.Load(structure))
}

func (s *search) bindConstant(from fs.Ref, path fs.Path, constant string) bool {
	node, ok := s.u.Walk(from, path...)
	if !ok {
		return false
	}
	present := s.u.Value(node)
	if text, isText := s.Signature.TextOf(present); isText {
		return strings.EqualFold(text, constant)
	}
	if value, isType := s.Signature.Type(strings.ToLower(constant)); isType && s.u.Meet(present, value) != fs.Bottom {
		return s.u.Unify(node, s.u.New(value))
	}
	return s.u.Unify(node, s.u.New(s.Signature.Text(constant)))
}
