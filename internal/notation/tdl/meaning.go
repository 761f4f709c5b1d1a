package tdl

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/notation/mrs"
	"github.com/zhparse/zhparse/internal/notation/tdl/project"
	"github.com/zhparse/zhparse/internal/notation/tdl/syntax"
)

// findSemantics reads where signs keep their meanings. ACE has fixed paths below the semantics,
// which the LKB lets one set.
func (c *compiler) findSemantics() {
	p := &mrs.Paths{
		Signature: c.Signature, Semantics: c.Path("semantics-path", "SYNSEM LOCAL CONT"),
		Top: c.Path("*psoa-top-h-path*", "HOOK LTOP"), Index: c.Path("*psoa-index-path*", "HOOK INDEX"),
		Rels: c.Path("*psoa-liszt-path*", "RELS LIST"), HCons: c.Path("*psoa-rh-cons-path*", "HCONS LIST"),
		Predicate: c.Path("*rel-name-path*", "PRED"), Label: c.Path("*rel-handel-path*", "LBL"),
		From: c.known("CFROM"), To: c.known("CTO"),
		High: c.Path("*sc-arg-feature*", "HARG"), Low: c.Path("*outscpd-feature*", "LARG"),
		Left: c.Path("icons-left", "IARG1"), Right: c.Path("icons-right", "IARG2"),
		Constants: c.known(append([]string{"CARG"}, c.Settings["*value-feats*"].Words...)...),
		InventTop: c.Settings.On("invent-ltop"),
	}
	if _, given := c.Settings["mrs-icons-list"]; c.Settings.On("enable-icons") || given && c.forLKB {
		p.ICons = c.Path("mrs-icons-list", "ICONS LIST")
	}
	hidden := append([]string{"INSTLOC", "CFROM", "CTO"}, c.Settings["mrs-deleted-roles"].Words...)
	if c.forLKB {
		hidden = slices.Concat(hidden, []string{"WLINK", "LNK"}, c.Settings["*ignored-extra-features*"].Words)
	}
	p.Hidden = slices.Concat(c.known(hidden...), p.Predicate, p.Label)
	if t := c.byName[c.Settings.Word("semarg-type", "semarg")]; t != nil {
		p.Variable = t.value
	}
	for _, sort := range [][3]string{
		{"*event-type*", "event", "e"}, {"*ref-ind-type*", "ref-ind", "x"}, {"*handle-type*", "handle", "h"},
		{"*event_or_index-type*", "individual", "i"}, {"*non_event-type*", "non_event", "p"},
	} {
		if t := c.byName[c.Settings.Word(sort[0], sort[1])]; t != nil {
			p.Sorts = append(p.Sorts, mrs.Sort{Type: t.value, Letter: sort[2]})
		}
	}
	if file := c.Settings.File("variable-property-mapping"); file != "" {
		text, _ := c.project.Open(file, c.place("variable-property-mapping"))
		var faults grammar.Faults
		p.VPM, faults = mrs.ReadVPM(file, text, c.Signature)
		c.project.Report(faults...)
	}
	if p.Semantics != nil && p.Rels != nil {
		c.Semantics = p
	}
}

// MRS returns the meaning of a whole sign, such as that of a reading's edge, or nil if the grammar has no semantics.
func (g *Grammar) MRS(sign *fs.FS) *mrs.MRS {
	if g.Semantics == nil {
		return nil
	}
	u, done := g.Signature.Lend()
	defer done()
	meaning, _ := g.Semantics.Extract(u, u.Load(sign))
	return meaning
}

// Meaning is MRS for any tree, even one whose edges are packed. It also returns, for each relation,
// the word or the use of a rule that brought it in. It is nil if the tree does not unify in full.
func (g *Grammar) Meaning(tree *chart.Tree) (*mrs.MRS, []*chart.Tree) {
	if g.Semantics == nil {
		return nil, nil
	}
	u, done := g.Signature.Lend()
	defer done()
	signs, rels := map[*chart.Tree]fs.Ref{}, slices.Concat(g.Semantics.Semantics, g.Semantics.Rels)
	var nodes []fs.Ref
	var origins []*chart.Tree
	for node := range tree.Nodes() {
		var own []fs.Ref
		if node.Word != nil {
			signs[node] = u.Load(node.Word.Entry.Sign)
			own = mrs.Elements(u, signs[node], rels)
		} else {
			rule := u.Load(node.Variant.FS)
			signs[node], _ = u.Walk(rule, g.Mother)
			own = slices.Concat(mrs.Elements(u, signs[node], g.ruleRels()), mrs.Elements(u, signs[node], rels))
			for i, daughter := range node.Rule().Daughters {
				if place, _ := u.Walk(rule, daughter.Feature); !u.Unify(place, signs[node.Daughters[i]]) {
					return nil, nil
				}
			}
		}
		nodes, origins = append(nodes, own...), append(origins, slices.Repeat([]*chart.Tree{node}, len(own))...)
	}
	meaning, relations := g.Semantics.Extract(u, signs[tree])
	anchors := slices.Repeat([]*chart.Tree{tree}, len(relations))
	for i, relation := range relations {
		if at := slices.IndexFunc(nodes, func(n fs.Ref) bool { return u.Find(n) == u.Find(relation) }); at >= 0 {
			anchors[i] = origins[at]
		}
	}
	return meaning, anchors
}

