package figure

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/zhparse/zhparse/internal/textfile"
)

// LaTeXOpening and LaTeXClosing go round the pages of a document.
const (
	LaTeXOpening = `% A handout from zhparse. Compile it with xelatex.
\documentclass[a4paper]{article}
\usepackage[margin=15mm]{geometry}
\usepackage{fontspec}
\IfFileExists{xeCJK.sty}{
  \usepackage{xeCJK}
  % The first that is installed; xeCJK's own font lacks many traditional characters.
  \IfFontExistsTF{Noto Serif CJK SC}{\setCJKmainfont{Noto Serif CJK SC}}{
  \IfFontExistsTF{Songti SC}{\setCJKmainfont{Songti SC}}{
  \IfFontExistsTF{SimSun}{\setCJKmainfont{SimSun}}{}}}
  \xeCJKDeclareCharClass{Default}{"2018, "2019, "2026, "B7}
}{}
\usepackage[linguistics]{forest}
\usepackage{langsci-avm}
\usepackage{adjustbox}
\avmsetup{values=\normalfont}
\pagestyle{empty}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\raggedright
\begin{document}
`
	LaTeXClosing = "\\end{document}\n"
)

// maxGlossed leaves the glosses off a tree that they would make wider than TeX can measure.
const maxGlossed = 120

// LaTeX writes the figure as one page.
func (f *Figure) LaTeX(out *bytes.Buffer) {
	fmt.Fprintf(out, "\n{\\Large %s\\par}\n%s\n", latexText(f.title), latexText(f.note))
	if f.tree != nil {
		out.WriteString("\n\\begin{adjustbox}{max width=\\linewidth, max totalheight=0.5\\textheight, center}\n\\begin{forest}\n")
		f.forest(out, f.tree, "")
		f.forestArrows(out)
		out.WriteString("\\end{forest}\n\\end{adjustbox}\n")
	}
	if f.meaning != "" {
		fmt.Fprintf(out, "\n%s\\par\n", latexText(f.meaning))
	}
	if f.sign != nil {
		fmt.Fprintf(out, "\n\\bigskip\n%s\\par\n", latexText(f.signTitle))
		// The structure gets what is left of the page.
		out.WriteString("\\begin{adjustbox}{max width=\\linewidth, max totalheight=\\dimexpr\\pagegoal-\\pagetotal-24pt\\relax, center}\n\\avm{")
		latexValue(out, f.sign, "")
		out.WriteString("}\n\\end{adjustbox}\n")
	}
	out.WriteString("\\clearpage\n")
}

func (f *Figure) forest(out *bytes.Buffer, b *branch, indent string) {
	content := latexText(b.label)
	if b.index != "" {
		content = "$e_{" + b.index + "}$"
	}
	if len(f.leaves) <= maxGlossed {
		for _, gloss := range b.glosses {
			content += `\\{\footnotesize ` + latexText(gloss) + "}"
		}
	}
	fmt.Fprintf(out, "%s[{%s}", indent, content)
	switch {
	case b.head:
		out.WriteString(", edge=very thick")
	case b.empty:
		out.WriteString(", edge=dashed")
	}
	if len(b.children) == 0 {
		fmt.Fprintf(out, ", tier=word, name=w%d]\n", b.place+1)
		return
	}
	out.WriteByte('\n')
	for _, child := range b.children {
		f.forest(out, child, indent+" ")
	}
	out.Truncate(out.Len() - 1)
	out.WriteString("]\n")
}

func (f *Figure) forestArrows(out *bytes.Buffer) {
	const slotWidth, levelHeight = 6, 8 // points
	if len(f.arrows) > 0 {
		out.WriteString("\\coordinate (floor) at (current bounding box.south);\n")
	}
	for _, a := range f.arrows {
		from := fmt.Sprintf("xshift=%gpt", a.fromSlot*slotWidth)
		fmt.Fprintf(out, "\\draw[-latex, rounded corners=3pt] ([%s]w%d.south) -- ([%s, yshift=-%dpt]w%d.south |- floor) -| ([xshift=%gpt]w%d.south);\n",
			from, a.from.place+1, from, (a.level+1)*levelHeight, a.from.place+1, a.toSlot*slotWidth, a.to.place+1)
	}
}

func latexValue(out *bytes.Buffer, v *value, indent string) {
	if v.tag != 0 {
		fmt.Fprintf(out, `\tag{%d} `, v.tag)
	}
	switch {
	case v.isList:
		out.WriteString("< ")
		for i, part := range v.parts {
			if i > 0 {
				out.WriteString(", ")
			}
			latexValue(out, part, indent)
		}
		out.WriteString(" >")
	case len(v.parts) > 0:
		out.WriteString("[")
		if v.text != "" {
			fmt.Fprintf(out, `\type*{%s}`, latexText(v.text))
		}
		for i, part := range v.parts {
			if i > 0 {
				out.WriteString(` \\`)
			}
			fmt.Fprintf(out, "\n%s  {%s} & ", indent, latexText(part.feature))
			latexValue(out, part, indent+"  ")
		}
		out.WriteString(" ]")
	default:
		fmt.Fprintf(out, "{%s}", latexText(v.text))
	}
}

// latexSymbols are the signs of logic that text fonts lack.
var latexSymbols = map[rune]string{
	'∃': `\exists`, '∀': `\forall`, '∧': `\wedge`, '∨': `\vee`, '¬': `\neg`, 'λ': `\lambda`, 'ι': `\iota`,
	'→': `\rightarrow`, '⟨': `\langle`, '⟩': `\rangle`, '∅': `\emptyset`, '∈': `\in`, '⊥': `\bot`, '⊤': `\top`,
}

// latexText spells by number whatever TeX, forest or langsci-avm would take as markup.
func latexText(text string) string {
	var escaped strings.Builder
	for _, r := range norm.NFC.String(textfile.Printable(text)) {
		switch symbol, isSymbol := latexSymbols[r]; {
		case isSymbol:
			escaped.WriteString("$" + symbol + "$")
		case strings.ContainsRune("\\{}$&#^_~%[]<>()|!+\"`", r):
			fmt.Fprintf(&escaped, `\symbol{%d}`, r)
		case unicode.Is(unicode.So, r) && r >= '␀', unicode.In(r, unicode.Co, unicode.Noncharacter_Code_Point):
			// No text font has such things as emoji, and TeX would drop them without a word.
			fmt.Fprintf(&escaped, `{\tiny U\symbol{43}%04X}`, r)
		case !unicode.In(r, unicode.Cf, unicode.Variation_Selector):
			escaped.WriteRune(r)
		}
	}
	// Two hyphens would become a dash.
	return strings.ReplaceAll(escaped.String(), "--", `-\kern0pt-\kern0pt `)
}
