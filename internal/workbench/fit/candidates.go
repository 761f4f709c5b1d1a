package fit

import (
	"context"
	"math"
	"slices"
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

// A candidate is a reading, as the fit sees it.
type candidate struct {
	cost  float64 // as the grammar's files give it, with no weights
	loss  float64
	parts []int32 // among its example's, in order
}

// A part is the features of one node. The readings of a sentence share most of theirs.
type part []count

// A collector is one round of parsing, by an engine that has some weights.
type collector struct {
	engine    *analysis.Engine
	weights   weights
	catalogue *catalogue

	functionWords map[string]bool
}

// collect adds to an example the readings that the engine ranks first.
func (c *collector) collect(ctx context.Context, e *example) error {
	if e.isShuffled && !isShort(e.text) {
		return nil
	}
	s, err := c.engine.Read(ctx, e.text)
	if err != nil || s.Status != analysis.Parsed {
		return err
	}
	defer s.Release()
	switch {
	case e.isShuffled:
		return c.collectShuffles(ctx, e, s)
	case e.gold != nil:
		return c.collectTrees(ctx, e, s)
	case e.isRequired():
		c.addReadings(e, s.Chart, maxCandidates, func(tree *chart.Tree) float64 {
			return roleLoss * float64(e.missed(s.Cover([]*chart.Tree{tree})))
		})
	case e.wrong != "":
		c.addReadings(e, s.Chart, judgedCandidates, always(0))
		return c.collectWrong(ctx, e, e.wrong, judgedCandidates)
	default:
		accepting, starring := 0.0, judgmentLoss
		if e.starred {
			accepting, starring = starring, accepting
		}
		c.addReadings(e, s.Chart, judgedCandidates, always(accepting))
		c.addBar(e, s, starring)
	}
	return nil
}

func always(loss float64) func(*chart.Tree) float64 { return func(*chart.Tree) float64 { return loss } }

// collectTrees takes in the strained readings of a long line too, since they compete with its strict ones.
func (c *collector) collectTrees(ctx context.Context, e *example, s *analysis.Sentence) error {
	rival, err := s.Rival(ctx)
	for _, parsed := range []*chart.Chart{s.Chart, rival} {
		if parsed != nil {
			c.addReadings(e, parsed, maxCandidates, func(tree *chart.Tree) float64 {
				reading := s.Cover([]*chart.Tree{tree})
				return lossOf(dependency.Convert(parsed, reading.Trees, reading.Bindings), e.gold)
			})
		}
	}
	return err
}

// collectWrong adds the readings of an ungrammatical text, if it has any.
func (c *collector) collectWrong(ctx context.Context, e *example, text string, most int) error {
	s, err := c.engine.Read(ctx, text)
	if err == nil && s.Status == analysis.Parsed {
		c.addReadings(e, s.Chart, most, always(judgmentLoss))
		s.Release()
	}
	return err
}

// addBar adds the candidate that stars a sentence. It is given the cost of the words, so the rest is up to the rules.
func (c *collector) addBar(e *example, s *analysis.Sentence, loss float64) {
	const lineWeight = 4 // so that the penalty lets the bar's constant go as far as a few rules' costs
	length := float64(utf8.RuneCountInString(s.Input))
	bar := c.catalogue.count([]occurrence{
		{feature{kind: barKind, name: "character"}, length}, {feature{kind: barKind, name: "line"}, lineWeight},
	})
	e.add(candidate{edit.WordCost(s.Chart.Lattice), loss, []int32{e.numberOf(bar)}})
}

// A step tells one node of a chart's readings from another. Its last daughter and its rule do not fix the others.
type step struct {
	edge      *chart.Edge
	word      *chart.Word
	rule      string
	daughters [4]*chart.Edge
}

func stepOf(node *chart.Tree) (s step, isExact bool) {
	s = step{edge: node.Edge, word: node.Word}
	if rule := node.Rule(); rule != nil {
		s.rule = rule.Name
	}
	for i, daughter := range node.Daughters[:min(len(node.Daughters), len(s.daughters))] {
		s.daughters[i] = daughter.Edge
	}
	return s, len(node.Daughters) <= len(s.daughters)
}

// A pricedPart is a part of an example, with what this round's weights add to its cost.
type pricedPart struct {
	number int32
	added  float64
}

func (c *collector) price(e *example, found []occurrence) pricedPart {
	p := pricedPart{number: e.numberOf(c.catalogue.count(found))}
	for _, o := range found {
		p.added += c.weights[o.feature] * o.times
	}
	return p
}

func (c *collector) addReadings(e *example, parsed *chart.Chart, most int, loss func(*chart.Tree) float64) {
	u, known := fs.NewUnifier(parsed.Grammar.Signature), map[step]pricedPart{}
	for tree := range parsed.Readings() {
		reading := candidate{cost: tree.Cost, loss: loss(tree)}
		take := func(p pricedPart) {
			reading.parts, reading.cost = append(reading.parts, p.number), reading.cost-p.added
		}
		if name := tree.Edge.Root.Name; name != "" {
			take(c.price(e, []occurrence{once(rootKind, name)}))
		}
		contexts := parsed.Contexts(tree)
		for node := range tree.Nodes() {
			own := 0
			for own < len(contexts) && contexts[own].At == node {
				own++
			}
			s, isExact := stepOf(node)
			if _, isKnown := known[s]; !isKnown || !isExact {
				known[s] = c.price(e, append(featuresOf(parsed, u, node), contextFeatures(contexts[:own], c.functionWords)...))
			}
			take(known[s])
			contexts = contexts[own:]
		}
		slices.Sort(reading.parts)
		e.add(reading)
		if most--; most == 0 {
			return
		}
	}
}

// numberOf returns a part's place among the example's, and adds it if it is new.
func (e *example) numberOf(p part) int32 {
	hash := uint64(len(p))
	for _, n := range p {
		hash = (hash ^ uint64(n.feature)<<32 ^ uint64(math.Float32bits(n.times))) * 0x9E3779B97F4A7C15
		hash ^= hash >> 29
	}
	if number, known := e.partByHash[hash]; known && slices.Equal(e.parts[number], p) {
		return number
	}
	if e.partByHash == nil {
		e.partByHash = map[uint64]int32{}
	}
	e.partByHash[hash], e.parts = int32(len(e.parts)), append(e.parts, p)
	return e.partByHash[hash]
}

func (e *example) add(c candidate) {
	same := func(other candidate) bool { return other.loss == c.loss && slices.Equal(other.parts, c.parts) }
	if !slices.ContainsFunc(e.candidates, same) {
		e.candidates = append(e.candidates, c)
	}
}
