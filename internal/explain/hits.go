package explain

import (
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

// Hits reports whether step i matches the breakpoint. Unless it names a layer or an event,
// a phrase that is built layer by layer is hit once, at its first step.
func (t *Trace) Hits(b Breakpoint, i int) bool {
	if step := &t.steps[i]; step.applied != nil && step.Kind != Built && !b.NamesLayer() {
		return false
	}
	// To tell a blocked step from a failed one takes a replay, so the kind is tested last.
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

// isOfKind reports whether step i is of a kind. At the depth EveryPhrase, a phrase's one step is also of the kinds
// of all its events.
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
