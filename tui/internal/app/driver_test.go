package app

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"
	"unicode"
	"unicode/utf8"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/lex"
	"github.com/zhparse/zhparse/tui/internal/draw"
)

// patience is a bound on a hang, not on speed.
const patience = time.Minute

// A driver stands in for the terminal: keys go in, and the screen comes out.
type driver struct {
	testing.TB
	*Model
	messages chan tea.Msg
	quit     bool
}

var engines sync.Map

func engineFor(t testing.TB, name string) *analysis.Engine {
	t.Helper()
	if engine, loaded := engines.Load(name); loaded {
		return engine.(*analysis.Engine)
	}
	language, err := lex.Load(lex.Options{Grammar: name})
	if err != nil {
		t.Fatal(err)
	}
	engine := analysis.New(language, analysis.Settings{Limits: chart.Limits{Edges: 200_000, Beam: 60}, K: 2})
	engines.Store(name, engine)
	return engine
}

// explore opens a sentence in a window of 120x36.
func explore(t testing.TB, grammar, sentence string) *driver {
	t.Helper()
	return launch(t, Setup{Grammar: lex.Options{Grammar: grammar}, Sentence: sentence})
}

func launch(t testing.TB, setup Setup) *driver {
	t.Helper()
	setup.Engine, setup.Folder = engineFor(t, setup.Grammar.Grammar), cmp.Or(setup.Folder, t.TempDir())
	d := &driver{TB: t, Model: New(t.Context(), setup), messages: make(chan tea.Msg)}
	d.begin(d.Init())
	return d.resize(120, 36)
}

func (d *driver) begin(command tea.Cmd) {
	if command == nil {
		return
	}
	go func() {
		select {
		case d.messages <- command():
		case <-d.ctx.Done():
		}
	}()
}

// deliver gives the model one message, and does not wait for the work that it starts.
func (d *driver) deliver(msg tea.Msg) {
	switch msg := msg.(type) {
	case tea.BatchMsg:
		for _, command := range msg {
			d.begin(command)
		}
	case tea.QuitMsg:
		d.quit = true
	default:
		_, command := d.Update(msg)
		d.begin(command)
		d.View()
	}
}

func (d *driver) until(done func() bool) *driver {
	d.Helper()
	for timeout := time.After(patience); !done(); {
		select {
		case msg := <-d.messages:
			d.deliver(msg)
		case <-timeout:
			d.Fatalf("still waiting, with this on the screen:\n%s", d.text())
		}
	}
	return d
}

func (d *driver) send(msg tea.Msg) *driver {
	d.Helper()
	d.deliver(msg)
	return d.until(func() bool { return d.activity() == nil })
}

func (d *driver) resize(width, height int) *driver {
	return d.send(tea.WindowSizeMsg{Width: width, Height: height})
}

var namedKeys = map[string]tea.KeyPressMsg{
	"right": {Code: tea.KeyRight}, "left": {Code: tea.KeyLeft}, "up": {Code: tea.KeyUp}, "down": {Code: tea.KeyDown},
	"enter": {Code: tea.KeyEnter}, "esc": {Code: tea.KeyEscape}, "tab": {Code: tea.KeyTab},
	"space":  {Code: tea.KeySpace, Text: " "},
	"pgdown": {Code: tea.KeyPgDown}, "pgup": {Code: tea.KeyPgUp}, "backspace": {Code: tea.KeyBackspace},
	"shift+tab": {Code: tea.KeyTab, Mod: tea.ModShift}, "ctrl+c": {Code: 'c', Mod: tea.ModCtrl},
}

func keyNamed(name string) tea.KeyPressMsg {
	if key, named := namedKeys[name]; named {
		return key
	}
	r, _ := utf8.DecodeRuneInString(name)
	return tea.KeyPressMsg{Code: unicode.ToLower(r), Text: name}
}

// keys presses keys that are named with spaces between them.
func (d *driver) keys(names string) *driver {
	d.Helper()
	for name := range strings.FieldsSeq(names) {
		d.send(keyNamed(name))
	}
	return d
}

func (d *driver) typeIn(text string) *driver {
	for _, r := range text {
		d.send(keyNamed(string(r)))
	}
	return d
}

// clickOn clicks the first place where some text stands.
func (d *driver) clickOn(text string) *driver {
	d.Helper()
	for y, line := range strings.Split(d.text(), "\n") {
		if before, _, found := strings.Cut(line, text); found {
			return d.send(tea.MouseClickMsg{X: draw.Width(before), Y: y, Button: tea.MouseLeft})
		}
	}
	d.Fatalf("%q is not on the screen:\n%s", text, d.text())
	return d
}

func (d *driver) text() string { return ansi.Strip(d.View().Content) }

// shows checks that the screen matches every pattern.
func (d *driver) shows(patterns ...string) *driver { d.Helper(); return d.check(true, patterns) }

// hides checks that the screen matches no pattern.
func (d *driver) hides(patterns ...string) *driver { d.Helper(); return d.check(false, patterns) }

func (d *driver) check(want bool, patterns []string) *driver {
	d.Helper()
	for _, pattern := range patterns {
		if regexp.MustCompile(pattern).MatchString(d.text()) != want {
			d.Fatalf("want a match of %q: %t, on the screen:\n%s", pattern, want, d.text())
		}
	}
	return d
}

// step reads the status line.
func (d *driver) step() (at, total int) {
	d.Helper()
	match := regexp.MustCompile(`(?m)^ step (\d+)/(\d+)`).FindStringSubmatch(d.text())
	if match == nil {
		d.Fatalf("no status line on the screen:\n%s", d.text())
	}
	at, _ = strconv.Atoi(match[1])
	total, _ = strconv.Atoi(match[2])
	return at, total
}

// isAt checks the step, counted from 1, or back from 0 for the last.
func (d *driver) isAt(step int) *driver {
	d.Helper()
	if _, total := d.step(); step <= 0 {
		step += total
	}
	return d.shows(fmt.Sprintf(`(?m)^ step %d/`, step))
}

// isSound checks that the screen fits its window, and that only styles are escaped in it.
func (d *driver) isSound() *driver {
	d.Helper()
	lines := strings.Split(styles.ReplaceAllString(d.View().Content, ""), "\n")
	if len(lines) > max(1, d.size.Y) {
		d.Fatalf("%d rows in a window of %v", len(lines), d.size)
	}
	for _, line := range lines {
		if ansi.StringWidth(line) > d.size.X || strings.ContainsFunc(line, unicode.IsControl) {
			d.Fatalf("in a window of %v: %q", d.size, line)
		}
	}
	return d
}

var styles = regexp.MustCompile("\x1b\\[[0-9;]*m")
