package app

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/internal/engine/analysis"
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

func (m *Model) drawHeader(c draw.Canvas) {
	g := m.work.engine.Language.Grammar
	left := draw.Text(draw.Accent, "zhparse").Add(draw.Faint, "  step through an HPSG parse")
	right := draw.Text(draw.Faint, g.Spec.Name)
	if len(g.SwitchedOff) > 0 {
		right = right.Add(draw.Used, " without "+strings.Join(g.SwitchedOff, ", "))
	}
	if m.start == nil {
		left, right = m.work.heading(), slices.Concat(m.outcome(), draw.Text(draw.Faint, " · "), right)
		if m.course != nil && m.course.onPage {
			left = left.Add(draw.Faint, "  "+m.course.page().Translation)
		}
	}
	right = right.Fit(c.W * 2 / 3)
	c.Line(0, 0, left.Fit(c.W-right.Width()-2))
	c.Line(c.W-right.Width(), 0, right)
}

func (m *Model) outcome() draw.Line {
	w := m.work
	mark := draw.Text(draw.New, analysis.Grammatical.Mark()+" ")
	switch verdict := w.sentence.Verdict; {
	case verdict == analysis.Ungrammatical,
		verdict == analysis.Undecided && w.Trace.Diagnosis().Verdict == analysis.Ungrammatical: // by its nearest miss
		return draw.Text(draw.Failed, analysis.Ungrammatical.Mark()+" ungrammatical").Add(draw.Faint, " (w)")
	case verdict == analysis.Undecided:
		return draw.Text(draw.Failed, w.verdict())
	case verdict == analysis.Doubtful:
		mark = draw.Text(draw.Used, verdict.Mark()+" doubtful").Add(draw.Faint, " (w) · ")
	}
	count := w.count.String()
	if digits := len(count); digits > 7 {
		count = fmt.Sprintf("%c.%ce%d", count[0], count[1], digits-1)
	}
	return mark.Add(draw.Accent, w.Trace.Reading.Trees[0].Edge.Label).Add(draw.Faint, " · ").
		Add(draw.Plain, fmt.Sprintf("reading %d/%s", w.rank+1, count))
}
