package explain

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

// BreakpointHelp is a one-line reminder of what ParseBreakpoint reads.
const BreakpointHelp = "a principle, schema, rule, word, span (2-4), failure or kind of step (bind); several must all hold"

// A Direction is a way through a trace.
type Direction int

// The directions.
const (
	Forward  Direction = 1
	Backward Direction = -1
)

// A Breakpoint describes steps. It names no step or edge, so it holds in any trace of the grammar.
type Breakpoint struct {
	terms []term
	loose bool
}

// Loosely returns a breakpoint that also hits the nearest step, where what it names has no step of its own: a phrase
// for a principle that adds nothing to it, and the result for the S-model if no verbs compete. Lessons need this.
func (b Breakpoint) Loosely() Breakpoint { return Breakpoint{b.terms, true} }

// NamesLayer reports whether the breakpoint picks out one layer of a phrase, and not the phrase as a whole.
func (b Breakpoint) NamesLayer() bool {
	return slices.ContainsFunc(b.terms, func(t term) bool {
		return t.key == "principle" || t.key == "schema" || t.key == "construction" ||
			t.key == "kind" && t.value != string(Built)
	})
}

type term struct {
	key, value string
	from, to   int // of a span, in code points
}

var (
	breakpointKeys = []string{"principle", "schema", "rule", "word", "phrase", "label", "span", "kind", "construction"}
	spanPattern    = regexp.MustCompile(`^(\d{1,4})-(\d{1,4})$`)
)

const failureKind = "failure"

// ParseBreakpoint reads terms that a step must all match: "principle adjunct",
// "schema head-adjunct", "rule pivot", "word W", "phrase TEXT", "label NP", "span 2-4"
// (characters, from 1, both included), "construction passive", "failure", or a
// Kind. A key may be left out: the value is then whatever the grammar says it is, or else a word.
func ParseBreakpoint(g *grammar.Grammar, text string) (Breakpoint, error) {
	var b Breakpoint
	fields := strings.Fields(text)
	if len(fields) == 0 {
		return b, errors.New("type " + BreakpointHelp)
	}
	for len(fields) > 0 {
		key := guessKey(g, fields[0])
		if slices.Contains(breakpointKeys, fields[0]) && len(fields) > 1 {
			key, fields = fields[0], fields[1:]
		} else if slices.Contains(breakpointKeys, fields[0]) && key != "kind" {
			return Breakpoint{}, fmt.Errorf("say which %s, after the word %[1]q", fields[0])
		}
		t, err := newTerm(g, key, fields[0])
		if err != nil {
			return Breakpoint{}, err
		}
		b.terms, fields = append(b.terms, t), fields[1:]
	}
	return b, nil
}

func guessKey(g *grammar.Grammar, value string) string {
	for _, key := range []string{"kind", "principle", "rule", "schema", "label", "construction"} {
		if slices.Contains(namesFor(g, key), value) {
			return key
		}
	}
	if spanPattern.MatchString(value) {
		return "span"
	}
	return "word"
}

// namesFor lists the values that a key may have, or nil if it may have any.
func namesFor(g *grammar.Grammar, key string) []string {
	names := []string{}
	switch key {
	case "kind":
		names = append(names, failureKind)
		for _, kind := range kinds {
			names = append(names, string(kind))
		}
	case "principle":
		for _, principle := range g.Spec.Principles {
			names = append(names, principle.Name)
		}
	case "rule":
		for _, rule := range g.Rules {
			names = append(append(names, rule.Name), rule.Formerly...)
		}
	case "schema":
		for _, rule := range g.Rules {
			if rule.Schema != "" {
				names = append(names, rule.Schema)
			}
		}
	case "construction":
		for _, rule := range g.Rules {
			for _, binding := range rule.Binds {
				names = append(names, oneWord(binding.Construction))
			}
		}
	case "label":
		for _, label := range g.Labels {
			names = append(names, label.Name)
		}
	default:
		return nil
	}
	return names
}

// oneWord lets a name with spaces be typed as one term.
func oneWord(text string) string { return strings.Join(strings.Fields(text), "_") }

func newTerm(g *grammar.Grammar, key, value string) (term, error) {
	t := term{key: key, value: value}
	if names := namesFor(g, key); names != nil && key != "label" && !slices.Contains(names, value) {
		slices.Sort(names)
		advice := "this grammar has none"
		if names = slices.Compact(names); len(names) > 0 {
			advice = "try one of " + strings.Join(names[:min(len(names), 16)], ", ")
		}
		return t, fmt.Errorf("there is no %s %q; %s", key, value, grammar.Suggest(value, slices.Values(names), advice))
	}
	if key == "span" {
		if parts := spanPattern.FindStringSubmatch(value); parts != nil {
			t.from, _ = strconv.Atoi(parts[1])
			t.to, _ = strconv.Atoi(parts[2])
		}
		if t.from--; t.from < 0 || t.to <= t.from {
			return t, fmt.Errorf("%q is not a span; write its first and last characters, counted from 1, as in 2-4", value)
		}
	}
	return t, nil
}

// String writes the breakpoint as ParseBreakpoint reads it, with every key.
func (b Breakpoint) String() string {
	parts := make([]string, len(b.terms))
	for i, t := range b.terms {
		parts[i] = t.key + " " + t.value
	}
	return strings.Join(parts, " ")
}

