// Package report describes an analysed sentence in the plain types of package result.
package report

import (
	"math"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/parser/result"
	"github.com/zhparse/zhparse/semantics"
)

// Result describes a sentence in full, with at most that many readings.
func Result(s *analysis.Sentence, readings int) *result.Result {
	r := &result.Result{Input: s.Input, Status: result.Status(s.Status), ReadingCount: s.Count()}
	r.Readings = []result.Reading{}
	for _, reading := range s.Readings(readings) {
		r.Readings = append(r.Readings, Reading(s, reading))
	}
	if fragments := s.Fragments(); fragments != nil {
		r.Fragments = new(Reading(s, fragments))
	}
	r.Undercounted = s.Status == analysis.Parsed && s.Chart.Undercounted
	r.Label, r.Mark, r.Note = s.Parts.Label, s.Parts.Mark, s.Parts.Note
	verdict, diagnosis := Judgment(s)
	r.Verdict, r.Diagnosis, r.Corrections = result.Verdict(verdict), diagnosis, Corrections(s)
	return r
}

// Judgment returns a sentence's verdict and, unless it is grammatical, the reason.
func Judgment(s *analysis.Sentence) (verdict analysis.Verdict, diagnosis string) {
	switch s.Verdict {
	case analysis.Grammatical:
		return s.Verdict, ""
	case analysis.Ungrammatical:
		return s.Verdict, explain.Says(s)
	}
	d := explain.Why(s)
	return d.Verdict, d.Says
}

// Corrections lists the sentences that the writer may have meant. It is never nil.
func Corrections(s *analysis.Sentence) []string {
	texts := make([]string, len(s.Corrections))
	for i, correction := range s.Corrections {
		texts[i] = correction.Text
	}
	return texts
}

func strains(s *analysis.Sentence, reading *analysis.Reading) (described []result.Strain) {
	for _, fault := range s.Faults(reading) {
		described = append(described, result.Strain{Name: fault.Name, Says: fault.Says, Start: fault.Start, End: fault.End})
	}
	return described
}

// Reading describes one reading of a sentence, or its fragments.
func Reading(s *analysis.Sentence, reading *analysis.Reading) result.Reading {
	tree, meaning := Tree(s, reading), semantics.Interpret(s.Chart, reading.Bindings(), reading.Trees...)
	addFeatures(s.Chart.Grammar, &tree, reading.Trees)
	mrs, derivation := MRS(s, reading)
	return result.Reading{
		MRS:             mrs,
		Derivation:      derivation,
		Category:        tree.Label,
		Score:           score(reading.Cost),
		Ranking:         ranking(s, reading),
		Tree:            tree,
		Words:           Words(s, reading),
		Roles:           roles(reading.Bindings()),
		Nominalizations: nominalizations(reading.Bindings()),
		Empties:         empties(reading.Bindings()),
		Meaning:         meaning.Meaning(),
		Characters:      reading.Characters(),
		Formula:         Formula(meaning),
		Scopes:          meaning.Scopes(),
		Verbs:           s.Verbs(reading),
		Strained:        strains(s, reading),
	}
}

// Formula writes a meaning on one line. It is empty if the grammar has no semantics.
func Formula(meaning *semantics.Interpretation) (words string) {
	if meaning != nil {
		words, _ = meaning.Line()
	}
	return words
}

func ranking(s *analysis.Sentence, reading *analysis.Reading) []result.Term {
	terms := []result.Term{}
	for _, tree := range reading.Trees {
		for _, term := range s.Chart.Terms(tree) {
			start, end := s.Chart.Span(term.At.Edge)
			terms = append(terms, result.Term{Kind: term.Kind, Name: term.Name, Score: score(term.Cost), Start: start, End: end})
		}
	}
	if reading.VerbCost != 0 {
		start, end := s.Chart.Span(reading.Trees[0].Edge)
		terms = append(terms, result.Term{
			Kind: "svc", Name: s.Verbs(reading), Score: score(reading.VerbCost), Start: start, End: end,
		})
	}
	return terms
}

// score rounds away the noise of adding floats, and never gives -0.
func score(cost float64) float64 { return 0 - math.Round(cost*1000)/1000 }
