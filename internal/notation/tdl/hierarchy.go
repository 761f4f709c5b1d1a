package tdl

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/tdl/project"
	"github.com/zhparse/zhparse/internal/notation/tdl/syntax"
)

// maxTypes keeps the bit sets of the hierarchy, which grow with its square, in memory.
const maxTypes = 60_000

// localTree names fs.Structure, the type of a variant's root. No name in TDL has a space.
const localTree = "local tree"

// A theory is a grammar's types and features.
type theory struct {
	signature   *fs.Signature
	types       []*typeInfo // by value
	byName      map[string]*typeInfo
	features    map[string]fs.Feature
	introducers map[fs.Feature]fs.Value
	appropriate []fs.Value
	text        fs.Value // the type of strings
	diffList    fs.Value
	list, last  string // the features of a difference list

	project  *project.Project    // nil once the grammar is loaded
	unsure   map[fs.Feature]bool // features whose introduction is at fault
	garbled  bool                // a type has a mistake of syntax, and may have been meant to introduce anything
	builders []*builder          // one for each expansion that is under way, and spare ones
	depth    int
}

type typeInfo struct {
	name, doc   string
	value       fs.Value
	definitions []*syntax.Statement // and then the addenda; none if it is built in
	parents     []*typeInfo
	constraint  *fs.FS // expanded; nil if it says nothing
	state       expansionState
	off         bool // its own constraint is left out
	damaged     bool // a fault leaves its place in the hierarchy unknown
}

func (t *typeInfo) source() grammar.Source {
	if len(t.definitions) == 0 {
		return grammar.Source{File: "built in"}
	}
	return t.definitions[0].Source
}

// own visits the terms at the top of the type's definitions.
func (t *typeInfo) own(kind syntax.TermKind, visit func(*syntax.Statement, *syntax.Term)) {
	for _, s := range t.definitions {
		for i := range s.Terms {
			if s.Terms[i].Kind == kind {
				visit(s, &s.Terms[i])
			}
		}
	}
}

func (t *typeInfo) statesSomething() (states bool) {
	for _, s := range t.definitions {
		states = states || slices.ContainsFunc(s.Terms, func(term syntax.Term) bool { return term.Kind >= syntax.Feature })
	}
	return states
}

// declareTypes builds the signature. It reports whether there is one.
func (c *compiler) declareTypes() bool {
	count := 0
	for _, section := range c.project.Sections {
		count += len(section.Definitions)
	}
	c.theory = &theory{project: c.project, byName: make(map[string]*typeInfo, count), unsure: map[fs.Feature]bool{}}
	top := c.declare(c.Settings.Word("top-type", "*top*"))
	c.byName["*top*"] = top
	c.declare(localTree)
	c.collectTypes()
	if len(c.types) > maxTypes {
		c.project.Fault(c.types[maxTypes].source(), fmt.Sprintf("there are more than %d types", maxTypes), "use fewer")
		return false
	}
	c.linkTypes()
	first := strings.ToUpper(c.Settings.Word("*list-head*", "first"))
	rest := strings.ToUpper(c.Settings.Word("*list-tail*", "rest"))
	if first == rest {
		c.project.Fault(c.place("*list-head*"), "a list's head and tail are the same feature", "use FIRST and REST")
		return false
	}
	c.placeBuiltins(first)
	declared := make([]fs.Type, len(c.types))
	c.Spec.Types = make([]grammar.TypeSpec, 0, len(c.types))
	for i, t := range c.types {
		declared[i] = fs.Type{Name: t.name, Parents: make([]string, 0, len(t.parents))}
		for _, parent := range t.parents {
			declared[i].Parents = append(declared[i].Parents, parent.name)
		}
		for j := 0; j < len(t.definitions) && t.doc == ""; j++ {
			t.doc = t.definitions[j].Doc()
		}
		if len(t.definitions) > 0 {
			c.Spec.Types = append(c.Spec.Types, grammar.TypeSpec{Declaration: t.declaration(), Parents: declared[i].Parents})
		}
	}
	signature, err := fs.NewRenamedSignature(declared, first, rest)
	if typeErrors, failed := errors.AsType[fs.TypeErrors](err); failed {
		for _, e := range typeErrors {
			c.project.Fault(c.byName[e.Type].source(), e.Error(), "remove a supertype that lies below it")
		}
		return false
	}
	c.signature, c.Signature = signature, signature
	c.introduceFeatures()
	return true
}

func (t *typeInfo) declaration() grammar.Declaration {
	return grammar.Declaration{Name: t.name, Doc: t.doc, Source: t.source()}
}

// declare returns the type of a name, adding it under the top if it is new.
func (th *theory) declare(name string) *typeInfo {
	t := th.byName[name]
	if t == nil {
		t = &typeInfo{name: name}
		th.byName[name], th.types = t, append(th.types, t)
	}
	return t
}

