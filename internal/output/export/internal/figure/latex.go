package figure

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/zhparse/zhparse/internal/input/textfile"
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
  \xeCJKDeclareCharClass{CJK}{"2C7, "2CA, "2CB, "2D9} % the tones of zhuyin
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

// LaTeX writes the figure from a new page.
func (f *Figure) LaTeX(out *bytes.Buffer) {
	fmt.Fprintf(out, "\n{\\Large %s\\par}\n%s\n", LaTeXText(f.title), LaTeXText(f.note))
	for _, p := range f.parts {
		latexForest(out, p.title, func() {
			forest(out, p.top, "")
			forestArrows(out, p.arrows)
		})
	}
	if f.meaning != "" {
		fmt.Fprintf(out, "\n%s\\par\n", LaTeXText(f.meaning))
	}
	if f.signs != nil {
		latexForest(out, f.signTitle, func() { latexSigns(out, f.signs) })
	}
	out.WriteString("\\clearpage\n")
}

// latexForest keeps a tree with its title. One that the page has no room for goes on the next.
func latexForest(out *bytes.Buffer, title string, write func()) {
	if out.WriteByte('\n'); title != "" {
		fmt.Fprintf(out, "\\bigskip\n%s\\par\\nopagebreak\n", LaTeXText(title))
	}
	out.WriteString("\\begin{adjustbox}{max width=\\linewidth, max totalheight=0.9\\textheight, center}\n")
	out.WriteString("\\begin{forest}\n")
	write()
	out.WriteString("\\end{forest}\n\\end{adjustbox}\n")
}

func forest(out *bytes.Buffer, b *branch, indent string) {
	content := LaTeXText(b.label)
	if b.index != "" {
		content = "$e_{" + b.index + "}$"
	}
	for _, gloss := range b.glosses {
		content += `\\{\footnotesize ` + LaTeXText(gloss) + "}"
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
		forest(out, child, indent+" ")
	}
	out.Truncate(out.Len() - 1)
	out.WriteString("]\n")
}

func forestArrows(out *bytes.Buffer, arrows []arrow) {
	const slotWidth, levelHeight = 6, 8 // points
	if len(arrows) > 0 {
		out.WriteString("\\coordinate (floor) at (current bounding box.south);\n")
	}
	for _, a := range arrows {
		from := fmt.Sprintf("xshift=%gpt", a.fromSlot*slotWidth)
		fmt.Fprintf(out,
			"\\draw[-latex, rounded corners=3pt] ([%s]w%d.south) -- ([%s, yshift=-%dpt]w%d.south |- floor) -| "+
				"([xshift=%gpt]w%d.south);\n",
			from, a.from.place+1, from, (a.level+1)*levelHeight, a.from.place+1, a.toSlot*slotWidth, a.to.place+1)
	}
}

// latexSymbols are the signs of logic that text fonts lack.
var latexSymbols = map[rune]string{
	'∃': `\exists`, '∀': `\forall`, '∧': `\wedge`, '∨': `\vee`, '¬': `\neg`, 'λ': `\lambda`, 'ι': `\iota`,
	'→': `\rightarrow`, '⟨': `\langle`, '⟩': `\rangle`, '∅': `\emptyset`,
	'∈': `\in`, '⊥': `\bot`, '⊤': `\top`,
}

// LaTeXText escapes text. What TeX, forest or langsci-avm would take as markup is written as \symbol{N}.
func LaTeXText(text string) string {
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
