package suite

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/output/export"
	"github.com/zhparse/zhparse/internal/output/report"
)

// An Outcome is what a grammar made of an item.
type Outcome struct {
	Item
	Status       analysis.Status  `json:"status"`
	Passed       bool             `json:"passed"`
	ReadingCount *big.Int         `json:"reading_count"`
	Tree         string           `json:"tree,omitempty"`      // the best reading, in brackets
	Diagnosis    string           `json:"diagnosis,omitempty"` // of an item that failed or is doubtful
	Verdict      analysis.Verdict `json:"verdict"`
}

// Judge holds an item's analysis against its mark. An ungrammatical one passes only
// if the grammar itself rejects it: a refused line or a spent budget proves nothing.
// A doubtful item passes either way.
func (i Item) Judge(s *analysis.Sentence) Outcome {
	outcome := Outcome{Item: i, Status: s.Status, Verdict: explain.VerdictOf(s), ReadingCount: report.Count(s)}
	outcome.Passed = i.Grammatical && s.Status == analysis.Parsed || !i.Grammatical && s.Status == analysis.Partial
	outcome.Passed = outcome.Passed || s.Verdict == analysis.Doubtful
	if s.Status == analysis.Parsed {
		outcome.Tree = export.Brackets(report.Tree(s, s.Readings(1)[0]))
	}
	if !outcome.Passed || s.Verdict == analysis.Doubtful {
		outcome.Diagnosis = report.Diagnosis(s)
	}
	return outcome
}

// String names the item: its place, and the sentence with its star.
func (i Item) String() string {
	star := "*"
	if i.Grammatical {
		star = ""
	}
	return fmt.Sprintf("%s:%d: %s", i.File, i.Line, strings.TrimSpace(i.Label+" "+star+i.Input))
}

// Failure says what is wrong with an outcome that has not passed.
func (o Outcome) Failure() string {
	switch o.Status {
	case analysis.Parsed:
		return fmt.Sprintf("wrongly accepted, with %s: %s", export.Plural(o.ReadingCount, "reading"), o.Tree)
	case analysis.Partial:
		return "not parsed: " + o.Diagnosis
	}
	return "undecided: " + o.Diagnosis
}
