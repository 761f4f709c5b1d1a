package explain

import (
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"slices"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

const (
	maxChoices = 4
	staysFree  = "nothing: it stays free"
)

// A Question has one right choice.
type Question struct {
	Step        int // the step that gives the answer away: ask before showing it
	Ask         string
	Choices     []string
	Answer      int // a position in Choices
	Explanation string
}

// Question returns the question to ask before step i is shown, if it has one:
// which principle applies, or what an empty NP is bound to.
func (t *Trace) Question(i int) (Question, bool) {
	var q Question
	switch step := t.steps[i]; step.Kind {
	case Built:
		q = t.principleQuestion(step)
		q.Explanation = t.Says(i) + q.Explanation
	case Bind, Free:
		q = t.bindingQuestion(step, i)
		q.Explanation = t.Says(i) + q.Explanation
	}
	if len(q.Choices) < 2 {
		return Question{}, false
	}
	q.Step = i
	return q.shuffled(), true
}

// shuffled reorders the choices, in the same way whenever the question is the same.
func (q Question) shuffled() Question {
	seed := fnv.New64a()
	_, _ = seed.Write([]byte(q.Ask))
	right := q.Choices[q.Answer]
	q.Choices = slices.Clone(q.Choices)
	rand.New(rand.NewPCG(seed.Sum64(), uint64(len(q.Choices)))).Shuffle(len(q.Choices), func(a, b int) {
		q.Choices[a], q.Choices[b] = q.Choices[b], q.Choices[a]
	})
	q.Answer = slices.Index(q.Choices, right)
	return q
}

func (q *Question) offer(choice string) {
	if len(q.Choices) < maxChoices && !slices.Contains(q.Choices, choice) {
		q.Choices = append(q.Choices, choice)
	}
}

func (t *Trace) principleQuestion(step Step) Question {
	if len(step.Daughters) < 2 {
		return Question{}
	}
	names := make([]string, len(step.Daughters))
	for i, daughter := range step.Daughters {
		names[i] = t.name(daughter)
	}
	q := Question{Ask: fmt.Sprintf("Which principle or rule joins %s?", series(names, "and")), Choices: []string{step.Rule.Title}}
	// A wrong choice must really be wrong: no principle of the rule, and no rule that also applies.
	right := map[string]bool{}
	for _, name := range step.Rule.Principles {
		principle := t.grammar.Principle(name)
		if right[principle.Title] = true; principle.Title == step.Rule.Title && principle.Doc != "" {
			q.Explanation = " " + capitalize(clause(principle.Doc)) + "."
		}
	}
	uses := map[string]int{}
	var titles []string
	for _, rule := range t.grammar.Rules {
		if uses[rule.Title]++; uses[rule.Title] == 1 {
			titles = append(titles, rule.Title)
		}
		right[rule.Title] = right[rule.Title] || t.applies(rule, step.Daughters)
	}
	slices.SortStableFunc(titles, func(a, b string) int { return uses[b] - uses[a] })
	for _, title := range titles {
		if !right[title] {
			q.offer(title)
		}
	}
	return q
}

func (n *narrator) applies(rule *grammar.Rule, daughters []*chart.Edge) bool {
	return len(rule.Daughters) == len(daughters) && len(n.attempt(rule, daughters).Failures) == 0
}

func (t *Trace) bindingQuestion(step Step, i int) Question {
	empty := step.Empty
	q := Question{Ask: fmt.Sprintf("The empty NP %s is the %s of %s. What is it bound to?", empty.ID(), empty.Position, nameHead(empty.Predicate))}
	// The further links of the chain would be right too, so they are not offered.
	var chain []string
	for link := empty.BoundTo; link.Filled(); link = link.Empty.BoundTo {
		if chain = append(chain, nameFiller(link)); link.Empty == nil {
			break
		}
	}
	if !empty.Free {
		q.offer(chain[0])
	}
	q.offer(staysFree)
	if len(chain) > 1 {
		q.Explanation = fmt.Sprintf(" The chain will end at %s.", chain[len(chain)-1])
	}
	for _, candidate := range t.antecedents(empty, i) {
		if name := nameFiller(candidate); !slices.Contains(chain, name) {
			q.offer(name)
		}
	}
	return q
}

// antecedents lists what a student might take to bind an empty NP: the reading's other subjects and objects.
func (t *Trace) antecedents(empty *bind.Empty, i int) []bind.Filler {
	var overt, empties []bind.Filler
	for _, argument := range t.Reading.Bindings().Arguments {
		if filler := argument.Filler.Resolve(); filler.Phrase != nil && argument.Function != bind.Complement {
			overt = append(overt, filler)
		}
	}
	for _, other := range t.Reading.Bindings().Empties {
		if other != empty && t.EmptyAt(other, i) != "" {
			empties = append(empties, bind.Filler{Empty: other})
		}
	}
	return append(overt, empties...)
}
