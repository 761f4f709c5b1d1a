package suite

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/zhparse/zhparse/internal/engine/analysis"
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
	verdict, diagnosis := report.Judgment(s)
	outcome := Outcome{Item: i, Status: s.Status, Verdict: verdict, ReadingCount: s.Count()}
	outcome.Passed = i.Grammatical && s.Status == analysis.Parsed || !i.Grammatical && s.Status == analysis.Partial
	outcome.Passed = outcome.Passed || s.Verdict == analysis.Doubtful
	if s.Status == analysis.Parsed {
		outcome.Tree = export.Brackets(s, s.Readings(1)[0])
	}
	if !outcome.Passed || s.Verdict == analysis.Doubtful {
		outcome.Diagnosis = diagnosis
	}
	return outcome
}

// Starred writes the sentence as a linguist does: with a star if it is ungrammatical.
func (i Item) Starred() string {
	if i.Grammatical {
		return i.Input
	}
	return "*" + i.Input
}

// String names the item: its place, and the sentence with its star.
func (i Item) String() string {
	return fmt.Sprintf("%s:%d: %s", i.File, i.Line, strings.TrimSpace(i.Label+" "+i.Starred()))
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
