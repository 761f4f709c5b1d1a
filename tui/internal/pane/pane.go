// Package pane holds the explorer's five panes. Each is one or more views of a scene.
package pane

import (
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// A View is one way of showing a scene.
type View interface {
	widget.Model
	// Show is called when the scene has changed and the view is in sight.
	Show(s *scene.Scene)
}

// A Pane is a titled set of views, one of which is on show.
type Pane struct {
	Title   string
	Names   []string // of its views
	Current int
	Kinds   []explain.Kind // of the steps that are best seen in it

	// Serves reports whether a grammar has any use for the pane.
	Serves func(*analysis.Engine) bool
	// Idle reports whether a sentence gives it nothing to show, so that it needs little room.
	Idle func(*scene.Scene) bool

	views []View
	shown []*scene.Scene
}

// The positions of the panes in All.
const (
	Chart = iota
	Structure
	Bindings
	Verbs
	Meaning
)

// All returns the panes, in the order of their keys.
func All() []*Pane {
	return []*Pane{
		newPane("Chart").with("spans", &spansView{}).with("table", &tableView{}).with("words", &latticeView{}),
		structurePane(),
		bindingsPane(),
		verbsPane(),
		meaningPane(),
	}
}

func newPane(title string) *Pane {
	return &Pane{
		Title: title, Serves: func(*analysis.Engine) bool { return true }, Idle: func(*scene.Scene) bool { return false },
	}
}

func (p *Pane) with(name string, view View) *Pane {
	p.Names, p.views, p.shown = append(p.Names, name), append(p.views, view), append(p.shown, nil)
	return p
}

// View returns the view on show, brought up to date with a scene.
func (p *Pane) View(s *scene.Scene) widget.Model {
	if p.shown[p.Current] != s {
		p.shown[p.Current] = s
		p.views[p.Current].Show(s)
	}
	return p.views[p.Current]
}

// NextView shows the following view, and the first after the last.
func (p *Pane) NextView() { p.Current = (p.Current + 1) % len(p.views) }

// Keys lists the bindings of its first view, for the help.
func (p *Pane) Keys() []widget.Binding { return p.views[0].Keys() }

// An either is one of two views, as the scene requires.
type either struct {
	widget.Model
	first, second View
	useSecond     func(*scene.Scene) bool
}

func (e *either) Show(s *scene.Scene) {
	view := e.first
	if e.useSecond(s) {
		view = e.second
	}
	view.Show(s)
	e.Model = view
}

// Keys are those of the first view until one is shown, since the help lists them.
func (e *either) Keys() []widget.Binding {
	if e.Model == nil {
		return e.first.Keys()
	}
	return e.Model.Keys()
}

// remark fills a view that has nothing else to show.
func remark(c draw.Canvas, text string) draw.Sides {
	c.Paragraph(0, draw.Text(draw.Faint, text))
	return 0
}
