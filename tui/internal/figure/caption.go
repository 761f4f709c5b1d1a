package figure

import (
	"strings"

	"github.com/zhparse/zhparse/tui/internal/draw"
)

// A Caption stands over a sign.
type Caption struct {
	Name   draw.Line // its label and its words
	Pinyin string    // the first to go if there is no room
	Gloss  string
	Head   bool // its branch is thick
}

// leastName is the room that a gloss always leaves for a label and a character or two.
const leastName = 7

// line fits the caption to a width. A long phrase leaves up to two thirds of it to the gloss.
func (c Caption) line(width int) draw.Line {
	line, gloss := c.Name, quotedWithin(c.Gloss, width-min(c.Name.Width(), max(width/3, leastName)))
	if c.Pinyin != "" && line.Width()+1+draw.Width(c.Pinyin+gloss) <= width {
		line = line.Add(draw.Plain, " "+c.Pinyin)
	}
	return line.Fit(width-draw.Width(gloss)).Add(draw.Faint, gloss)
}

// quotedWithin returns a space and a gloss in quotation marks. To fit a width it drops whole words from the end.
func quotedWithin(gloss string, width int) string {
	if quoted := " '" + gloss + "'"; gloss != "" && draw.Width(quoted) <= width {
		return quoted
	}
	for words := strings.Fields(gloss); len(words) > 1; {
		words = words[:len(words)-1]
		kept := strings.TrimSuffix(strings.Join(words, " "), " …")
		if quoted := " '" + kept + "…'"; draw.Width(quoted) <= width {
			return quoted
		}
	}
	if gloss == "" || width < len(" 'abc~'") {
		return ""
	}
	return " '" + draw.Fit(gloss, width-len(" ''")) + "'"
}