// ruleRels is the path from a rule's mother to the list of the relations that the rule itself adds, or nil.
func (g *Grammar) ruleRels() fs.Path {
	path := g.Path("rule-rels-path", "C-CONT RELS")
	if path == nil {
		return nil
	}
	return append(path, g.Semantics.Rels[1:]...)
}

// Derivation writes a tree as ACE does: (id name score from to daughters), with ("form") under an entry.
func Derivation(tree *chart.Tree) string { return string(appendDerivation(nil, tree)) }

func appendDerivation(text []byte, tree *chart.Tree) []byte {
	name := ""
	if tree.Word != nil {
		name = tree.Word.Entry.Name
	} else {
		name = tree.Rule().Name
	}
	text = append(append(strconv.AppendInt(append(text, '('), int64(tree.Edge.ID), 10), ' '), name...)
	text = strconv.AppendInt(append(text, " 0.000000 "...), int64(tree.Edge.From), 10)
	text = strconv.AppendInt(append(text, ' '), int64(tree.Edge.To), 10)
	if tree.Word != nil {
		text = fmt.Appendf(text, " (%s)", mrs.Quote(tree.Word.Form))
	}
	for _, daughter := range tree.Daughters {
		text = appendDerivation(append(text, ' '), daughter)
	}
	return append(text, ')')
}

func (g *Grammar) predicates(u *fs.Unifier, sign fs.Ref, list fs.Path) (predicates []string) {
	for _, relation := range mrs.Elements(u, sign, list) {
		predicate, _ := g.Semantics.PredicateOf(u, relation)
		predicates = append(predicates, predicate)
	}
	return predicates
}

// PredicateKey is equal for the ways of writing one predicate: in any case, and with or without _rel.
func PredicateKey(predicate string) string {
	return strings.TrimSuffix(strings.ToLower(predicate), "_rel")
}

func (l *lexicon) indexPredicates() map[string][]*lexeme {
	index := map[string][]*lexeme{}
	for _, x := range l.lexemes {
		keys := []string{""}
		if len(x.predicates) > 0 {
			keys = nil
		}
		for _, predicate := range x.predicates {
			if key := PredicateKey(predicate); !slices.Contains(keys, key) {
				keys = append(keys, key)
			}
		}
		for _, key := range keys {
			index[key] = append(index[key], x)
		}
	}
	return index
}

// EntriesWith returns the whole entries that have a relation with some predicate or, for "", that have none.
func (g *Grammar) EntriesWith(predicate string) (entries []*grammar.Entry) {
	for _, x := range g.lexicon.byPredicate()[PredicateKey(predicate)] {
		entries = append(entries, g.whole(x))
	}
	return entries
}

// EntryNamed returns a whole entry, or nil.
func (g *Grammar) EntryNamed(name string) *grammar.Entry {
	if x := g.lexicon.byName[strings.ToLower(name)]; x != nil {
		return g.whole(x)
	}
	return nil
}

// RulePredicates lists the predicates of the relations that a rule itself adds.
func (g *Grammar) RulePredicates(rule *grammar.Rule) []string {
	if g.Semantics == nil {
		return nil
	}
	u, done := g.Signature.Lend()
	defer done()
	mother, _ := u.Walk(u.Load(rule.Variants[0].FS), g.Mother)
	return g.predicates(u, mother, g.ruleRels())
}

// An Instance is a named structure.
type Instance struct {
	grammar.Declaration
	FS *fs.FS
}

// Triggers compiles the rules that bring words with no meaning into generation. Parsing does not
// need them, so their faults come only here.
func (g *Grammar) Triggers() ([]Instance, error) { return g.triggers() }

func (c *compiler) findTriggers() {
	g, file, text := c.Grammar, c.Settings.File("generation-trigger-rules"), ""
	if file != "" {
		text, _ = c.project.OpenIfThere(file, c.place("generation-trigger-rules"))
	}
	g.triggers = sync.OnceValues(func() (instances []Instance, err error) {
		statements, faults := syntax.Parse(file, text)
		view := *g.theory
		view.project = &project.Project{Faults: faults}
		u, done := g.Signature.Lend()
		defer done()
		late := &compiler{Grammar: &Grammar{Grammar: g.Grammar, theory: &view}, project: view.project, u: u}
		for i := range statements {
			if s := &statements[i]; s.Kind == syntax.Definition {
				instances = append(instances, Instance{declaration(s), late.instance(s)})
			}
		}
		if len(view.project.Faults) > 0 {
			return nil, view.project.Faults
		}
		return instances, nil
	})
}
