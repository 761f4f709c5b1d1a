package analysis

import (
	"context"

	"github.com/zhparse/zhparse/core/chart"
)

const (
	// luckyLength is the number of places between words from which a line may have a strict reading by chance.
	// The longer it is, the more ways there are to misread one stretch so that the rest fits.
	luckyLength = 20
	// farFetched is how much cheaper than the best strict reading a strained one must be to displace it.
	farFetched = 3
)

// Rival returns the chart with the last resorts, if the line is grammatical but long enough to be so by chance.
// Otherwise it returns nil.
func (s *Sentence) Rival(ctx context.Context) (*chart.Chart, error) {
	if s.Verdict != Grammatical || s.Strict.Lattice.Last < luckyLength {
		return nil, nil
	}
	return s.Engine.fill(ctx, s.Strict.Lattice, withStrained)
}

// mayBeLucky spares a second parse where the line is short, or its structure is so usual that it costs nothing.
func mayBeLucky(strict *chart.Chart) bool {
	return strict.Lattice.Last >= luckyLength && structureCost(strict) > 0
}

// isDisplaced reports whether a long line's strict readings are all far-fetched beside a strained one.
func isDisplaced(strict, wider *chart.Chart) bool {
	if !mayBeLucky(strict) || bestCost(wider) >= bestCost(strict)-farFetched {
		return false
	}
	for best := range wider.Readings() {
		return len(wider.Lapses(best)) > 0
	}
	return false
}

// beamFor keeps a third as many edges in the parse with the last resorts. They multiply the edges of a span,
// and the cheapest few make nearly every first reading.
func beamFor(layers chart.Limits, beam int) int {
	if layers.NoStrained {
		return beam
	}
	return (beam + 2) / 3
}
