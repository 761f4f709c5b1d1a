package matrix

import (
	"image"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Kind says what a Piece is.
type Kind uint8

// The kinds of piece.
const (
	Extent  Kind = iota // no ink: the area of a value, with its tag
	Feature             // the name of a row
	Type                // at the top of a matrix
	Text                // an atom or an abbreviation
	Gloss
	Tag
	Punctuation
	LeftBracket
	RightBracket
	LeftAngle
	RightAngle
)

// A Piece is one thing to ink.
type Piece struct {
	Kind  Kind
	Area  image.Rectangle
	Text  string
	Value *Value // that it belongs to
}

// Metrics are a medium's measures, in its own unit.
type Metrics struct {
	Width   func(kind Kind, text string) int // of a piece; brackets and angles have no text
	Line    int                              // the height of a line of text
	Space   int
	Padding int // above and below the rows of a matrix

	// Centred sets things level with the middle of a tall neighbour, as print does, and not with its top.
	Centred bool
}

// Ellipsis stands for what is not shown.
const Ellipsis = "…"

// Size measures a value.
func (m *Metrics) Size(v *Value) image.Point { return (&layout{Metrics: m}).value(v) }

// Lay places a value's pieces, from the origin and in reading order, and returns its size too.
func (m *Metrics) Lay(v *Value) ([]Piece, image.Point) {
	l := &layout{Metrics: m, inking: true}
	size := l.value(v)
	return l.pieces, size
}

// A layout makes each part at the origin, and then shifts its pieces into place.
type layout struct {
	*Metrics
	inking bool
	pieces []Piece
}

func (l *layout) piece(kind Kind, v *Value, text string, at image.Point, height int) image.Point {
	size := image.Pt(l.Width(kind, text), height)
	if l.inking {
		l.pieces = append(l.pieces, Piece{kind, image.Rectangle{Min: at, Max: at.Add(size)}, text, v})
	}
	return size
}

// shift moves the pieces from one on.
func (l *layout) shift(from int, by image.Point) {
	for i := from; i < len(l.pieces); i++ {
		l.pieces[i].Area = l.pieces[i].Area.Add(by)
	}
}

// A run sets parts side by side.
type run struct {
	*layout
	start, next int // its first piece, and the first that is not yet placed
	size        image.Point
}

func (l *layout) run() run { return run{layout: l, start: len(l.pieces), next: len(l.pieces)} }

// add takes in the part that was last made, after a gap unless it is the first.
func (r *run) add(gap int, part image.Point) {
	if r.size.X == 0 {
		gap = 0
	}
	at := image.Pt(r.size.X+gap, 0)
	if r.Centred {
		lower := max(0, part.Y-r.size.Y) / 2
		r.shift(r.start, image.Pt(0, lower))
		at.Y = max(0, r.size.Y-part.Y)/2 - lower
	}
	r.shift(r.next, at)
	r.size, r.next = image.Pt(at.X+part.X, max(r.size.Y, part.Y)), len(r.pieces)
}

func (r *run) text(gap int, kind Kind, v *Value, text string) {
	if text != "" {
		r.add(gap, r.piece(kind, v, text, image.Point{}, r.Line))
	}
}

func (l *layout) value(v *Value) image.Point {
	extent := len(l.pieces)
	if l.inking {
		l.pieces = append(l.pieces, Piece{Kind: Extent, Value: v})
	}
	r := l.run()
	r.text(0, Tag, v, v.Tag)
	gap := l.Space
	initial, _ := utf8.DecodeRuneInString(v.Text)
	if Numbered(v.Tag) && (v.Shape >= Matrix || v.Shape == Abbreviation && unicode.IsUpper(initial)) { // as in [1]NP
		gap /= 2
	}
	switch v.Shape {
	case Matrix:
		r.add(gap, l.matrix(v))
	case List:
		r.add(gap, l.list(v))
		if v.Tail != nil && v.Tail.Tag != "" {
			r.text(l.Space/2, Punctuation, v, "⊕")
			r.add(l.Space/2, l.value(v.Tail))
		}
	default:
		r.text(gap, Text, v, v.Text)
		r.text(l.Space, Gloss, v, v.Gloss)
		for _, index := range v.Parts {
			r.text(0, Punctuation, v, ":")
			r.add(l.Space/2, l.value(index))
		}
	}
	if r.size.Y = max(r.size.Y, l.Line); l.inking {
		l.pieces[extent].Area.Max = r.size
	}
	return r.size
}

func (l *layout) list(v *Value) image.Point {
	start, size, r := len(l.pieces), image.Pt(l.Space, 0), l.run()
	for i, element := range v.Parts {
		r.add(l.Space, l.value(element))
		switch {
		case i < len(v.Parts)-1:
			if r.text(0, Punctuation, v, ","); v.Stacked {
				size, r = r.under(size), l.run()
			}
		case v.Tail != nil && v.Tail.Tag == "":
			r.text(0, Punctuation, v, ", "+Ellipsis)
		}
	}
	r.size.Y = max(r.size.Y, l.Line)
	return l.enclose(v, LeftAngle, RightAngle, start, r.under(size))
}

// under moves a run below others of a size, and returns the size of them all.
func (r *run) under(size image.Point) image.Point {
	r.shift(r.start, image.Pt(0, size.Y))
	return image.Pt(max(size.X, r.size.X), size.Y+r.size.Y)
}

func (l *layout) enclose(v *Value, left, right Kind, start int, inside image.Point) image.Point {
	l.shift(start, image.Pt(l.Width(left, ""), 0))
	x := l.piece(left, v, "", image.Point{}, inside.Y).X + inside.X
	return image.Pt(x+l.piece(right, v, "", image.Pt(x, 0), inside.Y).X, inside.Y)
}

func (l *layout) matrix(v *Value) image.Point {
	start, column := len(l.pieces), 0
	for _, row := range v.Parts {
		if !strings.Contains(row.Feature, "|") { // a long path would push all the other values away
			column = max(column, l.Width(Feature, row.Feature))
		}
	}
	size := image.Pt(0, l.Padding)
	// The ellipsis takes no line of its own: it follows the type, or else the last row.
	more := v.More
	if v.Text != "" || len(v.Parts) == 0 {
		r := l.run()
		if r.text(0, Type, v, v.Text); more {
			r.text(l.Space, Punctuation, v, Ellipsis)
		}
		r.size, more = image.Pt(max(r.size.X, l.Space), l.Line), false
		size = r.under(size)
	}
	for i, row := range v.Parts {
		r := l.run()
		r.text(0, Feature, row, row.Feature)
		r.add(max(0, column-r.size.X)+l.Space, l.value(row))
		if more && i == len(v.Parts)-1 {
			r.text(l.Space, Punctuation, v, Ellipsis)
		}
		size = r.under(size)
	}
	return l.enclose(v, LeftBracket, RightBracket, start, size.Add(image.Pt(0, l.Padding)))
}
