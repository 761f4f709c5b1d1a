package report

import (
	"math"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/parser/result"
	"github.com/zhparse/zhparse/svc"
)

// VerbTable describes the S-model's table for a sentence, with at most that many combinations.
func VerbTable(s *analysis.Sentence, rows int) *result.VerbTable {
	table := s.VerbTable(s.Engine.Settings.K, rows)
	described := &result.VerbTable{
		Input: s.Input, Status: result.Status(s.Status), K: table.K, Generated: table.Generated, Passed: table.Passed,
		Candidates: []string{}, Combinations: []result.Combination{}, Notes: table.Notes, AsInPaper: table.AsInPaper,
	}
	for _, candidate := range table.Candidates {
		described.Candidates = append(described.Candidates, candidate.Text)
	}
	for _, c := range table.Combinations {
		row := result.Combination{
			Structure: c.Structure, Filtered: c.Filtered, Score: rounded(c.Score), Selected: c.Selected,
			Verbs: []result.Verb{},
		}
		if c.OtherScore != c.Score {
			row.OtherScore = new(rounded(c.OtherScore))
		}
		for _, verb := range c.Verbs {
			row.Verbs = append(row.Verbs, describeVerb(verb))
		}
		described.Combinations = append(described.Combinations, row)
	}
	return described
}

// rounded keeps the last digits of a float, which differ between processors, out of the output.
func rounded(ratio float64) float64 { return math.Round(ratio*1e6) / 1e6 }

func describeVerb(v svc.Verb) result.Verb {
	described := result.Verb{
		Verb: v.Text, Start: v.Start, End: v.End, Grid: v.Grid.String(), Roles: []result.Filler{}, Missing: []string{},
		RRF: rounded(v.RRF), RWR: rounded(v.RWR), Score: rounded(v.Score),
	}
	for _, found := range v.Found {
		described.Roles = append(described.Roles, result.Filler{
			Role: found.Role.Name, Filler: found.Text, Start: found.Start, End: found.End, Shared: found.Shared,
		})
	}
	for _, role := range v.Missing {
		described.Missing = append(described.Missing, role.Name)
	}
	return described
}
