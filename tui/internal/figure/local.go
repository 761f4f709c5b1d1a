package figure

import (
	"image"

	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
	"github.com/zhparse/zhparse/internal/explain/avm/stage"
	"github.com/zhparse/zhparse/tui/internal/draw"
)

const (
	gutter        = 2   // between daughters
	leastCaption  = 12  // a column is never narrower
	mostCaption   = 60  // nor wider, unless its matrix is
	usualWidth    = 28  // a matrix is centred as if it were this wide, so that it does not move as it grows
	motherReserve = 8   // rows that the daughters leave to a mother that has still to grow, in a tall pane
	spacious      = 100 // from this width, three signs can be shown in detail
	notesWidth    = 9   // for the words of a mark
)

// A local is a local tree in a room: the mother's caption and matrix, a row of branches, and the daughters'.
type local struct {
	room     image.Point
	captions []Caption
	growing  bool

	matrices []placed
	titles   []title
	stems    []int // the column of each sign's branch
	branchY  int
	extent   image.Point
}

type title struct {
	at   image.Point
	line draw.Line
}

// reserve is the height that is kept for the mother, so that the daughters stay put while she grows.
func (l *local) reserve() int {
	if !l.growing {
		return 0
	}
	return min(motherReserve, (l.room.Y-3)/2)
}

// measure returns the size of each sign, and of the row of daughters.
func measure(signs []*matrix.Value) (sizes []image.Point, row image.Point) {
	row.X = -gutter
	for i, sign := range signs {
		if sizes = append(sizes, sizeOf(sign)); i != stage.Mother {
			row = image.Pt(row.X+gutter+max(leastCaption, sizes[i].X), max(row.Y, sizes[i].Y))
		}
	}
	return sizes, row
}

// fitter returns a test for stage.Options. Only what the step is about may make the daughters so tall that they
// take rows from the mother's reserve.
func (l *local) fitter() func([]*matrix.Value, bool) bool {
	neededRows := 0
	return func(signs []*matrix.Value, needed bool) bool {
		sizes, row := measure(signs)
		mother := sizes[stage.Mother]
		if len(signs) == 1 {
			return mother.X <= l.room.X && mother.Y < l.room.Y
		}
		fits := max(mother.X, row.X) <= l.room.X && mother.Y+row.Y+3 <= l.room.Y
		if needed && fits {
			neededRows = row.Y
		}
		return fits && (row.Y <= neededRows || l.reserve()+row.Y+3 <= l.room.Y)
	}
}

func (l *local) arrange(signs []*matrix.Value) {
	sizes, row := measure(signs)
	mother := sizes[stage.Mother]
	l.extent = image.Pt(max(l.room.X, mother.X, row.X), mother.Y+1)
	l.matrices, l.titles, l.stems = make([]placed, len(signs)), make([]title, len(signs)), make([]int, len(signs))
	middle := l.extent.X / 2
	if len(signs) > 1 {
		l.branchY = 1 + max(mother.Y, min(l.reserve(), l.room.Y-3-row.Y))
		l.extent.Y = l.branchY + 2 + row.Y
		l.arrangeDaughters(signs, sizes, row)
	}
	// The mother's left side stays put for as long as she fits.
	x := max(0, min(middle-usualWidth/2, l.extent.X-mother.X-notesWidth))
	l.matrices[stage.Mother] = place(signs[stage.Mother], image.Pt(x, 1), 0)
	m := &l.matrices[stage.Mother]
	m.margin, l.stems[stage.Mother] = l.extent.X-m.area.Max.X, min(middle, m.area.Max.X-2)
	if len(signs) == 2 { // an only daughter stands straight below
		at := image.Pt(max(0, min(x, l.extent.X-sizes[1].X-notesWidth)), l.branchY+1)
		l.titles[1] = title{at, l.captions[1].line(l.extent.X - at.X)}
		l.matrices[1] = place(signs[1], at.Add(image.Pt(0, 1)), 0)
		l.matrices[1].margin = l.extent.X - l.matrices[1].area.Max.X
		l.stems[stage.Mother], l.stems[1] = max(x, at.X)+1, max(x, at.X)+1
	}
	line := l.captions[stage.Mother].line(l.room.X)
	l.titles[stage.Mother] = title{image.Pt(max(0, min(x, l.room.X-line.Width())), 0), line}
}

