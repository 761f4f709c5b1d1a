package stage

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
)

// An arrival is how a shared value has been reached. It needs its tag only if two different arcs to it are drawn.
type arrival struct {
	from  *node
	name  string
	twice bool
}

// values writes out the places that are shown. They hold until it is called again.
func (a *abridger) values() []*matrix.Value {
	clear(a.arrivals)
	a.used = 0
	for _, root := range a.roots {
		a.arrive(root)
	}
	values := make([]*matrix.Value, len(a.roots))
	for i, root := range a.roots {
		values[i] = a.value(root)
	}
	return values
}

// arrive notes how each shared value under a place is reached in what will be drawn.
func (a *abridger) arrive(p *place) {
	if p.tag != nil {
		here := arrival{name: p.name}
		if p.parent != nil {
			here.from = p.parent.node
		}
		if earlier, known := a.arrivals[p.node]; known && earlier != here {
			here.twice = true
		}
		a.arrivals[p.node] = here
	}
	if isList := a.isList(p.node); isList || a.isSlot(p) {
		for _, child := range a.children(p) {
			if isList || child.shown || a.isIndex(child) {
				a.arrive(child)
			}
		}
		return
	}
	for _, child := range p.below {
		if child.shown {
			a.arrive(child)
		}
	}
}

func (a *abridger) tagOf(n *node) string {
	switch {
	case n.meaning != nil:
		return n.meaning.Tag
	case n.tag != nil && n.tag.number > 0 && a.arrivals[n].twice && !a.isNil(n):
		return strconv.Itoa(n.tag.number)
	}
	return ""
}

// newValue starts the value of a place, in the memory of an earlier try.
func (a *abridger) newValue(p *place) *matrix.Value {
	if a.used == len(a.made) {
		a.made = append(a.made, new(matrix.Value))
	}
	v := a.made[a.used]
	a.used++
	*v = matrix.Value{Key: p.key, Tag: a.tagOf(p.node), Mark: p.mark, Note: p.note, Parts: v.Parts[:0]}
	return v
}

func (a *abridger) value(p *place) *matrix.Value {
	v := a.newValue(p)
	switch {
	case a.isList(p.node):
		a.fillList(v, p)
	case a.isSlot(p):
		a.fillSlot(v, p)
	case p.parent == nil || p.isOpen():
		a.fillMatrix(v, p)
	case len(p.arcs) > 0:
		v.Shape, v.Text, v.More = matrix.Abbreviation, a.cut(a.summary(p.node), p), true
		if v.Text == "" && (v.Tag == "" || p.meaning == nil) {
			v.Shape = matrix.Matrix
		}
	default:
		name := a.typeName(p.node)
		if v.Text = a.cut(name, p); v.Text == "" && v.Tag == "" {
			v.Text = a.grammar.Signature.Name(p.value)
		}
		if v.More = name != "" && v.Text != name || a.implies(p.node); p.meaning != nil && p.meaning.Gloss != "" {
			v.Gloss = "'" + a.cut(p.meaning.Gloss, p) + "'"
		}
	}
	return v
}

func (p *place) isOpen() bool {
	return slices.ContainsFunc(p.below, func(child *place) bool { return child.shown })
}

func (a *abridger) fillMatrix(v *matrix.Value, p *place) {
	v.Shape = matrix.Matrix
	if p.parent == nil || a.typed && !a.isPlain(p.node) || p.mark >= matrix.New || a.Opened[p.key] || a.isCategory(p) {
		v.Text = a.cut(a.typeName(p.node), p)
	}
	v.More = a.implies(p.node)
	for _, child := range a.children(p) {
		if child.shown {
			v.Parts = append(v.Parts, a.row(child))
		} else if !child.minor {
			v.More = true
		}
	}
	if strings.HasSuffix(v.Text, matrix.Ellipsis) && v.More {
		v.Text = strings.TrimSuffix(v.Text, matrix.Ellipsis) // the mark of the hidden rows will do for both
	}
}

func (a *abridger) isCategory(p *place) bool {
	return len(a.category) > 0 && p.name == a.category[len(a.category)-1]
}

