// Package tdl compiles the grammars that are written for ACE and the LKB, for the same unifier and
// chart as any other.
//
// A type's own constraint is what its definition and addenda say. Its expanded constraint has also
// all that it inherits. An instance is a named structure that is not a type: an entry, a rule, a root
// or a label. The signature is sparse, so that a structure holds only what its types do not imply.
//
// Text goes through the preprocessor to tokens, through token mapping, and through spelling analysis
// to the entries of a lattice. A reading's sign holds its meaning, an MRS.
package tdl

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/mrs"
	"github.com/zhparse/zhparse/internal/notation/tdl/project"
	"github.com/zhparse/zhparse/internal/notation/tdl/repp"
	"github.com/zhparse/zhparse/internal/notation/tdl/syntax"
)

// Options say which grammar to load, and how.
type Options struct {
	Files    project.Files
	Main     string             // as project.Find gives it
	Name     string             // empty for that of its folder
	Without  []string           // types whose own constraints are left out
	Cache    string             // the folder of the cache; empty for none
	Progress func(doing string) // told of the steps of loading a large grammar; may be nil
}

// A Grammar is a loaded TDL grammar. It is safe for concurrent use.
type Grammar struct {
	*grammar.Grammar
	Semantics *mrs.Paths // nil if its signs have no meanings
	Settings  project.Settings
	Files     []string // all that it was read from
	Notices   []string

	// Tolerated are the faults that a grammar can run with: tags that are used once and, as in the LKB,
	// the faulty instances of its grammars, which are left out. Notices has the first few.
	Tolerated grammar.Faults

	*theory
	forLKB     bool
	instances  map[string]*syntax.Statement // those that have no status: roots and the like
	lexicon    *lexicon
	morphology *morphology
	tokenizer  *repp.Tokenizer
	mapping    *mapping // nil without token mapping
	triggers   func() ([]Instance, error)

	ungenerated map[string]bool // the entries and rules that generation leaves out
}

// Of returns the TDL grammar that a compiled grammar belongs to, or nil if it was written otherwise.
func Of(compiled *grammar.Grammar) (g *Grammar) {
	if compiled.Typed != nil {
		g, _ = compiled.Typed.Reader.(*Grammar)
	}
	return g
}

// A compiler is a Grammar while it loads.
type compiler struct {
	*Grammar
	options Options
	project *project.Project
	u       *fs.Unifier
	isLarge bool // it has a lexicon that is built on demand
}

// Load reads and compiles a grammar. Mistakes in its files come together, as grammar.Faults.
func Load(options Options) (*Grammar, error) {
	p := project.Read(options.Files, options.Main)
	if p.Incomplete {
		return nil, p.Faults
	}
	c := &compiler{options: options, project: p, Grammar: &Grammar{Settings: p.Settings, forLKB: p.LKB}}
	spec := &grammar.Spec{Declaration: grammar.Declaration{Name: c.name(), Source: grammar.Source{File: options.Main}}}
	spec.Doc = project.Headline(p.Texts[0].Text)
	c.Grammar.Grammar = &grammar.Grammar{Spec: spec, Classes: map[string]*grammar.Class{}}
	c.Typed = &grammar.Typed{Reader: c.Grammar}
	c.isLarge = slices.ContainsFunc(p.Sections, func(s *project.Section) bool { return s.Deferred })
	c.progress("expanding the types")
	defer c.progress("")
	if !c.declareTypes() {
		return nil, p.Faults
	}
	if err := c.switchOff(); err != nil {
		return nil, err
	}
	c.expandTypes()
	c.u = fs.NewUnifier(c.Signature)
	c.findSemantics()
	c.compileRules()
	c.compileInstances()
	c.compileTokens()
	c.compileLexicon()
	c.findCategory()
	c.noteBookkeeping()
	c.chooseRestrictor()
	c.findTriggers()
	c.readUngenerated()
	if len(p.Faults) > 0 {
		return nil, append(p.Faults, c.Tolerated...)
	}
	for _, text := range p.Texts {
		c.Files = append(c.Files, text.File)
	}
	c.Notices, c.theory.project = p.Notices, nil
	c.noticeTolerated()
	return c.Grammar, nil
}

