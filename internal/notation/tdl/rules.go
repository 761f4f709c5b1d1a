package tdl

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/mrs"
	"github.com/zhparse/zhparse/internal/notation/tdl/project"
	"github.com/zhparse/zhparse/internal/notation/tdl/syntax"
)

const maxDaughters = 64

// A link is a path from a rule's root that leads to one of its daughters, such as ARGS.FIRST or HEAD-DTR.
type link struct {
	path     fs.Path
	daughter int
}

// A schema is a rule's instance, with how it becomes a local tree.
type schema struct {
	*syntax.Statement
	rule    *grammar.Rule
	value   fs.Value // of the mother
	links   []link
	deleted []fs.Feature
}

func (c *compiler) compileRules() {
	c.Mother = c.Signature.Feature("mother")
	c.Typed.Spanning = map[*grammar.Rule]bool{}
	c.morphology = &morphology{Grammar: c.Grammar}
	for _, s := range c.definitions(project.LexicalRules) {
		c.compileRule(s, grammar.WordRule)
	}
	for _, s := range c.definitions(project.Rules) {
		c.compileRule(s, grammar.PhraseRule)
	}
	c.readIrregulars()
	c.listPrinciples()
}

func (c *compiler) compileRule(s *syntax.Statement, kind grammar.RuleKind) {
	structure := c.instance(s)
	if structure == nil {
		return
	}
	if s.Affix != nil {
		kind = grammar.SpellingRule
	}
	rule := &grammar.Rule{Declaration: declaration(s), Kind: kind, Title: s.Written}
	sc := &schema{Statement: s, rule: rule, value: structure.Value(fs.Root)}
	sc.deleted = c.known(c.Settings["deleted-daughters"].Words...)
	c.u.Reset()
	root := c.u.Load(structure)
	if !c.findDaughters(sc, root) {
		return
	}
	variant := &grammar.Variant{ID: len(c.Variants), Rule: rule, FS: c.localTree(c.u, sc, root)}
	if variant.FS == nil {
		c.project.Fault(s.Source, fmt.Sprintf("the rule %s is too deep", s.Written), "nest less")
		return
	}
	g := c.Grammar
	variant.Layers = sync.OnceValue(func() []grammar.Layer { return g.layers(sc) })
	for _, t := range c.above(sc.value) {
		if t.statesSomething() && !t.off {
			rule.Principles = append(rule.Principles, t.name)
		}
	}
	isNamed := func(name string) bool { return strings.EqualFold(name, s.Name) }
	if slices.ContainsFunc(c.Settings["spanning-only-rules"].Words, isNamed) {
		c.Typed.Spanning[rule] = true
	}
	rule.Schema = c.nearest(sc.value)[0].name
	rule.Variants, c.Variants, c.Rules = []*grammar.Variant{variant}, append(c.Variants, variant), append(c.Rules, rule)
	if s.Affix != nil {
		c.addAffix(s, variant)
	}
}

// findDaughters reads a rule's ARGS. It reports whether they will do.
func (c *compiler) findDaughters(sc *schema, root fs.Ref) bool {
	path := c.Path("rule-args-path", "ARGS")
	daughters := mrs.Elements(c.u, root, path)
	switch {
	case len(daughters) == 0 || len(daughters) > maxDaughters:
		if len(c.project.Faults) == 0 { // or else its ARGS may be what another fault took away
			c.project.Fault(sc.Source, fmt.Sprintf("the rule %s has %d daughters", sc.Written, len(daughters)),
				fmt.Sprintf("list from 1 to %d in ARGS", maxDaughters))
		}
		return false
	case len(daughters) > 1 && sc.rule.Kind != grammar.PhraseRule:
		c.project.Fault(sc.Source, fmt.Sprintf("the lexical rule %s has %d daughters", sc.Written, len(daughters)),
			"give it one, or move it to the phrase rules")
		return false
	}
	for i := range daughters {
		sc.links = append(sc.links, link{slices.Concat(path, slices.Repeat(fs.Path{fs.Rest}, i), fs.Path{fs.First}), i})
	}
	at := func(from fs.Ref, path ...fs.Feature) fs.Ref {
		node, _ := c.u.Follow(from, path...)
		return node
	}
	sc.rule.Head = -1
	for _, feature := range c.Signature.Features(c.u.Value(root)) {
		for i, daughter := range daughters {
			if at(root, feature) == c.u.Find(daughter) {
				sc.links = append(sc.links, link{fs.Path{feature}, i})
				if name := c.Signature.FeatureName(feature); name == "HEAD-DTR" || name == "HD-DTR" {
					sc.rule.Head = i
				}
			}
		}
	}
	if head := c.headPath(c.u, root); sc.rule.Head < 0 && head != nil && at(root, head...) >= 0 {
		sc.rule.Head = slices.IndexFunc(daughters, func(d fs.Ref) bool { return at(d, head...) == at(root, head...) })
	}
	c.nameDaughters(sc.rule, len(daughters))
	return true
}

