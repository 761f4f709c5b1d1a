package figure

import (
	"cmp"
	"image"
	"slices"

	"github.com/zhparse/zhparse/internal/explain/avm"
	"github.com/zhparse/zhparse/tui/internal/draw"
)

// A Graph is a feature structure as nodes and labelled arcs. A shared node is
// drawn once; the other arcs to it go round by the right margin.
type Graph struct {
	Size image.Point

	labels []label
	wires  [][]image.Point
	detour [][]image.Point
	ends   []int            // by row: the column after its last text
	rows   map[*avm.Row]int // where each node is drawn
	later  [][2]int         // the rows of an arc, and of the node that it leads back to
}

type label struct {
	at   image.Point
	line draw.Line
}

// NewGraph lays out a sign and its daughters, without their own daughters or the bookkeeping.
func NewGraph(top *avm.Row) *Graph {
	g := &Graph{rows: map[*avm.Row]int{}, ends: []int{0}}
	g.node(top, 0, 0)
	g.route()
	g.Size = image.Pt(slices.Max(g.ends), len(g.ends))
	return g
}

func (g *Graph) write(x int, line draw.Line) int {
	y := len(g.ends) - 1
	g.labels, g.ends[y] = append(g.labels, label{image.Pt(x, y), line}), x+line.Width()
	return g.ends[y]
}

func (g *Graph) node(row *avm.Row, x, signsAbove int) {
	y := len(g.ends) - 1
	g.rows[row] = y
	if row.Shape == avm.Sign {
		signsAbove++
	}
	arcs := slices.DeleteFunc(children(row, false), func(child *avm.Row) bool {
		return signsAbove > 1 && isDaughter(child) || isSign(row) && child.Feature == "phon"
	})
	name := draw.Text(draw.Accent, "●")
	named := row.Value != "" && (row.Shape != avm.List || len(arcs) == 0)
	if named {
		name = name.Add(draw.Value, " "+draw.Fit(row.Value, inlineWidth))
	}
	g.write(x, name)
	for i, arc := range arcs {
		// The first arc goes straight on, unless the row is needed for a name or for arcs that come back.
		if i == 0 && !named && row.Tag == 0 {
			g.wires = append(g.wires, []image.Point{{x, y}, {x + 2, y}})
		} else {
			g.ends = append(g.ends, 0)
			g.wires = append(g.wires, []image.Point{{x, y}, {x, len(g.ends) - 1}, {x + 2, len(g.ends) - 1}})
		}
		g.arc(arc, x+2, signsAbove)
	}
}

func (g *Graph) arc(arc *avm.Row, x, signsAbove int) {
	x = g.write(x, draw.Text(draw.Feature, arc.Feature))
	target := cmp.Or(arc.Same, arc)
	if y, drawn := g.rows[target]; drawn {
		g.later = append(g.later, [2]int{len(g.ends) - 1, y})
		return
	}
	g.node(target, g.write(x, draw.Text(draw.Border, "─▶")), signsAbove)
}

// route gives each shared node one lane, the shortest detours nearest to the text.
func (g *Graph) route() {
	sources := map[int][]int{}
	var targets []int
	for _, link := range g.later {
		if sources[link[1]] == nil {
			targets = append(targets, link[1])
		}
		sources[link[1]] = append(sources[link[1]], link[0])
	}
	slices.SortStableFunc(targets, func(a, b int) int {
		return cmp.Compare(slices.Max(sources[a])-a, slices.Max(sources[b])-b)
	})
	text := slices.Clone(g.ends)
	for _, target := range targets {
		passed := g.ends[target : slices.Max(sources[target])+1]
		lane := max(slices.Max(passed)+1, text[target]+3)
		for i := range passed {
			passed[i] = lane + 1
		}
		g.labels = append(g.labels, label{image.Pt(text[target]+1, target), draw.Text(draw.Tag, "◀")})
		for _, y := range sources[target] {
			g.detour = append(g.detour, []image.Point{{text[y] - 1, y}, {lane, y}, {lane, target}, {text[target] + 1, target}})
		}
	}
}

// Draw paints the graph.
func (g *Graph) Draw(c draw.Canvas) {
	for _, wire := range g.wires {
		c.Wire(draw.Border, wire...)
	}
	for _, wire := range g.detour {
		c.Wire(draw.Tag, wire...)
	}
	for _, label := range g.labels {
		c.Line(label.at.X, label.at.Y, label.line)
	}
}
