package suite

import (
	"fmt"
	"maps"
	"math/big"
	"slices"

	"github.com/zhparse/zhparse/internal/engine/analysis"
)

// A Summary adds up outcomes. Its size does not grow with their number.
type Summary struct {
	Items, Failed int

	grammatical, covered, overgenerated int
	doubtfulGood, doubtfulStarred       int
	ambiguity                           map[float64]int // how many covered items have each number of readings
}

// Add counts an outcome.
func (s *Summary) Add(o Outcome) {
	s.Items++
	if !o.Passed {
		s.Failed++
	}
	if o.Grammatical {
		s.grammatical++
	}
	if o.Verdict == analysis.Doubtful && o.Grammatical {
		s.doubtfulGood++
	}
	switch {
	case o.Status != analysis.Parsed:
	case o.Grammatical:
		if s.covered++; s.ambiguity == nil {
			s.ambiguity = map[float64]int{}
		}
		readings, _ := new(big.Float).SetInt(o.ReadingCount).Float64()
		s.ambiguity[readings]++
	case o.Verdict == analysis.Doubtful:
		s.doubtfulStarred++
	default:
		s.overgenerated++
	}
}

// Lines reports coverage, over-generation and ambiguity, where there is something to measure.
func (s *Summary) Lines(title string) []string {
	lines := []string{fmt.Sprintf("%s: %d of %d passed", title, s.Items-s.Failed, s.Items)}
	share := func(name string, part, whole int, of string) {
		if whole > 0 {
			lines = append(lines, fmt.Sprintf("  %-16s %.1f%% (%d of %d %s parsed)",
				name, 100*float64(part)/float64(whole), part, whole, of))
		}
	}
	share("coverage", s.covered, s.grammatical, "grammatical")
	share("over-generation", s.overgenerated, s.Items-s.grammatical, "ungrammatical")
	if s.doubtfulGood+s.doubtfulStarred > 0 {
		lines = append(lines, fmt.Sprintf("  %-16s %d grammatical and %d ungrammatical (only strained readings)",
			"doubtful", s.doubtfulGood, s.doubtfulStarred))
	}
	if s.covered > 0 {
		median := (s.readingsAt((s.covered-1)/2) + s.readingsAt(s.covered/2)) / 2
		lines = append(lines, fmt.Sprintf("  %-16s median %.10g, most %.10g (readings of a parsed grammatical sentence)",
			"ambiguity", median, s.readingsAt(s.covered-1)))
	}
	return lines
}

// readingsAt returns the number of readings of the covered item of that rank, the least ambiguous first.
func (s *Summary) readingsAt(rank int) (readings float64) {
	for _, readings = range slices.Sorted(maps.Keys(s.ambiguity)) {
		if rank -= s.ambiguity[readings]; rank < 0 {
			break
		}
	}
	return readings
}
