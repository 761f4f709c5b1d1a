package tomlgrammar

import (
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/tomltree"
)

const senseLayout = "write forms | cues | pinyin | gloss | note=value"

// senses reads a block of lines, laid out as words are.
func (r *Reader) senses(node *tomltree.Node) {
	if !r.expect(node, tomltree.String) {
		return
	}
	for source, line := range r.lines(node) {
		columns, rest := splitColumns(line)
		sense := grammar.SenseSpec{
			Forms: strings.Fields(columns[0]), Cues: strings.Fields(columns[1]), Pinyin: columns[2], Gloss: columns[3],
			Notes: rest, Source: source,
		}
		switch {
		case !r.spend(wordItems+len(sense.Forms)+len(sense.Cues)+len(sense.Notes), source):
		case len(sense.Forms) == 0 || len(sense.Cues) == 0:
			r.fault(source, line, "a sense needs a form and a cue", senseLayout)
		case strings.Contains(sense.Pinyin+sense.Gloss, "="):
			r.fault(source, line, "notes belong in the fifth column", senseLayout+"; a column may be empty")
		default:
			r.Spec.Senses = append(r.Spec.Senses, sense)
		}
	}
}

// dropSenses takes the forms that a lexicon file lists out of the grammar's own senses.
func dropSenses(senses []grammar.SenseSpec, later []grammar.WordSpec) {
	listed := make(map[string]bool, len(later))
	for _, word := range later {
		listed[word.Form] = true
	}
	for i := range senses {
		senses[i].Forms = slices.DeleteFunc(senses[i].Forms, func(form string) bool { return listed[form] })
	}
}
