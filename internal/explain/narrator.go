package explain

import (
	"fmt"
	"slices"
	"sync"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain/avm"
	"github.com/zhparse/zhparse/internal/input/example"
)

// A narrator names the things of one parse. It is safe for concurrent use. Its chart is nil only for a refused line.
type narrator struct {
	grammar     *grammar.Grammar
	chart       *chart.Chart
	input       []rune
	messages    func() []*message
	bookkeeping func() avm.Bookkeeping
	layers      sync.Map // of each variant that has been replayed, in the order of the steps
	heads       sync.Map // the head word of each edge that a message has asked about
}

func newNarrator(s *analysis.Sentence) *narrator {
	n := &narrator{grammar: s.Engine.Language.Grammar, chart: s.Chart, input: []rune(s.Input)}
	if s.Chart != nil {
		n.input = []rune(s.Chart.Lattice.Input)
	}
	n.messages = sync.OnceValue(func() []*message { return readMessages(n.grammar.Spec.Notes) })
	n.bookkeeping = sync.OnceValue(func() avm.Bookkeeping { return avm.BookkeepingOf(n.grammar) })
	return n
}

// borrow lends a unifier until done is called.
func (n *narrator) borrow() (u *fs.Unifier, done func()) {
	return n.grammar.Signature.Lend()
}

func (n *narrator) note(key string) string { return n.grammar.Spec.Notes[key] }

// name quotes the words under an edge.
func (n *narrator) name(e *chart.Edge) string { return n.nameSpan(n.span(e)) }

func (n *narrator) names(edges []*chart.Edge) []string {
	names := make([]string, len(edges))
	for i, e := range edges {
		names[i] = n.name(e)
	}
	return names
}

// span returns the stretch of the input under adjacent edges.
func (n *narrator) span(edges ...*chart.Edge) (start, end int) {
	start, _ = n.chart.Span(edges[0])
	_, end = n.chart.Span(edges[len(edges)-1])
	return start, max(start, end)
}

func (n *narrator) nameSpan(start, end int) string {
	if start == end {
		return "an empty phrase"
	}
	return quote(string(n.input[start:end]))
}

// quote sets text off from the English around it, which characters do by themselves,
// and drops the middle of a long phrase so that a step fits two lines.
func quote(text string) string {
	const keptCharacters, keptLetters = 6, 18
	runes, kept, marks := []rune(text), keptLetters, `"`
	if example.HasHan(text) {
		kept, marks = keptCharacters, ""
	}
	if len(runes) > 2*kept+3 {
		text = string(runes[:kept]) + "…" + string(runes[len(runes)-kept:])
	}
	return marks + text + marks
}

// glossed names a word with its gloss, where it has one.
func glossed(word *chart.Word) string {
	if word.Entry.Gloss == "" {
		return quote(word.Form)
	}
	return fmt.Sprintf("%s '%s'", quote(word.Form), word.Entry.Gloss)
}

// nameHead names a node that is a word, or that is empty.
func nameHead(node *chart.Tree) string {
	if node == nil || node.Word == nil {
		return "an empty phrase"
	}
	return quote(node.Word.Form)
}

// labelled names an edge with its label: the NP "a fish".
func (n *narrator) labelled(e *chart.Edge) string {
	if e.From == e.To {
		return "an empty " + n.label(e)
	}
	return "the " + n.label(e) + " " + n.name(e)
}

func (n *narrator) label(e *chart.Edge) string {
	if e.Label == n.grammar.Signature.Name(fs.Any) { // as when the Head Feature Principle is off
		return "phrase of no category"
	}
	return e.Label
}

// mostTypes is how many members of a value set a sentence lists.
const mostTypes = 5

// typeName words a value by the docs of its types: "people or animals".
func (n *narrator) typeName(value fs.Value) string {
	switch value {
	case fs.Structure:
		return "a structure"
	case fs.Nil:
		return "an empty list"
	case fs.Cons:
		return "a list with an element"
	}
	names := n.grammar.Signature.Names(value)
	for i, name := range names[:min(len(names), mostTypes)] {
		at := slices.IndexFunc(n.grammar.Spec.Types, func(t grammar.TypeSpec) bool { return t.Name == name })
		// A TDL type's doc is a sentence about it, and cannot stand for its name.
		if at >= 0 && n.grammar.Spec.Types[at].Doc != "" && n.grammar.Typed == nil {
			names[i] = n.grammar.Spec.Types[at].Doc
		}
	}
	if len(names) > mostTypes {
		names = append(names[:mostTypes-1], "the like")
	}
	return series(names, "or")
}
