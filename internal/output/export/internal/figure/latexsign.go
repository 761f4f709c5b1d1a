package figure

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
)

// latexSigns writes the first sign above the others.
func latexSigns(out *bytes.Buffer, signs []sign) {
	for i, s := range signs {
		fmt.Fprintf(out, "[{%s\\\\\\avm{", LaTeXText(s.caption))
		latexValue(out, s.value, "")
		if out.WriteString("}}"); s.head {
			out.WriteString(", edge=very thick")
		}
		if i > 0 {
			out.WriteString("]")
		}
		out.WriteString("\n")
	}
	out.WriteString("]\n")
}

// latexValue leaves the measuring to langsci-avm.
func latexValue(out *bytes.Buffer, v *matrix.Value, indent string) {
	if matrix.Numbered(v.Tag) {
		fmt.Fprintf(out, `\tag{%s}\,\,`, v.Tag)
	} else if v.Tag != "" {
		fmt.Fprintf(out, `{\normalfont\bfseries %s\ }`, LaTeXText(v.Tag))
	}
	switch v.Shape {
	case matrix.List:
		latexList(out, v, indent)
	case matrix.Matrix:
		latexMatrix(out, v, indent)
	default:
		if fmt.Fprintf(out, `{\normalfont %s}`, LaTeXText(v.Text)); v.Gloss != "" {
			fmt.Fprintf(out, `{\footnotesize\ %s}`, LaTeXText(v.Gloss))
		}
		for _, index := range v.Parts {
			out.WriteString(":")
			latexValue(out, index, indent)
		}
	}
}

func latexList(out *bytes.Buffer, v *matrix.Value, indent string) {
	out.WriteString("< ")
	for i, part := range v.Parts {
		if i > 0 {
			out.WriteString(", ")
		}
		if i > 0 && v.Stacked {
			out.WriteString(`\\ `)
		}
		latexValue(out, part, indent)
	}
	switch {
	case v.Tail == nil:
		out.WriteString(" >")
	case v.Tail.Tag == "":
		out.WriteString(", " + matrix.Ellipsis + " >")
	default:
		out.WriteString(` > $\oplus$ `)
		latexValue(out, v.Tail, indent)
	}
}

func latexMatrix(out *bytes.Buffer, v *matrix.Value, indent string) {
	more := ""
	if v.More {
		more = `\ ` + matrix.Ellipsis
	}
	switch out.WriteString("["); {
	case len(v.Parts) == 0:
		fmt.Fprintf(out, `\type{%s%s}`, LaTeXText(v.Text), more)
		more = ""
	case v.Text != "":
		fmt.Fprintf(out, `\type*{%s%s}`, LaTeXText(v.Text), more)
		more = ""
	}
	for i, row := range v.Parts {
		if i > 0 {
			out.WriteString(` \\`)
		}
		// The package sets features in small capitals, which it makes from lower case.
		fmt.Fprintf(out, "\n%s  {%s} & ", indent, LaTeXText(strings.ToLower(row.Feature)))
		latexValue(out, row, indent+"  ")
	}
	out.WriteString(more + " ]")
}
