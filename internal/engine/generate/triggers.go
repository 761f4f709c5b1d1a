package generate

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/mrs"
	"github.com/zhparse/zhparse/internal/notation/tdl"
	"github.com/zhparse/zhparse/internal/notation/tdl/pattern"
)

// A trigger brings in an entry that has no relations, if the relations of its context match some of the goal's.
type trigger struct {
	tdl.Instance
	entry   string
	context []predicateTest
}

// A predicateTest is a predicate or, if it was written "~…", a regular expression.
type predicateTest struct {
	name       string
	expression *pattern.Pattern
}

func (g *Generator) contextOf(u *fs.Unifier, rule fs.Ref) []fs.Ref {
	if relations := mrs.Elements(u, rule, g.pathOf("CONTEXT.RELS.LIST")); relations != nil {
		return relations
	}
	return mrs.Elements(u, rule, g.pathOf("CONTEXT.RELS"))
}

func (g *Generator) readTriggers() error {
	instances, err := g.Triggers()
	if err != nil {
		return err
	}
	u := fs.NewUnifier(g.Signature)
	for _, instance := range instances {
		if instance.FS == nil {
			continue
		}
		t := trigger{Instance: instance}
		t.entry, _ = g.Signature.TextOf(u.ValueAt(instance.FS, fs.Root, g.pathOf("FLAGS.TRIGGER")))
		u.Reset()
		for _, node := range g.contextOf(u, u.Load(instance.FS)) {
			var test predicateTest
			test.name, _ = g.Semantics.PredicateOf(u, node)
			if source, isExpression := strings.CutPrefix(test.name, "~"); isExpression {
				if test.expression, err = pattern.Compile(source); err != nil {
					return grammar.Fault{Source: t.Source, Problem: fmt.Sprintf("%v, in the trigger rule %s", err, t.Name)}
				}
			}
			t.context = append(t.context, test)
		}
		g.triggers = append(g.triggers, t)
	}
	return nil
}

// triggered lists the entries with no relations that the goal calls for. A grammar that names no file
// of trigger rules offers them all.
func (s *search) triggered() (entries []*grammar.Entry, err error) {
	if s.Settings.File("generation-trigger-rules") == "" {
		return s.EntriesWith(""), nil
	}
	for _, t := range s.triggers {
		fires, err := s.fires(t, nil)
		if err != nil {
			return nil, err
		} else if !fires {
			continue
		}
		if entry := s.EntryNamed(t.entry); entry != nil && !slices.Contains(entries, entry) {
			entries = append(entries, entry)
		}
	}
	return entries, nil
}

// fires reports whether the rest of a trigger's context matches, once its first relations are the chosen ones.
func (s *search) fires(t trigger, chosen []int) (bool, error) {
	if len(chosen) == len(t.context) {
		return true, nil
	}
	for i, relation := range s.meaning.Relations {
		passes, err := s.passes(t.context[len(chosen)], relation.Predicate)
		if err != nil {
			return false, err
		}
		if longer := append(chosen, i); passes && !slices.Contains(chosen, i) && s.matches(t, longer) {
			if fires, err := s.fires(t, longer); fires || err != nil {
				return fires, err
			}
		}
	}
	return false, nil
}

// passes tries an expression on a predicate with and without _rel, since an MRS may have either.
func (g *Generator) passes(test predicateTest, predicate string) (bool, error) {
	if test.expression == nil {
		return g.mayBe(test.name, predicate), nil
	}
	for _, suffix := range []string{"", "_rel"} {
		if matches, err := test.expression.Find(tdl.PredicateKey(predicate)+suffix, 1); len(matches) > 0 || err != nil {
			return err == nil, err
		}
	}
	return false, nil
}

// matches unifies the first relations of a trigger's context with the chosen ones.
func (s *search) matches(t trigger, chosen []int) bool {
	u := s.u
	u.Reset()
	root := u.Load(t.FS)
	return s.instantiateAll(s.contextOf(u, root), chosen, withProperties)
}
