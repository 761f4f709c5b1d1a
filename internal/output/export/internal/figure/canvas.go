package figure

import (
	"bytes"
	"fmt"
	"html"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"

	"github.com/zhparse/zhparse/internal/input/textfile"
)

// A font is a size in pixels, and further attributes of an SVG text element.
type font struct {
	size       float64
	attributes string
}

// measure guesses a text's width. The viewer picks the font, so it errs on the wide side.
func (f font) measure(text string) (total float64) {
	for _, r := range norm.NFC.String(text) {
		switch kind := width.LookupRune(r).Kind(); {
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth || strings.ContainsRune("mwMW…→@%", r):
			total++
		case unicode.IsUpper(r) || unicode.IsSymbol(r) && r != '|':
			total += 0.78
		case strings.ContainsRune(" iljft.,:;'|()[]", r):
			total += 0.37
		default:
			total += 0.62
		}
	}
	return total * f.size
}

// A canvas collects SVG elements, and the size that they need.
type canvas struct {
	bytes.Buffer
	width, height float64
}

func (c *canvas) reach(x, y float64) { c.width, c.height = max(c.width, x), max(c.height, y) }

// text writes with its baseline's left end at x, y.
func (c *canvas) text(x, y float64, f font, text string) {
	fmt.Fprintf(&c.Buffer, `<text x="%.1f" y="%.1f" font-size="%g"%s>%s</text>`+"\n",
		x, y, f.size, f.attributes, xmlText(text))
	c.reach(x+f.measure(text), y+f.size/3)
}

func (c *canvas) centred(x, y float64, f font, text string) {
	fmt.Fprintf(&c.Buffer, `<text x="%.1f" y="%.1f" font-size="%g" text-anchor="middle"%s>%s</text>`+"\n",
		x, y, f.size, f.attributes, xmlText(text))
	c.reach(x+f.measure(text)/2, y+f.size/3)
}

// paragraph writes from the left margin, and breaks lines at spaces. y is the first baseline.
func (c *canvas) paragraph(y float64, f font, text string) {
	const usualWidth = 700
	line := ""
	for _, word := range strings.Fields(text) {
		if line != "" && f.measure(line+word) > max(usualWidth, c.width-margin) {
			c.text(margin, y, f, line)
			line, y = "", y+1.4*f.size
		}
		line += word + " "
	}
	c.text(margin, y, f, line)
}

// line joins points, given as x, y, x, y, ...
func (c *canvas) line(attributes string, coordinates ...float64) {
	points := make([]string, 0, len(coordinates)/2)
	for i := 0; i < len(coordinates); i += 2 {
		points = append(points, fmt.Sprintf("%.1f,%.1f", coordinates[i], coordinates[i+1]))
		c.reach(coordinates[i], coordinates[i+1])
	}
	fmt.Fprintf(&c.Buffer, `<polyline points="%s"%s/>`+"\n", strings.Join(points, " "), attributes)
}

func xmlText(text string) string {
	// XML allows these two in no form.
	text = strings.NewReplacer("\uFFFE", "\uFFFD", "\uFFFF", "\uFFFD").Replace(text)
	return html.EscapeString(norm.NFC.String(textfile.Printable(text)))
}
