package figure

import (
	"testing"

	"github.com/charmbracelet/x/ansi"

	"github.com/zhparse/zhparse/internal/explain/avm"
	"github.com/zhparse/zhparse/tui/internal/draw"
)

func TestGraphDrawsASharedNodeOnce(t *testing.T) {
	shared := &avm.Row{Feature: "agr", Shape: avm.Matrix, Tag: 1, Children: []*avm.Row{{Feature: "num", Value: "sg"}}}
	subject := &avm.Row{Feature: "subj", Shape: avm.Matrix, Children: []*avm.Row{{Feature: "agr", Tag: 1, Same: shared}}}
	graph := NewGraph(&avm.Row{Shape: avm.Matrix, Children: []*avm.Row{shared, subject}})
	c := draw.NewCanvas(graph.Size.X, graph.Size.Y)
	graph.Draw(c)
	const want = `
●─agr─▶● ◀─────────╮
│      ╰─num─▶● sg │
╰─subj─▶●─agr──────╯`
	if got := "\n" + ansi.Strip(c.Render(draw.NewTheme(draw.Look{}))); got != want {
		t.Errorf("got%s\nwant%s", got, want)
	}
}
