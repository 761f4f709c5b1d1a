package grammar

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
)

// declaredTypes lists the types of [types] and [type.NAME], then those that schemata and classes name.
func (s *Spec) declaredTypes() []TypeSpec {
	types := slices.Clone(s.Types)
	for _, schema := range s.Schemata {
		types = append(types, TypeSpec{Declaration: schema.Declaration, Parents: schema.Parents})
	}
	classes := map[string]*ClassSpec{}
	for i := range s.Classes {
		classes[s.Classes[i].Name] = &s.Classes[i]
	}
	for _, class := range s.Classes {
		named := func(t TypeSpec) bool { return t.Name == class.Type }
		if class.Type != "" && !slices.ContainsFunc(types, named) {
			declaration := Declaration{Name: class.Type, Doc: class.Doc, Source: class.Source}
			types = append(types, TypeSpec{Declaration: declaration, Parents: typesAbove(&class, classes, map[string]bool{})})
		}
	}
	for i, t := range types {
		constrains := func(c ConstraintSpec) bool { return c.Type.Text == t.Name }
		if t.Parents == nil && (i >= len(s.Types) || slices.ContainsFunc(s.Constraints, constrains)) {
			types[i].Parents = []string{"structure"}
		}
	}
	return types
}

// typesAbove lists the types of a class's nearest ancestors that have one.
func typesAbove(class *ClassSpec, classes map[string]*ClassSpec, seen map[string]bool) (types []string) {
	for _, name := range class.Parents {
		parent := classes[name]
		if parent == nil || seen[name] {
			continue
		}
		if seen[name] = true; parent.Type != "" {
			types = append(types, parent.Type)
		} else {
			types = append(types, typesAbove(parent, classes, seen)...)
		}
	}
	return types
}

// A theory is the constraints of a grammar's types, each with all that it inherits.
type theory struct {
	*compiler
	specs     map[fs.Value]*ConstraintSpec
	expanded  map[fs.Value]*fs.FS
	expanding map[fs.Value]bool
}

// compileTheory gives the signature its appropriate features and its constraints, if the grammar states any.
func (c *compiler) compileTheory() {
	t := &theory{c, map[fs.Value]*ConstraintSpec{}, map[fs.Value]*fs.FS{}, map[fs.Value]bool{}}
	introducers := map[fs.Feature]fs.Value{}
	for i := range c.spec.Constraints {
		spec := &c.spec.Constraints[i]
		if value, ok := c.value(spec.Type.Text, spec.Type); ok {
			t.specs[value] = spec
			c.introduce(spec, value, introducers)
		}
	}
	if len(t.specs) == 0 {
		return
	}
	constraint := t.constraint
	c.signature.Constrain(fs.Theory{
		Constraint:  func(v fs.Value) *fs.FS { return constraint(v) },
		Introducers: introducers,
	})
	c.unifier, c.typed = fs.NewUnifier(c.signature), true
	for value := range c.signature.Types() {
		t.constraint(fs.Value(value))
	}
	// The table is whole now, so the grammar can be shared, and need not keep its compiler.
	expanded := t.expanded
	constraint = func(v fs.Value) *fs.FS { return expanded[v] }
}

func (c *compiler) introduce(spec *ConstraintSpec, value fs.Value, introducers map[fs.Feature]fs.Value) {
	for _, name := range spec.Features {
		if _, declared := c.features[name]; !declared {
			c.fault(Line{name, spec.Type.Source}, fmt.Sprintf("unknown feature %q", name),
				Suggest(name, maps.Keys(c.features), "declare it under [features]"))
		} else if first, taken := introducers[c.signature.Feature(name)]; taken {
			c.fault(Line{name, spec.Type.Source}, fmt.Sprintf("this feature is introduced by %s too", c.signature.Name(first)),
				"introduce it once, on a supertype of both")
		} else {
			introducers[c.signature.Feature(name)] = value
		}
	}
}

// constraint expands a type on first use. It is nil if neither the type nor any above it has equations.
func (t *theory) constraint(value fs.Value) *fs.FS {
	if structure, done := t.expanded[value]; done || t.stopped() {
		return structure
	}
	owner := Line{"type " + t.signature.Name(value), t.spec.Source}
	var lines []Line
	if spec := t.specs[value]; spec != nil {
		owner.Source, lines = spec.Type.Source, spec.Equations
	}
	if t.expanding[value] {
		t.fault(owner, "this type's constraint holds a value of the type itself, and so never ends", "remove that value")
		return nil
	}
	if !t.within(len(t.expanding), maxAncestors, "types inside one another", owner) {
		return nil
	}
	t.expanding[value] = true
	t.expanded[value] = t.expand(value, owner, lines)
	delete(t.expanding, value)
	return t.expanded[value]
}

func (t *theory) expand(value fs.Value, owner Line, lines []Line) *fs.FS {
	var inherited []*fs.FS
	for _, parent := range t.signature.Supertypes(value) {
		if structure := t.constraint(parent); structure != nil {
			inherited = append(inherited, structure)
		}
	}
	if i := slices.IndexFunc(lines, func(line Line) bool { return strings.Contains(line.Text, "@") }); i >= 0 {
		t.fault(lines[i], "a type's constraint cannot quote a class", "write its equations out, or name a type")
		return nil
	}
	if inherited == nil && lines == nil {
		return nil
	}
	// The compiler's own unifier may be in the middle of the type that asked for this one.
	outer := t.unifier
	t.unifier = fs.NewUnifier(t.signature)
	defer func() { t.unifier = outer }()
	root := t.unifier.New(value)
	for _, structure := range inherited {
		if !t.unifier.Unify(root, t.unifier.Load(structure)) {
			t.report(t.inconsistent(owner, owner, t.unifier.Clashes()[0]))
			return nil
		}
	}
	structure, fault := t.solveAt(root, owner, t.equations(lines, nil), nil)
	t.report(fault)
	return structure
}

// enter checks that a feature is appropriate at the end of a path. Past a list, it is a feature of the first item.
func (c *compiler) enter(path fs.Path, feature fs.Feature, line Line) (fs.Path, bool) {
	if !c.typed {
		return path, true
	}
	holder, bearer := c.allowed(path), c.signature.Introducer(feature)
	switch {
	case holder == fs.List && bearer != fs.Cons:
		return append(path, fs.First), true
	case c.unifier.Meet(holder, bearer) == fs.Bottom:
		c.fault(line, fmt.Sprintf("%s is a feature of %s, and %s holds %s", c.signature.FeatureName(feature),
			c.signature.Name(bearer), c.signature.FeatureName(path[len(path)-1]), c.signature.Name(holder)), "mend the path")
		return nil, false
	}
	return path, true
}

// typeEquation gives the node at a path the type that a class or a schema names.
func (c *compiler) typeEquation(path fs.Path, name string, source Source) Equation {
	value, _ := c.signature.Type(name)
	text := name
	if path != nil {
		text = c.signature.PathName(path) + " = " + name
	}
	return Equation{Line: Line{text, source}, Left: append(fs.Path{}, path...), Value: value}
}
