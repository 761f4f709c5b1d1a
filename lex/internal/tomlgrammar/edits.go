package tomlgrammar

import (
	"math"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/tomltree"
	"github.com/zhparse/zhparse/internal/notation/edit"
)

func (r *Reader) part(part *edit.PartSpec) field {
	var when, unless []grammar.Line
	at := new(grammar.Source)
	read := r.declared(&part.Declaration, fields{
		"doc":     r.text(&part.Doc),
		"labels":  r.names(&part.Labels, at),
		"classes": r.names(&part.Classes, at),
		"words":   r.names(&part.Words, at),
		"when":    r.equations(&when),
		"unless":  r.equations(&unless),
		"not":     r.names(&part.Not, at),
		"or":      r.names(&part.Or, at),
	})
	return func(node *tomltree.Node) {
		when, unless = nil, nil
		read(node)
		part.When, part.Unless = r.description(part.Declaration, when), r.description(part.Declaration, unless)
	}
}

// description hands equations to the grammar's compiler, and returns their position among its descriptions.
func (r *Reader) description(owner grammar.Declaration, equations []grammar.Line) int {
	if equations == nil {
		return edit.NoDescription
	}
	r.Spec.Descriptions = append(r.Spec.Descriptions, grammar.ConditionSpec{Declaration: owner, When: equations})
	return len(r.Spec.Descriptions) - 1
}

func (r *Reader) edit(e *edit.EditSpec) field {
	return r.declared(&e.Declaration, fields{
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
}

func (r *Reader) spellings(node *tomltree.Node) {
	r.names(&r.Edits.Spellings, new(grammar.Source))(node)
}

// oneOrMore reads a string, or an array of them.
func (r *Reader) oneOrMore(into *[]grammar.Line) field {
	several, one := listOf(r, into, r.line), reading(r.line)
	return func(node *tomltree.Node) {
		if node.Kind == tomltree.Array {
			several(node)
		} else {
			*into = []grammar.Line{one(node)}
		}
	}
}
