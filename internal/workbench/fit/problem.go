package fit

import (
	"cmp"
	"iter"
	"maps"
	"math"
	"slices"
)

const (
	// stiffness is the penalty for a weight of 1. A word's is stiffer, since it has little evidence of its own.
	stiffness, wordStiffness = 2.0, 2.0
	// minWordEvidence is the fewest examples that must turn on a word for it to have a weight.
	minWordEvidence = 12
	// margin is how much dearer a reading should be for each unit of its loss.
	margin = 0.5
	// sharpness is how much less a reading counts as the right one for each unit of its loss.
	sharpness = 10.0
	// lead is how much cheaper than any wrong reading a required one should be. Until it is, its example counts
	// insistence times more, for at most so many rounds.
	lead, insistence, maxInsisting = 0.4, 2.5, 4
)

// A problem is a set of examples, with its features numbered.
type problem struct {
	features []feature
	numbers  map[feature]int32
	choices  []choice
}

// A choice is an example whose candidates differ in their loss. Each option counts only how it
// differs from the first, which for a long sentence is very little.
type choice struct {
	options    []option
	weight     float64
	isRequired bool
}

type option struct {
	cost, loss float64
	features   []int32
	times      []float64
}

func newProblem(examples []*example) *problem {
	examples = slices.DeleteFunc(slices.Clone(examples), func(e *example) bool {
		return !slices.ContainsFunc(e.candidates, func(c candidate) bool { return c.loss != e.candidates[0].loss })
	})
	evidence := map[feature]int{}
	for _, e := range examples {
		turnsOn := map[feature]bool{}
		for _, c := range e.candidates {
			for n := range differences(c.counts, e.candidates[0].counts) {
				turnsOn[n.feature] = true
			}
		}
		for f := range turnsOn {
			evidence[f]++
		}
	}
	maps.DeleteFunc(evidence, func(f feature, n int) bool { return f.kind == wordKind && n < minWordEvidence })
	p := &problem{features: slices.SortedFunc(maps.Keys(evidence), feature.compare), numbers: map[feature]int32{}}
	for i, f := range p.features {
		p.numbers[f] = int32(i)
	}
	for _, e := range examples {
		p.choices = append(p.choices, p.choiceOf(e))
	}
	return p
}

func (p *problem) choiceOf(e *example) choice {
	ch := choice{weight: 1, isRequired: e.isRequired()}
	for _, c := range e.candidates {
		o := option{cost: c.cost, loss: c.loss}
		for n := range differences(c.counts, e.candidates[0].counts) {
			if number, known := p.numbers[n.feature]; known {
				o.features, o.times = append(o.features, number), append(o.times, n.times)
			}
		}
		ch.options = append(ch.options, o)
	}
	return ch
}

// differences lists by how much each of a's counts exceeds b's, where that is not 0. Both are in order.
func differences(a, b []count) iter.Seq[count] {
	return func(yield func(count) bool) {
		for len(a)+len(b) > 0 {
			var n count
			switch {
			case len(a) > 0 && len(b) > 0 && a[0].feature == b[0].feature:
				n, a, b = count{a[0].feature, a[0].times - b[0].times}, a[1:], b[1:]
			case len(b) == 0 || len(a) > 0 && a[0].compare(b[0].feature) < 0:
				n, a = a[0], a[1:]
			default:
				n, b = count{b[0].feature, -b[0].times}, b[1:]
			}
			if n.times != 0 && !yield(n) {
				return
			}
		}
	}
}

func (o *option) costWith(w []float64) float64 {
	cost := o.cost
	for i, f := range o.features {
		cost += w[f] * o.times[i]
	}
	return cost
}

// isMet reports whether one of the best options has its lead over all the others.
func (ch *choice) isMet(w []float64) bool {
	least := slices.MinFunc(ch.options, func(a, b option) int { return cmp.Compare(a.loss, b.loss) }).loss
	right, wrong := math.Inf(1), math.Inf(1)
	for _, o := range ch.options {
		if o.loss == least {
			right = min(right, o.costWith(w))
		} else {
			wrong = min(wrong, o.costWith(w))
		}
	}
	return right+lead <= wrong
}

// risk is how far a choice's cheap options are the bad ones: the soft maximum of the options' scores
// with their losses added, less that with their losses taken off. It adds its slope to gradient.
func (ch *choice) risk(w, gradient []float64) float64 {
	var buffer [4 * maxCandidates]float64
	feared, hoped := buffer[:0:2*maxCandidates], buffer[2*maxCandidates:2*maxCandidates]
	for _, o := range ch.options {
		cost := o.costWith(w)
		feared, hoped = append(feared, margin*o.loss-cost), append(hoped, -sharpness*o.loss-cost)
	}
	risk := softmax(feared) - softmax(hoped)
	for j, o := range ch.options {
		if share := hoped[j] - feared[j]; math.Abs(share) > 1e-9 {
			for i, f := range o.features {
				gradient[f] += ch.weight * share * o.times[i]
			}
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

// solve improves some weights as far as it can.
func (p *problem) solve(start []float64) []float64 {
	penalties := make([]float64, len(p.features))
	for i, f := range p.features {
		if penalties[i] = stiffness; f.kind == wordKind {
			penalties[i] = wordStiffness
		}
	}
	return minimize(start, func(w, gradient []float64) (total float64) {
		for i, weight := range w {
			total, gradient[i] = total+penalties[i]*weight*weight, 2*penalties[i]*weight
		}
		for i := range p.choices {
			total += p.choices[i].risk(w, gradient)
		}
		return total
	})
}

// insist gives more weight to each required example that is not met, and reports whether there is one.
func (p *problem) insist(w []float64) (found bool) {
	for i := range p.choices {
		if ch := &p.choices[i]; ch.isRequired && !ch.isMet(w) {
			ch.weight, found = ch.weight*insistence, true
		}
	}
	return found
}

// fit returns the weights, rounded as the costs file writes them.
func (p *problem) fit() weights {
	w := p.solve(make([]float64, len(p.features)))
	for round := 0; round < maxInsisting && p.insist(w); round++ {
		w = p.solve(w)
	}
	fitted := weights{}
	for i, f := range p.features {
		if f.kind != barKind && math.Abs(w[i]) >= smallestWeight {
			fitted[f] = math.Round(w[i]*100) / 100
		}
	}
	return fitted
}
