package fit

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A feature is something whose cost is fitted. Its kind is its table in the costs file.
type feature struct {
	kind, name string
	cue        string // of a context: the word beside the rule or label that has the name
}

// The kinds of feature.
const (
	ruleKind       = "rule"
	classKind      = "class"
	rootKind       = "root"
	preferenceKind = "preference"
	wordKind       = "word"
	contextKind    = "context"
	// barKind is the cost above which a suite's sentence should be starred. It is fitted, but is no part of a grammar.
	barKind = "bar"
)

func (f feature) compare(g feature) int {
	return cmp.Or(strings.Compare(f.kind, g.kind), strings.Compare(f.cue, g.cue), strings.Compare(f.name, g.name))
}

// weights are what the fit adds to each feature's cost.
type weights map[feature]float64

// A count is how often a feature occurs, by its number.
type count struct {
	feature int32
	times   float32
}

// A catalogue numbers the features as they are met. The numbers depend on how the jobs interleave,
// so nothing may be ordered by them.
type catalogue struct {
	lock     sync.Mutex
	features []feature
	numbers  map[feature]int32
}

type occurrence struct {
	feature
	times float64
}

func (c *catalogue) count(found []occurrence) []count {
	c.lock.Lock()
	defer c.lock.Unlock()
	counts := make([]count, len(found))
	for i, o := range found {
		number, known := c.numbers[o.feature]
		if !known {
			number = int32(len(c.features))
			c.features, c.numbers[o.feature] = append(c.features, o.feature), number
		}
		counts[i] = count{number, float32(o.times)}
	}
	return counts
}

func once(kind, name string) occurrence { return occurrence{feature{kind: kind, name: name}, 1} }

// featuresOf lists those of one node, apart from its contexts.
func featuresOf(c *chart.Chart, u *fs.Unifier, node *chart.Tree) (found []occurrence) {
	if word := node.Word; word != nil {
		if class := word.Entry.Class.Name; c.Grammar.Classes[class] != nil {
			if found = append(found, once(classKind, class)); word.Entry.Frames != nil {
				found = append(found, once(wordKind, word.Entry.Form+" "+class))
			}
		}
		return found
	}
	found = append(found, once(ruleKind, node.Rule().Name))
	signs := make([]*fs.FS, len(node.Daughters))
	for i, daughter := range node.Daughters {
		signs[i] = daughter.Edge.Sign
	}
	for _, p := range node.Rule().Preferences {
		if p.PerChar >= 0 {
			start, end := c.Span(node.Daughters[p.PerChar].Edge)
			found = append(found, occurrence{feature{kind: preferenceKind, name: p.Name}, float64(end - start)})
		} else if p.Holds(u, signs) {
			found = append(found, once(preferenceKind, p.Name))
		}
	}
	return found
}

// functionTags are the parts of speech of function words.
var functionTags = []string{"ADP", "ADV", "AUX", "CCONJ", "DET", "PART", "PUNCT", "SCONJ"}

// functionWords are the forms that a context may name. Any other word is known by its class alone.
func functionWords(g *grammar.Grammar) map[string]bool {
	forms := map[string]bool{}
	for _, entry := range g.Entries {
		if slices.Contains(functionTags, entry.Note("upos")) {
			forms[entry.Form] = true
		}
	}
	return forms
}

// contextFeatures weighs a node's rule against the words at its edges, and its label against those outside it.
func contextFeatures(contexts []chart.Context, isNamed map[string]bool) (found []occurrence) {
	for _, context := range contexts {
		var names []string
		if rule := context.At.Rule(); rule != nil {
			names = append(names, rule.Name)
		}
		if label := context.At.Edge.Label; label != "" && context.IsOutside() {
			names = append(names, label)
		}
		byForm, byClass := context.Cues()
		for _, name := range names {
			if context.Neighbour != nil && isNamed[context.Neighbour.Form] {
				found = append(found, occurrence{feature{contextKind, name, byForm}, 1})
			}
			found = append(found, occurrence{feature{contextKind, name, byClass}, 1})
		}
	}
	return found
}
