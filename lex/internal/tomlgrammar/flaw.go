package tomlgrammar

import (
	"cmp"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/tomltree"
)

// flawedFields reads a table that may also say that it is a last resort or a known error.
func (r *Reader) flawedFields(node *tomltree.Node, into **grammar.Flaw, own fields) {
	var strained, wrong string
	var repairs []string
	own["strained"], own["error"], own["repairs"] = r.text(&strained), r.text(&wrong), listOf(r, &repairs, r.text)
	r.fields(node, own)
	switch {
	case strained != "" && wrong != "":
		r.fault(r.source(node.Line), node.Key, "this is both strained and an error", "keep one of the two keys")
	case repairs != nil && wrong == "":
		r.fault(r.source(node.Line), node.Key, "this has repairs, but is no error", `add error = "the rule that is broken"`)
	case strained != "" || wrong != "":
		*into = &grammar.Flaw{Error: wrong != "", Says: cmp.Or(wrong, strained), Repairs: repairs}
	}
}
