package draw

import (
	"image/color"
	"strings"

	"charm.land/lipgloss/v2"

	"github.com/zhparse/zhparse/internal/input/pinyin"
)

// A Style says what a piece of text is. The theme says how that looks.
type Style uint8

// The styles.
const (
	Plain   Style = iota
	Strong        // words and titles
	Faint         // glosses, guides and hints
	Border        // frames and branches
	Accent        // keys, categories, and whatever has the focus
	Feature       // the name of a feature or a role
	Value         // a type
	Tag           // a coreference tag, a variable or an empty NP
	New           // what this step made
	Used          // what this step made it from
	Failed        // a clash or an error
	styleCount

	// Cursor is added to another style on the selected row or edge.
	Cursor Style = 1 << 4
)

// A Background is what is known of the terminal's own colour.
type Background uint8

// The backgrounds. Until a terminal answers, only its own sixteen colours are safe.
const (
	Unknown Background = iota
	Dark
	Light
)

// A Look is the choices that make a Theme.
type Look struct {
	Background Background
	Contrast   bool // for a projector: nothing is faint
	ASCII      bool // for terminals that draw box characters double width
	Phonetics  pinyin.Phonetics
}

type ink struct {
	colours [3]string // by Background; empty for the terminal's own
	bold    bool
}

var inks = [styleCount]ink{
	Strong:  {bold: true},
	Faint:   {colours: [3]string{"", "247", "241"}},
	Border:  {colours: [3]string{"", "242", "246"}},
	Accent:  {colours: [3]string{"6", "75", "25"}, bold: true},
	Feature: {colours: [3]string{"6", "110", "24"}},
	Value:   {bold: true},
	Tag:     {colours: [3]string{"5", "213", "127"}, bold: true},
	New:     {colours: [3]string{"2", "84", "28"}, bold: true},
	Used:    {colours: [3]string{"3", "221", "130"}, bold: true},
	Failed:  {colours: [3]string{"1", "203", "160"}, bold: true},
}

// A Theme holds the escape sequence that starts each style.
type Theme struct {
	Look
	starts [2 * Cursor]string
}

// NewTheme works out every style once, since a frame has thousands of spans.
func NewTheme(look Look) *Theme {
	theme := &Theme{Look: look}
	for style := range styleCount {
		base := look.style(style)
		theme.starts[style] = opening(base)
		selected := lipgloss.NewStyle().Foreground(look.colour(Accent)).Bold(base.GetBold()).Reverse(true)
		theme.starts[style|Cursor] = opening(selected)
	}
	for _, style := range []Style{New, Used, Failed} {
		theme.starts[style|Cursor] = opening(look.style(style).Reverse(true))
	}
	return theme
}

func (l Look) style(style Style) lipgloss.Style {
	quiet := style == Faint || style == Border
	if l.Contrast && quiet {
		return lipgloss.NewStyle()
	}
	return lipgloss.NewStyle().Foreground(l.colour(style)).
		Bold(inks[style].bold || l.Contrast).Faint(quiet && l.Background == Unknown)
}

func (l Look) colour(style Style) color.Color {
	if name := inks[style].colours[l.Background]; name != "" {
		return lipgloss.Color(name)
	}
	return lipgloss.NoColor{}
}

func opening(style lipgloss.Style) string {
	const probe = "x"
	start, _, _ := strings.Cut(style.Render(probe), probe)
	return start
}

// plainGlyphs pairs the explorer's symbols with ASCII of the same width.
// A tick must not become a star, which to a linguist means the opposite.
var plainGlyphs = func() map[rune]rune {
	groups := map[rune]string{
		'-': "─╌·–—╴╶", '=': "━═", '|': "│┃╎╵╷⎢⎥",
		'+': "╭╮╰╯┌┐└┘├┤┬┴┼⊕✓",
		'#': "┣┫▇┏┓┗┛┹┺┯┨┠", '[': "╞", ']': "╡",
		'/': "⎡⎦", '\\': "⎣⎤",
		'>': "→▸▶›⟩", '<': "←◂◀‹⟨", '^': "↑▴▲", 'v': "↓▾▼",
		'*': "●•◆", 'o': "○", 'x': "✗×", '~': "…", '0': "∅", '!': "≠",
	}
	glyphs := map[rune]rune{}
	for plain, symbols := range groups {
		for _, symbol := range symbols {
			glyphs[symbol] = plain
		}
	}
	return glyphs
}()
