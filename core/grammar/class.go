package grammar

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
)

// A Class is a compiled class, with all that it inherits. Its equations are consistent, and it has those of each
// ancestor once, however many ways lead there.
type Class struct {
	Declaration
	Ancestors []string   // nearest first
	Equations []Equation // inherited ones first
	Defaults  []Equation // nearest first
	Keys      map[string]fs.Path
	Notes     map[string]string
	Cost      float64
	Flaw      *Flaw
	Sign      *fs.FS // of a word that has no properties

	strict *fs.FS // Sign before its defaults
}

// Is reports whether the class is the named one, or inherits from it.
func (c *Class) Is(name string) bool { return c.Name == name || slices.Contains(c.Ancestors, name) }

// Open makes an entry for a word that no lexicon lists.
func (c *Class) Open(form string) *Entry {
	return &Entry{Form: form, Class: c, Sign: c.Sign, Cost: c.Cost, Flaw: c.Flaw, Source: c.Source}
}

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }

func (c *compiler) compileClasses() {
	for i, spec := range c.spec.Classes {
		c.declare("class", spec.Declaration)
		c.classSpecs[spec.Name] = &c.spec.Classes[i]
	}
	for _, spec := range c.spec.Classes {
		c.class(spec.Name, spec.line())
	}
}

// class compiles a class on first use. It returns nil if the class is unknown or faulty.
func (c *compiler) class(name string, use Line) *Class {
	if class, done := c.grammar.Classes[name]; done || c.stopped() {
		return class
	}
	spec := c.classSpecs[name]
	if spec == nil {
		c.fault(use, fmt.Sprintf("unknown class %q", name),
			Suggest(name, maps.Keys(c.classSpecs), "declare it as [class."+name+"]"))
		return nil
	}
	if c.compiling[name] {
		c.fault(use, fmt.Sprintf("class %q is defined by itself: a cycle", name), "remove one link of the cycle")
		return nil
	}
	if !c.within(len(c.compiling), maxAncestors, "classes inside one another", use) {
		return nil
	}
	c.compiling[name] = true
	c.grammar.Classes[name] = c.newClass(spec)
	delete(c.compiling, name)
	return c.grammar.Classes[name]
}

func (c *compiler) newClass(spec *ClassSpec) *Class {
	class := &Class{
		Declaration: spec.Declaration, Keys: map[string]fs.Path{}, Notes: map[string]string{},
		Cost: spec.Cost, Flaw: spec.Flaw,
	}
	class.Defaults = c.statedBy(spec.Name, spec.Defaults)
	inherited := c.inheritAll(class, spec)
	if spec.Type != "" {
		typing := c.typeEquation(nil, spec.Type, spec.Source)
		typing.Class = spec.Name
		class.Equations = append(class.Equations, typing)
	}
	class.Equations = append(class.Equations, c.statedBy(spec.Name, spec.Equations)...)
	maps.Copy(class.Notes, spec.Notes)
	for _, key := range sortedKeys(spec.Keys) {
		if path, ok := c.path(spec.Keys[key].Text, spec.Keys[key], nil); ok {
			class.Keys[key] = path
		}
	}
	if !inherited {
		return nil
	}
	var fault *Fault
	if class.strict, fault = c.solve(Line{"class " + spec.Name, spec.Source}, class.Equations); fault == nil {
		class.Sign, fault = c.sign(class, spec.line(), nil)
	}
	if c.report(fault); fault != nil {
		return nil
	}
	return class
}

func (c *compiler) inheritAll(class *Class, spec *ClassSpec) bool {
	ok := true
	for _, name := range spec.Parents {
		line := Line{name, cmp.Or(spec.ParentsAt, spec.Source)}
		parent := c.class(name, line)
		if parent == nil || !c.spendOn(parent.Equations, line) || !c.spendOn(parent.Defaults, line) ||
			!c.spend((len(parent.Keys)+len(parent.Notes)+len(parent.Ancestors))*equationWork, line) {
			ok = false
			continue
		}
		if class.inherit(parent); !c.within(len(class.Ancestors), maxAncestors, "classes above this one", line) {
			return false
		}
	}
	return ok
}

// inherit adds a parent's facts. Of two parents, the later one's keys and notes win.
func (c *Class) inherit(parent *Class) {
	appendNew := func(own, inherited []Equation) []Equation {
		own = slices.Grow(own, len(inherited))
		for i := range inherited {
			if !slices.Contains(c.Ancestors, inherited[i].Class) {
				own = append(own, inherited[i])
			}
		}
		return own
	}
	c.Equations, c.Defaults = appendNew(c.Equations, parent.Equations), appendNew(c.Defaults, parent.Defaults)
	for _, name := range append([]string{parent.Name}, parent.Ancestors...) {
		if !slices.Contains(c.Ancestors, name) {
			c.Ancestors = append(c.Ancestors, name)
		}
	}
	maps.Copy(c.Keys, parent.Keys)
	maps.Copy(c.Notes, parent.Notes)
}

func (c *compiler) statedBy(class string, lines []Line) []Equation {
	equations := c.localize(c.equations(lines, nil), class)
	for i := range equations {
		equations[i].Class = class
	}
	return equations
}

func (c *compiler) sign(class *Class, owner Line, own []Equation) (*fs.FS, *Fault) {
	c.unifier.Reset()
	return c.solveAt(c.unifier.Load(class.strict), owner, own, class.Defaults)
}
