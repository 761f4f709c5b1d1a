package analysis

import (
	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"sync"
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
type Sentence struct {
	Engine  *Engine
	Input   string
	Status  Status
	Chart   *chart.Chart // nil if Refused
	Refusal error        // why, if Refused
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

func (s *Sentence) reading(trees ...*chart.Tree) *Reading {
	reading := &Reading{Trees: trees, Bindings: sync.OnceValue(func() *bind.Analysis { return bind.Analyze(s.Chart, trees...) })}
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
