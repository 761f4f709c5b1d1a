package app

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/dialog"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// pageRows is how far the page keys move.
const pageRows = 10

func (m *Model) stepKeys() []widget.Binding {
	return []widget.Binding{
		widget.Bind("right l space", "next step", m.stepForward).Hinted("step"),
		widget.Bind("left h", "previous step", func() { m.goTo(m.scene.At - 1) }).Hinted("back"),
		widget.Bind("g home", "first step", func() { m.goTo(0) }),
		widget.Bind("G end", "last step", func() { m.goTo(m.scene.Trace.Len()) }),
		widget.Bind("p", "play, or pause", m.togglePlay).Hinted("play"),
		widget.Bind("d", "depth: principles, all edges, all attempts, phrases", m.nextDepth).Hinted("depth"),
		widget.Bind("]", "next reading", func() { m.turnReading(1) }).Hinted("reading"),
		widget.Bind("[", "previous reading", func() { m.turnReading(-1) }),
		widget.Bind("y", "choose a reading by questions", m.chooseReading),
	}
}

func (m *Model) paneKeys() []widget.Binding {
	view := widget.Bind("v", "next view of the pane", func() { m.panes[m.focus].NextView() })
	if len(m.panes[m.focus].Names) > 1 {
		view = view.Hinted("view")
	}
	choose := widget.Bind("1 2 3 4 5", "go to a pane", func() { m.choosePane(int(m.pressed.Code - '1')) })
	choose.SetHelp("1-5", choose.Help().Desc)
	return []widget.Binding{
		widget.Bind("tab", "next pane", func() { m.cyclePane(1) }).Hinted("pane"),
		widget.Bind("shift+tab", "previous pane", func() { m.cyclePane(len(m.panes) - 1) }),
		choose,
		view,
		widget.Bind("z", "zoom the pane", func() { m.zoomed = !m.zoomed }),
	}
}

// moveKeys leaves out the letters where they are text.
func (m *Model) moveKeys(letters bool) []widget.Binding {
	move := func(keys, letter, help string, dx, dy int) widget.Binding {
		if letters {
			keys += " " + letter
		}
		return widget.Ask(keys, help, func() tea.Msg { return m.focused().Move(dx, dy) })
	}
	return []widget.Binding{
		move("down", "j", "next edge or row", 0, 1),
		move("up", "k", "previous edge or row", 0, -1),
		move("pgdown", "", "move down a page", 0, pageRows),
		move("pgup", "", "move up a page", 0, -pageRows),
		move("shift+right", "L", "scroll right", 1, 0),
		move("shift+left", "H", "scroll left", -1, 0),
	}
}

func (m *Model) inquiryKeys() []widget.Binding {
	return []widget.Binding{
		widget.Ask("w", "why not? the nearest miss", m.whyNot).Hinted("why not"),
		widget.Ask("u", "unify arc by arc", m.enterUnification),
		widget.Bind("m", "mark the selected edge", m.mark),
		widget.Bind("t", "try rules on marked edges", m.tryRules),
		widget.Bind("M", "sentences with the same meaning", m.paraphrase),
		widget.Bind("=", "compare two readings", func() {
			m.compare(dialog.CompareWith{Rank: 0, Direction: 1})
		}),
		widget.Bind("V", "compare two grammars", func() { m.compareTheories(0) }),
	}
}

func (m *Model) debugKeys() []widget.Binding {
	return []widget.Binding{
		widget.Ask("b", "set or clear a breakpoint", func() tea.Msg { return dialog.Breakpoints(m.scene, m.breakpoints) }),
		widget.Bind("c", "continue to a breakpoint", func() { m.continueTo(explain.Forward) }),
		widget.Bind("C", "go back to a breakpoint", func() { m.continueTo(explain.Backward) }),
		widget.Bind("f", "find a step by its words", func() { m.typing = m.searchLine }),
		widget.Bind("n", "find the next", func() { m.find(explain.Forward) }),
		widget.Bind("N", "find the previous", func() { m.find(explain.Backward) }),
		widget.Bind("J enter", "jump to the step that built the edge", m.jumpToBuilder),
	}
}

func (m *Model) teachingKeys() []widget.Binding {
	return []widget.Binding{
		widget.Bind("s", "examples and lessons", m.showStart),
		widget.Bind(">", "next page of a lesson", func() { m.turnPage(1) }),
		widget.Bind("<", "previous page", func() { m.turnPage(-1) }),
		widget.Bind("a", "quiz on or off", func() { m.toggleQuiz(false) }),
		widget.Bind("E", "exercises: build the signs", func() { m.toggleQuiz(true) }),
		widget.Bind("e", "export LaTeX and SVG", m.export),
	}
}

