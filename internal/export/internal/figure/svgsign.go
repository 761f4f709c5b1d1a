package figure

import (
	"strconv"
	"strings"
)

const lineHeight = 21

var (
	featureFont = font{12, ""}
	typeFont    = font{15, ` font-style="italic"`}
	tagFont     = font{12, ""}
)

// A box is a part of a matrix, measured. It is drawn from the middle of its left side.
type box struct {
	width, height float64
	draw          func(c *canvas, x, y float64)
}

func boxOf(v *value) box {
	var boxes []box
	if v.tag != 0 {
		boxes = append(boxes, tagBox(v.tag))
	}
	switch {
	case v.isList:
		boxes = append(boxes, listBox(v.parts))
	case len(v.parts) > 0:
		boxes = append(boxes, matrixBox(v))
	case v.text != "":
		boxes = append(boxes, textBox(plainFont, v.text))
	}
	return beside(boxes)
}

func textBox(f font, text string) box {
	return box{f.measure(text), lineHeight, func(c *canvas, x, y float64) { c.text(x, y+5, f, text) }}
}

func tagBox(tag int) box {
	number := strconv.Itoa(tag)
	side := tagFont.measure(number) + 7
	return box{side, lineHeight, func(c *canvas, x, y float64) {
		c.line(thin, x, y-7, x+side, y-7, x+side, y+7, x, y+7, x, y-7)
		c.centred(x+side/2, y+4, tagFont, number)
	}}
}

func beside(boxes []box) box {
	const gap = 4
	row := box{height: lineHeight, draw: func(c *canvas, x, y float64) {
		for _, b := range boxes {
			b.draw(c, x, y)
			x += b.width + gap
		}
	}}
	for _, b := range boxes {
		row.width, row.height = row.width+b.width+gap, max(row.height, b.height)
	}
	row.width = max(0, row.width-gap)
	return row
}

func listBox(items []*value) box {
	var boxes []box
	for i, item := range items {
		if i > 0 {
			boxes = append(boxes, textBox(plainFont, ","))
		}
		boxes = append(boxes, boxOf(item))
	}
	inside := beside(boxes)
	const angle, pad = 6, 10
	half := min(inside.height/2-2, 22)
	return box{inside.width + 2*pad, inside.height, func(c *canvas, x, y float64) {
		right := x + inside.width + 2*pad
		c.line(thin, x+angle, y-half, x, y, x+angle, y+half)
		inside.draw(c, x+pad, y)
		c.line(thin, right-angle, y-half, right, y, right-angle, y+half)
	}}
}

func matrixBox(v *value) box {
	const pad, columnGap, serif = 7, 10, 4
	var features, values []box
	var column, width, height float64
	for _, part := range v.parts {
		features, values = append(features, textBox(featureFont, strings.ToUpper(part.feature))), append(values, boxOf(part))
		column = max(column, features[len(features)-1].width+columnGap)
	}
	if v.text != "" {
		features, values = append([]box{textBox(typeFont, v.text)}, features...), append([]box{beside(nil)}, values...)
	}
	for i, b := range values {
		width, height = max(width, column+b.width, features[i].width), height+b.height
	}
	return box{width + 2*pad, height + pad, func(c *canvas, x, y float64) {
		top, bottom, right := y-height/2, y+height/2, x+width+2*pad
		c.line(thin, x+serif, top, x, top, x, bottom, x+serif, bottom)
		c.line(thin, right-serif, top, right, top, right, bottom, right-serif, bottom)
		for i, b := range values {
			features[i].draw(c, x+pad, top+b.height/2)
			b.draw(c, x+pad+column, top+b.height/2)
			top += b.height
		}
	}}
}
