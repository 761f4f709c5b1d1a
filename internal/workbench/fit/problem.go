package fit

import (
	"cmp"
	"math"
	"slices"
)

const (
	// margin is how much dearer a reading should be for each unit of its loss.
	margin = 0.5
	// sharpness is how much less a reading counts as the right one for each unit of its loss.
	sharpness = 5.0
	// certainty is how much less likely a reading is taken to be for each unit of its cost.
	certainty = 0.6
	// lead is how much cheaper than any wrong reading a required one should be. Until it is, its example counts
	// insistence times more, for at most so many rounds.
	lead, insistence, maxInsisting = 0.6, 3, 5
	// smallestWeight is the least for which a context is kept.
	smallestWeight = 0.05
)

// A prior is what the fit asks of a kind of feature before it gives one a weight.
type prior struct {
	stiffness float64 // the penalty for a weight of 1
	evidence  int     // the fewest examples that must turn on it
}

func priorOf(kind string) prior {
	switch kind {
	case wordKind:
		return prior{2, 12}
	case contextKind:
		return prior{4, 10}
	}
	return prior{2, 1}
}

// A problem is a set of examples, with the features that they give enough evidence for, in order.
type problem struct {
	features []feature
	choices  []choice

	partCosts, feared, hoped []float64 // room for the work on one choice
}

// A choice is an example whose candidates differ in their loss. It leaves out the parts that all of them have,
// which for a long sentence is most.
type choice struct {
	parts      []part
	options    []candidate
	weight     float64
	isRequired bool
}

func newProblem(examples []*example, features []feature) *problem {
	p := &problem{}
	for _, e := range examples {
		if slices.ContainsFunc(e.candidates, func(c candidate) bool { return c.loss != e.candidates[0].loss }) {
			p.choices = append(p.choices, choiceOf(e))
		}
	}
	numbers := p.keepEvidenced(features)
	for _, ch := range p.choices {
		for i, counts := range ch.parts {
			ch.parts[i] = nil
			for _, n := range counts {
				if number, isKept := numbers[n.feature]; isKept {
					ch.parts[i] = append(ch.parts[i], count{number, n.times})
				}
			}
		}
	}
	return p
}

func choiceOf(e *example) choice {
	ch := choice{parts: make([]part, len(e.parts)), weight: 1, isRequired: e.isRequired()}
	shared := e.candidates[0].parts
	for _, c := range e.candidates {
		shared = without(shared, without(shared, c.parts))
	}
	for _, c := range e.candidates {
		c.parts = without(c.parts, shared)
		for _, number := range c.parts {
			ch.parts[number] = e.parts[number]
		}
		ch.options = append(ch.options, c)
	}
	return ch
}

// without takes each item of b out of a once. Both are in order.
func without(a, b []int32) (rest []int32) {
	for _, item := range a {
		for len(b) > 0 && b[0] < item {
			b = b[1:]
		}
		if len(b) > 0 && b[0] == item {
			b = b[1:]
		} else {
			rest = append(rest, item)
		}
	}
	return rest
}

// keepEvidenced chooses the problem's features. It returns their new numbers, by those of the catalogue.
func (p *problem) keepEvidenced(features []feature) map[int32]int32 {
	evidence, lastChoice := make([]int, len(features)), make([]int, len(features))
	var kept []int32
	for i, ch := range p.choices {
		for _, n := range slices.Concat(ch.parts...) {
			if lastChoice[n.feature] == i+1 {
				continue
			}
			lastChoice[n.feature] = i + 1
			if evidence[n.feature]++; evidence[n.feature] == priorOf(features[n.feature].kind).evidence {
				kept = append(kept, n.feature)
			}
		}
	}
	slices.SortFunc(kept, func(a, b int32) int { return features[a].compare(features[b]) })
	numbers := map[int32]int32{}
	for i, old := range kept {
		numbers[old], p.features = int32(i), append(p.features, features[old])
	}
	return numbers
}

