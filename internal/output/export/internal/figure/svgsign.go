package figure

import (
	"math"

	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
)

const (
	lineHeight   = 21
	bracketWidth = 8
	angleWidth   = 10
	tagPadding   = 7
)

var variableFont = font{15, ` font-weight="bold"`}

var pieceFonts = [...]font{
	matrix.Feature: {12, ""}, matrix.Type: {15, ` font-style="italic"`}, matrix.Text: plainFont,
	matrix.Gloss: smallFont, matrix.Tag: {12, ""}, matrix.Punctuation: plainFont,
}

// pixels measures a matrix for print.
var pixels = &matrix.Metrics{Line: lineHeight, Space: 6, Padding: 3, Centred: true, Width: pieceWidth}

func pieceWidth(kind matrix.Kind, text string) int {
	switch kind {
	case matrix.LeftBracket, matrix.RightBracket:
		return bracketWidth
	case matrix.LeftAngle, matrix.RightAngle:
		return angleWidth
	}
	width := int(math.Ceil(pieceFonts[kind].measure(text)))
	switch {
	case kind != matrix.Tag:
		return width
	case matrix.Numbered(text):
		return width + tagPadding
	}
	return int(math.Ceil(variableFont.measure(text))) + 1
}

// drawSigns puts the first sign above the others, with a branch to each.
func drawSigns(c *canvas, top float64, signs []sign) {
	const branchHeight = 34
	widths, row := make([]float64, len(signs)), -float64(signGap)
	for i, s := range signs {
		if widths[i] = max(float64(pixels.Size(s.value).X), labelFont.measure(s.caption)); i > 0 {
			row += widths[i] + signGap
		}
	}
	middle := margin + max(row, widths[0])/2
	fork := drawSign(c, middle, top, signs[0]) + 3
	x := middle - row/2
	for i, s := range signs[1:] {
		style, centre := thin, x+widths[i+1]/2
		if s.head {
			style += thick
		}
		c.line(style, middle, fork, centre, fork+branchHeight)
		drawSign(c, centre, fork+branchHeight, s)
		x += widths[i+1] + signGap
	}
}

// drawSign returns the bottom of the matrix.
func drawSign(c *canvas, middle, top float64, s sign) float64 {
	c.centred(middle, top+labelFont.size+2, labelFont, s.caption)
	pieces, size := pixels.Lay(s.value)
	left, top := middle-float64(size.X)/2, top+labelFont.size+10
	for _, piece := range pieces {
		area := piece.Area
		x, y := left+float64(area.Min.X), top+float64(area.Min.Y)
		drawPiece(c, piece, x, y, x+float64(area.Dx()), y+float64(area.Dy()))
	}
	return top + float64(size.Y)
}

func drawPiece(c *canvas, piece matrix.Piece, left, top, right, bottom float64) {
	const serif = 4
	middle, half := (top+bottom)/2, min((bottom-top)/2-2, 22)
	switch piece.Kind {
	case matrix.Extent:
	case matrix.LeftBracket:
		c.line(thin, left+1+serif, top+2, left+1, top+2, left+1, bottom-2, left+1+serif, bottom-2)
	case matrix.RightBracket:
		c.line(thin, right-1-serif, top+2, right-1, top+2, right-1, bottom-2, right-1-serif, bottom-2)
	case matrix.LeftAngle:
		c.line(thin, left+7, middle-half, left+1, middle, left+7, middle+half)
	case matrix.RightAngle:
		c.line(thin, right-7, middle-half, right-1, middle, right-7, middle+half)
	case matrix.Tag:
		if !matrix.Numbered(piece.Text) {
			c.text(left, middle+5, variableFont, piece.Text)
			return
		}
		c.line(thin, left, middle-7, right, middle-7, right, middle+7, left, middle+7, left, middle-7)
		c.centred((left+right)/2, middle+4, pieceFonts[matrix.Tag], piece.Text)
	default:
		c.text(left, middle+5, pieceFonts[piece.Kind], piece.Text)
	}
}
