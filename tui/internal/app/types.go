package app

import (
	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/explain/hierarchy"
	"github.com/zhparse/zhparse/tui/internal/dialog"
)

// A typed view has a value under its cursor.
type typed interface {
	SelectedType() (fs.Value, bool)
}

// types opens the type of the selected value, or else the list of all types.
func (m *Model) types() tea.Msg {
	h := hierarchy.Of(m.work.engine.Language.Grammar)
	if view, isTyped := m.focused().(typed); isTyped {
		if t, found := view.SelectedType(); found {
			return dialog.Type(h, t)
		}
	}
	return dialog.Types(h)
}
