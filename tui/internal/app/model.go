// Package app is the explorer's root model. It owns the trace and the step,
// sends each key to whatever has the focus, and does what panes and dialogs ask.
package app

import (
	"context"
	"image"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/input/pinyin"
	"github.com/zhparse/zhparse/internal/workbench/lesson"
	"github.com/zhparse/zhparse/lex"
	"github.com/zhparse/zhparse/tui/internal/dialog"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/pane"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// A Setup is what the explorer starts from.
type Setup struct {
	Grammar  lex.Options
	Engine   *analysis.Engine // of that grammar
	Sentence string
	Lesson   *lesson.Lesson
	Look     draw.Look
	Folder   string // where handouts and the copies for tasks go
	Progress lesson.Progress
}

// A Model is the whole explorer. Only the goroutine that calls Update touches it.
// The panes are on show only if there is a scene, whose Trace is that of work.
type Model struct {
	ctx   context.Context
	setup Setup

	used  []lex.Options // the grammars that have been open
	goal  goal          // what has been asked for
	work  work          // the last goal that was reached
	scene *scene.Scene  // nil before the first sentence

	parsing, asking job
	watching        watching
	commands        []tea.Cmd // to be started when this update ends

	panes   []*pane.Pane
	focus   int
	led     int // the pane that the steps last led to, or -1; any other focus is the user's choice
	zoomed  bool
	start   *dialog.Dialog // on show in place of the panes, unless nil
	dialogs []*dialog.Dialog

	pressed                  tea.KeyPressMsg   // the key that is being answered
	early                    []tea.KeyPressMsg // meant for the sentence that is still being parsed
	sentenceLine, searchLine *widget.Input
	typing                   *widget.Input // one of those two, or nil
	notice                   draw.Line     // shown until the next key

	playing     bool
	beat        int // tells the present run of play from an earlier one
	breakpoints []explain.Breakpoint
	query       string
	quiz        quiz
	course      *course // nil outside a lesson

	size      image.Point
	theme     *draw.Theme
	screen    draw.Canvas             // as last drawn, which is what a click is aimed at
	paneAreas map[int]image.Rectangle // on that screen
}

// New returns an explorer. Its background work ends with ctx.
func New(ctx context.Context, setup Setup) *Model {
	m := &Model{
		ctx: ctx, setup: setup, used: []lex.Options{setup.Grammar},
		panes: pane.All(), theme: draw.NewTheme(setup.Look), screen: draw.NewCanvas(0, 0),
		sentenceLine: widget.NewInput("Sentence", "type any sentence; ↑ recalls an earlier one"),
		searchLine:   widget.NewInput("Find a step", "a word, a rule or any text"),
	}
	m.goal = goal{grammar: setup.Grammar, settings: setup.Engine.Settings}
	m.work = work{goal: m.goal, engine: setup.Engine}
	if setup.Look.Contrast {
		m.focus = pane.Structure
	}
	return m
}

// Init opens the first sentence, the lesson or the start screen.
func (m *Model) Init() tea.Cmd {
	m.later(tea.RequestBackgroundColor)
	m.start = m.startScreen()
	m.watchFiles()
	switch {
	case m.setup.Lesson != nil:
		m.openLesson(m.setup.Lesson)
	case m.setup.Sentence != "":
		m.openSentence(m.setup.Sentence)
	}
	if notices := m.work.engine.Language.Notices; len(notices) > 0 {
		m.say(strings.Join(notices, " "))
	}
	return m.flush()
}

// Update takes one event.
func (m *Model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.size = image.Pt(msg.Width, msg.Height)
	case tea.BackgroundColorMsg:
		look := m.theme.Look
		if look.Background = draw.Light; msg.IsDark() {
			look.Background = draw.Dark
		}
		m.setLook(look)
	case tea.KeyPressMsg:
		m.press(msg)
	case tea.PasteMsg:
		m.write(msg)
	case tea.MouseClickMsg:
		m.click(msg.Mouse())
	case tea.MouseWheelMsg:
		m.wheel(msg.Mouse())
	case finished:
		msg()
	}
	return m, m.flush()
}

// grant does what a pane or a dialog asks.
func (m *Model) grant(request tea.Msg) {
	switch request := request.(type) {
	case scene.Select:
		m.playing, m.scene = false, m.scene.Selecting(request.Tree)
	case scene.AskOrigin:
		m.grant(dialog.Origin(request.Row))
	case scene.Unify:
		m.grant(dialog.Unify(m.work.engine.Language.Grammar, request))
	case scene.ChooseVerbs:
		m.chooseVerbs(request.Combination)
	case scene.ChangeK:
		m.changeK(float64(request))
	case scene.SwitchCounting:
		m.switchCounting()
	case scene.Notice:
		m.say(string(request))
	case *dialog.Dialog:
		m.playing, m.dialogs = false, append(m.dialogs, request)
	case dialog.Close:
		m.dialogs = m.dialogs[:len(m.dialogs)-1]
	case dialog.Parse:
		m.openSentence(string(request))
	case dialog.Paraphrase:
		m.openParaphrase(string(request))
	case dialog.SwitchPrinciple:
		m.switchPrinciple(string(request))
	case dialog.UseGrammar:
		m.useGrammar(string(request))
	case *explain.Choice:
		m.narrow(request)
	case dialog.ToggleBreakpoint:
		m.toggleBreakpoint(request.Breakpoint)
	case dialog.CompareWith:
		m.compare(request)
	case *lesson.Lesson:
		m.openLesson(request)
	case error:
		m.notice = draw.Text(draw.Failed, "✗ ").Add(draw.Strong, request.Error())
	}
}

func (m *Model) say(text string) { m.notice = draw.Text(draw.Used, "▶ ").Add(draw.Strong, text) }

func (m *Model) setLook(look draw.Look) {
	if look.Contrast && !m.theme.Contrast {
		m.focus = pane.Structure
	}
	if m.theme = draw.NewTheme(look); m.scene != nil {
		m.scene = m.scene.In(look)
	}
}

func (m *Model) nextPhonetics() {
	look := m.theme.Look
	look.Phonetics = look.Phonetics.Next()
	m.setLook(look)
	m.say("Over the characters: " + pinyin.PhoneticsNames[look.Phonetics] + ".")
}
