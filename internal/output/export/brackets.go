package export

import (
	"bytes"
	"strings"

	"github.com/zhparse/zhparse/internal/input/textfile"
	"github.com/zhparse/zhparse/internal/output/report"
	"github.com/zhparse/zhparse/parser/result"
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
		bracket(out, report.Tree(item.Sentence, reading))
	}
	out.WriteByte('\n')
}

// Brackets writes a tree on one line.
func Brackets(tree result.Tree) string {
	var out bytes.Buffer
	bracket(&out, tree)
	return out.String()
}

func bracket(out *bytes.Buffer, tree result.Tree) {
	if tree.Word != "" {
		out.WriteString(bracketEscapes.Replace(textfile.Printable(tree.Word)))
		return
	}
	out.WriteByte('(')
	out.WriteString(bracketEscapes.Replace(textfile.Printable(tree.Label)))
	for _, child := range tree.Children {
		out.WriteByte(' ')
		bracket(out, child)
	}
	out.WriteByte(')')
}
