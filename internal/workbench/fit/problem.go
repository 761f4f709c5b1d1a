package fit

import (
	"iter"
	"maps"
	"math"
	"slices"

	"github.com/zhparse/zhparse/core/grammar"
)

const (
	// stiffness is the penalty for a weight of 1. A word's is stiffer, since it has little evidence of its own.
	stiffness, wordStiffness = 1.0, 1.5
	// minWordEvidence is the fewest examples that must turn on a word for it to have a weight.
	minWordEvidence = 12
	// margin is how much dearer a reading should be for each unit of its loss.
	margin = 0.5
	// sharpness is how much less a reading counts as the right one for each unit of its loss.
	sharpness = 10.0
	// folds is the number of parts in the test of the preferences.
	folds = 4
	// minGain is what a preference with no cost of its own must save on the held-out parts.
	minGain = 0.5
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
	options []option
	fold    int
	turnsOn map[int32]bool // the features in which its options differ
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
	ch := choice{fold: int(e.lot / heldOutShare % folds), turnsOn: map[int32]bool{}}
	for _, c := range e.candidates {
		o := option{cost: c.cost, loss: c.loss}
		for n := range differences(c.counts, e.candidates[0].counts) {
			if number, known := p.numbers[n.feature]; known {
				o.features, o.times, ch.turnsOn[number] = append(o.features, number), append(o.times, n.times), true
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

// risk is how far a choice's cheap options are the bad ones: the soft maximum of the options' scores
// with their losses added, less that with their losses taken off. It adds its slope to gradient, unless that is nil.
func (ch *choice) risk(w, gradient []float64) float64 {
	var buffer [4 * maxCandidates]float64
	feared, hoped := buffer[:0:2*maxCandidates], buffer[2*maxCandidates:2*maxCandidates]
	for _, o := range ch.options {
		cost := o.cost
		for i, f := range o.features {
			cost += w[f] * o.times[i]
		}
		feared, hoped = append(feared, margin*o.loss-cost), append(hoped, -sharpness*o.loss-cost)
	}
	risk := softmax(feared) - softmax(hoped)
	for j, o := range ch.options {
		if share := hoped[j] - feared[j]; gradient != nil && math.Abs(share) > 1e-9 {
			for i, f := range o.features {
				gradient[f] += share * o.times[i]
			}
		}
	}
	return risk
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

// solve fits the weights to all the folds but one. The pinned features keep the weights given.
func (p *problem) solve(withoutFold int, pinned weights) []float64 {
	start, penalties := make([]float64, len(p.features)), make([]float64, len(p.features))
	var fixed []int
	for i, f := range p.features {
		if penalties[i] = stiffness; f.kind == wordKind {
			penalties[i] = wordStiffness
		}
		if weight, isPinned := pinned[f]; isPinned {
			start[i], fixed = weight, append(fixed, i)
		}
	}
	return minimize(start, func(w, gradient []float64) (total float64) {
		for i, weight := range w {
			total, gradient[i] = total+penalties[i]*weight*weight, 2*penalties[i]*weight
		}
		for i := range p.choices {
			if p.choices[i].fold != withoutFold {
				total += p.choices[i].risk(w, gradient)
			}
		}
		for _, i := range fixed {
			gradient[i] = 0
		}
		return total
	})
}

// fit returns the weights of all the examples, rounded as the costs file writes them.
func (p *problem) fit(pinned weights) weights {
	fitted := weights{}
	for i, weight := range p.solve(-1, pinned) {
		f := p.features[i]
		if _, isPinned := pinned[f]; !isPinned && f.kind != barKind && math.Abs(weight) >= smallestWeight {
			fitted[f] = math.Round(weight*100) / 100
		}
	}
	return fitted
}

// useless finds the preferences that do not earn their place, each with the weight that cancels it.
// Each fold is held out in turn, and scored with and without each preference. One that the grammar's author
// gave a cost stays unless it does harm, and one that marks a flaw always stays.
func (p *problem) useless(preferences []grammar.PreferenceSpec) weights {
	gains := make([]float64, len(preferences))
	for fold := range folds {
		w := p.solve(fold, nil)
		for i, preference := range preferences {
			if number, known := p.numbers[feature{preferenceKind, preference.Name}]; known {
				without := slices.Clone(w)
				without[number] = -preference.Cost
				for _, ch := range p.choices {
					if ch.fold == fold && ch.turnsOn[number] {
						gains[i] += ch.risk(without, nil) - ch.risk(w, nil)
					}
				}
			}
		}
	}
	dropped := weights{}
	for i, preference := range preferences {
		if preference.Flaw == nil && (gains[i] < -minGain || preference.Cost == 0 && gains[i] < minGain) {
			dropped[feature{preferenceKind, preference.Name}] = -preference.Cost
		}
	}
	return dropped
}
