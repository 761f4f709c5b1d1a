package report

import (
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/notation/tdl"
)

// MRS writes a reading's meaning and derivation as ACE does. They are empty for fragments and for a
// grammar that is not in TDL, and the meaning is for one that has no semantics.
func MRS(s *analysis.Sentence, reading *analysis.Reading) (meaning, derivation string) {
	g := tdl.Of(s.Engine.Language.Grammar)
	if g == nil || s.Status != analysis.Parsed {
		return "", ""
	}
	if m := g.MRS(reading.Trees[0].Edge.Sign); m != nil {
		meaning = m.String()
	}
	return meaning, tdl.Derivation(reading.Trees[0])
}
