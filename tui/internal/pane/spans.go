package pane

import (
	"cmp"
	"image"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// lookBack is how many rows are searched for a gap, which keeps a huge chart's layout linear.
const lookBack = 40

// A bar is an edge in its place.
type bar struct {
	edge  *chart.Edge
	label string
	rule  string // shown where there is room
	area  image.Rectangle
	order int // among the trace's edges
}

// A spansView draws each edge as a bar under its words. A bar's place depends
// only on the bars before it, so nothing moves as the chart grows.
type spansView struct {
	widget.Viewport
	scene *scene.Scene

	laidFor layoutKey
	ruler   *ruler
	pitch   int // from one level of bars to the next
	rows    [][]*bar
	bars    map[*chart.Edge]*bar
	extents []image.Point // by bar: the size of the drawing once it is there
}

type layoutKey struct {
	trace *explain.Trace
	width int
	look  draw.Look
}

func (v *spansView) Show(s *scene.Scene) { v.scene = s }

// layOut places the edges that exist and have no place yet.
func (v *spansView) layOut(width, height int) {
	s := v.scene
	if key := (layoutKey{s.Trace, width, s.Look}); key != v.laidFor {
		*v = spansView{scene: s, laidFor: key, ruler: newRuler(s, width), bars: map[*chart.Edge]*bar{}, pitch: 1}
		if s.Trace.Depth.OfOneReading() && 2*levels(s.Trace.Reading.Trees)+v.ruler.height()+2 <= height {
			v.pitch = 2
		}
	}
	edges := s.Trace.EdgesAt(s.At)
	for _, e := range edges[min(len(v.extents), len(edges)):] {
		v.place(e)
	}
}

func levels(trees []*chart.Tree) (most int) {
	for _, tree := range trees {
		most = max(most, 1+levels(tree.Daughters))
	}
	return most
}

func (v *spansView) across(start, end int, label string) image.Rectangle {
	x := v.ruler.column(start)
	return draw.Area(x, 0, max(v.ruler.column(end)-1-x, draw.Width(label)+2), 1)
}

func (v *spansView) place(e *chart.Edge) {
	s := v.scene
	start, end := s.Chart().Span(e)
	builtAt, _ := s.Trace.BuiltAt(e)
	b := &bar{edge: e, label: e.Label, order: len(v.extents)}
	y := max(0, len(v.rows)-lookBack) / v.pitch * v.pitch
	step := s.Trace.Step(builtAt)
	for _, daughter := range step.Daughters {
		if above := v.bars[daughter]; above != nil {
			y = max(y, above.area.Min.Y+v.pitch)
		}
	}
	if step.Rule != nil && !s.Look.Contrast && len(s.Chart().Grammar.Spec.Principles) > 0 {
		b.rule = step.Rule.Name
	}
	isOnRuler := func(w rulerWord) bool { return w.word.Token == step.Word.Token }
	if start == end {
		b.label = "∅" + b.label
	} else if step.Word != nil && !slices.ContainsFunc(v.ruler.words, isOnRuler) {
		b.label = step.Word.Form + " " + b.label
	}
	b.area = v.across(start, end, b.label)
	collides := func(other *bar) bool { return other.area.Min.X <= b.area.Max.X && b.area.Min.X <= other.area.Max.X }
	for y < len(v.rows) && slices.ContainsFunc(v.rows[y], collides) {
		y += v.pitch
	}
	for y >= len(v.rows) {
		v.rows = append(v.rows, nil)
	}
	b.area = b.area.Add(image.Pt(0, y))
	extent := image.Pt(max(b.area.Max.X, v.extent(b.order).X), len(v.rows))
	v.rows[y], v.bars[e], v.extents = append(v.rows[y], b), b, append(v.extents, extent)
}

func (v *spansView) extent(bars int) image.Point {
	if bars == 0 {
		return image.Pt(v.ruler.width(), 0)
	}
	return v.extents[bars-1]
}

func (v *spansView) Draw(c draw.Canvas, _ bool) draw.Sides {
	v.layOut(c.W, c.H)
	s := v.scene
	count := len(s.Trace.EdgesAt(s.At))
	body, extent := c.Below(v.ruler.height()), v.extent(count)
	start, end, _ := s.Trace.Span(s.At)
	focus := v.across(start, end, "").Add(image.Pt(0, v.Offset().Y))
	if len(s.Step.Daughters) > 0 && v.bars[s.Step.Daughters[0]] != nil {
		focus = v.across(start, end, "").Add(image.Pt(0, v.bars[s.Step.Daughters[0]].area.Min.Y))
	}
	if selected := v.bars[s.Selected()]; selected != nil {
		focus = selected.area
		start, end = s.Chart().Span(selected.edge)
	}
	// In a chart too tall to show the step's edges together, they are repeated at the foot.
	pinned := extent.Y >= body.H && (s.Step.Kind.Fails() || !s.Trace.Depth.OfOneReading())
	if pinned {
		body = body.Above(body.H - footHeight)
	} else if extent.Y+2 < body.H && !s.Look.Contrast {
		c.Line(0, c.H-1, legend)
	}
	sheet, hidden := v.Open(body, extent, focus)
	v.ruler.draw(c.Scrolled(v.Offset().X, 0), start, end)
	for _, row := range v.rows[min(v.Offset().Y, len(v.rows)):min(v.Offset().Y+body.H, len(v.rows))] {
		for _, b := range row {
			if b.order < count {
				v.drawEdge(sheet, b, b.area)
			}
		}
	}
	if pinned {
		v.drawFoot(c.Below(c.H - footHeight))
	} else {
		v.drawFailure(sheet, extent.Y)
	}
	return hidden
}

const footHeight = 3

var legend = draw.Text(draw.New, "┣━┫").Add(draw.Faint, " this step  ").
	Add(draw.Used, "╞═╡").Add(draw.Faint, " its daughters")

func (v *spansView) drawFoot(c draw.Canvas) {
	s := v.scene
	c.Fill(draw.Area(0, 0, c.W, 1), draw.Border, '╌')
	c.Put(2, 0, draw.Faint, " this step ")
	c = c.Scrolled(v.Offset().X, 0)
	for y, edges := range [][]*chart.Edge{s.Step.Daughters, {s.Step.Edge}} {
		for _, e := range edges {
			if b := v.bars[e]; b != nil {
				v.drawEdge(c, b, draw.Area(b.area.Min.X, 1+y, b.area.Dx(), 1))
			}
		}
	}
	v.drawFailure(c, 2)
}

// drawFailure shows the edge that a failed step would have built.
func (v *spansView) drawFailure(c draw.Canvas, y int) {
	if s := v.scene; s.Step.Kind.Fails() {
		start, end, _ := s.Trace.Span(s.At)
		label := "✗ " + s.Step.Rule.Name
		drawBar(c, v.across(start, end, label).Add(image.Pt(0, y)), draw.Failed, label, "")
	}
}

func (v *spansView) drawEdge(c draw.Canvas, b *bar, area image.Rectangle) {
	s := v.scene
	drawBar(c, area, s.Style(b.edge), marking(s, b.edge)+b.label, b.rule)
	if s.Chosen && b.edge == s.Selected() {
		c.Highlight(area)
	}
	c.OnClick(area, func() tea.Msg { return scene.Select{Tree: s.Trace.TreeOf(b.edge)} })
}

func marking(s *scene.Scene, e *chart.Edge) string {
	if slices.Contains(s.Marked, e) {
		return "●"
	}
	return ""
}

// barGlyphs tell the styles apart without colour: a bar's left end, body and right end.
var barGlyphs = map[draw.Style][]rune{
	draw.Plain: []rune("├─┤"), draw.New: []rune("┣━┫"), draw.Used: []rune("╞═╡"),
	draw.Failed: []rune("├╌┤"),
}

// drawBar centres the label on the part of the bar that is in sight.
func drawBar(c draw.Canvas, area image.Rectangle, style draw.Style, label, note string) {
	glyphs, stroke, y := barGlyphs[style], cmp.Or(style, draw.Border), area.Min.Y
	c.Fill(area, stroke, glyphs[1])
	c.Put(area.Min.X, y, stroke, string(glyphs[0]))
	c.Put(area.Max.X-1, y, stroke, string(glyphs[2]))
	seen := area.Intersect(c.Visible())
	line := draw.Text(cmp.Or(style, draw.Strong), label)
	if note != "" && seen.Dx() >= line.Width()+draw.Width(note)+7 {
		line = line.Add(draw.Faint, " "+note)
	}
	if seen.Dx() >= line.Width()+6 {
		line = draw.Text(draw.Plain, " ").Join(line).Add(draw.Plain, " ")
	}
	if seen.Dx() >= line.Width() {
		c.Line(seen.Min.X+(seen.Dx()-line.Width())/2, y, line)
	}
}

// Move selects the edges in reading order, and scrolls sideways.
func (v *spansView) Move(dx, dy int) tea.Msg {
	v.Viewport.Move(dx, 0)
	v.layOut(v.laidFor.width, 0)
	return selectNext(v.scene, dy, func(a, b *chart.Edge) int {
		p, q := v.bars[a].area.Min, v.bars[b].area.Min
		return cmp.Or(p.Y-q.Y, p.X-q.X)
	})
}

// selectNext asks for the edge that is some places after the selected one, in a given order.
func selectNext(s *scene.Scene, by int, order func(a, b *chart.Edge) int) tea.Msg {
	edges := slices.Clone(s.Trace.EdgesAt(s.At))
	if by == 0 || len(edges) == 0 {
		return nil
	}
	slices.SortStableFunc(edges, order)
	at := slices.Index(edges, s.Selected())
	if at < 0 && len(s.Step.Daughters) > 0 {
		at, by = slices.Index(edges, s.Step.Daughters[0]), 0
	}
	return scene.Select{Tree: s.Trace.TreeOf(edges[max(0, min(at+by, len(edges)-1))])}
}
