package dialog

import (
	"fmt"
	"strconv"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// Fork asks a question that tells readings apart. The request of an answer is the *explain.Choice that is left.
func Fork(fork explain.Fork) *Dialog {
	f := &forkMenu{menu: menu{hint: "answer", lead: []draw.Line{draw.Text(draw.Strong, fork.Ask), nil}}}
	var rows []widget.Row
	add := func(answer, note string, left *explain.Choice) {
		line := draw.Text(draw.Accent, fmt.Sprintf("%d) ", len(rows)+1)).Add(draw.Plain, answer).Add(draw.Faint, note)
		rows, f.left = append(rows, widget.Row{Line: line, Hang: 3, Open: asking(left)}), append(f.left, left)
	}
	for _, option := range fork.Options {
		add(option.Answer, "  "+counted(len(option.Left.Ranks), "reading", "readings"), option.Left)
	}
	add("I can't say: ask something else", "", fork.Unsure)
	f.Reset(rows)
	return &Dialog{fmt.Sprintf("Which reading do you mean? %d are left", len(fork.Unsure.Ranks)), f}
}

type forkMenu struct {
	menu
	left []*explain.Choice // by row
}

func (f *forkMenu) Keys() []widget.Binding {
	keys := f.menu.Keys()
	for i, left := range f.left[:min(len(f.left), 9)] {
		keys = append(keys, widget.Ask(strconv.Itoa(i+1), "answer", func() tea.Msg { return left }))
	}
	return keys
}
