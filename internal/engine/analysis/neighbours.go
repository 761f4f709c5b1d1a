package analysis

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/notation/edit"
)

// A proposed correction has a doubt: the higher it is, the less sure we are that the line has that error.
// It is the sum of the edit's cost, the neighbour's misfit, and the first two terms here.
const (
	// wordDoubt is added for each node of the lattice. A long line may fail only because the grammar lacks something.
	wordDoubt, maxWordDoubt = 0.4, 7
	// strainedDoubt is added if the line has a strained reading, since that may well be what was meant.
	strainedDoubt = 1.5
	// structureDoubt is how much of the correction's structural cost counts in its misfit. That a far-fetched
	// sentence parses is weak evidence of an error.
	structureDoubt = 0.1

	// starDoubt is the doubt below which a line is starred, and offerDoubt that below which a correction is offered.
	starDoubt, offerDoubt = 10, 11
	// rivalDoubt is how much less sure than the first a later correction may be.
	rivalDoubt = 2.5
)

// These bound the search for a correction by counts, so that its result does not depend on the machine.
const (
	maxNeighbours    = 80      // lines parsed
	maxNeighbourWork = 150_000 // their derivations
	checkedReadings  = 4       // of each, in which the edit's parts are sought
)

// A proposal is a correction that has not yet been weighed against the others.
type proposal struct {
	Correction
	doubt float64
}

// A search parses the neighbours of one line.
type search struct {
	*Engine
	charts map[string]*chart.Chart // nil for a line with no strict reading
	work   int
}

func (e *Engine) newSearch() *search { return &search{Engine: e, charts: map[string]*chart.Chart{}} }

// release ends a search. What it has proposed is only text, and stays good.
func (s *search) release() {
	for _, c := range s.charts {
		c.Release()
	}
}

func (s *search) isSpent() bool { return len(s.charts) >= maxNeighbours || s.work >= maxNeighbourWork }

// strictChart returns nil unless the strict grammar accepts the text.
func (s *search) strictChart(ctx context.Context, text string) (*chart.Chart, error) {
	if c, known := s.charts[text]; known {
		return c, nil
	}
	s.charts[text] = nil
	if lattice, refusal := s.Language.Lattice(text); refusal == nil {
		c, err := s.fill(ctx, lattice, strictOnly)
		if err != nil {
			return nil, err
		}
		if s.work += c.Stats.Derivations; len(c.Roots) > 0 {
			s.charts[text] = c
		} else {
			c.Release()
		}
	}
	return s.charts[text], nil
}

// edits lists the neighbours of a strict chart's line that the strict grammar accepts, the surest first.
// doubt is what is known against any of them.
func (s *search) edits(ctx context.Context, own *chart.Chart, doubt float64) ([]proposal, error) {
	if s.Language.Edits == nil {
		return nil, nil
	}
	if faults := s.Language.Edits.Faults(); faults != nil {
		return nil, faults
	}
	defer s.release()
	var found []proposal
	limit := float64(offerDoubt)
	if len(own.Roots) > 0 {
		limit = starDoubt
	}
	wanted := func(e *edit.EditSpec) bool { return len(own.Roots) == 0 || e.Overrules }
	for _, n := range s.Language.Edits.Neighbours(own, wanted) {
		if doubt+n.Cost >= limit || s.isSpent() {
			break
		}
		c, err := s.strictChart(ctx, n.Text)
		if err != nil {
			return nil, err
		}
		if c == nil || len(own.Roots) > 0 && structureCost(own)-structureCost(c) < n.Edit.Margin {
			continue
		}
		if total := doubt + n.Cost + misfit(&n, c); total < limit {
			fault := Fault{n.Edit.Name, n.Says, n.Start, n.End}
			found = append(found, proposal{Correction{strings.TrimSpace(n.Text), fault}, total})
			limit = min(limit, total+rivalDoubt)
		}
	}
	slices.SortStableFunc(found, func(a, b proposal) int { return cmp.Compare(a.doubt, b.doubt) })
	return slices.DeleteFunc(found, func(p proposal) bool { return p.doubt >= limit }), nil
}

// structureCost is that of a chart's best reading, apart from the rarity of its words,
// so that lines of different words compare.
func structureCost(c *chart.Chart) float64 { return bestCost(c) - edit.WordCost(c.Lattice) }

// misfit is how far-fetched a neighbour's reading is, and how far from what its edit says.
func misfit(n *edit.Neighbour, c *chart.Chart) float64 {
	least, rank, words := math.Inf(1), 0, edit.WordCost(c.Lattice)
	for tree := range c.Readings() {
		least = min(least, n.Misfit(c, tree)+structureDoubt*(tree.Cost-words-contextCost(c, tree)))
		if rank++; rank == checkedReadings {
			break
		}
	}
	return least
}

// vouchesFor reports whether a text is grammatical:
// it has a strict reading, and no known error or edit might overrule it.
func (e *Engine) vouchesFor(ctx context.Context, text string) (bool, error) {
	s := e.newSearch()
	defer s.release()
	strict, err := s.strictChart(ctx, text)
	if strict == nil {
		return false, err
	}
	if e.mayErr(strict.Lattice) {
		wrong, err := e.fill(ctx, strict.Lattice, withErrors)
		defer wrong.Release()
		if err != nil || bestCost(wrong) < bestCost(strict)-muchLikelier {
			return false, err
		}
	}
	overruling, err := e.newSearch().edits(ctx, strict, lengthDoubt(strict))
	return err == nil && len(overruling) == 0, err
}

func lengthDoubt(c *chart.Chart) float64 { return min(maxWordDoubt, wordDoubt*float64(c.Lattice.Last)) }

// contextCost is no evidence for a correction: contexts are fitted to rank the readings of one line, and their
// sum says little of the line.
func contextCost(c *chart.Chart, tree *chart.Tree) (cost float64) {
	for _, term := range c.Terms(tree) {
		if term.Kind == "context" {
			cost += term.Cost
		}
	}
	return cost
}
