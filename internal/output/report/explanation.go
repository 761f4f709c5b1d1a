package report

import (
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/parser/result"
)

// Why describes what is wrong with a sentence.
func Why(s *analysis.Sentence) *result.Explanation {
	d := explain.Why(s)
	return &result.Explanation{
		Input: s.Input, Status: result.Status(s.Status), Verdict: result.Verdict(d.Verdict), Cause: string(d.Cause),
		Diagnosis: d.Says, Start: d.Start, End: d.End, Clashes: clashes(d.Miss), Corrections: Corrections(s),
	}
}

// clashes is never nil.
func clashes(miss *explain.Outcome) []result.Clash {
	described := []result.Clash{}
	if miss == nil {
		return described
	}
	for _, c := range miss.Clashes {
		described = append(described, result.Clash{
			Path: c.Path, Required: c.Required, Found: c.Found,
			Principle: c.Principle, Equation: c.Equation, Source: c.Source.String(),
		})
	}
	return described
}

// Step describes one step of a trace.
func Step(trace *explain.Trace, i int) result.Step {
	step, words := trace.Step(i), trace.Narration(i)
	described := result.Step{
		Kind: string(step.Kind), Title: words.Title, Statement: words.Statement, Instance: words.Instance,
	}
	if start, end, found := trace.Span(i); found {
		described.Start, described.End = start, end
	}
	if step.Rule != nil {
		described.Rule = step.Rule.Name
	}
	if step.Kind.Fails() {
		described.Clashes = clashes(trace.Outcome(i))
	}
	return described
}
