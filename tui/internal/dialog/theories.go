package dialog

import (
	"fmt"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// A Theory is one grammar's analysis of a sentence.
type Theory struct {
	Name    string
	Trace   *explain.Trace
	Account []string
}

// Theories sets two grammars' trees side by side, under what each says of the phrases that are not in their own place.
// The key next asks for another grammar on the right.
func Theories(sides [2]Theory, next func()) *Dialog {
	d := &theories{next: next}
	for i, side := range sides {
		d.sentences[i], d.readings[i] = side.Trace.Sentence, side.Trace.Reading
		if d.headings[i] = draw.Text(draw.Accent, side.Name); side.Trace.Sentence.Status != analysis.Parsed {
			d.headings[i] = d.headings[i].Add(draw.Failed, "  fragments")
		}
		for _, says := range side.Account {
			d.Says = append(d.Says, side.Name+": "+says)
		}
	}
	return &Dialog{fmt.Sprintf("Two theories: %s and %s", sides[0].Name, sides[1].Name), d}
}

type theories struct {
	trees
	next func()
}

func (d *theories) Keys() []widget.Binding {
	return []widget.Binding{
		widget.Bind("V", "compare with another grammar", d.next).Hinted("another grammar"),
		widget.Ask("enter", "read both accounts whole", func() tea.Msg {
			return Text("The two accounts", d.differences()...)
		}).Hinted("list all"),
	}
}
