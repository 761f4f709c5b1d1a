package tomlgrammar

import (
	"strings"
	"unicode"

	"github.com/zhparse/zhparse/core/grammar"
)

// WordLines are the lines of a lexicon that are not blank or a comment, kept as text until their words are needed.
type WordLines struct {
	blocks []grammar.Line
	lines  []wordLine
}

type wordLine struct {
	initial       rune
	block, offset int32
	number        int32 // from 0, in its block
}

// ShortWordLine is a little less than the bytes of a usual line of words. It sizes lists at once,
// since one that grew as it was filled would take five times the memory.
const ShortWordLine = 56

// Split finds the lines of the blocks that a Reader has put here. It must be called once, before any other method.
func (w *WordLines) Split() {
	size := 0
	for _, block := range w.blocks {
		size += len(block.Text)
	}
	w.lines = make([]wordLine, 0, size/ShortWordLine)
	for i := range w.blocks {
		w.split(i)
	}
}

func (w *WordLines) split(block int) {
	at := wordLine{block: int32(block)}
	for line := range strings.Lines(w.blocks[block].Text) {
		for _, at.initial = range line {
			if !unicode.IsSpace(at.initial) {
				break
			}
		}
		if at.initial != '#' && !unicode.IsSpace(at.initial) {
			w.lines = append(w.lines, at)
		}
		at.offset, at.number = at.offset+int32(len(line)), at.number+1
	}
}

// Len is the number of lines.
func (w *WordLines) Len() int { return len(w.lines) }

// Initial returns the first character of a line's form.
func (w *WordLines) Initial(line int) rune { return w.lines[line].initial }

// Form returns the first column of a line.
func (w *WordLines) Form(line int) string {
	form, _, _ := strings.Cut(w.line(line).Text, "|")
	return strings.TrimSpace(form)
}

func (w *WordLines) line(i int) grammar.Line {
	at := w.lines[i]
	line := w.blocks[at.block]
	line.Text, _, _ = strings.Cut(line.Text[at.offset:], "\n")
	line.Text, line.Source.Line = strings.TrimSpace(line.Text), line.Source.Line+int(at.number)
	return line
}

// Read reads some of the lines. Its error is grammar.Faults.
func (w *WordLines) Read(lines []int) ([]grammar.WordSpec, error) {
	var r Reader
	r.Spec.Words = make([]grammar.WordSpec, 0, len(lines))
	for _, i := range lines {
		line := w.line(i)
		r.word(line.Text, line.Source)
	}
	if r.Faults != nil {
		return nil, r.Faults
	}
	return r.Spec.Words, nil
}
