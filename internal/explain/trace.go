package explain

import (
	"sync"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/analysis"
)

// A Depth says how much of a parse a Trace shows.
type Depth int

// The depths, shallowest first.
const (
	OneReading   Depth = iota // the steps that build one reading, or the fragments
	EveryEdge                 // every derivation in the chart
	EveryAttempt              // the failed attempts too
)

func (d Depth) String() string { return [...]string{"reading", "edges", "attempts"}[d] }

// Next returns the following depth, and the first after the last.
func (d Depth) Next() Depth { return (d + 1) % (EveryAttempt + 1) }

// maxSteps caps the attempts in a trace, which bounds its memory to some tens of megabytes.
const maxSteps = 150_000

// A Trace is a parse as a list of steps, counted from 0. It has at least one,
// the Result. Each step is reached and worded in constant time. It is safe for concurrent use.
type Trace struct {
	Sentence *analysis.Sentence
	Reading  *analysis.Reading // the chosen reading or the fragments; nil if the line was refused
	Depth    Depth
	Capped   bool // attempts past maxSteps were left out, as the last step says

	*narrator
	most      int
	steps     []Step
	edges     []*chart.Edge       // in order of appearance
	counts    []int32             // by step: how many of edges exist
	builtAt   map[*chart.Edge]int // a step
	happened  map[*bind.Empty][]int
	diagnosis func() Diagnosis
	count     func() string // of readings
}

// NewTrace lists the steps of a parse. A nil reading stands for the best one, or else the fragments.
func NewTrace(sentence *analysis.Sentence, reading *analysis.Reading, depth Depth) *Trace {
	return newTrace(sentence, reading, depth, maxSteps)
}

func newTrace(sentence *analysis.Sentence, reading *analysis.Reading, depth Depth, most int) *Trace {
	if reading == nil {
		reading = bestOf(sentence)
	}
	t := &Trace{
		Sentence: sentence, Reading: reading, Depth: depth, most: most, narrator: newNarrator(sentence),
		builtAt: map[*chart.Edge]int{}, happened: map[*bind.Empty][]int{},
		diagnosis: sync.OnceValue(func() Diagnosis { return Why(sentence) }),
		count:     sync.OnceValue(func() string { return sentence.Chart.Count().String() }),
	}
	if reading != nil {
		newRecorder(t).record()
	}
	t.add(t.resultStep())
	return t
}

func bestOf(sentence *analysis.Sentence) *analysis.Reading {
	if readings := sentence.Readings(1); len(readings) > 0 {
		return readings[0]
	}
	return sentence.Fragments()
}

func (t *Trace) resultStep() Step {
	if t.Sentence.Status == analysis.Parsed {
		return Step{Kind: Result, Edge: t.Reading.Trees[0].Edge, Node: t.Reading.Trees[0]}
	}
	return Step{Kind: Result}
}

func (t *Trace) add(step Step) {
	if _, exists := t.builtAt[step.Edge]; step.Edge != nil && !exists {
		t.builtAt[step.Edge], t.edges = len(t.steps), append(t.edges, step.Edge)
	}
	if step.Empty != nil {
		t.happened[step.Empty] = append(t.happened[step.Empty], len(t.steps))
	}
	t.steps, t.counts = append(t.steps, step), append(t.counts, int32(len(t.edges)))
}

// Len is the number of steps.
func (t *Trace) Len() int { return len(t.steps) }

// Step returns step i.
func (t *Trace) Step(i int) Step {
	step := t.steps[i]
	// Telling a blocked binding from another failure takes a replay, so it waits until now.
	if step.Kind == Failed && t.attempt(step.Rule, step.Daughters).cause() == BlockedBinding {
		step.Kind = Blocked
	}
	return step
}

// Edges lists every edge of the trace, in order of appearance. The caller must not change it.
func (t *Trace) Edges() []*chart.Edge { return t.edges }

// EdgesAt lists the edges that exist once step i is done: a prefix of Edges.
func (t *Trace) EdgesAt(i int) []*chart.Edge { return t.edges[:t.counts[i]:t.counts[i]] }

// Exists reports whether an edge has been built once step i is done.
func (t *Trace) Exists(e *chart.Edge, i int) bool {
	at, built := t.builtAt[e]
	return built && at <= i
}

// BuiltAt returns the step that built an edge, if the trace has it.
func (t *Trace) BuiltAt(e *chart.Edge) (step int, found bool) {
	step, found = t.builtAt[e]
	return step, found
}

// Tree returns the derivation that step i made or speaks of, or nil if it has no edge.
func (t *Trace) Tree(i int) *chart.Tree {
	step := t.steps[i]
	if step.Node != nil || step.Edge == nil {
		return step.Node
	}
	tree := &chart.Tree{Edge: step.Edge, Word: step.Word, Variant: step.variant, Cost: step.Edge.Cost}
	for _, daughter := range step.Daughters {
		tree.Daughters = append(tree.Daughters, t.chart.Best(daughter))
	}
	return tree
}

// TreeOf returns the derivation of an edge: the one in the Reading, or else its best.
func (t *Trace) TreeOf(e *chart.Edge) *chart.Tree {
	for _, tree := range t.Reading.Trees {
		for node := range tree.Nodes() {
			if node.Edge == e {
				return node
			}
		}
	}
	return t.chart.Best(e)
}

// Outcome replays the rule of step i, which has every clash if the step failed. It is nil for a step with no rule.
func (t *Trace) Outcome(i int) *Outcome {
	step := t.steps[i]
	switch {
	case step.Rule == nil:
		return nil
	case step.variant != nil:
		return t.attemptVariant(step.variant, step.Daughters).outcome()
	}
	return t.attempt(step.Rule, step.Daughters).outcome()
}

// Diagnosis is Why of the trace's sentence, worked out once.
func (t *Trace) Diagnosis() Diagnosis { return t.diagnosis() }

// EmptyAt says what has last happened to an empty NP of the Reading once step i
// is done: Insert or Raise while it is unbound, Bind, Free, or "" before it exists.
func (t *Trace) EmptyAt(empty *bind.Empty, i int) Kind {
	var last Kind
	for _, at := range t.happened[empty] {
		if at <= i {
			last = t.steps[at].Kind
		}
	}
	return last
}

// Follow returns the step of this trace that is nearest to step i of another
// trace of the same sentence, so that a change of depth keeps the place.
func (t *Trace) Follow(other *Trace, i int) int {
	if other.steps[i].Kind == Result {
		return t.Len() - 1
	}
	for ; i >= 0; i-- {
		if at, found := t.builtAt[other.steps[i].Edge]; found {
			return at
		}
	}
	return 0
}
