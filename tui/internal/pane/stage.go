package pane

import (
	"cmp"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/explain/avm"
	"github.com/zhparse/zhparse/internal/explain/avm/stage"
	"github.com/zhparse/zhparse/tui/internal/draw"
	"github.com/zhparse/zhparse/tui/internal/figure"
	"github.com/zhparse/zhparse/tui/internal/scene"
	"github.com/zhparse/zhparse/tui/internal/widget"
)

// A stageView shows the local tree of the step, or of the selected edge.
type stageView struct {
	figure.Stage
	scene *scene.Scene
	blank bool

	tree   *chart.Tree // whose phrase is kept, since it has several steps
	phrase *stage.Phrase

	taken     scene.Operand    // the first of two values to unify
	takenFrom *grammar.Grammar // nil if there is none
}

func (v *stageView) Show(s *scene.Scene) {
	v.scene, v.blank = s, false
	switch {
	case s.Tree != nil:
		v.Stage.Show(v.building(s))
	case s.Step.Kind.Fails():
		v.Stage.Show(failing(s))
	default:
		v.blank = true
	}
}

func (v *stageView) building(s *scene.Scene) figure.Act {
	if v.tree != s.Tree {
		var stages []chart.Stage
		if s.Tree.Variant != nil {
			stages = s.Trace.Replay(s.Tree)
		}
		v.tree, v.phrase = s.Tree, stage.OfTree(s.Chart(), s.Tree, stages)
	}
	act := figure.Act{Phrase: v.phrase, To: v.phrase.Last(), Captions: []figure.Caption{caption(s, s.Tree)}}
	act.Captions = append(act.Captions, daughterCaptions(s, s.Tree.Rule(), s.Tree.Daughters)...)
	step := s.Step
	if !s.Chosen && step.Kind == explain.Result && step.Edge != nil && s.Trace.Sentence.Status != analysis.Parsed {
		act.Remark = draw.Text(draw.Failed, "✗ ").Add(draw.Plain, "The message is about this sign.")
	}
	if s.Chosen || step.Rule == nil {
		return act
	}
	act.Marked, act.Growing = true, step.Layer != nil
	if step.Layer != nil {
		act.To = v.phrase.Frame(step.Layer)
		act.From = act.To - 1
	}
	if before, after, _ := s.Trace.Stages(s.At); before.Local == after.Local {
		act.From = act.To // the step changes no sign, as with an event of raise-bind
	}
	if step.Kind == explain.Semantics {
		act.To = v.phrase.Last()
		act.From = min(act.From, act.To-1)
	}
	if step.Empty != nil {
		act.Remark = emptyLine(s, step.Empty)
	}
	return act
}

func failing(s *scene.Scene) figure.Act {
	outcome := s.Trace.Outcome(s.At)
	phrase := outcome.Staged()
	var daughters []*chart.Tree
	for _, daughter := range s.Step.Daughters {
		daughters = append(daughters, s.Trace.TreeOf(daughter))
	}
	mother := figure.Caption{Name: draw.Text(draw.Failed, "✗ no phrase").Add(draw.Plain, " by "+s.Step.Rule.Name)}
	act := figure.Act{Phrase: phrase, From: phrase.Last() - 1, To: phrase.Last(), Marked: true}
	act.Captions = append([]figure.Caption{mother}, daughterCaptions(s, s.Step.Rule, daughters)...)
	if len(outcome.Clashes) > 0 {
		act.Remark = figure.ClashLine(outcome.Clashes[0])
	}
	return act
}

func daughterCaptions(s *scene.Scene, rule *grammar.Rule, daughters []*chart.Tree) []figure.Caption {
	captions := make([]figure.Caption, len(daughters))
	for i, daughter := range daughters {
		captions[i] = caption(s, daughter)
		captions[i].Head = stage.IsHead(rule, i)
	}
	return captions
}

func caption(s *scene.Scene, node *chart.Tree) figure.Caption {
	c := figure.Caption{
		Name:  draw.Text(draw.Accent, node.Edge.Label+" ").Add(draw.Strong, cmp.Or(s.Chart().Text(node.Edge), "∅")),
		Gloss: s.Trace.Gloss(node.Edge),
	}
	var sounds []string
	for _, leaf := range node.Words() {
		if sound := scene.Over(leaf.Word, s.Look); sound != "" {
			sounds = append(sounds, sound)
		}
	}
	c.Pinyin = strings.Join(sounds, " ")
	return c
}

func (v *stageView) Draw(c draw.Canvas, focused bool) draw.Sides {
	if v.blank {
		return remark(c, nothingSelected)
	}
	return v.Stage.Draw(c, focused)
}

func (v *stageView) Keys() []widget.Binding {
	return append(v.Stage.Keys(),
		widget.Ask("o", "where a value came from", v.origin).Hinted("origin"),
		widget.Ask("U", "take a value, and then unify another with it", v.unify))
}

// SelectedType returns the type of the value under the cursor.
func (v *stageView) SelectedType() (fs.Value, bool) {
	if !v.blank {
		if selection := v.Selection(); selection.Chosen && selection.Structure != nil {
			return selection.Structure.Value(fs.Root), true
		}
	}
	return fs.Any, false
}

// unify keeps the first value across steps and sentences, but not once the grammar has changed.
func (v *stageView) unify() tea.Msg {
	var selection figure.Selection
	if !v.blank {
		selection = v.Selection()
	}
	if selection.Structure == nil {
		return scene.Notice("Only a feature structure of the grammar can be unified. Select one with ↑ and ↓.")
	}
	operand, g := scene.Operand{Structure: selection.Structure, Name: selection.Name}, v.scene.Chart().Grammar
	if v.takenFrom != g {
		v.taken, v.takenFrom = operand, g
		name := strings.TrimSpace(operand.Name.String())
		return scene.Notice("Took " + name + ". Select another value, at any step, and press U.")
	}
	v.takenFrom = nil
	return scene.Unify{Left: v.taken, Right: operand}
}

func (v *stageView) origin() tea.Msg {
	if v.scene.Tree == nil || !v.Selection().Chosen {
		return scene.Notice("Select a value of a phrase that was built, with ↑ and ↓, and press o again.")
	}
	node, signature, selection := v.scene.Tree, v.scene.Chart().Grammar.Signature, v.Selection()
	if selection.Structure == nil {
		return scene.Notice("No equation states this: the Semantics Principle composes it from the words' meanings.")
	}
	if selection.Sign != stage.Mother {
		node = node.Daughters[selection.Sign-1]
	}
	for row := range avm.OfTree(v.scene.Chart(), v.scene.Tree).All() {
		if row.Shape == avm.Sign && row.Node == node {
			if value := row.Find(avm.PathName(signature, selection.Path)); value != nil {
				return scene.AskOrigin{Row: value}
			}
		}
	}
	return scene.Notice("No equation states this value.")
}
