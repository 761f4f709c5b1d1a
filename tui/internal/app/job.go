package app

import (
	"context"

	tea "charm.land/bubbletea/v2"
)

// finished is the end of some background work: what to do to the model, on the goroutine that owns it.
type finished func()

// A job is a place for background work, of which only the newest counts.
type job struct {
	label  string // what the status line says of it
	cancel context.CancelFunc
}

func (j *job) running() bool { return j.cancel != nil }

func (j *job) stop() {
	if j.running() {
		j.cancel()
	}
	*j = job{}
}

// run does slow work off the goroutine that reads keys. The work must not touch the model; its result may.
func (m *Model) run(j *job, label string, work func(context.Context) finished) {
	j.stop()
	ctx, cancel := context.WithCancel(m.ctx)
	*j = job{label, cancel}
	m.later(func() tea.Msg {
		result := work(ctx)
		return finished(func() {
			if ctx.Err() == nil {
				j.stop()
				result()
			}
		})
	})
}

func (m *Model) later(command tea.Cmd) { m.commands = append(m.commands, command) }

func (m *Model) flush() tea.Cmd {
	commands := m.commands
	m.commands = nil
	return tea.Batch(commands...)
}