// nameDaughters calls the daughter that shares its mother's HEAD the head, and numbers the others.
func (c *compiler) nameDaughters(rule *grammar.Rule, count int) {
	for i := range count {
		relation, name := "daughter", "daughter"
		if rule.Head >= 0 {
			relation, name = "non-head", "non-head"
		}
		if i == rule.Head {
			relation, name = "head", "head"
		} else if count > 2 || count == 2 && rule.Head < 0 {
			name += strconv.Itoa(i + 1)
		}
		daughter := grammar.Daughter{Name: name, Relation: relation, Feature: c.Signature.Feature(name)}
		rule.Daughters = append(rule.Daughters, daughter)
	}
	rule.Head = max(rule.Head, 0)
}

// localTree gives a rule's root and daughters an arc each, and takes the deleted daughters off the mother.
// A daughter that the root says nothing of is left out.
func (g *Grammar) localTree(u *fs.Unifier, sc *schema, root fs.Ref) *fs.FS {
	tree := u.New(fs.Structure)
	for _, l := range sc.links {
		if daughter, found := u.Follow(root, l.path...); found {
			place, _ := u.Walk(tree, sc.rule.Daughters[l.daughter].Feature)
			u.Unify(place, daughter)
		}
	}
	mother := u.Draft(u.Value(root))
	for _, feature := range g.Signature.Features(u.Value(root)) {
		if value, found := u.Follow(root, feature); found && !slices.Contains(sc.deleted, feature) {
			u.Attach(mother, feature, value)
		}
	}
	u.Attach(tree, g.Mother, mother)
	structure, _ := u.Extract(tree)
	return structure
}

// headPath returns the shortest path from a sign to its category, or nil.
func (g *Grammar) headPath(u *fs.Unifier, sign fs.Ref) fs.Path {
	if g.Category != nil {
		return g.Category
	}
	const most = 200
	for _, wanted := range g.known("HEAD", "CATEG", "CAT", "CATEGORY") {
		for i, queue := 0, []fs.Path{nil}; i < min(len(queue), most); i++ {
			node, _ := u.Reach(sign, queue[i]...)
			for _, feature := range g.Signature.Features(u.Value(node)) {
				path := append(slices.Clip(queue[i]), feature)
				if feature == wanted {
					g.Category = path
					return path
				}
				if name := g.Signature.FeatureName(feature); name != "ARGS" && !strings.HasSuffix(name, "DTR") {
					queue = append(queue, path)
				}
			}
		}
	}
	return nil
}

// findCategory gives a grammar with no rules its category path too.
func (c *compiler) findCategory() {
	if len(c.Entries) > 0 {
		c.u.Reset()
		c.headPath(c.u, c.u.Load(c.Entries[0].Sign))
	}
}

// listPrinciples offers the types that the rules inherit constraints from as principles to switch off.
func (c *compiler) listPrinciples() {
	used := map[string]bool{}
	for _, rule := range c.Rules {
		for _, name := range rule.Principles {
			used[name] = true
		}
	}
	for _, t := range c.types {
		if used[t.name] || t.off {
			c.Spec.Principles = append(c.Spec.Principles, grammar.PrincipleSpec{Declaration: t.declaration(), Title: t.name})
		}
	}
}

// records are the features by which DELPH-IN grammars note what a sign is made of, and where it stands.
var records = []string{
	"C-CONT", "ICONS", "APPEND", "CFROM", "CTO", "CARG", "TOKENS", "+FROM", "+TO", "+ID", "+FORM", "+CARG",
}

// chooseRestrictor adds to the grammar's own restrictor what only records where a sign came from.
// Any restrictor gives the same readings, since they are unified again in full.
func (c *compiler) chooseRestrictor() {
	names := c.Settings["parsing-packing-restrictor"].Words
	if len(names) > 0 {
		names = slices.Concat(names, records)
	}
	c.Typed.Restrictor = c.known(names...)
}
