package tomlgrammar

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/input/tomltree"
)

const (
	wordColumns = 4 // before the properties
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
	if r.Unread != nil {
		r.Unread.blocks = append(r.Unread.blocks, grammar.Line{Text: node.Text, Source: r.source(node.TextLine)})
		return
	}
	for source, line := range r.lines(node) {
		r.word(line, source)
	}
}

func splitColumns(line string) (columns [wordColumns]string, properties []string) {
	rest := line
	for i := range columns {
		columns[i], rest, _ = strings.Cut(rest, "|")
		columns[i] = strings.TrimSpace(columns[i])
	}
	rest, _, _ = strings.Cut(rest, "#")
	return columns, strings.Fields(rest)
}

func (r *Reader) word(line string, source grammar.Source) {
	columns, properties := splitColumns(line)
	word := grammar.WordSpec{
		Form: columns[0], Classes: strings.Fields(columns[1]), Pinyin: columns[2], Gloss: columns[3],
		Properties: properties, Source: source,
	}
	switch {
	case !r.spend(wordItems+len(word.Classes)+len(word.Properties), source):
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
	if len(later) == 0 {
		return earlier
	}
	listed := map[string]bool{}
	for _, word := range later {
		listed[norm.NFC.String(word.Form)] = true
	}
	kept := slices.DeleteFunc(earlier, func(word grammar.WordSpec) bool { return listed[norm.NFC.String(word.Form)] })
	return append(kept, later...)
}
