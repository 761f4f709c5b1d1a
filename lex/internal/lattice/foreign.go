package lattice

import (
	"strings"

	"github.com/zhparse/zhparse/core/chart"
)

// Using returns a builder for a grammar that finds its own words. It is never given a blank text.
func Using(lattice func(text string) (*chart.Lattice, error)) *Builder {
	return &Builder{foreignCutter(lattice)}
}

type foreignCutter func(text string) (*chart.Lattice, error)

func (f foreignCutter) cut(s *source) (*chart.Lattice, error) {
	if strings.TrimSpace(s.text) == "" {
		return nil, ErrEmpty
	}
	return f(s.text)
}
