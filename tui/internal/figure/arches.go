package figure

import (
	"image"
	"slices"

	"github.com/zhparse/zhparse/tui/internal/draw"
)

// An Arch is a labelled arrow from one word to another, by their positions.
type Arch struct {
	From, To int
	Label    string
	Lit      bool
}

func (a Arch) span() (left, right int) { return min(a.From, a.To), max(a.From, a.To) }

func (a Arch) length() int { return max(a.From-a.To, a.To-a.From) }

// Arches are arrows over a row of words.
type Arches struct {
	Size  image.Point
	Focus image.Rectangle // of the first arch that is lit

	words  []string
	starts []int
	arches []arch
}

type arch struct {
	Arch
	lane     int
	from, to int // columns
}

// NewArches gives each arrow a lane above the shorter ones that it overlaps, and each of its ends a column of its own.
func NewArches(words []string, arrows []Arch) *Arches {
	a := &Arches{words: words, starts: make([]int, len(words))}
	for _, arrow := range arrows {
		a.arches = append(a.arches, arch{Arch: arrow})
	}
	slices.SortStableFunc(a.arches, func(x, y arch) int { return x.length() - y.length() })
	lanes := 0
	for i := range a.arches {
		left, right := a.arches[i].span()
		for _, shorter := range a.arches[:i] {
			if l, r := shorter.span(); l < right && left < r {
				a.arches[i].lane = max(a.arches[i].lane, shorter.lane+1)
			}
		}
		lanes = max(lanes, a.arches[i].lane+1)
	}
	for word := range words {
		a.placeWord(word)
	}
	if a.Size.Y = 1; lanes > 0 {
		a.Size.Y = lanes + 2
	}
	if at := slices.IndexFunc(a.arches, func(x arch) bool { return x.Lit }); at >= 0 {
		a.Focus = image.Rect(a.arches[at].from, a.row(a.arches[at]), a.arches[at].to, a.Size.Y)
	}
	return a
}

// placeWord sets a word's ends side by side, the highest in the middle so that nested arches do not
// cross, and far enough from the words before it for the labels between.
func (a *Arches) placeWord(word int) {
	var leftward, rightward []*int
	first := 0
	for i := range a.arches {
		x := &a.arches[i]
		end, other := &x.from, x.to
		if x.To == word {
			end, other = &x.to, x.from
		}
		switch left, right := x.span(); word {
		case right:
			first = max(first, other+draw.Width(x.Label)+1-len(leftward))
			leftward = append(leftward, end)
		case left:
			rightward = append(rightward, end)
		}
	}
	slices.Reverse(rightward)
	ends, width := append(leftward, rightward...), draw.Width(a.words[word])
	indent := max(0, (width-len(ends))/2)
	if a.starts[word] = max(0, first-indent); word > 0 {
		a.starts[word] = max(a.starts[word], a.Size.X+1)
	}
	for i, end := range ends {
		*end = a.starts[word] + indent + i
	}
	a.Size.X = a.starts[word] + max(width, len(ends))
}

func (a *Arches) row(x arch) int { return a.Size.Y - 3 - x.lane }

// Draw writes the labels last, so that no line runs through one.
func (a *Arches) Draw(c draw.Canvas) {
	floor := a.Size.Y - 2
	for i, word := range a.words {
		c.Put(a.starts[i], floor+1, draw.Strong, word)
	}
	style := func(x arch, usual draw.Style) draw.Style {
		if x.Lit {
			return draw.New
		}
		return usual
	}
	for _, x := range a.arches {
		y := a.row(x)
		c.Wire(style(x, draw.Plain), image.Pt(x.from, floor), image.Pt(x.from, y), image.Pt(x.to, y), image.Pt(x.to, floor))
		c.Join(x.from, floor, style(x, draw.Plain), draw.Down)
		c.Put(x.to, floor, style(x, draw.Plain), "▼")
	}
	for _, x := range a.arches {
		c.Put((x.from+x.to+1-draw.Width(x.Label))/2, a.row(x), style(x, draw.Feature), x.Label)
	}
}
