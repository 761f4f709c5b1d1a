package svc

import (
	"fmt"
	"math"
	"math/big"
	"slices"
)

const (
	// maxRows bounds a table, whatever is asked for. All the combinations of five candidates fit.
	maxRows = 2000
	// maxEnumerated is the most candidates whose filtered combinations are listed. They must be scored one by one.
	maxEnumerated = 5
)

// EmptyTable returns a table that has nothing but a note on why.
func EmptyTable(k float64, why string) *Table {
	return &Table{K: k, Generated: new(big.Int), Passed: new(big.Int), Notes: []string{why}}
}

// Table runs the model on the words of a parse, with obligatory roles weighing k, and lists at most that many rows.
func (m *Model) Table(parse Parse, k float64, rows int) *Table {
	if k <= 0 || math.IsNaN(k) || math.IsInf(k, 0) {
		return EmptyTable(0, fmt.Sprintf("k must be a number above 0, not %g.", k))
	}
	l := m.newLine(parse, k)
	candidates := l.candidates(l.whole())
	if candidates == nil {
		return EmptyTable(k, "No word here is a verb candidate.")
	}
	l.readDemands(candidates)
	s := newSearch(l)
	s.prepare(l.divide())
	t := &Table{K: k, AsInPaper: m.asInPaper, Generated: generated(len(candidates)), Passed: big.NewInt(1)}
	for _, part := range s.parts {
		t.Passed.Mul(t.Passed, big.NewInt(l.passing(l.candidates(part))))
	}
	for _, at := range candidates {
		t.Candidates = append(t.Candidates, Candidate{
			l.span(extent{at, at + 1}), l.framesOf(at)[0].grid, l.words[at].onlyVerb,
		})
	}
	if l.weighed.size() < len(l.words) {
		clause := l.span(l.weighed).Text
		t.Notes = append(t.Notes, "The line has no main verb, so the table is that of its clause "+clause+".")
	}
	s.fill(t, candidates, min(max(rows, 1), maxRows))
	return t
}

// fill is the selector: every tie for the best score wins.
func (s *search) fill(t *Table, candidates []int, rows int) {
	passed, other := s.withOwn(s.best(rows+1)), s.otherCounting()
	add := func(d *derivation, filtered string, selected bool) {
		c := s.combination(d, filtered, selected)
		c.OtherScore = max(0, c.Score+s.gainBy(other, d.structure))
		t.Combinations = append(t.Combinations, c)
	}
	t.Notes = append(t.Notes, s.compareChoices(other)...)
	for i, d := range passed {
		isSelected := compareScores(d.mean(), passed[0].mean()) == 0
		if i < rows {
			add(d, "", isSelected)
		} else if i == rows && isSelected {
			t.Notes = append(t.Notes, "More combinations tie for the best score than are listed.")
		}
	}
	if room := rows - len(t.Combinations); room > 0 && len(candidates) <= maxEnumerated {
		filtered := s.filtered(candidates)
		for _, d := range filtered[:min(room, len(filtered))] {
			add(d, s.filter(d.structure), false)
		}
	}
	if listed := len(t.Combinations); t.Generated.Cmp(big.NewInt(int64(listed))) > 0 {
		t.Notes = append(t.Notes, fmt.Sprintf("The table lists the best %d of %s; the filter passes %s.",
			listed, amount(t.Generated, "combination"), number(t.Passed)))
	}
	if len(s.parts) > 1 || s.parts[0] != s.whole() {
		t.Notes = append(t.Notes, fmt.Sprintf("Past %d candidates or %d words, a line is searched in parts, "+
			"and verbs of different parts are joined only by =.", wholeLine.candidates, wholeLine.words))
	}
}

// withOwn puts the parse's own combination ahead of those that it ties with, so that no limit hides it.
func (s *search) withOwn(passed []*derivation) []*derivation {
	if s.structure == nil || s.filter(s.structure) != "" {
		return passed
	}
	own := s.evaluate(s.structure)
	passed = slices.DeleteFunc(passed, func(d *derivation) bool { return d.structure == own.structure })
	at, _ := slices.BinarySearchFunc(passed, own, byScore)
	return slices.Insert(passed, at, own)
}

func byScore(a, b *derivation) int { return compareScores(b.mean(), a.mean()) }

func (s *search) filtered(candidates []int) (filtered []*derivation) {
	for _, structure := range s.enumerate(candidates) {
		if s.filter(structure) != "" {
			filtered = append(filtered, s.evaluate(structure))
		}
	}
	slices.SortStableFunc(filtered, byScore)
	return filtered
}