func (c *compiler) collectTypes() {
	var addenda []*syntax.Statement
	for _, section := range c.project.Sections {
		for i := 0; section.Status == project.Types && i < len(section.Definitions); i++ {
			s := &section.Definitions[i]
			if c.garbled = c.garbled || s.Broken; s.Kind == syntax.Addendum {
				addenda = append(addenda, s)
				continue
			}
			t := c.declare(s.Name)
			if t == c.types[fs.Any] {
				c.project.Fault(s.Source, t.name+" is built in, and cannot be defined", "remove this definition")
				continue
			}
			if t.definitions != nil {
				c.notice(s.Source, fmt.Sprintf("the type %s replaces the definition at %s", s.Name, t.source()))
			}
			t.definitions, t.damaged = []*syntax.Statement{s}, s.Broken
		}
	}
	for _, s := range addenda {
		if t := c.byName[s.Name]; t == nil || t.definitions == nil {
			c.project.Fault(s.Source, fmt.Sprintf("the type %s is added to, but it is not defined", s.Name),
				grammar.Suggest(s.Name, maps.Keys(c.byName), "write := to define it"))
		} else {
			t.definitions, t.damaged = append(t.definitions, s), t.damaged || s.Broken
		}
	}
	c.declare(c.Settings.Word("string-type", "string"))
}

func (c *compiler) linkTypes() {
	for _, t := range c.types {
		t.own(syntax.Type, func(s *syntax.Statement, term *syntax.Term) {
			if parent := c.byName[term.Text]; parent == nil {
				t.damaged = true
				c.undefined(s, term)
			} else if parent != c.types[fs.Any] && !slices.Contains(t.parents, parent) {
				t.parents = append(t.parents, parent)
			}
		})
	}
}

func (th *theory) undefined(s *syntax.Statement, term *syntax.Term) {
	if th.project != nil && !th.project.Stopped() {
		th.project.Fault(lineOf(s, term), fmt.Sprintf("the type %s is not defined, in %s", term.Text, s.Written),
			grammar.Suggest(term.Text, maps.Keys(th.byName), "define it, or put a word in quotes"))
	}
}

func lineOf(s *syntax.Statement, term *syntax.Term) grammar.Source {
	return grammar.Source{File: s.Source.File, Line: int(term.Line)}
}

// placeBuiltins numbers the types, with the grammar's own list types in the places of those that are built in.
func (c *compiler) placeBuiltins(first string) {
	placed := slices.Clone(c.types[:fs.List])
	place := func(key string, parent *typeInfo, usual ...string) *typeInfo {
		defined := slices.IndexFunc(usual, func(name string) bool { return c.byName[name] != nil })
		name := c.Settings.Word(key, usual[max(0, defined)])
		if slices.Contains(placed, c.byName[name]) {
			c.project.Fault(c.place(key), fmt.Sprintf("%s cannot be the %s as well", name, key), "name another type")
			name += " " + key
		}
		isNew := c.byName[name] == nil
		t := c.declare(name)
		if placed = append(placed, t); isNew && parent != nil {
			t.parents = []*typeInfo{parent}
		}
		return t
	}
	list := place("list-type", nil, "*list*", "list")
	place("cons-type", list, append(c.bearersOf(first), "*ne-list*", "cons")...)
	place("null-type", list, "*null*", "null")
	diffList := place("diff-list-type", nil, "*diff-list*", "diff-list", "*dlist*")
	c.types = append(placed, slices.DeleteFunc(c.types, func(t *typeInfo) bool { return slices.Contains(placed, t) })...)
	for i, t := range c.types {
		t.value = fs.Value(i)
	}
	c.diffList, c.text = diffList.value, c.byName[c.Settings.Word("string-type", "string")].value
	c.list = strings.ToUpper(c.Settings.Word("*diff-list-list*", "list"))
	c.last = strings.ToUpper(c.Settings.Word("*diff-list-last*", "last"))
}

// bearersOf names the types that state a feature and have no ancestor that does.
func (th *theory) bearersOf(feature string) (names []string) {
	states := func(t *typeInfo) (found bool) {
		t.own(syntax.Feature, func(_ *syntax.Statement, term *syntax.Term) { found = found || term.Text == feature })
		return found
	}
	for _, t := range th.types {
		if states(t) && !slices.ContainsFunc(ancestors(t.parents...), states) {
			names = append(names, t.name)
		}
	}
	return names
}

// ancestors lists some types and all above them, each after its own supertypes.
func ancestors(types ...*typeInfo) (all []*typeInfo) {
	seen := map[*typeInfo]bool{}
	var visit func(types []*typeInfo)
	visit = func(types []*typeInfo) {
		for _, t := range types {
			if !seen[t] {
				seen[t] = true
				visit(t.parents)
				all = append(all, t)
			}
		}
	}
	visit(types)
	return all
}

// above is ancestors for any value, such as a greatest lower bound that has no name.
func (th *theory) above(v fs.Value) []*typeInfo { return ancestors(th.nearest(v)...) }

// nearest lists the most specific declared types that include a value.
func (th *theory) nearest(v fs.Value) (types []*typeInfo) {
	if int(v) < len(th.types) {
		return []*typeInfo{th.types[v]}
	}
	for _, parent := range th.signature.Supertypes(v) {
		types = append(types, th.types[parent])
	}
	return types
}
