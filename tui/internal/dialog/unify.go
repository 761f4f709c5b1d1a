package dialog

import (
	"fmt"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/explain/avm/stage"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/figure"
	"github.com/zhparse/zhparse/tui/internal/scene"
)

func staged(title string, act figure.Act) *Dialog {
	s := &figure.Stage{}
	s.Show(act)
	return &Dialog{title, s}
}

// Unify shows two structures under the result of unifying them, or with their clashes marked.
func Unify(g *grammar.Grammar, request scene.Unify) *Dialog {
	phrase, clashes := stage.OfUnification(g, request.Left.Structure, request.Right.Structure)
	act := figure.Act{Phrase: phrase, To: phrase.Last(), Marked: true, Detailed: true, Captions: []figure.Caption{
		{Name: draw.Text(draw.New, "✓ They unify")}, {Name: request.Left.Name}, {Name: request.Right.Name},
	}}
	if len(clashes) > 0 {
		act.Captions[stage.Mother].Name = draw.Text(draw.Failed, "✗ They do not unify")
		act.Remark = draw.Text(draw.Failed, "✗ ").Add(draw.Plain, g.Signature.Describe(clashes[0]))
		if len(clashes) > 1 {
			act.Remark = act.Remark.Add(draw.Faint, fmt.Sprintf("; 1 of %d clashes", len(clashes)))
		}
	}
	return staged("Unification of two structures", act)
}