// Hits reports whether step i matches the breakpoint. Unless it names a layer or an event,
// a phrase that is built layer by layer is hit once, at its first step.
func (t *Trace) Hits(b Breakpoint, i int) bool {
	if step := &t.steps[i]; step.applied != nil && step.Kind != Built && !b.NamesLayer() {
		return false
	}
	// Blocked costs a replay, so every other term is tested first.
	for _, last := range []bool{false, true} {
		for _, term := range b.terms {
			if (term.key == "kind") == last && !t.matches(term, i, b.loose) {
				return false
			}
		}
	}
	return len(b.terms) > 0
}

func (t *Trace) matches(term term, i int, loose bool) bool {
	step := &t.steps[i]
	tries := func(wanted func(*grammar.Rule) bool) bool {
		return step.Rule != nil && (wanted(step.Rule) || slices.ContainsFunc(step.Folded, wanted))
	}
	switch term.key {
	case "kind":
		return t.isOfKind(i, term.value) || loose && step.Kind == Result && Kind(term.value).weighsVerbs()
	case "principle":
		if step.applied != nil && !loose {
			return isPrinciple(step.Layer, term.value)
		}
		return step.triesRule() && tries(func(rule *grammar.Rule) bool { return t.obeys(rule, term.value) })
	case "schema":
		return step.triesRule() && tries(func(rule *grammar.Rule) bool { return rule.Schema == term.value })
	case "rule":
		named := func(rule *grammar.Rule) bool {
			return rule.Name == term.value || slices.Contains(rule.Formerly, term.value)
		}
		return (step.triesRule() || step.applied != nil) && tries(named)
	case "construction":
		return slices.ContainsFunc(t.emptiesAt(i), func(e *bind.Empty) bool { return oneWord(e.Construction) == term.value })
	case "label":
		return step.Edge != nil && step.Edge.Label == term.value
	case "word":
		return (step.triesRule() || step.applied != nil || step.Kind == Word) && t.concernsWord(step, term.value)
	}
	start, end, found := t.Span(i)
	if term.key == "phrase" {
		return found && sameText(string(t.input[start:end]), term.value)
	}
	return found && start == term.from && end == term.to
}

func (t *Trace) obeys(rule *grammar.Rule, principle string) bool {
	return slices.Contains(rule.Principles, principle) && t.grammar.Applies(principle)
}

// isOfKind also holds of the quick tour's one step for a phrase, for the events of that phrase.
func (t *Trace) isOfKind(i int, name string) bool {
	step, kind := &t.steps[i], Kind(name)
	switch {
	case step.Kind == Failed:
		return name == failureKind || kind.Fails() && t.Step(i).Kind == kind
	case step.Kind == kind:
		return true
	case t.Depth != EveryPhrase:
		return false
	}
	return kind == Semantics && step.Kind == Built || slices.ContainsFunc(t.emptiesAt(i), func(e *bind.Empty) bool {
		return slices.Contains(t.happened[e], happening{i, kind})
	})
}

// emptiesAt lists the empty NPs to which something happens at step i.
func (t *Trace) emptiesAt(i int) (empties []*bind.Empty) {
	if t.steps[i].Node == nil {
		return nil
	}
	for _, empty := range t.Reading.Bindings().Empties {
		if slices.ContainsFunc(t.happened[empty], func(h happening) bool { return h.step == i }) {
			empties = append(empties, empty)
		}
	}
	return empties
}

func sameText(a, b string) bool {
	squeeze := strings.NewReplacer(" ", "", "_", "")
	return strings.EqualFold(squeeze.Replace(a), squeeze.Replace(b))
}

// concernsWord holds where the word enters the chart, and where it is itself a daughter.
func (t *Trace) concernsWord(step *Step, form string) bool {
	if step.Word != nil {
		return sameText(step.Word.Form, form) || sameText(step.Word.Entry.Form, form)
	}
	return slices.ContainsFunc(step.Daughters, func(e *chart.Edge) bool {
		start, end := t.span(e)
		return sameText(string(t.input[start:end]), form)
	})
}

// Span returns the stretch of the input that step i speaks of, in code points, if there is one.
func (t *Trace) Span(i int) (start, end int, found bool) {
	edges := t.steps[i].Daughters
	if e := t.steps[i].Edge; e != nil {
		edges = []*chart.Edge{e}
	}
	if len(edges) == 0 {
		return 0, 0, false
	}
	start, end = t.span(edges...)
	return start, end, true
}

// Continue returns the nearest step past from that hits any of the breakpoints.
// If there is none it returns the trace's end in that direction, and false.
func (t *Trace) Continue(from int, direction Direction, breakpoints []Breakpoint) (step int, hit bool) {
	return t.scan(from, direction, func(i int) bool {
		return slices.ContainsFunc(breakpoints, func(b Breakpoint) bool { return t.Hits(b, i) })
	})
}

// Search is Continue for a step whose sentence or rule's name contains the text, in any letter case.
// It words each step on its way, so on a long trace call it off the goroutine that reads keys.
func (t *Trace) Search(from int, direction Direction, text string) (step int, found bool) {
	text = strings.ToLower(text)
	return t.scan(from, direction, func(i int) bool {
		step := &t.steps[i]
		named := func(rule *grammar.Rule) bool { return strings.Contains(strings.ToLower(rule.Name), text) }
		return step.triesRule() && (named(step.Rule) || slices.ContainsFunc(step.Folded, named)) ||
			strings.Contains(strings.ToLower(t.Says(i)), text)
	})
}

func (t *Trace) scan(from int, direction Direction, wanted func(int) bool) (int, bool) {
	i := from + int(direction)
	for ; 0 <= i && i < t.Len(); i += int(direction) {
		if wanted(i) {
			return i, true
		}
	}
	return max(0, min(i, t.Len()-1)), false
}