// costs returns those of a choice's options under some weights. They last until the next call.
func (p *problem) costs(ch *choice, w []float64) []float64 {
	p.partCosts, p.hoped = p.partCosts[:0], p.hoped[:0]
	for _, counts := range ch.parts {
		cost := 0.0
		for _, n := range counts {
			cost += w[n.feature] * float64(n.times)
		}
		p.partCosts = append(p.partCosts, cost)
	}
	for _, o := range ch.options {
		cost := o.cost
		for _, number := range o.parts {
			cost += p.partCosts[number]
		}
		p.hoped = append(p.hoped, cost)
	}
	return p.hoped
}

// isMet reports whether one of a choice's best options has its lead over all the others.
func (p *problem) isMet(ch *choice, w []float64) bool {
	least := slices.MinFunc(ch.options, func(a, b candidate) int { return cmp.Compare(a.loss, b.loss) }).loss
	right, wrong := math.Inf(1), math.Inf(1)
	for i, cost := range p.costs(ch, w) {
		if ch.options[i].loss == least {
			right = min(right, cost)
		} else {
			wrong = min(wrong, cost)
		}
	}
	return right+lead <= wrong
}

// risk is how far a choice's cheap options are the bad ones: the soft maximum of the options' scores
// with their losses added, less that with their losses taken off. It adds its slope to gradient.
func (p *problem) risk(ch *choice, w, gradient []float64) float64 {
	p.feared = p.feared[:0]
	for i, cost := range p.costs(ch, w) {
		loss := ch.options[i].loss
		p.feared, p.hoped[i] = append(p.feared, margin*loss-certainty*cost), -sharpness*loss-certainty*cost
	}
	risk := softmax(p.feared) - softmax(p.hoped)
	slopes := p.partCosts
	clear(slopes)
	for i, o := range ch.options {
		slope := ch.weight * certainty * (p.hoped[i] - p.feared[i])
		for _, number := range o.parts {
			slopes[number] += slope
		}
	}
	for i, counts := range ch.parts {
		for _, n := range counts {
			gradient[n.feature] += slopes[i] * float64(n.times)
		}
	}
	return ch.weight * risk
}

// softmax turns scores into shares that add up to 1, and returns the logarithm of the sum of their exponentials.
func softmax(scores []float64) float64 {
	top, sum := slices.Max(scores), 0.0
	for i, score := range scores {
		scores[i] = math.Exp(score - top)
		sum += scores[i]
	}
	for i := range scores {
		scores[i] /= sum
	}
	return top + math.Log(sum)
}

// solve improves some weights as far as it can. Those with an infinite penalty stay at 0.
func (p *problem) solve(start, penalties []float64) []float64 {
	return minimize(start, func(w, gradient []float64) (total float64) {
		clear(gradient)
		for i := range p.choices {
			total += p.risk(&p.choices[i], w, gradient)
		}
		for i, penalty := range penalties {
			if math.IsInf(penalty, 1) {
				gradient[i] = 0
			} else {
				total, gradient[i] = total+penalty*w[i]*w[i], gradient[i]+2*penalty*w[i]
			}
		}
		return total
	})
}

// insist gives more weight to each required example that is not met, and reports whether there is one.
func (p *problem) insist(w []float64) (found bool) {
	for i := range p.choices {
		if ch := &p.choices[i]; ch.isRequired && !p.isMet(ch, w) {
			ch.weight, found = ch.weight*insistence, true
		}
	}
	return found
}

// fit returns the weights, rounded as the costs file writes them. Most contexts turn out to matter little.
// They are left out, and the rest are fitted again to make up for them.
func (p *problem) fit() weights {
	penalties := make([]float64, len(p.features))
	for i, f := range p.features {
		penalties[i] = priorOf(f.kind).stiffness
	}
	w := p.solve(make([]float64, len(p.features)), penalties)
	for i, f := range p.features {
		if f.kind == contextKind && math.Abs(w[i]) < smallestWeight {
			w[i], penalties[i] = 0, math.Inf(1)
		}
	}
	for round := 0; round < maxInsisting && (p.insist(w) || round == 0); round++ {
		w = p.solve(w, penalties)
	}
	fitted := weights{}
	for i, f := range p.features {
		if rounded := math.Round(w[i]*100) / 100; f.kind != barKind && rounded != 0 {
			fitted[f] = rounded
		}
	}
	return fitted
}
