package stage

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
)

// nameLengths say how many characters of a name are shown in each style, until it is opened.
var nameLengths = [...]int{roomy: 30, terse: 14, cramped: 11}

// isPlain reports whether a structure's type says no more than its features do.
func (p *Phrase) isPlain(n *node) bool {
	return n.source != nil && slices.ContainsFunc(n.source.Arcs(n.at), func(a fs.Arc) bool {
		return p.grammar.Signature.Introducer(a.Feature) == n.value
	})
}

// typeName is empty for a value that has no type worth the name.
func (p *Phrase) typeName(n *node) string {
	switch {
	case n.meaning != nil:
		return n.meaning.Value
	case n.value == fs.Any || n.value == fs.Structure:
		return ""
	}
	name, known := p.typeNames[n.value]
	if !known {
		name = p.grammar.Signature.Name(n.value)
		p.typeNames[n.value] = name
	}
	return name
}

// summary names a structure in a word: by its label, its category or its type.
func (a *abridger) summary(n *node) string {
	label, known := a.frame.labels[n]
	if !known {
		label = cmp.Or(a.label(n), a.relationName(n), a.typeName(n))
		a.frame.labels[n] = label
	}
	return label
}

func (a *abridger) label(n *node) string {
	if n.meaning != nil {
		return brief(n.meaning)
	}
	if isDifferenceList(n) {
		return a.differenceList(n)
	}
	for skipped := range a.category {
		category := n.follow(a.category[skipped:]...)
		switch {
		case category == nil || category.value == fs.Any:
		case skipped > 0 && (skipped >= len(a.category)-1 || a.grammar.Typed != nil && !a.isOfASign(n, skipped)):
			return a.typeName(category)
		default:
			// The labels describe whole signs, so the structure is put where a sign would have it.
			u := a.unifier
			u.Reset()
			root := u.New(fs.Any)
			if at, ok := u.Walk(root, a.grammar.Category[:skipped]...); ok && u.Unify(at, u.Load(n.source.Part(n.at))) {
				if sign, ok := u.Extract(root); ok {
					return a.grammar.Label(u, sign)
				}
			}
		}
	}
	return ""
}

// isOfASign reports whether a structure is on the way to the category of one of the frame's signs. In TDL only
// such a one is named by a label: labels are found by unification, so a mere description might get any of several.
func (a *abridger) isOfASign(n *node, depth int) bool {
	return slices.ContainsFunc(a.frame.signs, func(sign *node) bool { return sign.follow(a.category[:depth]...) == n })
}

// cut shortens a long name, after a whole member if it is a value set.
func (a *abridger) cut(name string, p *place) string {
	most := nameLengths[a.style]
	if p == a.roots[Mother] {
		most = nameLengths[roomy]
	}
	if len(name) <= most || a.Opened[p.key] {
		return name
	}
	runes := []rune(name)
	if len(runes) <= most {
		return name
	}
	kept := string(runes[:most-1])
	if at := strings.LastIndexByte(kept, '|'); at > 0 {
		kept = kept[:at+1]
	}
	return kept + matrix.Ellipsis
}
