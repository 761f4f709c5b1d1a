package explain

import (
	"slices"
	"strings"
	"unicode"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
)

// aroundMiss recuts the fragments of a line so that the daughters of its nearest miss are among them: the cheapest
// cover may read the line in a way that has nothing to do with its fault. It returns the fragments as they are
// if there is no miss, or if they cut the line into other words.
func (t *Trace) aroundMiss(fragments *analysis.Reading) *analysis.Reading {
	miss := t.diagnosis().Miss
	if miss == nil || miss.Rule == nil || len(miss.Daughters) == 0 {
		return fragments
	}
	from, to := miss.Daughters[0].From, miss.Daughters[len(miss.Daughters)-1].To
	var trees []*chart.Tree
	for _, daughter := range miss.Daughters {
		trees = append(trees, t.chart.Best(daughter))
	}
	for rest := slices.Clone(fragments.Trees); len(rest) > 0; rest = rest[1:] {
		switch e := rest[0].Edge; {
		case e.To <= from || e.From >= to:
			trees = append(trees, t.chart.Best(e))
		case rest[0].Word != nil && (e.From < from || e.To > to):
			return fragments
		default:
			rest = append(rest, rest[0].Daughters...)
		}
	}
	slices.SortStableFunc(trees, func(a, b *chart.Tree) int { return a.Edge.From - b.Edge.From })
	return t.Sentence.Cover(trees)
}

// edgeAtFault is what the diagnosis is about: the daughter that fails a requirement,
// or else the longest phrase within the stretch that it blames, or before the place where something is missing.
func (t *Trace) edgeAtFault() *chart.Edge {
	diagnosis := t.diagnosis()
	if miss := diagnosis.Miss; miss != nil && miss.attempt.candidate() >= 0 {
		if e := miss.Daughters[miss.attempt.candidate()]; t.Exists(e, t.Len()) {
			return e
		}
	}
	var longest *chart.Edge
	length := 0
	// Where something is missing, the stretch is empty or is the punctuation after it.
	blamed := string(t.input[min(diagnosis.Start, len(t.input)):min(diagnosis.End, len(t.input))])
	missing := strings.TrimFunc(blamed, unicode.IsPunct) == ""
	for node := range nodesOf(t.Reading) {
		start, end := t.span(node.Edge)
		within := diagnosis.Start <= start && end <= diagnosis.End
		if missing && diagnosis.Start > 0 {
			within = end == diagnosis.Start
		}
		if within && end-start >= length {
			longest, length = node.Edge, end-start
		}
	}
	return longest
}
