package explain

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
)

// A Depth says how much of a parse a Trace shows.
type Depth int

// The depths.
const (
	OneReading   Depth = iota // each layer of each phrase of one reading, or of the fragments
	EveryEdge                 // every derivation in the chart
	EveryAttempt              // the failed attempts too
	EveryPhrase               // the quick tour of one reading: one step for each phrase
)

// DepthNames are indexed by Depth.
var DepthNames = []string{OneReading: "reading", EveryEdge: "edges", EveryAttempt: "attempts", EveryPhrase: "phrases"}

// DepthNamed returns the depth that has a name in DepthNames.
func DepthNamed(name string) (Depth, error) {
	if at := slices.Index(DepthNames, name); at >= 0 {
		return Depth(at), nil
	}
	return 0, fmt.Errorf("unknown depth %q: use one of %s", name, strings.Join(DepthNames, ", "))
}

func (d Depth) String() string { return DepthNames[d] }

// Next returns the following depth, and the first after the last.
func (d Depth) Next() Depth { return (d + 1) % Depth(len(DepthNames)) }

// OfOneReading reports whether a trace at this depth leaves out the rest of the chart.
func (d Depth) OfOneReading() bool { return d == OneReading || d == EveryPhrase }

// maxSteps caps the attempts in a trace, which bounds its memory to some tens of megabytes.
const maxSteps = 150_000

// A Trace is a parse as a list of steps, counted from 0. Its last step, and no other, is the Result.
// An edge's first step comes after those of its daughters, and the steps of one node of the Reading stand together.
// No step is added or moved once NewTrace returns, so a Trace is safe for concurrent use.
// The time to reach and word a step does not depend on how many there are.
type Trace struct {
	Sentence *analysis.Sentence
	Reading  *analysis.Reading // the chosen reading or the fragments; nil if the line was refused
	Depth    Depth
	Capped   bool // attempts past maxSteps were left out, as the last step says

	*narrator
	most      int // the cap on attempts
	steps     []Step
	edges     []*chart.Edge       // in order of appearance
	counts    []int32             // by step: how many of edges exist
	builtAt   map[*chart.Edge]int // the first step of each of edges
	happened  map[*bind.Empty][]happening
	finished  map[*chart.Tree]int         // the last step of each node of the Reading
	nodes     map[*chart.Edge]*chart.Tree // those of the Reading
	failures  sync.Map                    // the failed steps that have been worked out, by position
	terms     func() map[int][]Term
	diagnosis func() Diagnosis
	count     func() string // of readings
}

// A happening is an event of raise-bind, at a step.
type happening struct {
	step int
	kind Kind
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
		builtAt: map[*chart.Edge]int{}, happened: map[*bind.Empty][]happening{},
		finished: map[*chart.Tree]int{}, nodes: map[*chart.Edge]*chart.Tree{},
		diagnosis: sync.OnceValue(func() Diagnosis { return Why(sentence) }),
		count:     sync.OnceValue(func() string { return sentence.Count().String() }),
	}
	t.terms = sync.OnceValue(t.placeTerms)
	if sentence.Status == analysis.Partial {
		t.Reading = t.aroundMiss(reading)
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
	if t.Reading == nil {
		return Step{Kind: Result}
	}
	if e := t.edgeAtFault(); e != nil {
		return Step{Kind: Result, Edge: e, Node: t.TreeOf(e)}
	}
	return Step{Kind: Result}
}

func (t *Trace) add(step Step) {
	if _, exists := t.builtAt[step.Edge]; step.Edge != nil && !exists {
		t.builtAt[step.Edge], t.edges = len(t.steps), append(t.edges, step.Edge)
	}
	if step.Empty != nil {
		t.happened[step.Empty] = append(t.happened[step.Empty], happening{len(t.steps), step.Kind})
	}
	t.steps, t.counts = append(t.steps, step), append(t.counts, int32(len(t.edges)))
}

// Len is the number of steps.
func (t *Trace) Len() int { return len(t.steps) }

// Step returns step i.
func (t *Trace) Step(i int) Step {
	if t.steps[i].Kind == Failed {
		return t.failure(i)
	}
	return t.steps[i]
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
	if node := t.nodes[e]; node != nil {
		return node
	}
	return t.chart.Best(e)
}

// Outcome replays the rule of step i, which has every clash if the step failed. It is nil for a step with no rule.
func (t *Trace) Outcome(i int) *Outcome {
	step := t.Step(i)
	if step.Rule == nil {
		return nil
	}
	return t.attemptVariant(step.variant, step.Daughters).outcome()
}

// Diagnosis is Why of the trace's sentence, worked out once.
func (t *Trace) Diagnosis() Diagnosis { return t.diagnosis() }

// EmptyAt says what has last happened to an empty NP of the Reading once step i
// is done: Insert or Raise while it is unbound, Bind, Free, or "" before it exists.
func (t *Trace) EmptyAt(empty *bind.Empty, i int) Kind {
	var last Kind
	for _, event := range t.happened[empty] {
		if event.step <= i {
			last = event.kind
		}
	}
	return last
}

// Composed reports whether a node has its meaning once step i is done, which is from the last of its steps.
// A node that is not in the Reading is built in one step.
func (t *Trace) Composed(node *chart.Tree, i int) bool { return t.finished[node] <= i }

// LastLayer returns the step that applies the last layer of the phrase that step i begins, or else i.
func (t *Trace) LastLayer(i int) int {
	last, node := i, t.steps[i].Node
	for at := i + 1; t.steps[i].Kind == Built && node != nil && at <= t.finished[node]; at++ {
		if applied := t.steps[at].applied; applied != nil && applied.changes != nil {
			last = at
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
