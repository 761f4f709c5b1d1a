package app

import (
	"image"
	"slices"
	"strings"
	"unicode"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/dialog"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// cover returns the dialog that hides the panes, or nil.
func (m *Model) cover() *dialog.Dialog {
	switch {
	case len(m.dialogs) > 0:
		return m.dialogs[len(m.dialogs)-1]
	case m.start != nil && m.goal.place == firstStep:
		return &dialog.Dialog{Title: "Parsing", Model: &widget.Page{Lines: []draw.Line{draw.Text(draw.Strong, m.goal.text)}}}
	}
	return m.start
}

func (m *Model) focused() widget.Model {
	if cover := m.cover(); cover != nil {
		return cover.Model
	}
	return m.panes[m.focus].View(m.scene)
}

// typist returns whatever is taking text.
func (m *Model) typist() (dialog.Typist, bool) {
	if m.typing != nil {
		return m.typing, true
	}
	typist, takesText := m.focused().(dialog.Typist)
	return typist, takesText
}

func (m *Model) press(key tea.KeyPressMsg) {
	switch key.String() {
	case "ctrl+c":
		m.later(tea.Quit)
		return
	case "ctrl+z":
		m.later(tea.Suspend)
		return
	}
	if m.isEarly(key) {
		m.early = append(m.early, key)
		return
	}
	m.notice, m.pressed = nil, key
	request, bound := widget.Press(m.bindings(), key)
	_, takesText := m.typist()
	// No binding is outside ASCII, so such a key can only be the start of a sentence.
	startsSentence := key.Text != "" && (key.Code > unicode.MaxASCII || m.start != nil && m.cover() == m.start)
	if bound {
		m.grant(request)
	} else if takesText || startsSentence {
		m.write(key)
	}
}

// isEarly reports whether a key must wait for the first sentence, which is still being parsed.
// In a lesson keys do not wait, or one that is held down would run past the page's first note.
func (m *Model) isEarly(key tea.KeyPressMsg) bool {
	if m.start == nil || m.goal.place != firstStep || m.course != nil || m.typing != nil || len(m.dialogs) > 0 {
		return false
	}
	return slices.ContainsFunc(slices.Concat(m.stepKeys(), m.paneKeys(), m.inquiryKeys()), func(b widget.Binding) bool {
		return slices.Contains(b.Keys(), key.String())
	})
}

// pressEarly answers the keys that waited for the sentence, unless the user has gone on to something else.
func (m *Model) pressEarly(work) {
	keys := m.early
	if m.early = nil; m.typing == nil && len(m.dialogs) == 0 {
		for _, key := range keys {
			m.press(key)
		}
	}
}

// write hands over a key or pasted text, and opens the sentence line if nothing else takes text.
func (m *Model) write(text tea.Msg) {
	typist, takesText := m.typist()
	if !takesText {
		m.playing, m.typing, typist = false, m.sentenceLine, m.sentenceLine
	}
	typist.Edit(text)
}

func (m *Model) submit() {
	text := m.typing.Value()
	if m.typing == m.sentenceLine {
		m.openSentence(text)
		return
	}
	if m.typing, m.query = nil, strings.TrimSpace(text); m.query != "" && m.scene != nil {
		m.searchLine.Remember(text)
		m.find(explain.Forward)
	}
}

// back undoes the innermost thing that can be left.
func (m *Model) back() {
	switch {
	case len(m.dialogs) > 0:
		m.grant(dialog.Close{})
	case m.parsing.running() || m.asking.running():
		m.parsing.stop()
		m.asking.stop()
		m.goal = m.work.goal
		m.say("Cancelled.")
	case m.scene == nil:
	case m.start != nil:
		m.start = nil
	case m.playing:
		m.playing = false
	case len(m.marked()) > 0:
		m.scene = m.scene.Marking(nil)
	case m.zoomed:
		m.zoomed = false
	default:
		m.goTo(m.scene.At)
	}
}

func (m *Model) serves(pane int) bool {
	return pane < len(m.panes) && m.panes[pane].Serves(m.work.engine)
}

func (m *Model) choosePane(pane int) {
	if !m.serves(pane) {
		m.say("This grammar has no use for that pane.")
		return
	}
	m.focus, m.led = pane, -1
}

func (m *Model) cyclePane(by int) {
	for m.focus = (m.focus + by) % len(m.panes); !m.serves(m.focus); {
		m.focus = (m.focus + by) % len(m.panes)
	}
}

// pointAt gives the focus to the pane under the mouse.
func (m *Model) pointAt(mouse tea.Mouse) {
	for pane, area := range m.paneAreas {
		if image.Pt(mouse.X, mouse.Y).In(area) {
			m.focus = pane
		}
	}
}

func (m *Model) click(mouse tea.Mouse) {
	if mouse.Button == tea.MouseLeft {
		m.notice = nil
		m.pointAt(mouse)
		m.grant(m.screen.Click(image.Pt(mouse.X, mouse.Y)))
	}
}

func (m *Model) wheel(mouse tea.Mouse) {
	turn := map[tea.MouseButton]image.Point{
		tea.MouseWheelUp: {0, -1}, tea.MouseWheelDown: {0, 1}, tea.MouseWheelLeft: {-1, 0}, tea.MouseWheelRight: {1, 0},
	}[mouse.Button]
	if mouse.Mod.Contains(tea.ModShift) {
		turn.X, turn.Y = turn.Y, turn.X
	}
	m.pointAt(mouse)
	m.grant(m.focused().Move(turn.X, turn.Y))
}