// arrangeDaughters makes the columns as even as their matrices allow, so that they seldom move.
func (l *local) arrangeDaughters(signs []*matrix.Value, sizes []image.Point, row image.Point) {
	widths, spare := make([]int, len(signs)), l.extent.X-row.X
	for i := 1; i < len(signs); i++ {
		widths[i] = max(leastCaption, sizes[i].X)
	}
	for ; spare > 0; spare-- {
		narrowest := 1
		for i := 2; i < len(signs); i++ {
			if widths[i] < widths[narrowest] {
				narrowest = i
			}
		}
		if widths[narrowest] >= mostCaption {
			break
		}
		widths[narrowest]++
	}
	x := spare / 2
	for i := 1; i < len(signs); i++ {
		line := l.captions[i].line(widths[i])
		left := x + max(0, min(widths[i]/2-usualWidth/2, widths[i]-max(line.Width(), sizes[i].X+notesWidth)))
		l.titles[i] = title{image.Pt(left, l.branchY+1), line}
		l.matrices[i] = place(signs[i], image.Pt(left, l.branchY+2), 0)
		l.matrices[i].margin, l.stems[i] = x+widths[i]-l.matrices[i].area.Max.X, left+min(line.Width(), leastCaption)/2
		x += widths[i] + gutter
	}
}

func (l *local) draw(c draw.Canvas, lit string) {
	for i, t := range l.titles {
		c.Line(t.at.X, t.at.Y, t.line)
		l.matrices[i].draw(c, lit)
	}
	if len(l.titles) > 1 {
		l.drawBranches(c)
	}
}

func (l *local) drawBranches(c draw.Canvas) {
	y, top, from := l.branchY, l.stems[stage.Mother], l.matrices[stage.Mother].area.Max.Y
	if from < y {
		c.Wire(draw.Plain, image.Pt(top, from), image.Pt(top, y))
	}
	c.Join(top, from, draw.Plain, draw.Up)
	for i := 1; i < len(l.stems); i++ {
		if x := l.stems[i]; x != top {
			c.Wire(draw.Plain, image.Pt(top, y), image.Pt(x, y))
		}
		c.Join(l.stems[i], y, draw.Plain, draw.Down)
	}
	for i := 1; i < len(l.stems); i++ {
		if l.captions[i].Head {
			l.thicken(c, l.stems[i])
		}
	}
}

// thicken redraws the branch from the mother to a daughter's stem.
func (l *local) thicken(c draw.Canvas, x int) {
	y, top, last := l.branchY, l.stems[stage.Mother], l.stems[len(l.stems)-1]
	end, fork := "┃", "┃"
	switch {
	case x == top && l.stems[1] < top:
		end = "┨"
	case x == top && last > top:
		end = "┠"
	case x < top && last > top:
		end, fork = "┏", "┹"
	case x < top:
		end, fork = "┏", "┛"
	case x > top && l.stems[1] < top:
		end, fork = "┓", "┺"
	case x > top:
		end, fork = "┓", "┗"
	}
	from := l.matrices[stage.Mother].area.Max.Y
	c.Fill(draw.Area(top, from, 1, y-from), draw.Strong, '┃')
	c.Fill(image.Rect(x, y, top, y+1), draw.Strong, '━')
	c.Put(top, y, draw.Strong, fork)
	c.Put(x, y, draw.Strong, end)
	for _, stem := range l.stems[1:] {
		if min(x, top) < stem && stem < max(x, top) {
			c.Put(stem, y, draw.Strong, "┯")
		}
	}
}
