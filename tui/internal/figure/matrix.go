package figure

import (
	"image"

	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
	"github.com/zhparse/zhparse/tui/internal/draw"
)

// cells measures a matrix for the screen.
var cells = &matrix.Metrics{Line: 1, Space: 1, Width: func(kind matrix.Kind, text string) int {
	switch {
	case kind >= matrix.LeftBracket:
		return 1
	case kind == matrix.Tag && matrix.Numbered(text):
		return len(text) + 2
	}
	return draw.Width(text)
}}

// markWidth is the least room for a mark beside a matrix: a space and a symbol.
const markWidth = 2

var marks = [...]struct {
	symbol, word string
	style        draw.Style
}{
	matrix.Checked: {"✓", "as asked", draw.Used},
	matrix.Joined:  {"←", "joined", draw.New},
	matrix.New:     {"←", "new", draw.New},
	matrix.Clash:   {"✗", "clash", draw.Failed},
}

var pieceStyles = [...]draw.Style{
	matrix.Feature: draw.Feature, matrix.Type: draw.Accent, matrix.Text: draw.Value, matrix.Gloss: draw.Faint,
	matrix.Tag: draw.Tag, matrix.RightAngle: draw.Plain,
}

// isMarked reports whether a value or any part of it has a mark.
func isMarked(v *matrix.Value) bool {
	if v == nil {
		return false
	}
	for _, part := range v.Parts {
		if isMarked(part) {
			return true
		}
	}
	return v.Mark != matrix.Unmarked || isMarked(v.Tail)
}

// sizeOf measures a matrix with its marks.
func sizeOf(v *matrix.Value) image.Point {
	size := cells.Size(v)
	if isMarked(v) {
		size.X += markWidth
	}
	return size
}

// A placed matrix is ready to draw.
type placed struct {
	pieces []matrix.Piece
	area   image.Rectangle
	margin int // the room on its right, for marks
}

func place(v *matrix.Value, at image.Point, margin int) placed {
	pieces, size := cells.Lay(v)
	for i := range pieces {
		pieces[i].Area = pieces[i].Area.Add(at)
	}
	return placed{pieces, image.Rectangle{Min: at, Max: at.Add(size)}, margin}
}

// draw lights each occurrence of a tag, if one is given.
func (p placed) draw(c draw.Canvas, lit string) {
	marked := map[int]*matrix.Value{} // by row
	for _, piece := range p.pieces {
		at, v, style := piece.Area.Min, piece.Value, pieceStyles[piece.Kind]
		if v.Mark != matrix.Unmarked && piece.Kind != matrix.Punctuation {
			style = marks[v.Mark].style
		}
		switch piece.Kind {
		case matrix.Extent:
			if other := marked[at.Y]; v.Mark != matrix.Unmarked && (other == nil || v.Mark > other.Mark) {
				marked[at.Y] = v
			}
		case matrix.Tag:
			drawTag(c, at, style, piece.Text, piece.Text == lit)
		case matrix.LeftBracket:
			drawBracket(c, piece.Area, draw.Plain, "[", "⎡", "⎢", "⎣")
		case matrix.RightBracket:
			drawBracket(c, piece.Area, draw.Plain, "]", "⎤", "⎥", "⎦")
		case matrix.LeftAngle:
			c.Put(at.X, at.Y, style, "<")
		case matrix.RightAngle:
			if v.Stacked {
				at.Y = piece.Area.Max.Y - 1
			}
			c.Put(at.X, at.Y, style, ">")
		default:
			c.Put(at.X, at.Y, style, piece.Text)
		}
	}
	for y, v := range marked {
		mark := marks[v.Mark]
		text := " " + mark.symbol
		for _, words := range []string{mark.word, v.Note} {
			if longer := " " + mark.symbol + " " + words; words != "" && draw.Width(longer) <= p.margin {
				text = longer
			}
		}
		c.Put(p.area.Max.X, y, mark.style, text)
	}
}

// drawTag gives a lit tag other brackets too, for a terminal with no styles.
func drawTag(c draw.Canvas, at image.Point, style draw.Style, tag string, lit bool) {
	left, right := "[", "]"
	if lit {
		style, left, right = style|draw.Cursor, "{", "}"
	}
	if matrix.Numbered(tag) {
		tag = left + tag + right
	}
	c.Put(at.X, at.Y, style, tag)
}

func drawBracket(c draw.Canvas, area image.Rectangle, style draw.Style, alone, top, middle, bottom string) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		glyph := middle
		switch {
		case area.Dy() == 1:
			glyph = alone
		case y == area.Min.Y:
			glyph = top
		case y == area.Max.Y-1:
			glyph = bottom
		}
		c.Put(area.Min.X, y, style, glyph)
	}
}
