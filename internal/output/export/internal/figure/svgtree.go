package figure

const (
	rowHeight   = 46
	glossHeight = 17
	leafGap     = 14
	arrowColour = "#a3190f"
)

var (
	labelFont = font{16, ""}
	wordFont  = font{20, ""}
	emptyFont = font{20, ` font-style="italic" fill="` + arrowColour + `"`}
	indexFont = font{13, ` fill="` + arrowColour + `"`}
)

// A treeDrawing puts the leaves on one line, each over its own width, and each mother between its outer daughters.
type treeDrawing struct {
	*canvas
	floor float64 // the leaves' baseline
	next  float64 // the left of the next leaf
	x     map[*branch]float64
}

func (p *part) draw(c *canvas, top float64) {
	if top += labelFont.size; p.title != "" {
		c.text(margin, top, labelFont, p.title)
		top += labelFont.size
	}
	d := &treeDrawing{canvas: c, floor: top + float64(depth(p.top))*rowHeight, next: margin, x: map[*branch]float64{}}
	d.draw(p.top, top, 0)
	bottom := c.height
	for _, a := range p.arrows {
		d.arrow(a, bottom)
	}
}

func depth(b *branch) (deepest int) {
	for _, child := range b.children {
		deepest = max(deepest, depth(child)+1)
	}
	return deepest
}

// draw returns the top of the node's text. room is the width of the labels that stand straight above it.
func (d *treeDrawing) draw(b *branch, baseline, room float64) (top float64) {
	if len(b.children) == 0 {
		d.leaf(b, room)
		return d.floor - wordFont.size
	}
	room = max(room, labelFont.measure(b.label))
	tops := make([]float64, len(b.children))
	for i, child := range b.children {
		share := room
		if len(b.children) > 1 {
			share = room / float64(len(b.children))
		}
		tops[i] = d.draw(child, baseline+rowHeight, share)
	}
	d.x[b] = (d.x[b.children[0]] + d.x[b.children[len(b.children)-1]]) / 2
	d.centred(d.x[b], baseline, labelFont, b.label)
	for i, child := range b.children {
		style := thin
		switch {
		case child.head:
			style += thick
		case child.empty:
			style += ` stroke-dasharray="4 3"`
		}
		d.line(style, d.x[b], baseline+6, d.x[child], min(tops[i], baseline+rowHeight-labelFont.size), d.x[child], tops[i])
	}
	return baseline - labelFont.size
}

func (d *treeDrawing) leaf(b *branch, room float64) {
	room = max(room, b.leafWidth())
	x := d.next + room/2
	d.x[b], d.next = x, d.next+room+leafGap
	if b.index == "" {
		d.centred(x, d.floor, wordFont, b.label)
	} else {
		d.centred(x-4, d.floor, emptyFont, b.label)
		d.text(x+2, d.floor+4, indexFont, b.index)
	}
	for i, gloss := range b.glosses {
		d.centred(x, d.under(i+1), smallFont, gloss)
	}
}

// under returns the baseline of a leaf's nth gloss.
func (d *treeDrawing) under(n int) float64 { return d.floor + 3 + float64(n)*glossHeight }

func (d *treeDrawing) arrow(a arrow, bottom float64) {
	const slotWidth, levelHeight, gap = 12, 14, 7
	fromX, toX := d.x[a.from]+a.fromSlot*slotWidth, d.x[a.to]+a.toSlot*slotWidth
	tip, low := d.under(len(a.to.glosses))+gap, bottom+float64(a.level+1)*levelHeight
	d.line(` fill="none" stroke="`+arrowColour+`" stroke-width="1.5" stroke-linejoin="round"`,
		fromX, d.under(len(a.from.glosses))+gap, fromX, low, toX, low, toX, tip+8)
	d.line(` fill="`+arrowColour+`"`, toX-4, tip+9, toX, tip, toX+4, tip+9)
}
