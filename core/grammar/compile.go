package grammar

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
)

// MaxFaults keeps the report of a badly broken file readable, and quick to make.
const MaxFaults = 100

type compiler struct {
	spec          *Spec
	grammar       *Grammar
	signature     *fs.Signature
	unifier       *fs.Unifier
	features      map[string]fs.Value // each declared feature, and what it allows
	abbreviations map[string]fs.Path
	values        map[string]fs.Value
	classSpecs    map[string]*ClassSpec
	compiling     map[string]bool
	signs         map[string]*Entry // an entry for each distinct class and properties
	faults        Faults
}

// Compile checks a Spec and builds its Grammar, leaving out the named
// principles. Mistakes in the Spec are returned together, as Faults.
func Compile(spec *Spec, without ...string) (*Grammar, error) {
	c := &compiler{
		spec: spec, grammar: &Grammar{Spec: spec, Classes: map[string]*Class{}},
		features:      map[string]fs.Value{"first": fs.Any, "rest": fs.Any},
		abbreviations: map[string]fs.Path{}, values: map[string]fs.Value{},
		classSpecs: map[string]*ClassSpec{}, compiling: map[string]bool{}, signs: map[string]*Entry{},
	}
	if err := c.switchOff(without); err != nil {
		return nil, err
	}
	if !c.compileTypes() {
		return nil, c.faults
	}
	c.compileFeatures()
	c.compileClasses()
	c.compileRules()
	c.compilePreferences()
	c.grammar.Labels = c.conditions(spec.Labels)
	c.grammar.Roots = c.conditions(spec.Roots)
	c.grammar.Fragments = c.conditions(spec.Fragments)
	c.compileWords()
	if len(c.faults) > 0 {
		return nil, c.faults
	}
	return c.grammar, nil
}

func (c *compiler) fault(line Line, problem, suggestion string) {
	fault := Fault{line.Source, line.Text, problem, suggestion}
	if len(c.faults) < MaxFaults && !slices.Contains(c.faults, fault) {
		c.faults = append(c.faults, fault)
	}
}

func (d Declaration) line() Line { return Line{d.Name, d.Source} }

// switchOff accepts a principle's name or its title, in any letter case.
func (c *compiler) switchOff(names []string) error {
	for _, name := range names {
		i := slices.IndexFunc(c.spec.Principles, func(p PrincipleSpec) bool {
			return strings.EqualFold(p.Name, name) || strings.EqualFold(p.Title, name)
		})
		if i < 0 && len(c.spec.Principles) == 0 {
			return fmt.Errorf("grammar %s has no principles, so %q cannot be switched off", c.spec.Name, name)
		}
		if i < 0 {
			return fmt.Errorf("grammar %s has no principle %q; its principles are %s",
				c.spec.Name, name, strings.Join(slices.Collect(c.principleNames()), ", "))
		}
		c.grammar.SwitchedOff = append(c.grammar.SwitchedOff, c.spec.Principles[i].Name)
	}
	return nil
}

func (c *compiler) principleNames() iter.Seq[string] {
	return namesOf(c.spec.Principles, func(p PrincipleSpec) string { return p.Name })
}

func (c *compiler) typeNames() iter.Seq[string] {
	return namesOf(c.signature.Types(), func(t fs.Type) string { return t.Name })
}

func namesOf[T any](items []T, name func(T) string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, item := range items {
			if !yield(name(item)) {
				return
			}
		}
	}
}

func (c *compiler) compileTypes() bool {
	types := make([]fs.Type, len(c.spec.Types))
	declared := map[string]Declaration{}
	for i, t := range c.spec.Types {
		types[i], declared[t.Name] = fs.Type{Name: t.Name, Parents: t.Parents}, t.Declaration
	}
	for atom := range c.spec.quotedAtoms() {
		if _, known := declared[atom]; !known {
			types, declared[atom] = append(types, fs.Type{Name: atom}), Declaration{Name: atom, Source: c.spec.Source}
		}
	}
	signature, err := fs.NewSignature(types)
	if typeError, failed := errors.AsType[*fs.TypeError](err); failed {
		c.fault(declared[typeError.Type].line(), typeError.Error(), "check it under [types]")
		return false
	}
	c.signature, c.grammar.Signature, c.unifier = signature, signature, fs.NewUnifier(signature)
	return true
}

