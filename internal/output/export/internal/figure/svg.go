package figure

import (
	"bytes"
	"fmt"
	"math"
)

const (
	margin     = 20
	svgOpening = `<svg width="%d" height="%d"`
	svgFonts   = "'Noto Serif', 'Times New Roman', 'DejaVu Serif', 'Noto Serif CJK SC', 'Songti SC', SimSun, serif"
	thin       = ` fill="none" stroke="black"`
	thick      = ` stroke-width="2.5"`
)

var (
	titleFont = font{24, ""}
	plainFont = font{15, ""}
	smallFont = font{13, ` fill="#444"`}
)

// SVG writes the figure as a part for StackSVG.
func (f *Figure) SVG(out *bytes.Buffer) {
	c := &canvas{}
	c.text(margin, margin+titleFont.size, titleFont, f.title)
	c.paragraph(c.height+plainFont.size, smallFont, f.note)
	for _, p := range f.parts {
		p.draw(c, c.height+margin)
	}
	if f.meaning != "" {
		c.paragraph(c.height+2*margin, plainFont, f.meaning)
	}
	if f.signs != nil {
		c.text(margin, c.height+2*margin, plainFont, f.signTitle)
		drawSigns(c, c.height+margin/2, f.signs)
	}
	width, height := int(math.Ceil(c.width))+margin, int(math.Ceil(c.height))+margin
	fmt.Fprintf(out, svgOpening+">\n%s</svg>\n", width, height, c.Bytes())
}

// StackSVG makes one picture of parts, one under another. It refers to no other file.
func StackSVG(parts [][]byte) []byte {
	var body bytes.Buffer
	width, height := 1, 0
	for _, part := range parts {
		for element := range bytes.SplitAfterSeq(part, []byte("</svg>\n")) {
			var w, h int
			if _, err := fmt.Sscanf(string(element), svgOpening, &w, &h); err == nil {
				fmt.Fprintf(&body, "<g transform=\"translate(0 %d)\">\n%s</g>\n", height, element)
				width, height = max(width, w), height+h
			}
		}
	}
	return fmt.Appendf(nil, `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%[1]d" height="%[2]d" viewBox="0 0 %[1]d %[2]d" font-family="%[3]s">
<rect width="100%%" height="100%%" fill="white"/>
%[4]s</svg>
`, width, max(1, height), svgFonts, body.Bytes())
}
