package grammar

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
)

// A compiler is the state of one call of Compile. It goes on after a fault, to find the others, until it has stopped.
type compiler struct {
	spec          *Spec
	grammar       *Grammar
	signature     *fs.Signature
	unifier       *fs.Unifier
	features      map[string]fs.Value // each declared feature, and what it allows
	abbreviations map[string]fs.Path
	values        map[string]fs.Value
	paths         map[pathText]fs.Path   // those read so far
	admitted      map[valueText]fs.Value // the same
	classSpecs    map[string]*ClassSpec
	compiling     map[string]bool
	models        map[string]*Entry // an entry for each distinct class and properties
	signs         map[string]*Entry // a model for each distinct class and equations
	scratch       []Equation        // room for a list that is copied only if it is kept
	spare         []Equation        // room for passing
	fitted        map[string]*fitted
	oneCharacter  []Equation
	lexicalRules  []lexicalRule
	senses        senseTable
	lemma         fs.Path
	daughterNames map[string]bool      // of all rules
	declared      map[[2]string]Source // by kind and name
	optional      omission             // the daughters that some rule may lack
	typed         bool                 // whether types introduce features
	instances     int                  // the @classes written out so far
	work          int
	faults        Faults
}

// Compile checks a Spec and builds its Grammar, leaving out the named
// principles. Mistakes in the Spec are returned together, as Faults.
func Compile(spec *Spec, without ...string) (*Grammar, error) {
	c := &compiler{
		spec: spec, grammar: &Grammar{Spec: spec, Classes: map[string]*Class{}},
		features:      map[string]fs.Value{"first": fs.Any, "rest": fs.Any},
		abbreviations: map[string]fs.Path{}, values: map[string]fs.Value{},
		paths: map[pathText]fs.Path{}, admitted: map[valueText]fs.Value{},
		classSpecs: map[string]*ClassSpec{}, compiling: map[string]bool{},
		models: map[string]*Entry{}, signs: map[string]*Entry{},
		fitted: map[string]*fitted{}, daughterNames: map[string]bool{},
		declared: make(map[[2]string]Source, len(spec.Features)+len(spec.Classes)+len(spec.Rules)),
	}
	if err := c.switchOff(without); err != nil {
		return nil, err
	}
	if !c.compileTypes() {
		return nil, c.faults
	}
	c.compileFeatures()
	c.checkNotes()
	c.compileClasses()
	if forms := c.declareRules(); spec.Solved != nil && len(without) == 0 {
		c.restoreRest(forms)
	} else {
		c.compileRest(forms)
	}
	// With a principle switched off, a rule may well feed itself. The student should see that happen, so it is no fault.
	if spec.Solved == nil && len(without) == 0 {
		c.checkFeeding()
	}
	if len(c.faults) > 0 {
		return nil, c.faults
	}
	return c.grammar, nil
}

// compileRest shares out all that needs only the classes and the rules' daughters. One core compiles
// most of the rules, in about the time that another takes for the other rules and the tests.
func (c *compiler) compileRest(forms []RuleSpec) {
	rules, most := c.grammar.Rules, len(forms)*2/3
	variantsOf := func(c *compiler, from, to int) {
		for i := from; i < to; i++ {
			c.compileVariants(rules[i], &forms[i])
		}
	}
	lastRules := func(c *compiler, _ *Grammar) { variantsOf(c, most, len(forms)) }
	join := c.aside(lastRules, (*compiler).compileTests, (*compiler).compileLexicon)
	variantsOf(c, 0, most)
	join()
	c.numberVariants()
}

func (c *compiler) numberVariants() {
	for _, rule := range c.grammar.Rules {
		for _, variant := range rule.Variants {
			variant.ID, c.grammar.Variants = len(c.grammar.Variants), append(c.grammar.Variants, variant)
		}
	}
}

// compileTests compiles all that describes signs and builds none. The rules must be declared.
func (c *compiler) compileTests(g *Grammar) {
	c.compilePreferences()
	c.compileConditions(g)
}

func (c *compiler) compileConditions(g *Grammar) {
	g.Labels, g.Roots = c.labels(), c.conditions(c.spec.Roots)
	g.Fragments, g.Descriptions = c.conditions(c.spec.Fragments), c.conditions(c.spec.Descriptions)
}

func (c *compiler) fault(line Line, problem, suggestion string) {
	fault := Fault{line.Source, line.Text, problem, suggestion}
	if c.work += faultWork; len(c.faults) < MaxFaults && !slices.Contains(c.faults, fault) {
		c.faults = append(c.faults, fault)
	}
}

// declare reports a name that is taken.
func (c *compiler) declare(kind string, d Declaration) {
	key := [2]string{kind, d.Name}
	if first, taken := c.declared[key]; taken {
		c.fault(d.line(), fmt.Sprintf("this %s is declared twice, first at %s", kind, first), "rename or remove one")
	} else {
		c.declared[key] = d.Source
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

// solve builds the most general structure that meets the equations. On a clash
// it returns the fault instead.
func (c *compiler) solve(owner Line, equations []Equation) (*fs.FS, *Fault) {
	c.unifier.Reset()
	return c.solveAt(c.unifier.New(fs.Structure), owner, equations, nil)
}

func (c *compiler) solveAt(root fs.Ref, owner Line, equations, defaults []Equation) (*fs.FS, *Fault) {
	if !c.spendOn(equations, owner) || !c.spendOn(defaults, owner) ||
		!c.within(len(equations), MaxEquations, "equations", owner) {
		return nil, &Fault{}
	}
	for i := range equations {
		if clashes := equations[i].Apply(c.unifier, root); clashes != nil {
			return nil, c.inconsistent(owner, equations[i].Line, clashes[0])
		}
	}
	for i := range defaults {
		equation := &defaults[i]
		if at, found := c.unifier.Follow(root, equation.Left...); !found || c.unifier.Value(at) == fs.Any {
			equation.Apply(c.unifier, root) // a default that clashes simply does not hold
		}
	}
	result, ok := c.unifier.Extract(root, append(c.variablesOf(equations), c.variablesOf(defaults)...)...)
	if !ok {
		return nil, c.inconsistent(owner, owner, c.unifier.Clashes()[0])
	}
	c.spend(result.Len(), owner)
	return result, nil
}

func (c *compiler) inconsistent(owner, at Line, clash fs.Clash) *Fault {
	return &Fault{at.Source, at.Text, fmt.Sprintf("%s is inconsistent (%s)", owner.Text, c.signature.Describe(clash)),
		"change or remove one of the equations that meet there"}
}

// report skips an empty fault, which stands for a limit that has been reported.
func (c *compiler) report(fault *Fault) {
	if fault != nil && fault.Problem != "" {
		c.fault(Line{fault.Text, fault.Source}, fault.Problem, fault.Suggestion)
	}
}

func (c *compiler) labels() []*Condition {
	for _, label := range c.spec.Labels {
		if label.Name == "" {
			c.fault(label.line(), "this label has no name", `add name = "NP"`)
		}
	}
	return c.conditions(c.spec.Labels)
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
