package fit

import (
	"context"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/engine/dependency"
	"github.com/zhparse/zhparse/internal/notation/edit"
)

const (
	// maxCandidates is how many readings of an example one round adds.
	maxCandidates = 60
	// judgedCandidates is that number where only the sentence's best cost matters.
	judgedCandidates = 8
	// roleLoss is that of a missed role or rule, and judgmentLoss that of a wrong judgment.
	roleLoss, judgmentLoss = 2, 0.5
)

// A feature is something whose cost is fitted. Its kind is its table in the costs file.
type feature struct{ kind, name string }

// The kinds of feature.
const (
	ruleKind       = "rule"
	classKind      = "class"
	rootKind       = "root"
	preferenceKind = "preference"
	wordKind       = "word"
	// barKind is the cost above which a suite's sentence should be starred. It is fitted, but is no part of a grammar.
	barKind = "bar"
)

// weights are what the fit adds to each feature's cost.
type weights map[feature]float64

// A candidate is a reading, as the fit sees it.
type candidate struct {
	cost   float64 // as the grammar's files give it, with no weights
	loss   float64
	counts []count // in order
}

type count struct {
	feature
	times float64
}

func (f feature) compare(g feature) int {
	if f.kind != g.kind {
		return strings.Compare(f.kind, g.kind)
	}
	return strings.Compare(f.name, g.name)
}

// collect adds the readings that an engine with those weights ranks first.
func (e *example) collect(ctx context.Context, engine *analysis.Engine, w weights) error {
	if e.isShuffled && !isShort(e.text) {
		return nil
	}
	s, err := engine.Read(ctx, e.text)
	if err != nil || s.Status != analysis.Parsed {
		return err
	}
	switch {
	case e.isShuffled:
		return e.collectShuffles(ctx, engine, w, s)
	case e.gold != nil:
		e.addReadings(s, w, maxCandidates, func(tree *chart.Tree) float64 {
			return agree(dependency.Convert(s.Chart, []*chart.Tree{tree}), e.gold).loss()
		})
	case e.isRequired():
		e.addReadings(s, w, maxCandidates, func(tree *chart.Tree) float64 {
			return roleLoss * float64(e.missed(s.Cover([]*chart.Tree{tree})))
		})
	case e.wrong != "":
		e.addReadings(s, w, judgedCandidates, func(*chart.Tree) float64 { return 0 })
		if s, err = engine.Read(ctx, e.wrong); err == nil && s.Status == analysis.Parsed {
			e.addReadings(s, w, judgedCandidates, func(*chart.Tree) float64 { return judgmentLoss })
		}
	default:
		accepting, starring := 0.0, judgmentLoss
		if e.starred {
			accepting, starring = starring, accepting
		}
		e.addReadings(s, w, judgedCandidates, func(*chart.Tree) float64 { return accepting })
		e.add(barOf(s, starring))
	}
	return err
}

// barOf is the candidate that stars a sentence. It is given the cost of the words, so the rest is up to the rules.
func barOf(s *analysis.Sentence, loss float64) candidate {
	const lineWeight = 4 // so that the penalty lets the bar's constant go as far as a few rules' costs
	length := float64(utf8.RuneCountInString(s.Input))
	counts := []count{{feature{barKind, "character"}, length}, {feature{barKind, "line"}, lineWeight}}
	return candidate{edit.WordCost(s.Chart.Lattice), loss, counts}
}

func (e *example) addReadings(s *analysis.Sentence, w weights, most int, loss func(*chart.Tree) float64) {
	u := fs.NewUnifier(s.Chart.Grammar.Signature)
	for tree := range s.Chart.Readings() {
		c := candidate{tree.Cost, loss(tree), countFeatures(s.Chart, u, tree)}
		for _, n := range c.counts {
			c.cost -= w[n.feature] * n.times
		}
		e.add(c)
		if most--; most == 0 {
			return
		}
	}
}

func (e *example) add(c candidate) {
	same := func(other candidate) bool { return other.loss == c.loss && slices.Equal(other.counts, c.counts) }
	if !slices.ContainsFunc(e.candidates, same) {
		e.candidates = append(e.candidates, c)
	}
}

func countFeatures(c *chart.Chart, u *fs.Unifier, tree *chart.Tree) []count {
	times := map[feature]float64{}
	if name := tree.Edge.Root.Name; name != "" {
		times[feature{rootKind, name}]++
	}
	for node := range tree.Nodes() {
		if word := node.Word; word != nil {
			if class := word.Entry.Class.Name; c.Grammar.Classes[class] != nil {
				times[feature{classKind, class}]++
				if word.Entry.Frames != nil {
					times[feature{wordKind, word.Entry.Form + " " + class}]++
				}
			}
			continue
		}
		times[feature{ruleKind, node.Rule().Name}]++
		signs := make([]*fs.FS, len(node.Daughters))
		for i, daughter := range node.Daughters {
			signs[i] = daughter.Edge.Sign
		}
		for _, p := range node.Rule().Preferences {
			if p.PerChar >= 0 {
				start, end := c.Span(node.Daughters[p.PerChar].Edge)
				times[feature{preferenceKind, p.Name}] += float64(end - start)
			} else if p.Holds(u, signs) {
				times[feature{preferenceKind, p.Name}]++
			}
		}
	}
	counts := make([]count, 0, len(times))
	for _, f := range slices.SortedFunc(maps.Keys(times), feature.compare) {
		counts = append(counts, count{f, times[f]})
	}
	return counts
}
