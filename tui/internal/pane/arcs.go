package pane

import (
	"cmp"
	"image"
	"slices"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// arcs draws the sentence with its empty NPs in place, and under it an arrow from each to its antecedent.
type arcs struct {
	widget.Viewport
}

// A token is a word or an empty NP of that sentence.
type token struct {
	word   *chart.Tree
	empty  *bind.Empty
	text   string
	gloss  string
	offset int
	area   image.Rectangle
}

// An arrow runs from the column of an empty NP to that of its antecedent.
type arrow struct {
	empty          *bind.Empty
	from, to, lane int
}

func (a arrow) length() int { return max(a.from-a.to, a.to-a.from) }

func (a arrow) span() (left, right int) { return min(a.from, a.to), max(a.from, a.to) }

// tokensOf sets the words and the empty NPs in a row, each as wide as its gloss.
func tokensOf(s *scene.Scene) []token {
	var tokens []token
	for _, empty := range s.Trace.Reading.Bindings().Empties {
		if s.Trace.EmptyAt(empty, s.At) != "" {
			tokens = append(tokens, token{empty: empty, text: empty.ID(), offset: empty.Offset})
		}
	}
	// Between two words, the first one's object comes before the second one's subject.
	slices.SortStableFunc(tokens, func(a, b token) int {
		return cmp.Compare(a.empty.Predicate.Edge.From, b.empty.Predicate.Edge.From)
	})
	for _, word := range scene.Words(s.Trace.Reading) {
		gloss := draw.Fit(s.Trace.Gloss(word.Edge), scene.LongestGloss)
		tokens = append(tokens, token{word: word, text: word.Word.Form, gloss: gloss, offset: word.Word.Start})
	}
	slices.SortStableFunc(tokens, func(a, b token) int { return a.offset - b.offset })
	x := 0
	for i := range tokens {
		t := &tokens[i]
		t.area = draw.Area(x, 0, draw.Width(t.text), 1)
		x += max(t.area.Dx(), draw.Width(t.gloss)) + 1
	}
	return tokens
}

// arrowsOf puts each arrow in the highest lane that is clear of the shorter ones.
func arrowsOf(s *scene.Scene, tokens []token) (arrows []arrow, lanes int) {
	for _, from := range tokens {
		if from.empty == nil || s.Trace.EmptyAt(from.empty, s.At) != explain.Bind {
			continue
		}
		filler := from.empty.BoundTo
		at := slices.IndexFunc(tokens, func(t token) bool {
			return t.empty == filler.Empty && (t.empty != nil || t.word == cmp.Or(filler.Word, filler.Phrase.Head()))
		})
		if at >= 0 {
			to := tokens[at].area
			arrows = append(arrows, arrow{empty: from.empty, from: from.area.Min.X, to: to.Min.X + (to.Dx()-1)/2})
		}
	}
	slices.SortStableFunc(arrows, func(a, b arrow) int { return a.length() - b.length() })
	separate(arrows)
	for i := range arrows {
		left, right := arrows[i].span()
		for _, other := range arrows[:i] {
			if l, r := other.span(); l <= right && left <= r {
				arrows[i].lane = max(arrows[i].lane, other.lane+1)
			}
		}
		lanes = max(lanes, arrows[i].lane+1)
	}
	return arrows, lanes
}

// separate gives the arrows into and out of one empty NP a column each. The
// shorter takes the side that it runs to, so the two do not cross.
func separate(arrows []arrow) {
	for i := range arrows {
		out, moved := &arrows[i], false
		for j := range arrows {
			in := &arrows[j]
			switch {
			case in.empty.BoundTo.Empty != out.empty || moved:
			case j < i && in.from > in.to, j > i && out.to < out.from:
				in.to++
			default:
				out.from, moved = out.from+1, true
			}
		}
	}
}

// draw lights one empty NP, and returns the rows that it took.
func (a *arcs) draw(c draw.Canvas, s *scene.Scene, current *bind.Empty) (int, draw.Sides) {
	tokens, top := tokensOf(s), 0
	if slices.ContainsFunc(tokens, func(t token) bool { return t.gloss != "" }) {
		top = 1 // the glosses stand over the words, since the arrows are under them
	}
	arrows, lanes := arrowsOf(s, tokens)
	extent, focus := image.Pt(0, min(c.H, top+2+lanes)), image.Rectangle{}
	for _, t := range tokens {
		if extent.X = max(t.area.Max.X, t.area.Min.X+draw.Width(t.gloss)); t.empty != nil && t.empty == current {
			focus = t.area
		}
	}
	c, hidden := a.Open(c, extent, focus)
	c = c.Scrolled(0, -top)
	style := func(empty *bind.Empty) draw.Style {
		if empty == current {
			return draw.New
		}
		return draw.Tag
	}
	for _, t := range tokens {
		if t.empty == nil {
			c.Put(t.area.Min.X, -1, draw.Faint, t.gloss)
			c.Put(t.area.Min.X, 0, draw.Strong, t.text)
			continue
		}
		c.Put(t.area.Min.X, 0, style(t.empty), t.text)
		if state := s.Trace.EmptyAt(t.empty, s.At); state == explain.Insert || state == explain.Raise {
			c.Put(t.area.Min.X, 1, draw.Used, " ?")
		}
	}
	for _, arrow := range arrows {
		y := 2 + arrow.lane
		c.Wire(style(arrow.empty), image.Pt(arrow.from, 1), image.Pt(arrow.from, y),
			image.Pt(arrow.to, y), image.Pt(arrow.to, 1))
		c.Join(arrow.from, 1, style(arrow.empty), draw.Up)
		c.Put(arrow.to, 1, style(arrow.empty), "▲")
	}
	return extent.Y, hidden
}