// quotedAtoms lists the 'quoted' values of all equations, which need no declaration.
func (s *Spec) quotedAtoms() iter.Seq[string] {
	var groups [][]Line
	for _, class := range s.Classes {
		groups = append(groups, class.Equations, class.Defaults)
	}
	for _, principle := range s.Principles {
		groups = append(append(groups, principle.Equations, principle.Defaults), principle.Either...)
	}
	for _, rule := range s.Rules {
		groups = append(append(groups, rule.Equations), rule.Either...)
	}
	for _, condition := range slices.Concat(s.Labels, s.Roots, s.Fragments) {
		groups = append(groups, condition.When)
	}
	for _, preference := range s.Preferences {
		groups = append(groups, preference.When, preference.Unless)
	}
	for _, word := range s.Words {
		groups = append(groups, word.Equations)
		for _, property := range word.Properties {
			if strings.Contains(property, "'") {
				groups = append(groups, []Line{{Text: property}})
			}
		}
	}
	return func(yield func(string) bool) {
		for _, line := range slices.Concat(groups...) {
			for i, piece := range strings.Split(line.Text, "'") {
				if i%2 == 1 && !yield(piece) {
					return
				}
			}
		}
	}
}

func (c *compiler) compileFeatures() {
	for _, feature := range c.spec.Features {
		c.signature.Feature(feature.Name)
		c.features[feature.Name] = fs.Any
		if feature.Values != "" {
			c.features[feature.Name], _ = c.value(feature.Values, Line{feature.Values, feature.Source})
		}
	}
	for _, name := range sortedKeys(c.spec.Abbreviations) {
		line := c.spec.Abbreviations[name]
		c.abbreviations[name], _ = c.extend(nil, strings.Split(line.Text, "."), line, false)
	}
	c.grammar.Mother = c.signature.Feature(motherName)
	if c.spec.Category.Text == "" {
		c.fault(Line{Source: c.spec.Source}, "the grammar does not say where a sign's category is", `add category = "PATH"`)
	} else {
		c.grammar.Category, _ = c.path(c.spec.Category.Text, c.spec.Category, nil)
	}
	if c.spec.Func.Text != "" {
		c.grammar.Func, _ = c.path(c.spec.Func.Text, c.spec.Func, nil)
	}
}

// solve builds the most general structure that meets the equations. On a clash
// it returns the fault instead.
func (c *compiler) solve(owner Line, equations []Equation) (*fs.FS, *Fault) {
	c.unifier.Reset()
	return c.solveAt(c.unifier.New(fs.Structure), owner, equations, nil)
}

func (c *compiler) solveAt(root fs.Ref, owner Line, equations, defaults []Equation) (*fs.FS, *Fault) {
	var variables []fs.Feature
	for _, equation := range equations {
		if clashes := equation.Apply(c.unifier, root); clashes != nil {
			return nil, c.inconsistent(owner, equation.Line, clashes[0])
		}
		for _, path := range []fs.Path{equation.Left, equation.Right} {
			if path != nil && strings.HasPrefix(c.signature.FeatureName(path[0]), "?") {
				variables = append(variables, path[0])
			}
		}
	}
	for _, equation := range defaults {
		if at, found := c.unifier.Follow(root, equation.Left...); !found || c.unifier.Value(at) == fs.Any {
			equation.Apply(c.unifier, root) // a default that clashes simply does not hold
		}
	}
	result, ok := c.unifier.Extract(root, variables...)
	if !ok {
		return nil, c.inconsistent(owner, owner, c.unifier.Clashes()[0])
	}
	return result, nil
}

func (c *compiler) inconsistent(owner, at Line, clash fs.Clash) *Fault {
	return &Fault{at.Source, at.Text, fmt.Sprintf("%s is inconsistent (%s)", owner.Text, c.signature.Describe(clash)),
		"change or remove one of the equations that meet there"}
}

func (c *compiler) report(fault *Fault) {
	if fault != nil {
		c.fault(Line{fault.Text, fault.Source}, fault.Problem, fault.Suggestion)
	}
}

func (c *compiler) conditions(specs []ConditionSpec) []*Condition {
	conditions := make([]*Condition, len(specs))
	for i, spec := range specs {
		equations := c.equations(spec.When, nil)
		structure, fault := c.solve(spec.line(), equations)
		c.report(fault)
		conditions[i] = &Condition{spec.Declaration, equations, structure, spec.Cost}
	}
	return conditions
}
