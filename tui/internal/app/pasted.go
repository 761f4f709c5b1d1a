package app

import (
	"strings"

	"github.com/zhparse/zhparse/internal/input/pinyin"
	"github.com/zhparse/zhparse/tui/internal/draw"
)

// heading shows the sentence, and faintly what was set aside. Pinyin is followed by the characters that were chosen.
func (w work) heading() draw.Line {
	parts := w.sentence.Parts
	var line draw.Line
	if parts.Label != "" {
		line = line.Add(draw.Faint, parts.Label+" ")
	}
	line = line.Add(draw.Faint, parts.Mark)
	if characters := w.Trace.Reading.Characters(); characters != "" {
		line = line.Add(draw.Strong, characters).Add(draw.Plain, " ← "+parts.Sentence)
	} else {
		line = line.Add(draw.Strong, parts.Sentence)
	}
	if parts.Note != "" {
		line = line.Add(draw.Faint, "  ["+strings.ReplaceAll(parts.Note, "\t", " | ")+"]")
	}
	return line
}

func (m *Model) nextPhonetics() {
	look := m.theme.Look
	look.Phonetics = look.Phonetics.Next()
	m.setLook(look)
	m.say("Over the characters: " + pinyin.PhoneticsNames[look.Phonetics] + ".")
}
