package svc

import (
	"fmt"
	"math/big"
	"slices"
)

// maxStepsOfKind keeps the walk through a large table short.
const maxStepsOfKind = 5

// Steps tells how the table came about. It is empty if there is no candidate.
func (t *Table) Steps() []Step {
	if len(t.Combinations) == 0 {
		return nil
	}
	steps := slices.Concat([]Step{t.generateStep()}, t.filterSteps())
	for _, c := range t.Combinations[:min(len(t.Combinations), maxStepsOfKind)] {
		if c.Filtered == "" {
			steps = append(steps, scoreStep(c))
		}
	}
	return append(steps, t.selectStep())
}

func (t *Table) generateStep() Step {
	names := list(t.Candidates, func(c Candidate) string { return c.Text + " " + c.Grid.String() })
	if len(t.Candidates) == 1 {
		return Step{Kind: "generate", Says: fmt.Sprintf("The only verb candidate is %s, so there is 1 combination.", names)}
	}
	return Step{
		Kind: "generate", Says: fmt.Sprintf("The verb candidates %s give %s.", names, amount(t.Generated, "combination")),
	}
}

// filterSteps shows one combination for each reason, and then counts all that are dropped.
func (t *Table) filterSteps() (steps []Step) {
	var reasons []string
	for _, c := range t.Combinations {
		if c.Filtered != "" && !slices.Contains(reasons, c.Filtered) && len(steps) < maxStepsOfKind {
			reasons = append(reasons, c.Filtered)
			steps = append(steps, Step{"filter", fmt.Sprintf("The filter drops %s: %s.", c.Structure, c.Filtered), c.Structure})
		}
	}
	switch dropped := new(big.Int).Sub(t.Generated, t.Passed); {
	case dropped.Sign() == 0 && len(t.Candidates) > 1:
		return []Step{{Kind: "filter", Says: "The filter finds every combination possible."}}
	case dropped.Cmp(big.NewInt(int64(len(steps)))) > 0:
		says := fmt.Sprintf("In all, the filter drops %s, which leaves %s.", amount(dropped, "combination"), number(t.Passed))
		return append(steps, Step{Kind: "filter", Says: says})
	}
	return steps
}

func scoreStep(c Combination) Step {
	products := list(c.Verbs, func(v Verb) string {
		return fmt.Sprintf("%s × %s for %s", decimal(v.RRF), decimal(v.RWR), v.Text)
	})
	how := "RRF × RWR is"
	if len(c.Verbs) > 1 {
		how = "the mean of RRF × RWR, which is"
	}
	return Step{"score", fmt.Sprintf("%s scores %s: %s %s.", c.Structure, decimal(c.Score), how, products), c.Structure}
}

func (t *Table) selectStep() Step {
	selected := t.Selected()
	best := selected[0]
	says := fmt.Sprintf("%s has the highest score, %s, and is selected.", best.Structure, decimal(best.Score))
	if len(selected) > 1 {
		names := list(selected, func(c Combination) string { return c.Structure })
		says = fmt.Sprintf("%s tie for the highest score, %s, so each is selected.", names, decimal(best.Score))
	}
	return Step{"select", says, best.Structure}
}
