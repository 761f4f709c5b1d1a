package figure

import (
	"fmt"
	"image"
	"slices"
	"strconv"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
	"github.com/zhparse/zhparse/internal/explain/avm/stage"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// leastWithLegend is the lowest canvas that can spare a row for the legend.
const leastWithLegend = 7

// mostOpened bounds what one key opens: a type may imply values without end.
const mostOpened = 2000

// An Act is what a Stage shows: a moment of a local tree, or one sign.
type Act struct {
	Phrase   *stage.Phrase
	From, To int // as in stage.Options
	Marked   bool
	Growing  bool // it is one of several steps that fill the mother in
	Detailed bool // all that fits is shown, even in a small room
	Captions []Caption
	Remark   draw.Line // under the signs
}

// A Stage is a mother above her daughters, as matrices that are abridged to the room.
type Stage struct {
	act      Act
	whole    bool
	opened   map[string]bool
	selected string // the key of a value, or empty

	viewport widget.Viewport
	local    *local // nil when it must be laid out again
	missed   int
	stops    []matrix.Piece // the extents of the values that the cursor can be on
}

// Show changes the act. What the user opened stays open for as long as the phrase is the same.
func (s *Stage) Show(act Act) {
	if act.Phrase != s.act.Phrase {
		s.opened, s.selected, s.viewport = map[string]bool{}, "", widget.Viewport{}
	}
	s.act, s.local, s.stops = act, nil, nil
}

func (s *Stage) layOut(room image.Point) {
	s.local = &local{room: room, captions: s.act.Captions, growing: s.act.Growing}
	view := s.act.Phrase.View(stage.Options{
		From: s.act.From, To: s.act.To, Marked: s.act.Marked, Whole: s.whole, Spacious: s.act.Detailed || room.X >= spacious,
		Opened: s.opened, Fits: s.local.fitter(),
	})
	s.local.arrange(view.Signs)
	s.missed, s.stops = view.Missed, nil
	for _, m := range s.local.matrices {
		for _, piece := range m.pieces {
			if piece.Kind == matrix.Extent && piece.Value.Key != "" {
				s.stops = append(s.stops, piece)
			}
		}
	}
}

func (s *Stage) cursor() int {
	return slices.IndexFunc(s.stops, func(stop matrix.Piece) bool { return stop.Value.Key == s.selected })
}

// A Selection is a value on the stage.
type Selection struct {
	Sign      int
	Path      fs.Path
	Structure *fs.FS    // nil for a part of a composed meaning
	Name      draw.Line // its sign's caption, and its path
	Chosen    bool      // it is under the cursor, and not just the mother for want of one
}

// Selection returns the value under the cursor, or else the mother.
func (s *Stage) Selection() Selection {
	key := strconv.Itoa(stage.Mother)
	selection := Selection{Chosen: s.cursor() >= 0}
	if selection.Chosen {
		key = s.selected
	}
	selection.Sign, _ = stage.PlaceOf(key)
	selection.Structure, selection.Path = s.act.Phrase.Structure(s.act.To, key)
	selection.Name = s.name(key)
	return selection
}

func (s *Stage) name(key string) draw.Line {
	sign, path := stage.PlaceOf(key)
	return s.act.Captions[sign].Name.Fit(leastCaption).Add(draw.Feature, " "+strings.ToUpper(strings.Join(path, "|")))
}

// Draw keeps the last rows for the remark and the legend.
func (s *Stage) Draw(c draw.Canvas, focused bool) draw.Sides {
	var remark []draw.Line
	if s.act.Remark != nil {
		remark = s.act.Remark.Wrap(c.W, 2)
		remark = remark[:min(len(remark), max(1, c.H/6))]
	}
	body, hasLegend := c.Above(c.H-len(remark)), remark == nil && c.H >= leastWithLegend
	if hasLegend {
		body = c.Above(c.H - 1)
	}
	if room := image.Pt(body.W, body.H); s.local == nil || s.local.room != room {
		s.layOut(room)
	}
	var chosen *matrix.Value
	focus, lit := s.firstMark(), ""
	if at := s.cursor(); at >= 0 {
		chosen, focus = s.stops[at].Value, s.stops[at].Area
		focus.Max, lit = image.Pt(min(focus.Max.X, focus.Min.X+body.W), focus.Min.Y+1), chosen.Tag
	}
	sheet, hidden := s.viewport.Open(body, s.local.extent, focus)
	s.local.draw(sheet, lit)
	for _, stop := range s.stops {
		sheet.OnClick(stop.Area, widget.Quietly(func() { s.click(stop.Value.Key) }))
	}
	if chosen != nil {
		sheet.Highlight(focus)
	}
	if chosen != nil && body.H < c.H {
		remark = []draw.Line{s.describe(chosen)}
	} else if hasLegend {
		remark = []draw.Line{s.legend(focused)}
	}
	for y, line := range remark {
		c.Line(0, c.H-len(remark)+y, line.Fit(c.W))
	}
	return hidden
}

func (s *Stage) firstMark() image.Rectangle {
	for _, stop := range s.stops {
		if stop.Value.Mark != matrix.Unmarked {
			return draw.Area(stop.Area.Min.X, stop.Area.Min.Y, stop.Area.Dx(), 1)
		}
	}
	return image.Rectangle{}
}

func (s *Stage) legend(focused bool) draw.Line {
	var line draw.Line
	if s.missed > 0 && s.act.Marked {
		line = line.Add(draw.New, fmt.Sprintf("← %d more hidden  ", s.missed))
	}
	if slices.ContainsFunc(s.act.Captions, func(c Caption) bool { return c.Head }) {
		line = line.Add(draw.Strong, "━").Add(draw.Faint, " head  ")
	}
	if slices.ContainsFunc(s.stops, func(stop matrix.Piece) bool { return matrix.Numbered(stop.Value.Tag) }) {
		line = line.Add(draw.Faint, "[n] shared  ")
	}
	if line = line.Add(draw.Faint, "… more"); focused {
		line = line.Add(draw.Faint, ": ").Add(draw.Accent, "j k").Add(draw.Faint, " select, ").
			Add(draw.Accent, "enter").Add(draw.Faint, " opens")
	}
	return line
}

// describe gives the whole path of the selected value, and says where else it is.
func (s *Stage) describe(v *matrix.Value) draw.Line {
	line, places := s.name(v.Key), 0
	for _, stop := range s.stops {
		if v.Tag != "" && stop.Value.Tag == v.Tag {
			places++
		}
	}
	if places > 1 {
		line = line.Add(draw.Tag, fmt.Sprintf("  one value in %d places", places))
	}
	if v.More {
		line = line.Add(draw.Accent, "  enter").Add(draw.Faint, " opens")
	}
	return line
}

func (s *Stage) click(key string) {
	if s.selected == key {
		s.toggle()
	}
	s.selected = key
}

// Move goes from value to value. Past either end, nothing is selected.
func (s *Stage) Move(dx, dy int) tea.Msg {
	s.viewport.Move(dx, 0)
	at := s.cursor()
	if at < 0 && dy < 0 {
		at = len(s.stops)
	}
	if at += dy; at >= 0 && at < len(s.stops) {
		s.selected = s.stops[at].Value.Key
	} else {
		s.selected = ""
	}
	return nil
}

// toggle opens a value that hides something, and closes one that does not.
func (s *Stage) toggle() {
	at := s.cursor()
	if at < 0 {
		s.Move(0, 1)
		return
	}
	if v := s.stops[at].Value; s.opened[v.Key] && !v.More {
		delete(s.opened, v.Key)
	} else {
		s.opened[v.Key] = v.More
	}
	s.local = nil
}

// openAll opens a shared value in one place only, since its paths can be exponentially many.
func (s *Stage) openAll() {
	spelt := map[string]bool{}
	for _, stop := range s.stops {
		v := stop.Value
		spelt[v.Tag] = spelt[v.Tag] || s.opened[v.Key] && matrix.Numbered(v.Tag)
	}
	for _, stop := range s.stops[:min(len(s.stops), mostOpened)] {
		if v := stop.Value; (v.More || v.Shape == matrix.Matrix) && !spelt[v.Tag] {
			s.opened[v.Key], spelt[v.Tag] = true, matrix.Numbered(v.Tag)
		}
	}
	s.local = nil
}

// Keys open and close values.
func (s *Stage) Keys() []widget.Binding {
	return []widget.Binding{
		widget.Bind("enter", "open or close the selected value", s.toggle).Hinted("open"),
		widget.Bind("+", "open one more level", s.openAll),
		widget.Bind("-", "abridge as at first", func() { s.opened, s.selected, s.local = map[string]bool{}, "", nil }),
		widget.Bind(".", "show or hide bookkeeping features", func() { s.whole, s.local = !s.whole, nil }),
	}
}