func (c *compiler) noticeTolerated() {
	const most = 2
	for _, fault := range c.Tolerated[:min(len(c.Tolerated), most)] {
		c.Notices = append(c.Notices, fault.Error())
	}
	if len(c.Tolerated) > most {
		c.Notices = append(c.Notices, fmt.Sprintf("the grammar runs in spite of %d faults, which zhparse grammar check lists",
			len(c.Tolerated)))
	}
}

func (c *compiler) name() string {
	if c.options.Name != "" {
		return c.options.Name
	}
	dir, _ := filepath.Abs(filepath.Dir(c.options.Main))
	if base := filepath.Base(dir); base == "ace" || base == "lkb" {
		dir = filepath.Dir(dir)
	}
	return filepath.Base(dir)
}

func (c *compiler) progress(doing string) {
	if c.options.Progress != nil && c.isLarge {
		c.options.Progress(doing)
	}
}

// notice tells the user of something that ACE only warns of.
func (c *compiler) notice(at grammar.Source, text string) {
	const most = 5
	if notices := &c.project.Notices; len(*notices) < most {
		*notices = append(*notices, grammar.Fault{Source: at, Problem: text}.Error())
	} else if len(*notices) == most {
		*notices = append(*notices, "there are more doubts of this kind")
	}
}

// definitions lists the instances of a status in file order. One that is defined again is replaced.
func (c *compiler) definitions(statuses ...string) []*syntax.Statement {
	var all []*syntax.Statement
	places := map[string]int{}
	for _, section := range c.project.Sections {
		if !slices.Contains(statuses, section.Status) {
			continue
		}
		for i := range section.Definitions {
			s := &section.Definitions[i]
			place, taken := places[s.Name]
			switch {
			case s.Kind == syntax.Addendum && taken:
				all[place] = joined(all[place], s)
			case s.Kind == syntax.Addendum:
				c.project.Fault(s.Source, fmt.Sprintf("%s is added to, but it is not defined", s.Written), "write := to define it")
			case taken:
				c.notice(s.Source, fmt.Sprintf("%s replaces the definition at %s", s.Written, all[place].Source))
				all[place] = s
			default:
				places[s.Name], all = len(all), append(all, s)
			}
		}
	}
	return all
}

// joined adds an addendum to an instance. Its tags stay its own.
func joined(definition, addendum *syntax.Statement) *syntax.Statement {
	syntax.Walk(addendum.Terms, func(term *syntax.Term) {
		if term.Kind == syntax.Tag {
			term.Text += fmt.Sprint(" ", len(definition.Terms))
		}
	})
	whole := *definition
	whole.Terms = slices.Concat(definition.Terms, addendum.Terms)
	return &whole
}

// Path returns the path that a setting gives, or else the fallback, whose features are separated by
// spaces. It is nil if the grammar lacks one of the features.
func (g *Grammar) Path(key, fallback string) fs.Path {
	names := strings.Fields(fallback)
	if setting, given := g.Settings[key]; given {
		names = setting.Words
	}
	var path fs.Path
	for _, name := range names {
		feature, known := g.features[strings.ToUpper(name)]
		if !known {
			return nil
		}
		path = append(path, feature)
	}
	return path
}

// known returns those of some features that the grammar has.
func (g *Grammar) known(names ...string) (features []fs.Feature) {
	for _, name := range names {
		if feature, known := g.features[strings.ToUpper(name)]; known {
			features = append(features, feature)
		}
	}
	return features
}

// place returns where a setting stands, or else the main file.
func (c *compiler) place(key string) grammar.Source {
	return cmp.Or(c.Settings[key].Source, c.Spec.Source)
}

func declaration(s *syntax.Statement) grammar.Declaration {
	return grammar.Declaration{Name: s.Written, Doc: s.Doc(), Source: s.Source}
}
