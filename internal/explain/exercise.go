package explain

import (
	"errors"
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// An ExerciseKind is a way of having the student do the parser's work.
type ExerciseKind string

// The kinds of exercise.
const (
	GiveValue   ExerciseKind = "value"     // of the mother, at a path
	PlaceTag    ExerciseKind = "tag"       // on what a daughter shares with the mother
	UnifyTwo    ExerciseKind = "unify"     // or find the clash
	GiveBound   ExerciseKind = "glb"       // the greatest lower bound of two types
	FindCulprit ExerciseKind = "principle" // the layer that rules a phrase out
)

// ExerciseKinds are the kinds as a lesson names them.
var ExerciseKinds = []string{
	string(GiveValue), string(PlaceTag), string(UnifyTwo), string(GiveBound), string(FindCulprit),
}

// An Exercise asks for a Question whose choices, answer and explanations are worked out from a parse.
type Exercise struct {
	Kind  ExerciseKind
	Path  string   // for GiveValue and PlaceTag: the last features of a path in the mother
	Types []string // two, for GiveBound
}

// Exercise sets an exercise on the phrase or the failure of step i. The error says, for a teacher, why it cannot.
func (t *Trace) Exercise(i int, e Exercise) (Question, error) {
	if e.Kind == GiveBound {
		var values [2]fs.Value
		for at, name := range e.Types {
			var known bool
			if values[at], known = t.grammar.Signature.Type(name); !known {
				return Question{}, fmt.Errorf("the grammar has no type %q", name)
			}
		}
		return t.askBound(i, values[0], values[1]).question(t)
	}
	tree, found := t.localTreeAt(i)
	switch {
	case !found:
		return Question{}, errors.New("this exercise needs a step at which a rule is used or tried")
	case e.Kind == UnifyTwo:
		return tree.askUnification().question(t)
	case e.Kind == FindCulprit && !tree.Kind.Fails():
		return Question{}, errors.New(`nothing is ruled out at this step; use a starred sentence, and at = "failure"`)
	case e.Kind == FindCulprit:
		return tree.askCulprit().question(t)
	case tree.Kind.Fails():
		return Question{}, errors.New("the rule fails at this step, so there is no mother to ask about")
	}
	path, found := tree.pathNamed(e.Path)
	if !found {
		return Question{}, fmt.Errorf("the mother at this step has no %s", e.Path)
	}
	if e.Kind == PlaceTag {
		return tree.askTag(path).question(t)
	}
	return tree.askValue(path).question(t)
}

// Exercises lists the exercises that the parse itself sets before step i, for a phrase of the reading or a failure.
func (t *Trace) Exercises(i int) (questions []Question) {
	step := &t.steps[i]
	if len(step.Daughters) < 2 || step.Node == nil && !step.Kind.Fails() {
		return nil
	}
	tree, found := t.localTreeAt(i)
	if !found {
		return nil
	}
	var drafts []*draft
	if i == tree.first {
		drafts = append(drafts, tree.askUnification())
	}
	if tree.Kind.Fails() {
		drafts = append(drafts, tree.askCulprit())
	} else {
		for _, path := range tree.tellingPaths() {
			drafts = append(drafts, tree.askValue(path))
		}
		drafts = append(drafts, tree.askTag(tree.sharedPath()))
	}
	// A unification's answer would give away that of a greatest lower bound, so a phrase gets one of the two.
	// Its span decides which, so that a sentence always has the same exercises.
	if start, end := t.span(tree.Daughters...); i == tree.first && !tree.Kind.Fails() && (start+end)%2 == 1 {
		pairs := tree.excerpt()
		if at := slices.IndexFunc(pairs, pair.differs); at >= 0 {
			drafts[0] = t.askBound(i, pairs[at].required, pairs[at].found)
		}
	}
	for _, d := range drafts {
		if q, err := d.question(t); err == nil && q.Step == i {
			questions = append(questions, q)
		}
	}
	return questions
}

// A draft is an exercise as it is made: the right choice first, and each wrong one with what is wrong with it.
type draft struct {
	Question
	faults     map[string]string
	impossible string // why there is no exercise here
}

func newDraft(step int, ask, answer, explanation string) *draft {
	q := Question{Step: step, Ask: ask, Choices: []string{answer}, Explanation: explanation}
	return &draft{Question: q, faults: map[string]string{}}
}

func (d *draft) wrong(choice, format string, values ...any) {
	if !slices.Contains(d.Choices, choice) {
		d.offer(choice)
		d.faults[choice] = fmt.Sprintf(format, values...)
	}
}

func (d *draft) question(t *Trace) (Question, error) {
	if d.impossible != "" {
		return Question{}, errors.New(d.impossible)
	}
	if len(d.Choices) < 2 {
		return Question{}, errors.New("the parse offers no wrong answer to set beside the right one")
	}
	q := d.shuffled()
	for _, choice := range q.Choices {
		q.Faults = append(q.Faults, d.faults[choice])
	}
	q.Ask = t.glossedAbout(q.Ask, t.steps[q.Step].Daughters...)
	return q, nil
}

// cite names a layer with its general statement, as the end of a sentence.
func (l *localTree) cite(layer *grammar.Layer) string {
	if says := l.statementOf(layer); says != "" {
		return l.layerTitle(layer, l.Rule) + ": " + says
	}
	return l.layerTitle(layer, l.Rule) + "."
}

// askCulprit asks which layer fails. Another layer is a wrong choice only if it cannot be blamed at all:
// it holds of the daughters by itself, and the rule fails without it too.
func (l *localTree) askCulprit() *draft {
	culprit := l.firstToClash(l.layersOf(l.variant))
	a := l.whole()
	if culprit == nil || len(a.clashes) == 0 {
		return &draft{impossible: "no one schema or principle fails at this step"}
	}
	d := newDraft(l.first,
		fmt.Sprintf("The rule %s cannot join %s. Which of its parts rules that out?",
			l.Rule.Name, series(l.names(l.Daughters), "and")),
		l.layerTitle(culprit, l.Rule), capitalize(a.words(&a.clashes[0]))+".")
	layers := l.layersOf(l.variant)
	for i := range min(len(layers), len(l.stages)-1) {
		layer, others := &layers[i], slices.Concat(layers[:i], layers[i+1:])
		acts := layer.Kind != grammar.ConstructionLayer && l.changesOf(l.Rule, l.stages[i], l.stages[i+1]) != nil
		if acts && l.firstToClash(layers[i:i+1]) == nil && l.firstToClash(others) != nil {
			d.wrong(l.layerTitle(layer, l.Rule), "The rule would fail even without %s", l.cite(layer))
		}
	}
	return d
}
