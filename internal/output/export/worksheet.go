package export

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/output/export/internal/figure"
)

// A Worksheet is what a lesson asks, for print.
type Worksheet struct {
	Title, Summary string
	Parts          []WorksheetPart
}

// A WorksheetPart is the problems on one sentence.
type WorksheetPart struct {
	Sentence, Translation string
	Without               []string // the principles that are switched off
	Problems              []Problem
}

// A Problem is a question or, with a Suite and no choices, a grammar-writing task.
type Problem struct {
	explain.Question
	Suite           []string
	Given, Solution []Listing
}

// A Listing is some lines of a grammar.
type Listing struct{ Caption, Code string }

// LaTeX returns a whole document for xelatex: the worksheet or, with the same numbers, its answer key.
func (w Worksheet) LaTeX(key bool) []byte {
	out := bytes.NewBufferString(figure.LaTeXOpening)
	if key {
		fmt.Fprintf(out, "{\\Large %s: answer key\\par}\n", figure.LaTeXText(w.Title))
	} else {
		fmt.Fprintf(out, "{\\Large %s\\par}\nName: \\rule{7cm}{0.4pt}\\par\n", figure.LaTeXText(w.Title))
	}
	latexProse(out, w.Summary)
	number := 0
	for _, part := range w.Parts {
		for i, problem := range part.Problems {
			number++
			// A box keeps a problem on one page, and the first with its sentence.
			out.WriteString("\n\\medskip\\begin{minipage}{\\linewidth}\\raggedright\\setlength{\\parskip}{3pt}\n")
			if i == 0 {
				part.heading(out)
			}
			fmt.Fprintf(out, "\\textbf{%d.} ", number)
			problem.latex(out, key)
			out.WriteString("\\end{minipage}\\par\n")
		}
	}
	return append(out.Bytes(), figure.LaTeXClosing...)
}

func (p WorksheetPart) heading(out *bytes.Buffer) {
	fmt.Fprintf(out, "\\medskip{\\large\\bfseries %s}\\quad{}%s\\par\n",
		figure.LaTeXText(p.Sentence), figure.LaTeXText(p.Translation))
	if len(p.Without) > 0 {
		latexProse(out, "Switched off: "+strings.Join(p.Without, ", ")+".")
	}
}

func (p Problem) latex(out *bytes.Buffer, key bool) {
	latexProse(out, p.Ask)
	for i, choice := range p.Choices {
		text := figure.LaTeXText(choice)
		switch {
		case key && i == p.Answer:
			text = `\textbf{` + text + `} $\leftarrow$ \textbf{right}`
		case key && p.Faults != nil:
			text += `\quad{\small\itshape ` + figure.LaTeXText(p.Faults[i]) + `}`
		}
		fmt.Fprintf(out, "\\hangindent=3em\\hspace*{1em}\\makebox[2em][l]{(%c)}%s\\par\n", 'a'+i, text)
	}
	for _, sentence := range p.Suite {
		fmt.Fprintf(out, "\\hspace*{1em}%s\\par\n", figure.LaTeXText(sentence))
	}
	latexListings(out, p.Given)
	if key {
		latexProse(out, p.Explanation)
		latexListings(out, p.Solution)
	} else if p.Suite != nil {
		out.WriteString("\\vspace*{4cm}\n")
	}
}

func latexProse(out *bytes.Buffer, text string) {
	for paragraph := range strings.SplitSeq(text, "\n\n") {
		if paragraph != "" {
			fmt.Fprintf(out, "%s\\par\n", figure.LaTeXText(paragraph))
		}
	}
}

func latexListings(out *bytes.Buffer, listings []Listing) {
	for _, listing := range listings {
		latexProse(out, listing.Caption)
		for line := range strings.Lines(strings.Trim(listing.Code, "\r\n")) {
			indent := len(line) - len(strings.TrimLeft(line, " \t"))
			fmt.Fprintf(out, "{\\small\\ttfamily\\parskip=0pt\\hspace*{%.1fem}%s\\par}\n",
				1+float64(indent)/2, figure.LaTeXText(strings.TrimSpace(line)))
		}
	}
}
