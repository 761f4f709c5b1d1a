package dialog

import (
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/draw"
)

// GlossaryTitle heads the glossary.
const GlossaryTitle = "Glossary"

// Glossary lists the terms that a step uses, and then all of them by topic.
func Glossary(terms, onStep []explain.Term) *Dialog {
	var lines []draw.Line
	topic := ""
	add := func(heading string, term explain.Term) {
		if heading != topic && lines != nil {
			lines = append(lines, nil)
		}
		if heading != topic {
			lines, topic = append(lines, draw.Text(draw.Accent, heading)), heading
		}
		lines = append(lines, draw.Text(draw.Strong, "  "+term.Name+": ").Add(draw.Plain, term.Means))
	}
	for _, term := range onStep {
		add("In this step", term)
	}
	for _, term := range terms {
		add(term.Topic, term)
	}
	return Text(GlossaryTitle, lines...)
}
