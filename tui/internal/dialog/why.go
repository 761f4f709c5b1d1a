package dialog

import (
	"cmp"
	"context"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// Why shows what is wrong with a sentence: the stretch at fault, the cause, the corrections, and the clash behind it.
func Why(sentence *analysis.Sentence, diagnosis explain.Diagnosis) *Dialog {
	says, hasCorrection := diagnosis.Says, false
	if len(sentence.Corrections) > 0 {
		says, hasCorrection = strings.CutSuffix(says, " → "+sentence.Corrections[0].Text)
	}
	lead := []draw.Line{quoted(sentence, diagnosis), draw.Text(draw.Strong, says)}
	if hasCorrection {
		lead = append(lead, corrections(sentence))
	}
	if hasCorrection && diagnosis.Miss != nil {
		lead = append(lead, draw.Text(draw.Faint, "In the grammar: "+diagnosis.Miss.Clashes[0].Says+"."))
	}
	title := "Why not: " + string(diagnosis.Cause)
	if diagnosis.Cause == explain.Strained {
		title = "Why doubtful"
	} else if diagnosis.Doubtful {
		title += ", perhaps"
	}
	dialog := Text(title, lead...)
	if diagnosis.Miss != nil {
		dialog.Model = newOutcome(diagnosis.Miss, append(lead, nil)...)
	}
	if hasCorrection {
		dialog.Model = &correctable{dialog.Model, sentence}
	}
	return dialog
}

func quoted(sentence *analysis.Sentence, diagnosis explain.Diagnosis) draw.Line {
	var line draw.Line
	if mark := diagnosis.Verdict.Mark(); mark != "" {
		line = draw.Text(draw.Failed, mark+" ")
	}
	input := []rune(sentence.Input)
	line = line.Add(draw.Plain, string(input[:diagnosis.Start]))
	if diagnosis.Start < diagnosis.End {
		line = line.Add(draw.Failed, "▶"+string(input[diagnosis.Start:diagnosis.End])+"◀")
	}
	return line.Add(draw.Plain, string(input[diagnosis.End:]))
}

func corrections(sentence *analysis.Sentence) draw.Line {
	line := draw.Text(draw.New, analysis.Grammatical.Mark()+" "+sentence.Corrections[0].Text)
	for _, other := range sentence.Corrections[1:] {
		line = line.Add(draw.Faint, "  or  ").Add(draw.Plain, other.Text)
	}
	return line
}

// A correctable is a diagnosis whose correction can be opened.
type correctable struct {
	widget.Model
	sentence *analysis.Sentence
}

func (c *correctable) Keys() []widget.Binding {
	compare := widget.Ask("c", "compare with the correction", func() tea.Msg { return compareCorrection(c.sentence, 0) })
	return append([]widget.Binding{compare.Hinted("compare with the correction")}, c.Model.Keys()...)
}

// A correction is set beside the sentence that it corrects.
type correction struct {
	trees
	rank int
}

// compareCorrection needs no background job: the search has parsed the correction already, so that is quick.
func compareCorrection(sentence *analysis.Sentence, rank int) tea.Msg {
	chosen := sentence.Corrections[rank]
	corrected, err := sentence.Engine.Read(context.Background(), chosen.Text)
	if err != nil {
		return err
	}
	own, heading := sentence.Fragments(), "as written, in pieces"
	if own == nil {
		own, heading = sentence.Readings(1)[0], "as written: a strained reading"
	}
	d := &correction{rank: rank, trees: trees{
		sentences: [2]*analysis.Sentence{sentence, corrected}, readings: [2]*analysis.Reading{own, corrected.Readings(1)[0]},
		headings: [2]draw.Line{
			draw.Text(draw.Failed, strings.TrimSpace(sentence.Verdict.Mark()+" "+heading)),
			draw.Text(draw.New, corrected.Verdict.Mark()+" "+chosen.Text),
		},
	}}
	d.Says, d.Only = []string{chosen.Says}, changedWords(d.readings)
	return &Dialog{"The correction: ≠ marks the words that change", d}
}

// changedWords lists the words of two readings, less the start and the end that they have in common.
func changedWords(readings [2]*analysis.Reading) map[*chart.Tree]bool {
	a, b := scene.Words(readings[0]), scene.Words(readings[1])
	for range 2 {
		for len(a) > 0 && len(b) > 0 && cmp.Or(analysis.Chosen(a[0].Word), a[0].Word.Form) == b[0].Word.Form {
			a, b = a[1:], b[1:]
		}
		slices.Reverse(a)
		slices.Reverse(b)
	}
	changed := map[*chart.Tree]bool{}
	for _, word := range slices.Concat(a, b) {
		changed[word] = true
	}
	return changed
}

func (d *correction) Keys() []widget.Binding {
	own := d.sentences[0]
	keys := []widget.Binding{
		widget.Ask("enter", "step through the correction", asking(Parse(d.sentences[1].Input))).Hinted("step through it"),
	}
	if len(own.Corrections) > 1 {
		keys = append(keys, widget.Bind("]", "the next correction", func() {
			if next, ok := compareCorrection(own, (d.rank+1)%len(own.Corrections)).(*Dialog); ok {
				*d = *next.Model.(*correction)
			}
		}).Hinted("next correction"))
	}
	return keys
}
