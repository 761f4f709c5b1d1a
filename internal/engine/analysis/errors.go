package analysis

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
)

// maxWrongReadings is how many analyses with known errors are asked for their repairs.
const maxWrongReadings = 6

// A Fault is a place where a line leaves the strict grammar.
type Fault struct {
	Name       string // of the rule, preference, class or edit that found it
	Says       string // the rule of the language that is broken, or what was strained
	Start, End int    // in the input, in code points
}

// A Correction is a grammatical sentence that the writer may have meant.
type Correction struct {
	Text  string
	Fault // what it puts right
}

// bestCost is that of a chart's best reading, or infinite.
func bestCost(c *chart.Chart) float64 {
	cost := math.Inf(1)
	for _, root := range c.Roots {
		cost = min(cost, root.Cost+root.Root.Cost)
	}
	return cost
}

// Faults lists the last resorts that a reading needs.
func (s *Sentence) Faults(reading *Reading) []Fault {
	var faults []Fault
	for _, tree := range reading.Trees {
		for _, lapse := range s.Chart.Lapses(tree) {
			faults = append(faults, FaultOf(s.Chart, lapse))
		}
	}
	return faults
}

// FaultOf words a lapse.
func FaultOf(c *chart.Chart, lapse chart.Lapse) Fault {
	start, end := c.Span(lapse.At.Edge)
	says := partsOf(lapse.At, func(part *chart.Tree) string { return c.Text(part.Edge) }).Replace(lapse.Says)
	return Fault{lapse.Name, strings.Join(strings.Fields(says), " "), start, end}
}

// partsOf fills in {word} for a word, and its daughters' names for a phrase.
func partsOf(node *chart.Tree, text func(*chart.Tree) string) *strings.Replacer {
	if node.Word != nil {
		return strings.NewReplacer("{word}", node.Word.Form)
	}
	var pairs []string
	for i, daughter := range node.Daughters {
		pairs = append(pairs, "{"+node.Rule().Daughters[i].Name+"}", text(daughter))
	}
	return strings.NewReplacer(pairs...)
}

// knownErrors lists the repairs of the analyses with known errors that outweigh the sentence's own reading.
// An error that has no repairs is listed with no text. One whose repairs all fail is not believed.
func (s *Sentence) knownErrors(ctx context.Context) ([]Correction, error) {
	if !s.Engine.mayErr(s.Chart.Lattice) {
		return nil, nil
	}
	bound := bestCost(s.Chart)
	if s.Verdict == Grammatical {
		bound -= muchLikelier
	}
	wrong, err := s.Engine.fill(ctx, s.Chart.Lattice, withErrors)
	if err != nil {
		return nil, err
	}
	defer wrong.Release()
	var found []Correction
	tried, rank := map[string]bool{}, 0
	for tree := range wrong.Readings() {
		if rank++; rank > maxWrongReadings || tree.Cost >= bound {
			break
		}
		r := repairer{wrong, wrong.Lapses(tree)}
		if len(r.lapses) == 0 {
			continue
		}
		texts := r.repairs(tree)
		if texts == nil {
			found = append(found, Correction{Fault: FaultOf(wrong, r.lapses[0])})
		}
		for _, text := range texts {
			if tried[text] {
				continue
			}
			tried[text] = true
			if ok, err := s.Engine.vouchesFor(ctx, text); err != nil {
				return nil, err
			} else if ok {
				found = append(found, Correction{text, FaultOf(wrong, r.lapses[0])})
			}
		}
	}
	return found, nil
}

// A repairer rewrites the line of one analysis with known errors.
type repairer struct {
	chart  *chart.Chart
	lapses []chart.Lapse
}

// repairs gives every error its first repair, then its second, and so on. It is nil if one has none.
func (r repairer) repairs(tree *chart.Tree) []string {
	choices := 0
	for _, lapse := range r.lapses {
		if len(lapse.Repairs) == 0 {
			return nil
		}
		choices = max(choices, len(lapse.Repairs))
	}
	input := []rune(r.chart.Lattice.Input)
	start, end := r.chart.Span(tree.Edge)
	texts := make([]string, choices)
	for choice := range texts {
		texts[choice] = strings.TrimSpace(string(input[:start]) + r.text(input, tree, choice) + string(input[end:]))
	}
	return texts
}

func (r repairer) text(input []rune, node *chart.Tree, choice int) string {
	repaired := func(part *chart.Tree) string { return r.text(input, part, choice) }
	if i := slices.IndexFunc(r.lapses, func(lapse chart.Lapse) bool { return lapse.At == node }); i >= 0 {
		repairs := r.lapses[i].Repairs
		return partsOf(node, repaired).Replace(repairs[min(choice, len(repairs)-1)])
	}
	var text strings.Builder
	at, end := r.chart.Span(node.Edge)
	for _, daughter := range node.Daughters {
		if from, to := r.chart.Span(daughter.Edge); from < to {
			text.WriteString(string(input[at:max(at, from)]) + repaired(daughter))
			at = to
		}
	}
	return text.String() + string(input[min(at, end):end])
}
