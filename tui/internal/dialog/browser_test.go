package dialog

import (
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"github.com/zhparse/zhparse/lex"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

func load(t *testing.T, name string) *lex.Language {
	t.Helper()
	language, err := lex.Load(lex.Options{Grammar: name})
	if err != nil {
		t.Fatal(err)
	}
	return language
}

func TestTheBrowserSearchesAsYouType(t *testing.T) {
	g := load(t, "starter").Grammar
	for query, want := range map[string]string{
		"mao":          "猫",
		"FISH":         "鱼",
		"adjunct-head": "daughters adjunct, head",
		"zzz":          "Nothing here matches.",
	} {
		d, c := Browser(g, draw.Look{}), draw.NewCanvas(120, 30)
		d.Model.(Typist).Edit(tea.PasteMsg{Content: query})
		d.Draw(c, true)
		if screen := ansi.Strip(c.Render(draw.NewTheme(draw.Look{}))); !strings.Contains(screen, want) ||
			strings.Contains(screen, "老师") {
			t.Errorf("%s should find just %s:\n%s", query, want, screen)
		}
	}
}

func TestEnterOnTheStartScreenAsksForTheFirstExample(t *testing.T) {
	request, _ := widget.Press(Start(load(t, "en").Grammar, nil).Keys(), tea.KeyPressMsg{Code: tea.KeyEnter})
	if want := Parse(Examples("en")[0][0]); request != want {
		t.Errorf("got %v, want %s", request, want)
	}
}
