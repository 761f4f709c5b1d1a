package explain

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

const (
	maxChoices = 4
	staysFree  = "nothing in the sentence: it stays free"
)

// A Question has at least two choices, all different, of which exactly one is right.
type Question struct {
	Step        int // the first step that gives the answer away: ask before showing it
	Ask         string
	Choices     []string
	Answer      int    // a position in Choices
	Explanation string // what the steps that follow will not say; may be empty

	Faults []string // by choice, what is wrong with it; nil unless the question is an exercise
}

// Questions lists the quiz's questions that stand before step i. No earlier step has given their answers away.
func (t *Trace) Questions(i int) (questions []Question) {
	step := &t.steps[i]
	last := i
	if step.Kind == Built && step.Node != nil {
		last = t.finished[step.Node]
	}
	for at := i; at <= last && (step.Kind == Built || step.Kind == Applied); at++ {
		q, has := t.Question(at)
		if has && q.Step == i && (t.steps[at].Empty != nil || !strings.Contains(t.Says(max(0, i-1)), q.Choices[q.Answer])) {
			questions = append(questions, q)
		}
	}
	return questions
}

// Question returns the question that step i answers, if there is one: which schema or rule joins
// two phrases, which principle does something, or what an empty NP is bound to.
func (t *Trace) Question(i int) (Question, bool) {
	q := Question{Step: i}
	switch step := &t.steps[i]; {
	case step.Kind == Built && len(step.Daughters) > 1:
		t.askWhatJoins(&q, step)
	case step.Kind == Applied && step.Layer.Kind == grammar.PrincipleLayer:
		t.askWhichPrinciple(&q, step)
	case step.Kind == Bind || step.Kind == Free:
		t.askWhatBinds(&q, step)
	}
	if len(q.Choices) < 2 {
		return Question{}, false
	}
	q.Ask = t.glossedAbout(q.Ask, t.steps[i].Daughters...)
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

// askWhatJoins offers schemata if the grammar has them, and else rules. One that also fits is not a wrong choice.
func (t *Trace) askWhatJoins(q *Question, step *Step) {
	what, nameOf := "rule", t.ruleTitle
	if step.Rule.Schema != "" {
		what, nameOf = "schema", func(rule *grammar.Rule) string { return rule.Schema }
	}
	q.Ask = fmt.Sprintf("Which %s joins %s?", what, series(t.names(step.Daughters), "and"))
	q.offer(nameOf(step.Rule))
	uses, fits := map[string]int{}, map[string]bool{"": true}
	var choices []string
	for _, rule := range t.grammar.Rules {
		if name := nameOf(rule); len(rule.Daughters) > 1 {
			choices = append(choices, name)
			uses[name]++
			fits[name] = fits[name] || t.applies(rule, step.Daughters)
		}
	}
	slices.SortStableFunc(choices, func(a, b string) int { return uses[b] - uses[a] })
	for _, choice := range choices {
		if !fits[choice] {
			q.offer(choice)
		}
	}
}

func (n *narrator) applies(rule *grammar.Rule, daughters []*chart.Edge) bool {
	if len(rule.Daughters) != len(daughters) {
		return false
	}
	variants, _ := n.nearestVariants(rule, daughters, 0)
	return len(variants) > 0
}

// askWhichPrinciple asks only at a principle's first step: after that, the answer has been seen.
func (t *Trace) askWhichPrinciple(q *Question, step *Step) {
	if slices.ContainsFunc(t.steps[:q.Step], func(s Step) bool { return isPrinciple(s.Layer, step.Layer.Name) }) {
		return
	}
	mother, daughters := t.tellerOf(step).clauses()
	what := "principle"
	if t.grammar.Typed != nil {
		what = "of the rule's types"
	}
	q.Ask = fmt.Sprintf("Next, %s. Which %s requires that?", slices.Concat(daughters, mother)[0], what)
	q.offer(t.layerTitle(step.Layer, step.Rule))
	for _, principle := range t.grammar.Spec.Principles {
		if t.grammar.Applies(principle.Name) && (t.grammar.Typed == nil || t.obeys(step.Rule, principle.Name)) {
			q.offer(cmp.Or(principle.Title, principle.Name))
		}
	}
}

// askWhatBinds stands before the phrase's first step, since a construction's wording may name the antecedent.
// It has to wait only for an antecedent that is itself an empty NP of this phrase.
func (t *Trace) askWhatBinds(q *Question, step *Step) {
	empty := step.Empty
	if other := empty.BoundTo.Empty; other == nil || other.InsertedAt != step.Node {
		for t.steps[q.Step].Empty != nil || !t.steps[q.Step].triesRule() {
			q.Step--
		}
	}
	q.Ask = fmt.Sprintf("The %s of %s is not said in its own place. What will stand for it?",
		empty.Position, nameHead(empty.Predicate))
	// The further links of the chain would be right too, so they are not offered.
	var chain []string
	for link := empty.BoundTo; link.Filled(); link = link.Empty.BoundTo {
		if chain = append(chain, describeFiller(link)); link.Empty == nil {
			break
		}
	}
	if !empty.Free {
		q.offer(chain[0])
	}
	q.offer(staysFree)
	if len(chain) > 1 {
		q.Explanation = fmt.Sprintf("The chain will end at %s.", chain[len(chain)-1])
	}
	for _, candidate := range t.antecedents(empty, q.Step-1) {
		if name := describeFiller(candidate); !slices.Contains(chain, name) {
			q.offer(name)
		}
	}
}

// describeFiller is glossFiller, which also says where an empty NP stands.
func describeFiller(filler bind.Filler) string {
	if empty := filler.Empty; empty != nil {
		return fmt.Sprintf("%s, the empty %s of %s",
			empty.ID(), empty.Position, glossFiller(bind.Filler{Word: empty.Predicate}))
	}
	return glossFiller(filler)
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
