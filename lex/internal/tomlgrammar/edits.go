package tomlgrammar

import (
	"math"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/tomltree"
	"github.com/zhparse/zhparse/internal/notation/edit"
)

func (r *Reader) part(node *tomltree.Node) {
	part, at := edit.PartSpec{Declaration: r.declaration(node)}, new(grammar.Source)
	var when, unless []grammar.Line
	r.fields(node, fields{
		"doc":     r.text(&part.Doc),
		"labels":  r.names(&part.Labels, at),
		"classes": r.names(&part.Classes, at),
		"words":   r.names(&part.Words, at),
		"when":    r.equations(&when),
		"unless":  r.equations(&unless),
		"not":     r.names(&part.Not, at),
		"or":      r.names(&part.Or, at),
	})
	part.When, part.Unless = r.description(part.Declaration, when), r.description(part.Declaration, unless)
	r.Edits.Parts = append(r.Edits.Parts, part)
}

// description hands equations to the grammar's compiler, and returns their position among its descriptions.
func (r *Reader) description(owner grammar.Declaration, equations []grammar.Line) int {
	if equations == nil {
		return edit.NoDescription
	}
	r.Spec.Descriptions = append(r.Spec.Descriptions, grammar.ConditionSpec{Declaration: owner, When: equations})
	return len(r.Spec.Descriptions) - 1
}

func (r *Reader) edit(node *tomltree.Node) {
	e := edit.EditSpec{Declaration: r.declaration(node)}
	r.fields(node, fields{
		"doc":    r.text(&e.Doc),
		"says":   r.text(&e.Says),
		"find":   r.oneOrMore(&e.Find),
		"unless": r.oneOrMore(&e.Unless),
		"write":  r.oneOrMore(&e.Write),
		"cost":   r.number(&e.Cost),
		"overrules": func(node *tomltree.Node) {
			if e.Overrules = true; node.Kind == tomltree.Bool {
				e.Overrules, e.Margin = node.Text == "true", math.Inf(-1)
			} else {
				r.number(&e.Margin)(node)
			}
		},
	})
	r.Edits.Edits = append(r.Edits.Edits, e)
}

func (r *Reader) spellings(node *tomltree.Node) {
	r.names(&r.Edits.Spellings, new(grammar.Source))(node)
}

// oneOrMore reads a string, or an array of them.
func (r *Reader) oneOrMore(into *[]grammar.Line) field {
	return func(node *tomltree.Node) {
		if node.Kind == tomltree.Array {
			listOf(r, into, r.line)(node)
			return
		}
		*into = make([]grammar.Line, 1)
		r.line(&(*into)[0])(node)
	}
}
