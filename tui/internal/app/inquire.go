package app

import (
	"context"
	"fmt"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/output/export"
	"github.com/zhparse/zhparse/tui/internal/dialog"
	"github.com/zhparse/zhparse/tui/internal/scene"
)

// inquire works out a request in the background, and then grants it.
func (m *Model) inquire(label string, work func() tea.Msg) {
	m.run(&m.asking, label, func(context.Context) finished {
		request := work()
		return func() { m.grant(request) }
	})
}

func (m *Model) whyNot() tea.Msg {
	trace := m.scene.Trace
	if trace.Sentence.Status != analysis.Parsed ||
		trace.Sentence.Verdict == analysis.Doubtful && !m.scene.Step.Kind.Fails() {
		return dialog.Why(trace.Sentence, trace.Diagnosis())
	}
	if m.scene.Step.Kind.Fails() {
		start, end, _ := trace.Span(m.scene.At)
		miss := trace.Outcome(m.scene.At)
		return dialog.Why(trace.Sentence,
			explain.Diagnosis{Cause: explain.Mismatch, Says: miss.Says, Start: start, End: end, Miss: miss})
	}
	return scene.Notice(fmt.Sprintf("This sentence parses, with %s. "+
		"To ask why two edges do not combine, mark them with m and press t.", m.work.verdict()))
}

func (m *Model) enterUnification() tea.Msg {
	step := m.scene.At
	if builtAt, found := m.scene.Trace.BuiltAt(m.scene.Selected()); found && (m.scene.Chosen || m.scene.Step.Rule == nil) {
		step = builtAt
	}
	if outcome := m.scene.Trace.Outcome(step); outcome != nil {
		return dialog.Unification(outcome)
	}
	return scene.Notice("A word unifies nothing. Step on to a rule, and press u there.")
}

func (m *Model) marked() []*chart.Edge {
	if m.scene == nil {
		return nil
	}
	return m.scene.Marked
}

func (m *Model) nameEdges(edges []*chart.Edge) string {
	edges = slices.SortedFunc(slices.Values(edges), func(a, b *chart.Edge) int { return a.From - b.From })
	names := make([]string, len(edges))
	for i, e := range edges {
		names[i] = e.Label + " " + m.scene.Chart().Text(e)
	}
	return m.scene.Trace.Glossed(strings.Join(names, " + "))
}

func (m *Model) mark() {
	selected, marked := m.scene.Selected(), slices.Clone(m.marked())
	if at := slices.Index(marked, selected); at >= 0 {
		marked = slices.Delete(marked, at, at+1)
	} else if selected != nil {
		marked = append(marked, selected)
	}
	if m.scene = m.scene.Marking(marked); len(marked) == 0 {
		m.say("No edge is marked. Select one in the Chart with ↑ and ↓, and press m.")
		return
	}
	m.say("Marked " + m.nameEdges(marked) + ". Mark a neighbour with m, or press t to try the rules.")
}

func (m *Model) tryRules() {
	sentence, edges, title := m.scene.Trace.Sentence, m.marked(), m.nameEdges(m.marked())
	if len(edges) == 0 {
		m.say("Mark adjacent edges first: select each in the Chart with ↑ and ↓, and press m.")
		return
	}
	m.inquire("trying the rules", func() tea.Msg {
		outcomes, err := explain.Try(sentence, edges)
		if err != nil {
			return fmt.Errorf("%w; esc clears the marks", err)
		}
		return dialog.Try(title, outcomes)
	})
}

// unfold lists the failures that the step stands for.
func (m *Model) unfold() {
	trace, at, title := m.scene.Trace, m.scene.At, m.nameEdges(m.scene.Step.Daughters)
	m.inquire("trying the rules", func() tea.Msg { return dialog.Try(title, trace.Unfold(at)) })
}

func (m *Model) compare(with dialog.CompareWith) {
	w := m.work
	if w.reachable() < 2 {
		m.say(fmt.Sprintf("This sentence has %s, so there is nothing to compare.", w.verdict()))
		return
	}
	if with.Rank == w.rank {
		with.Rank += with.Direction
	}
	if with.Rank < 0 || with.Rank >= w.reachable() {
		return
	}
	m.run(&m.asking, "comparing", func(context.Context) finished {
		readings := w.sentence.Readings(with.Rank + 1)
		rank := len(readings) - 1
		comparison := dialog.Compare(w.sentence, [2]*analysis.Reading{w.Trace.Reading, readings[rank]}, [2]int{w.rank, rank})
		return func() {
			m.dialogs = nil
			m.grant(comparison)
		}
	})
}

// export writes at once and not in the background, where a later key could cancel the report of files that exist.
func (m *Model) export() {
	handout := export.Handout{
		Sentence: m.work.sentence, Reading: m.scene.Trace.Reading, Rank: m.work.rank, Node: m.scene.Tree,
	}
	handout.Phonetics = m.theme.Phonetics
	paths, err := handout.Save(m.setup.Folder)
	if err != nil {
		m.grant(err)
		return
	}
	m.say("Wrote " + strings.Join(paths, " and ") + ": the tree, and the sign of the selected edge.")
}
