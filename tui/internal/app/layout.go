package app

import (
	"image"
	"slices"

	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/pane"
)

var (
	// smallest is the least window that can show anything of use.
	smallest = image.Pt(40, 12)
	// roomy is the least window that shows the panes together.
	roomy = image.Pt(100, 28)
)

// stageSize is the room, with its frame, in which the Structure pane shows a local tree at its ease.
var stageSize = image.Pt(80, 19)

// leastSide is the narrowest column of use beside it.
const leastSide = 36

func (m *Model) fits(size image.Point) bool { return m.size.X >= size.X && m.size.Y >= size.Y }

// tabbed reports whether the panes are shown one at a time.
func (m *Model) tabbed() bool { return m.zoomed || m.theme.Contrast || !m.fits(roomy) }

// layOut shares an area among the panes that the grammar has a use for. Those that draw over the
// words are at the top: the Chart and Bindings. Under them is Structure, with the others at its side.
func (m *Model) layOut(area image.Rectangle) map[int]image.Rectangle {
	if m.tabbed() {
		return map[int]image.Rectangle{m.focus: area}
	}
	// The window's height decides, so that the panes' tops stay put when the narration grows.
	usual := m.size.Y - 6
	top, bottom := area, area
	top.Max.Y = min(area.Min.Y+max(usual*38/100, min(usual/2, usual-stageSize.Y)), area.Max.Y-5)
	bottom.Min.Y = top.Max.Y
	areas := map[int]image.Rectangle{pane.Chart: top, pane.Structure: bottom}
	var side []int
	for i := pane.Structure + 1; i < len(m.panes); i++ {
		switch {
		case !m.serves(i):
		case i == pane.Bindings && !m.panes[i].Idle(m.scene):
			areas[pane.Chart], areas[i] = splitAt(top, top.Dx()*58/100)
		default:
			side = append(side, i)
		}
	}
	switch {
	case slices.ContainsFunc(side, m.needsRoom):
		var column image.Rectangle
		areas[pane.Structure], column = splitAt(bottom, min(max(stageSize.X, area.Dx()*6/10), area.Dx()-leastSide))
		m.shareColumn(areas, side, column)
	case len(side) > 0:
		bottom.Max.Y--
		areas[pane.Structure] = bottom
		for n, i := range side {
			width := area.Dx() / len(side)
			areas[i] = draw.Area(area.Min.X+n*width, bottom.Max.Y, width, 1)
		}
	}
	return areas
}

func splitAt(area image.Rectangle, width int) (left, right image.Rectangle) {
	left, right = area, area
	left.Max.X, right.Min.X = area.Min.X+width, area.Min.X+width
	return left, right
}

// needsRoom reports whether a pane has something to show, or has been chosen and must say that it has not.
func (m *Model) needsRoom(i int) bool { return i == m.focus || !m.panes[i].Idle(m.scene) }

// shareColumn gives an idle pane one row, for its title, and divides the rest. The pane in focus gets a double share.
func (m *Model) shareColumn(areas map[int]image.Rectangle, panes []int, column image.Rectangle) {
	shares, total, spare := map[int]int{}, 0, column.Dy()
	for _, i := range panes {
		switch {
		case !m.needsRoom(i):
			spare--
		case i == m.focus && !m.panes[i].Idle(m.scene):
			shares[i] = 2
		default:
			shares[i] = 1
		}
		total += shares[i]
	}
	y := column.Min.Y
	for _, i := range panes {
		height := 1
		if shares[i] > 0 {
			height = spare * shares[i] / total
			spare, total = spare-height, total-shares[i]
		}
		areas[i], y = draw.Area(column.Min.X, y, column.Dx(), height), y+height
	}
}
