package dialog

import (
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// Browser returns a searchable list of everything in a grammar.
func Browser(g *grammar.Grammar, look draw.Look) *Dialog {
	b := &browser{shelves: catalogue(g, look), input: widget.NewInput("Search", "a name, a word, its pinyin or its gloss")}
	b.describe = func(row int) *Dialog {
		item := b.found[row]
		heading := draw.Text(draw.Accent, item.name+"  ").Add(draw.Plain, item.source.String())
		return Text(item.name, append([]draw.Line{heading}, item.detail()...)...)
	}
	b.search()
	return &Dialog{"Grammar " + g.Spec.Name, b}
}

type browser struct {
	split
	shelves []shelf
	shelf   int // 0 for all of them, or else from 1
	input   *widget.Input
	found   []*item
}

func (b *browser) Edit(msg tea.Msg) {
	b.input.Edit(msg)
	b.search()
}

// search lists exact names first. With no query, it keeps the shape of the hierarchies.
func (b *browser) search() {
	query := strings.ToLower(strings.TrimSpace(b.input.Value()))
	var exact, partial []*item
	for i, shelf := range b.shelves {
		if b.shelf != 0 && b.shelf != i+1 {
			continue
		}
		for _, item := range shelf.items {
			switch {
			case query != "" && item.repeated:
			case query != "" && slices.Contains(item.keys, query):
				exact = append(exact, item)
			case slices.ContainsFunc(item.keys, func(key string) bool { return strings.Contains(key, query) }):
				partial = append(partial, item)
			}
		}
	}
	b.found = append(exact, partial...)
	rows := make([]widget.Row, len(b.found))
	for i, item := range b.found {
		rows[i].Line = draw.Line{{Text: draw.Pad(item.kind, len("principle ")), Style: draw.Feature}, {Style: draw.Border},
			{Text: item.name, Style: draw.Strong}, {Text: "  " + item.remark, Style: draw.Faint}}
		if query == "" {
			rows[i].Line[1].Text = item.branches
		}
	}
	if len(rows) == 0 {
		rows = append(rows, widget.Heading(draw.Text(draw.Faint, "Nothing here matches.")))
	}
	b.reset(rows)
}

func (b *browser) turnTo(shelf int) {
	b.shelf = (shelf + len(b.shelves) + 1) % (len(b.shelves) + 1)
	b.search()
}

func (b *browser) Draw(c draw.Canvas, focused bool) draw.Sides {
	b.input.Draw(c)
	names := []string{"all"}
	for _, shelf := range b.shelves {
		names = append(names, shelf.name)
	}
	x := widget.Tabs(c, 0, 1, names, b.shelf, b.turnTo)
	c.Put(x+2, 1, draw.Faint, counted(len(b.found), "match", "matches"))
	return b.split.Draw(c.Below(2), focused)
}

func (b *browser) Keys() []widget.Binding {
	return append(b.split.Keys(),
		widget.Bind("tab", "next kind", func() { b.turnTo(b.shelf + 1) }).Hinted("next kind"),
		widget.Bind("shift+tab", "previous kind", func() { b.turnTo(b.shelf - 1) }))
}
