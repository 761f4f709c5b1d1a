package analysis

import (
	"math/big"
	"sync"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/input/example"
)

// A Status says how far a parse got.
type Status string

// The statuses.
const (
	Parsed  Status = "parsed"
	Partial Status = "partial"
	Limit   Status = "limit"
	Refused Status = "refused"
)

// A Sentence is one analysed line. It is immutable.
//
// Chart is nil exactly if the Status is Refused, and has roots exactly if it is Parsed. A Grammatical or Doubtful line
// is Parsed, and an Ungrammatical one is Partial. Only the sentence among the line's Parts is parsed: the lattice has
// spaces for what comes before it, so every offset counts in Input.
type Sentence struct {
	Engine  *Engine
	Input   string
	Parts   example.Parts // of Input
	Status  Status
	Chart   *chart.Chart // nil if Refused
	Refusal error        // why, if Refused

	Verdict     Verdict
	Fault       *Fault       // the cause if Ungrammatical; otherwise what the first correction would mend, or nil
	Corrections []Correction // the likeliest first

	// Strict is the chart of the strict grammar alone. It is Chart, unless the line needed more or was starred.
	Strict   *chart.Chart
	strained *chart.Chart // where Settings.Strained finds more readings of a grammatical line
}

// Release lets later lines reuse the memory of the sentence's charts. It is never needed.
// After it nobody may use the sentence, its charts or its readings.
func (s *Sentence) Release() {
	s.Chart.Release()
	s.Strict.Release()
	s.strained.Release()
}

// Count returns the exact number of readings.
func (s *Sentence) Count() *big.Int {
	if s.Status != Parsed {
		return new(big.Int)
	}
	count := s.Chart.Count()
	if s.strained != nil {
		count.Add(count, s.strained.CountFlawed())
	}
	return count
}

// A Reading is one tree over the line or, if there is none, its best cover by fragments.
type Reading struct {
	Trees []*chart.Tree // one, unless they are fragments
	// Bindings runs raise-bind on its first call, since many outputs never need it.
	Bindings func() *bind.Analysis
	Cost     float64 // what ranked it: the lowest is first

	// VerbCost is the S-model's term of Cost; the trees' own terms are the rest.
	VerbCost float64
}

// Cover makes a Reading of any trees of the chart that follow one another.
func (s *Sentence) Cover(trees []*chart.Tree) *Reading { return s.reading(trees...) }

func (s *Sentence) reading(trees ...*chart.Tree) *Reading {
	bindings := func(trees []*chart.Tree) func() *bind.Analysis {
		return sync.OnceValue(func() *bind.Analysis { return bind.Analyze(s.Chart, trees...) })
	}
	reading := &Reading{Trees: trees, Bindings: bindings(trees)}
	if len(s.Chart.Grammar.Spec.Senses) > 0 {
		if changed := s.Engine.inTheirSenses(trees, reading.Bindings); changed != nil {
			reading.Trees, reading.Bindings = changed, bindings(changed)
		}
	}
	for _, tree := range trees {
		reading.Cost += tree.Cost
	}
	return reading
}

// Fragments returns the best cover of a line that is Partial or at its Limit, or else nil.
func (s *Sentence) Fragments() *Reading {
	if s.Status != Partial && s.Status != Limit {
		return nil
	}
	return s.reading(s.Chart.Fragments()...)
}
