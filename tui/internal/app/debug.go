package app

import (
	"context"
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/internal/explain"
)

func (m *Model) toggleBreakpoint(breakpoint explain.Breakpoint) {
	m.dialogs = nil
	same := func(other explain.Breakpoint) bool { return other.String() == breakpoint.String() }
	if slices.ContainsFunc(m.breakpoints, same) {
		m.breakpoints = slices.DeleteFunc(slices.Clone(m.breakpoints), same)
		m.say(fmt.Sprintf("Cleared the breakpoint at %s.", breakpoint))
		return
	}
	m.breakpoints = append(slices.Clip(m.breakpoints), breakpoint)
	m.say(fmt.Sprintf("Breakpoint at %s. Press c to continue, or C to go back to one.", breakpoint))
}

func (m *Model) atBreakpoint() bool {
	return slices.ContainsFunc(m.breakpoints, func(b explain.Breakpoint) bool { return m.scene.Trace.Hits(b, m.scene.At) })
}

// deeper suggests more steps, if there are any.
func (m *Model) deeper() string {
	switch m.work.depth {
	case explain.EveryAttempt:
		return ""
	case explain.EveryPhrase:
		return " Press d for more steps: each principle, every edge, then every attempt."
	}
	return " Press d for more steps: every edge, then every attempt."
}

func wayOf(direction explain.Direction) string {
	if direction == explain.Forward {
		return "after"
	}
	return "before"
}

func (m *Model) continueTo(direction explain.Direction) {
	trace, from, breakpoints := m.scene.Trace, m.scene.At, m.breakpoints
	m.run(&m.asking, "continuing", func(context.Context) finished {
		step, hit := trace.Continue(from, direction, breakpoints)
		return func() {
			if m.goTo(step); len(breakpoints) == 0 {
				m.say("No breakpoint is set. Press b to set one.")
			} else if !hit {
				m.say(fmt.Sprintf("No breakpoint is met %s step %d.%s", wayOf(direction), from+1, m.deeper()))
			}
		}
	})
}

// find searches on from this step, and then from the other end.
func (m *Model) find(direction explain.Direction) {
	trace, from, query := m.scene.Trace, m.scene.At, m.query
	if query == "" {
		m.typing = m.searchLine
		return
	}
	m.run(&m.asking, "searching", func(context.Context) finished {
		step, found := trace.Search(from, direction, query)
		if !found {
			start := map[explain.Direction]int{explain.Forward: -1, explain.Backward: trace.Len()}[direction]
			step, found = trace.Search(start, direction, query)
		}
		return func() {
			if !found {
				m.say(fmt.Sprintf("No step mentions %q.%s", query, m.deeper()))
				return
			}
			m.goTo(step)
		}
	})
}

func (m *Model) jumpToBuilder() {
	if step, found := m.scene.Trace.BuiltAt(m.scene.Selected()); found {
		m.goTo(step)
		return
	}
	m.say("Select an edge in the Chart first, with ↑ and ↓.")
}
