package tomlgrammar

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/lex/internal/tomltree"
)

const (
	wordColumns = 5
	wordLayout  = "write form | class | pinyin | gloss | key=value"
)

// words reads a block of lines, or a [words] table of such blocks.
func (r *Reader) words(node *tomltree.Node) {
	if node.Kind == tomltree.Table {
		r.each(r.words)(node)
		return
	}
	if !r.expect(node, tomltree.String) {
		return
	}
	for source, line := range r.lines(node) {
		r.word(line, source)
	}
}

func (r *Reader) word(line string, source grammar.Source) {
	var columns [wordColumns]string
	for i, column := range strings.SplitN(line, "|", wordColumns) {
		columns[i] = strings.TrimSpace(column)
	}
	properties, _, _ := strings.Cut(columns[4], "#")
	word := grammar.WordSpec{
		Form: columns[0], Classes: strings.Fields(columns[1]), Pinyin: columns[2], Gloss: columns[3],
		Properties: strings.Fields(properties), Source: source,
	}
	switch {
	case strings.Contains(word.Form, "｜"):
		r.fault(source, line, "this line has the full-width bar ｜", "type the plain bar | between the columns")
	case word.Form == "":
		r.fault(source, line, "this word has no form", wordLayout)
	case len(word.Classes) == 0:
		r.fault(source, line, "this word has no class", wordLayout)
	case strings.Contains(columns[1], "=") || strings.Contains(word.Pinyin, "=") || strings.Contains(word.Gloss, "="):
		r.fault(source, line, "properties belong in the fifth column", wordLayout+"; a column may be empty")
	default:
		// Doubling copies less than append does, and a word is large.
		if len(r.Spec.Words) == cap(r.Spec.Words) {
			r.Spec.Words = slices.Grow(r.Spec.Words, len(r.Spec.Words))
		}
		r.Spec.Words = append(r.Spec.Words, word)
	}
}

// replaceWords drops the earlier words whose forms the later ones list.
func replaceWords(earlier, later []grammar.WordSpec) []grammar.WordSpec {
	listed := map[string]bool{}
	for _, word := range later {
		listed[norm.NFC.String(word.Form)] = true
	}
	kept := slices.DeleteFunc(earlier, func(word grammar.WordSpec) bool { return listed[norm.NFC.String(word.Form)] })
	return append(kept, later...)
}
