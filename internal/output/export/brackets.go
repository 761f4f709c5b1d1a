package export

import (
	"bytes"
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/input/textfile"
	"github.com/zhparse/zhparse/internal/output/report"
)

// bracketEscapes are the Penn Treebank's, so that its readers can read ours.
var bracketEscapes = strings.NewReplacer("(", "-LRB-", ")", "-RRB-", " ", "_")

// writeBrackets gives each sentence one line, with tabs between its readings.
func writeBrackets(out *bytes.Buffer, item Item) {
	readings := item.shown()
	if len(readings) == 0 {
		out.WriteString("()")
	}
	for i, reading := range readings {
		if i > 0 {
			out.WriteByte('\t')
		}
		bracketReading(out, item.Sentence, reading)
	}
	out.WriteByte('\n')
}

// Brackets writes the tree of a reading on one line. It has the nodes that report.Tree gives.
func Brackets(s *analysis.Sentence, reading *analysis.Reading) string {
	var out bytes.Buffer
	bracketReading(&out, s, reading)
	return out.String()
}

func bracketReading(out *bytes.Buffer, s *analysis.Sentence, reading *analysis.Reading) {
	if s.Status == analysis.Parsed {
		bracket(out, reading.Trees[0])
	} else {
		bracketPhrase(out, report.FragmentsLabel, reading.Trees)
	}
}

func bracket(out *bytes.Buffer, tree *chart.Tree) {
	switch {
	case tree.Word == nil:
		bracketPhrase(out, tree.Edge.Label, tree.Daughters)
	case report.Bare(tree.Word):
		out.WriteString(escaped(tree.Word.Form))
	default:
		for _, text := range [...]string{"(", escaped(tree.Edge.Label), " ", escaped(tree.Word.Form), ")"} {
			out.WriteString(text)
		}
	}
}

func bracketPhrase(out *bytes.Buffer, label string, daughters []*chart.Tree) {
	out.WriteByte('(')
	out.WriteString(escaped(label))
	for _, daughter := range daughters {
		out.WriteByte(' ')
		bracket(out, daughter)
	}
	out.WriteByte(')')
}

func escaped(text string) string { return bracketEscapes.Replace(textfile.Printable(text)) }
