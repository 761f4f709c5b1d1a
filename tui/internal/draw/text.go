// Package draw is the explorer's paper and ink: styled lines, a grid of cells,
// and the one theme. All text reaches the terminal through a Canvas, which
// makes it harmless and knows its width.
package draw

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"github.com/zhparse/zhparse/internal/input/textfile"
)

// A Span is text in one style.
type Span struct {
	Text  string
	Style Style
}

// A Line is a row of spans.
type Line []Span

// Text returns a line of one span.
func Text(style Style, text string) Line { return Line{{text, style}} }

// Add returns the line with one more span.
func (l Line) Add(style Style, text string) Line { return append(l[:len(l):len(l)], Span{text, style}) }

// Join returns the line followed by another.
func (l Line) Join(rest Line) Line { return append(l[:len(l):len(l)], rest...) }

// Width is the number of cells that the line takes.
func (l Line) Width() int {
	width := 0
	for _, span := range l {
		width += Width(span.Text)
	}
	return width
}

func (l Line) String() string {
	var text strings.Builder
	for _, span := range l {
		text.WriteString(span.Text)
	}
	return text.String()
}

// Fit cuts the line to a width, with an ellipsis if anything is lost.
func (l Line) Fit(width int) Line {
	if l.Width() <= width {
		return l
	}
	var kept Line
	for _, span := range l {
		if Width(span.Text) >= width {
			return append(kept, Span{Fit(span.Text+"  ", width), span.Style})
		}
		kept, width = append(kept, span), width-Width(span.Text)
	}
	return kept
}

// Width is the number of cells that text takes.
func Width(text string) int {
	width := 0
	for _, r := range text {
		_, cells := glyph(r)
		width += cells
	}
	return width
}

// Fit cuts text to a width, with an ellipsis if anything is lost.
func Fit(text string, width int) string {
	if Width(text) <= width {
		return text
	}
	used := 0
	for i, r := range text {
		_, cells := glyph(r)
		if used += cells; used >= width && width > 0 {
			return text[:i] + "…"
		}
	}
	return ""
}

// Pad fills text out to a width with spaces.
func Pad(text string, width int) string {
	return text + strings.Repeat(" ", max(0, width-Width(text)))
}

// glyph returns what is shown for a character, and its width. It drops (as 0)
// the joiners and modifiers whose width terminals disagree about.
func glyph(r rune) (shown rune, cells int) {
	switch {
	case r >= ' ' && r <= '~', r >= '─' && r <= '▟', r >= '⎡' && r <= '⎦', r == '…': // most of a screen
		return r, 1
	case r == '\u00a0': // a space at which lines do not wrap
		return ' ', 1
	case r >= '一' && r <= '鿿':
		return r, 2
	case unicode.Is(unicode.Regional_Indicator, r):
		return unicode.ReplacementChar, 1
	}
	shown, _ = utf8.DecodeRuneInString(textfile.Printable(string(r)))
	isSkinTone := shown >= 0x1F3FB && shown <= 0x1F3FF
	if isSkinTone || unicode.In(shown, unicode.Cf, unicode.Variation_Selector, unicode.Me) {
		return 0, 0
	}
	return shown, ansi.StringWidthWc(string(shown))
}

// Columns lines up rows of cells.
func Columns(table [][]Span) []Line {
	var widths []int
	for _, row := range table {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], Width(cell.Text))
		}
	}
	lines := make([]Line, len(table))
	for y, row := range table {
		for i, cell := range row {
			if i < len(row)-1 && widths[i] > 0 {
				cell.Text = Pad(cell.Text, widths[i]+2)
			}
			lines[y] = append(lines[y], cell)
		}
	}
	return lines
}
