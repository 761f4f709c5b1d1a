package pane

import (
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/scene"
)

// narrowestBar fits a label of two letters between its ends, and a gap.
const narrowestBar = 5

// A ruler lays the reading's words along the top of the chart, and turns offsets of the input into columns.
type ruler struct {
	words              []rulerWord
	offsets, columns   []int // the places where an edge starts, and the end
	hasSound, hasGloss bool
}

type rulerWord struct {
	word               *chart.Word
	form, sound, gloss string
	x, width           int
}

// cuts lists the offsets at which the trace's words start.
func cuts(s *scene.Scene) []int {
	var offsets []int
	for _, word := range scene.Words(s.Trace.Reading) {
		offsets = append(offsets, word.Word.Start)
	}
	seen := make([]bool, s.Chart().Lattice.Last+1)
	for _, e := range s.Trace.Edges() {
		if !seen[e.From] && e.From < e.To {
			seen[e.From] = true
			start, _ := s.Chart().Span(e)
			offsets = append(offsets, start)
		}
	}
	slices.Sort(offsets)
	return slices.Compact(offsets)
}

// newRuler gives the words the most generous columns that fit a width, or else the narrowest, which then scroll.
func newRuler(s *scene.Scene, width int) *ruler {
	offsets, words := cuts(s), scene.Words(s.Trace.Reading)
	var r *ruler
	for _, room := range []struct{ least, gloss int }{{11, 20}, {9, 16}, {7, 12}, {6, 10}, {0, 0}} {
		if r = layRuler(s.Look, words, offsets, room.least, room.gloss); r.width() <= width {
			break
		}
	}
	return r
}

func layRuler(look draw.Look, words []*chart.Tree, offsets []int, least, glossWidth int) *ruler {
	r, x, end := &ruler{}, 0, 0
	for _, node := range words {
		word := node.Word
		w := rulerWord{word: word, form: word.Form, sound: scene.Over(word, look), x: x}
		w.gloss = scene.GlossWithin(word, glossWidth)
		from, _ := slices.BinarySearch(offsets, word.Start)
		to, _ := slices.BinarySearch(offsets, word.End)
		w.width = 1 + max(least, draw.Width(w.form), draw.Width(w.sound), draw.Width(w.gloss),
			draw.Width(node.Edge.Label)+2, (to-from)*narrowestBar-1)
		for i, offset := range offsets[from:to] {
			r.offsets, r.columns = append(r.offsets, offset), append(r.columns, x+i*w.width/(to-from))
		}
		r.hasSound, r.hasGloss = r.hasSound || w.sound != "", r.hasGloss || w.gloss != ""
		r.words, x, end = append(r.words, w), x+w.width, word.End
	}
	r.offsets, r.columns = append(r.offsets, end), append(r.columns, x)
	return r
}

func (r *ruler) width() int { return r.columns[len(r.columns)-1] - 1 }

// column returns where a span that starts at an offset is drawn from.
func (r *ruler) column(offset int) int {
	at, _ := slices.BinarySearch(r.offsets, offset)
	return r.columns[min(at, len(r.columns)-1)]
}

func (r *ruler) height() int {
	height := 1
	for _, has := range []bool{r.hasSound, r.hasGloss} {
		if has {
			height++
		}
	}
	return height
}

// draw paints the words, and lights those between two offsets.
func (r *ruler) draw(c draw.Canvas, start, end int) {
	for _, w := range r.words {
		y, style := 0, draw.Strong
		centre := func(style draw.Style, text string) {
			text = draw.Fit(text, w.width-1)
			c.Put(w.x+(w.width-1-draw.Width(text))/2, y, style, text)
			y++
		}
		if w.word.Start < end && start < w.word.End {
			style = draw.Accent
		}
		if r.hasSound {
			centre(draw.Plain, w.sound)
		}
		centre(style, w.form)
		if r.hasGloss {
			centre(draw.Faint, w.gloss)
		}
	}
}