func (m *Model) grammarKeys() []widget.Binding {
	return []widget.Binding{
		widget.Ask("r", "browse the grammar", func() tea.Msg {
			return dialog.Browser(m.work.engine.Language.Grammar, m.theme.Look)
		}),
		widget.Ask("T", "types: hierarchy and constraints", m.types),
		widget.Ask("x", "switch a principle off", func() tea.Msg {
			return dialog.Principles(m.work.engine.Language.Grammar, m.scene)
		}),
		widget.Ask("S", "change the grammar", m.grammars),
		widget.Bind("R", "reload now", m.reload),
		widget.Ask("!", "faults of a broken edit", m.faults),
	}
}

func (m *Model) generalKeys() []widget.Binding {
	look := m.theme.Look
	projector, ascii := look, look
	projector.Contrast, ascii.ASCII = !look.Contrast, !look.ASCII
	return []widget.Binding{
		widget.Bind("/", "type a new sentence", func() {
			m.playing, m.typing = false, m.sentenceLine
		}).Hinted("new sentence"),
		widget.Bind("P", "projector layout", func() { m.setLook(projector) }),
		widget.Bind("A", "ASCII borders", func() { m.setLook(ascii) }),
		widget.Bind("Z", "pinyin, zhuyin or neither", m.nextPhonetics),
		widget.Ask("i", "glossary", m.glossary).Hinted("terms"),
		widget.Ask("?", "help", m.help).Hinted("help"),
		widget.Bind("esc", "back, or cancel", m.back),
		widget.Bind("q", "quit", func() { m.later(tea.Quit) }).Hinted("quit"),
	}
}

func (m *Model) typingKeys() []widget.Binding {
	line := m.typing
	return []widget.Binding{
		widget.Bind("enter", "go", m.submit).Hinted("go"),
		widget.Bind("up", "an earlier line", func() { line.Recall(-1) }).Hinted("history"),
		widget.Bind("down", "a later line", func() { line.Recall(1) }),
		widget.Bind("esc", "cancel", func() {
			line.Clear()
			m.typing = nil
		}).Hinted("cancel"),
	}
}

// bindings lists the keys that work now, those that come first winning.
func (m *Model) bindings() []widget.Binding {
	back := widget.Bind("esc", "back", m.back).Hinted("back")
	switch _, takesText := m.typist(); {
	case m.typing != nil:
		return m.typingKeys()
	case takesText:
		return slices.Concat(m.focused().Keys(), m.moveKeys(false), []widget.Binding{back})
	case len(m.dialogs) > 0:
		return slices.Concat(m.focused().Keys(), m.moveKeys(true), []widget.Binding{back}, m.generalKeys())
	case m.start != nil:
		return slices.Concat(m.focused().Keys(), m.moveKeys(true), m.grammarKeys(), m.generalKeys())
	}
	var urgent []widget.Binding
	if len(m.quiz.pending) > 0 {
		urgent = m.questionKeys()
	} else if len(m.scene.Step.Folded) > 0 && !m.scene.Chosen {
		urgent = []widget.Binding{widget.Bind("enter", "open the folded failures", m.unfold).Hinted("open")}
	}
	return slices.Concat(urgent, m.taskKeys(), m.stepKeys(), m.focused().Keys(), m.paneKeys(), m.moveKeys(true),
		m.inquiryKeys(), m.debugKeys(), m.teachingKeys(), m.grammarKeys(), m.generalKeys())
}

const helpTitle = "Help"

func (m *Model) helpGroups() []dialog.Group {
	groups := []dialog.Group{
		{Title: "Step", Bindings: m.stepKeys()},
		{Title: "General", Bindings: m.generalKeys()},
		{Title: "Panes", Bindings: append(m.paneKeys(), m.moveKeys(true)...)},
		{Title: "Ask", Bindings: m.inquiryKeys()},
		{Title: "Debug", Bindings: m.debugKeys()},
		{Title: "Teach", Bindings: m.teachingKeys()},
		{Title: "Grammar", Bindings: m.grammarKeys()},
	}
	for _, p := range m.panes {
		if keys := p.Keys(); len(keys) > 0 {
			groups = append(groups, dialog.Group{Title: "In " + p.Title, Bindings: keys})
		}
	}
	return groups
}

func (m *Model) help() tea.Msg {
	if len(m.dialogs) > 0 && m.dialogs[len(m.dialogs)-1].Title == helpTitle {
		return dialog.Close{}
	}
	return &dialog.Dialog{Title: helpTitle, Model: dialog.Help(m.helpGroups())}
}

func (m *Model) glossary() tea.Msg {
	if len(m.dialogs) > 0 && m.dialogs[len(m.dialogs)-1].Title == dialog.GlossaryTitle {
		return dialog.Close{}
	}
	var onStep []explain.Term
	if m.cover() == nil && len(m.quiz.pending) == 0 {
		onStep = m.scene.Trace.Uses(m.scene.At)
	}
	return dialog.Glossary(explain.Glossary(m.work.engine), onStep)
}
