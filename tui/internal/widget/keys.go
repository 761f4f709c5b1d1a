// Package widget holds the parts that panes and dialogs share: key bindings,
// lists, outlines, scrolling and a line of input.
package widget

import (
	"strings"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"
)

// A Binding is keys, their help, and what they do. The message that Do
// returns, if any, asks the explorer for something.
type Binding struct {
	key.Binding
	Hint string // a word or two for the bottom line; empty to leave it to the help
	Do   func() tea.Msg
}

var keySymbols = strings.NewReplacer("shift+left", "shift+←", "shift+right", "shift+→",
	"pgdown", "pgdn", "left", "←", "right", "→", "up", "↑", "down", "↓", "pgup", "pgup")

// Ask binds keys, separated by spaces, to an action that returns a message.
func Ask(keys, help string, do func() tea.Msg) Binding {
	return Binding{
		Do: do, Binding: key.NewBinding(key.WithKeys(strings.Fields(keys)...), key.WithHelp(keySymbols.Replace(keys), help)),
	}
}

// Bind binds keys, separated by spaces, to an action.
func Bind(keys, help string, do func()) Binding { return Ask(keys, help, Quietly(do)) }

// Quietly adapts an action that has nothing to ask.
func Quietly(do func()) func() tea.Msg {
	return func() tea.Msg {
		do()
		return nil
	}
}

// Hinted puts the binding on the bottom line.
func (b Binding) Hinted(hint string) Binding {
	b.Hint = hint
	return b
}

// Press does what the first matching binding says.
func Press(bindings []Binding, pressed tea.KeyPressMsg) (request tea.Msg, bound bool) {
	for _, binding := range bindings {
		if key.Matches(pressed, binding.Binding) {
			return binding.Do(), true
		}
	}
	return nil, false
}