// row writes [SYN [HEAD v]] as [SYN|HEAD v], as the literature does.
func (a *abridger) row(p *place) *matrix.Value {
	v := a.value(p)
	v.Feature = p.capitals
	if v.Shape != matrix.Matrix || len(v.Parts) != 1 || v.Tag != "" || v.Mark != matrix.Unmarked ||
		a.Opened[p.key] || a.isCategory(p) && a.style != cramped {
		return v
	}
	only := v.Parts[0]
	isShort := !strings.Contains(only.Feature, "|") || len(v.Feature)+len(only.Feature) < nameLengths[terse]
	switch elided := strings.HasPrefix(only.Feature, matrix.Ellipsis); {
	case a.style == roomy, a.style == terse && isShort && !elided:
		only.Feature = v.Feature + "|" + only.Feature
	case !elided:
		only.Feature = matrix.Ellipsis + "|" + only.Feature
	}
	return only
}

func (a *abridger) fillList(v *matrix.Value, p *place) {
	v.Shape = matrix.List
	defer a.abridgeList(v, p)
	for !a.isNil(p.node) {
		element := &matrix.Value{Text: "_"}
		if child := a.child(p, first); child != nil {
			element = a.value(child)
		}
		v.Parts = append(v.Parts, element)
		if p = a.child(p, rest); p == nil {
			v.Tail = &matrix.Value{}
			return
		}
		if !a.isList(p.node) || a.tagOf(p.node) != "" {
			v.Tail = &matrix.Value{Key: p.key, Tag: a.tagOf(p.node), Mark: p.mark, Note: p.note}
			if v.Tail.Tag != "" {
				v.Tail = a.value(p)
			}
			return
		}
		if p.mark > v.Mark {
			v.Mark, v.Note = p.mark, p.note
		}
	}
}

// abridgeList keeps a long list narrow. Open elements stand one under another. Closed ones
// go by their tags alone, and then the last are left out.
func (a *abridger) abridgeList(v *matrix.Value, p *place) {
	isOpen := func(element *matrix.Value) bool { return element.Shape == matrix.Matrix && len(element.Parts) > 0 }
	if a.Opened[p.key] || slices.ContainsFunc(v.Parts, isOpen) {
		v.Stacked = true
		return
	}
	room := nameLengths[a.style] * 3 / 2
	length := func() (total int) {
		for _, element := range v.Parts {
			total += len(element.Tag) + len(element.Text) + len(", ")
		}
		return total
	}
	for _, element := range v.Parts {
		if length() > room && element.Tag != "" && element.Shape == matrix.Abbreviation {
			element.Text, v.More = "", true
		}
	}
	for len(v.Parts) > 1 && length() > room && v.Parts[len(v.Parts)-1].Mark == matrix.Unmarked {
		v.Parts, v.Tail, v.More = v.Parts[:len(v.Parts)-1], &matrix.Value{}, true
	}
}

// isSign reports whether a value has a category, as a sign does, and a description of one.
func (p *Phrase) isSign(n *node) bool { return len(p.category) > 0 && n.arc(p.category[0]) != nil }

// isIndex reports whether a part of a slot is one that its abbreviation can name by a tag.
// In TDL a slot holds a whole sign, whose many parts a row of tags would not tell apart.
func (a *abridger) isIndex(p *place) bool {
	return !p.minor && p.in > 1 && len(p.arcs) > 0 && a.grammar.Typed == nil
}

// isSlot reports whether a place describes a sign, and shows so little of it that [3]NP:[4] will do.
func (a *abridger) isSlot(p *place) bool {
	if p.parent == nil || !a.isSign(p.node) || a.Opened[p.key] {
		return false
	}
	return !slices.ContainsFunc(p.below, func(child *place) bool {
		return child.shown && (child.isOpen() || !a.isIndex(child) || child.mark == matrix.Clash)
	})
}

func (a *abridger) fillSlot(v *matrix.Value, p *place) {
	v.Shape, v.Text, v.More = matrix.Abbreviation, cmp.Or(a.cut(a.summary(p.node), p), "XP"), true
	for _, child := range a.children(p) {
		switch tag := a.tagOf(child.node); {
		case tag == "" || !child.shown && !a.isIndex(child):
		case child.name == a.category[0] && v.Tag == "":
			v.Tag, v.Mark = tag, max(v.Mark, child.mark)
		default:
			v.Parts = append(v.Parts, &matrix.Value{Key: child.key, Tag: tag, Mark: child.mark})
		}
	}
}
