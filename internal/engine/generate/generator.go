package generate

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/notation/mrs"
	"github.com/zhparse/zhparse/internal/notation/tdl"
)

// ErrBudget is wrapped by the error of a search that was given up.
var ErrBudget = errors.New("the budget ran out")

// A Generator finds the sentences that have a meaning. It is safe for concurrent use.
type Generator struct {
	*tdl.Grammar
	edges      int // the budget
	quick      quickCheck
	roots      []*grammar.Condition
	restrictor []fs.Feature
	typed      []string // the entries' predicates that are types, and so may stand for others
	triggers   []trigger
}

// New prepares an engine's grammar for generation. It fails if the grammar's signs hold no MRS.
func New(engine *analysis.Engine) (*Generator, error) {
	t, err := withMRS(engine)
	if err != nil {
		return nil, err
	}
	g := &Generator{Grammar: t, edges: engine.Settings.Limits.Edges, quick: chart.QuickPaths(t.Grammar)}
	g.restrictor = slices.Clone(t.Typed.Restrictor)
	for _, path := range []fs.Path{t.Semantics.Rels, t.Semantics.HCons, t.Semantics.ICons, t.Path("orth-path", "ORTH")} {
		if path != nil {
			g.restrictor = append(g.restrictor, path[0])
		}
	}
	for key := range t.Predicates() {
		if _, isType := g.predicateType(key); isType {
			g.typed = append(g.typed, key)
		}
	}
	slices.Sort(g.typed)
	if err := g.findRoots(); err != nil {
		return nil, err
	}
	return g, g.readTriggers()
}

func withMRS(engine *analysis.Engine) (*tdl.Grammar, error) {
	g := engine.Language.Grammar
	switch t := tdl.Of(g); {
	case t == nil:
		return nil, fmt.Errorf("the grammar %s has no MRS: only one in TDL has, such as textbook-zh", g.Spec.Name)
	case t.Semantics == nil:
		return nil, fmt.Errorf("the grammar %s has no MRS: its signs have no list of relations", g.Spec.Name)
	default:
		return t, nil
	}
}

func (g *Generator) findRoots() error {
	setting := g.Settings["generation-roots"]
	for _, name := range setting.Words {
		if root := g.RootNamed(name); root != nil {
			g.roots = append(g.roots, root)
		}
	}
	if len(setting.Words) == 0 {
		g.roots = g.Roots
	} else if g.roots == nil {
		return grammar.Fault{Source: setting.Source, Problem: "none of the generation-roots is defined"}
	}
	return nil
}

// Sentences returns every sentence that has a meaning, the shortest first, with spaces between its words.
// Where there is none, the error says why. If the budget runs out, those found so far come with ErrBudget.
func (g *Generator) Sentences(ctx context.Context, meaning *mrs.MRS) ([]string, error) {
	return g.find(ctx, meaning, false)
}

// find does the work of Sentences. In a translation, if no sentence says all of the meaning's properties, it takes
// those that say the most, since one language marks what another leaves open.
func (g *Generator) find(ctx context.Context, meaning *mrs.MRS, translates bool) ([]string, error) {
	s := g.newSearch(ctx)
	s.translates = translates
	if err := s.setGoal(meaning); err != nil {
		return nil, err
	}
	if err := s.sow(); err != nil {
		return nil, err
	}
	s.fill()
	sentences, unsaid := s.unpack()
	if unsaid != nil && !translates {
		sentences = nil
	}
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case s.spent():
		return sentences, fmt.Errorf("%w before all the sentences were found: raise --edges from %d, "+
			"or give the variables more properties", ErrBudget, g.edges)
	case len(sentences) == 0:
		return nil, s.whyNone(unsaid)
	}
	return sentences, nil
}

func shortestFirst(a, b string) int {
	return cmp.Or(cmp.Compare(strings.Count(a, " "), strings.Count(b, " ")), cmp.Compare(a, b))
}

// The budget is counted in units of work, each about one node of a sign that is kept.
const (
	workPerEdge    = 64
	workPerAttempt = 16 // of a unification
	checksPerWork  = 8  // pairs of edges that are only compared
)

// A search is one meaning on its way to sentences.
type search struct {
	*Generator
	goal
	forest
	ctx     context.Context
	u       *fs.Unifier
	packing *fs.Unifier // leaves out the restrictor
	left    int         // of the budget

	translates bool // the meaning is another grammar's
}

func (g *Generator) newSearch(ctx context.Context) *search {
	return &search{
		Generator: g, ctx: ctx, left: min(g.edges, math.MaxInt/workPerEdge) * workPerEdge,
		u: fs.NewUnifier(g.Signature), packing: restricting(g.Grammar.Grammar, g.restrictor),
	}
}

func (s *search) spent() bool { return s.left < 0 }

// spend reports whether the search may go on.
func (s *search) spend(work int) bool {
	if s.left -= work; s.ctx.Err() != nil {
		s.left = -1
	}
	return !s.spent()
}

// whyNone says how far a search came that found nothing.
func (s *search) whyNone(unsaid []string) error {
	const none = "no sentence has this meaning: "
	var widest cover
	for _, e := range s.passive {
		if e.cover.size() > widest.size() {
			widest = e.cover
		}
	}
	switch {
	case unsaid != nil:
		return errors.New(none + "the nearest does not say that " + strings.Join(unsaid, ", or that "))
	case s.rooted:
		return errors.New(none + "the sentences with these predicates link their variables or scopes in other ways")
	case widest == s.all:
		return errors.New(none + "a phrase has all its relations, but none is a sentence with its INDEX")
	}
	var missing []string
	for i, relation := range s.meaning.Relations {
		if !widest.has(i) {
			missing = append(missing, relation.Predicate)
		}
	}
	return fmt.Errorf(none+"the largest phrase leaves out %s", strings.Join(missing, ", "))
}
