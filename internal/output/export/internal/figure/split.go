package figure

import (
	"fmt"
	"slices"
	"strings"
)

// The most that one drawing of a tree may take. Within these, LaTeX sets it at 8 points or more.
const (
	widestTree  = 950 // pixels
	deepestTree = 16
	mostSisters = 6 // more than this many that are too wide go on in a part of their own
)

// A part is a piece of a tree that is drawn by itself. The first is the top of the tree.
type part struct {
	title  string // empty if it is the whole tree
	top    *branch
	leaves []*branch
	arrows []arrow
}

func (b *branch) width() float64 {
	if len(b.children) == 0 {
		return b.leafWidth() + leafGap
	}
	total := 0.0
	for _, child := range b.children {
		total += child.width()
	}
	return max(total, labelFont.measure(b.label)+leafGap)
}

func (b *branch) leafWidth() float64 {
	width := wordFont.measure(b.label + b.index)
	for _, gloss := range b.glosses {
		width = max(width, smallFont.measure(gloss))
	}
	return width
}

// words lists the text under a branch, that of its parts included.
func (b *branch) words() []string {
	switch {
	case b.continued != nil:
		return b.continued.words()
	case len(b.children) == 0 && !b.empty:
		return []string{b.label}
	}
	var words []string
	for _, child := range b.children {
		words = append(words, child.words()...)
	}
	return words
}

// prune cuts phrases off a tree, from the bottom up, until what is left of it fits a page.
func (b *branch) prune() {
	for _, child := range b.children {
		child.prune()
	}
	for b.width() > widestTree || depth(b) > deepestTree {
		size := (*branch).width
		if depth(b) > deepestTree {
			size = func(b *branch) float64 { return float64(depth(b)) }
		}
		if len(b.children) > mostSisters {
			later := &branch{label: b.label, children: slices.Clone(b.children[mostSisters-1:])}
			later.prune()
			later.cut()
			b.children = append(b.children[:mostSisters-1], later)
			continue
		}
		var largest *branch
		for _, child := range b.children {
			if depth(child) > 1 && (largest == nil || size(child) > size(largest)) {
				largest = child
			}
		}
		if largest == nil {
			return
		}
		largest.cut()
	}
}

// cut moves what is under a branch to a part of its own, and leaves a stub that names it.
func (b *branch) cut() {
	moved := &branch{label: b.label, children: b.children}
	words := moved.words()
	separator := " "
	if text := strings.Join(words, ""); len(text) >= 2*len([]rune(text)) { // characters need no spaces
		separator = ""
	}
	b.children = []*branch{{label: "(00)", glosses: []string{shortened(strings.Join(words, separator))}, continued: moved}}
}

// split prunes a tree, and lists its parts from the top down. A link between two parts is written out, not drawn.
func split(tree *branch, links []arrow) []*part {
	tree.prune()
	parts, partOf := []*part{{top: tree}}, map[*branch]*part{}
	for i := 0; i < len(parts); i++ {
		parts[i].listLeaves(parts[i].top)
		for _, leaf := range parts[i].leaves {
			if partOf[leaf] = parts[i]; leaf.continued != nil {
				leaf.label, parts[0].title = fmt.Sprintf("(%d)", len(parts)+1), "(1)"
				parts = append(parts, &part{title: leaf.label, top: leaf.continued})
			}
		}
	}
	for _, link := range links {
		if p := partOf[link.from]; p == partOf[link.to] {
			p.arrows = append(p.arrows, link)
		} else {
			link.from.glosses = append(link.from.glosses, "→ "+link.to.label+link.to.index+" "+partOf[link.to].title)
		}
	}
	for _, p := range parts {
		stack(p.arrows)
		spread(p.arrows, p.leaves)
	}
	return parts
}

func (p *part) listLeaves(b *branch) {
	if len(b.children) == 0 {
		b.place, p.leaves = len(p.leaves), append(p.leaves, b)
	}
	for _, child := range b.children {
		p.listLeaves(child)
	}
}
