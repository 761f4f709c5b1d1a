package tomlgrammar

import (
	"cmp"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/tomltree"
)

// flawed is declared, for a table that may also say that it is a last resort or a known error.
func (r *Reader) flawed(declaration *grammar.Declaration, into **grammar.Flaw, own fields) field {
	var strained, wrong string
	var repairs []string
	own["strained"], own["error"], own["repairs"] = r.text(&strained), r.text(&wrong), listOf(r, &repairs, r.text)
	read := r.declared(declaration, own)
	return func(node *tomltree.Node) {
		strained, wrong, repairs = "", "", nil
		switch read(node); {
		case strained != "" && wrong != "":
			r.fault(declaration.Source, node.Key, "this is both strained and an error", "keep one of the two keys")
		case repairs != nil && wrong == "":
			r.fault(declaration.Source, node.Key, "this has repairs, but is no error", `add error = "the rule that is broken"`)
		case strained != "" || wrong != "":
			*into = &grammar.Flaw{Error: wrong != "", Says: cmp.Or(wrong, strained), Repairs: repairs}
		}
	}
}
