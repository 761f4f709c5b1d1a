package stage

import (
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
)

// The features that all TDL grammars use for a difference list, a relation's predicate and a phrase's gaps.
const (
	listStart = "LIST"
	listEnd   = "LAST"
	predicate = "PRED"
	slash     = "SLASH"
)

// implies reports whether a node of a sparse structure has features that only its type states.
func (p *Phrase) implies(n *node) bool {
	signature := p.grammar.Signature
	return signature.Sparse() && n.source != nil && len(n.arcs) < len(signature.Features(n.value))
}

// standIn returns the constraint that a node with no arcs stands for in a sparse structure, or else the node.
func (p *Phrase) standIn(n *node) *node {
	if len(n.arcs) == 0 && p.implies(n) {
		if constraint := p.grammar.Signature.Constraint(n.value); constraint != nil {
			return p.rootOf(constraint)
		}
	}
	return n
}

// spellOut gives a node the arcs that its type implies, so that it can be opened.
func (p *Phrase) spellOut(n *node) {
	if !p.implies(n) {
		return
	}
	if constraint := p.standIn(n); constraint != n {
		n.arcs = constraint.arcs
		p.tagAll(n)
	}
	u, signature := p.unifier, p.grammar.Signature
	for _, feature := range signature.Features(n.value) {
		if named := p.featureOf(feature); n.arc(named.name) == nil {
			u.Reset()
			if at, found := u.Reach(u.New(signature.Introducer(feature)), feature); found {
				value, _ := u.Extract(u.New(u.Value(at)))
				n.arcs = append(slices.Clip(n.arcs), arc{feature: named, to: p.rootOf(value)})
			}
		}
	}
}

func (p *Phrase) tagAll(n *node) {
	for _, a := range n.arcs {
		if a.to.tag != nil {
			continue
		}
		if a.to.in > 1 {
			p.tags++
			a.to.tag = &tag{number: p.tags}
		}
		p.tagAll(a.to)
	}
}

func isDifferenceList(n *node) bool { return n.arc(listStart) != nil && n.arc(listEnd) != nil }

// differenceList writes one as TDL does, <! a, b !>, with an ellipsis if its end is not known to follow.
func (a *abridger) differenceList(n *node) string {
	const most = 3
	var items []string
	cell, end := n.follow(listStart), n.follow(listEnd)
	for ; cell != nil && cell != end && cell.arc(first) != nil && len(items) < most; cell = cell.follow(rest) {
		items = append(items, a.summary(cell.follow(first)))
	}
	if cell != end {
		items = append(items, matrix.Ellipsis)
	}
	return strings.Replace("<! "+strings.Join(items, ", ")+" !>", "!  !", "! !", 1)
}

// relationName returns the predicate of a relation, or "".
func (p *Phrase) relationName(n *node) string {
	if name := n.follow(predicate); name != nil && name.value != fs.Any {
		return p.typeName(name)
	}
	return ""
}

// holdsAGap reports whether a list is a SLASH, or the list inside one, and is not empty.
func (p *place) holdsAGap() bool {
	return (p.name == slash || p.parent.name == slash) && (p.arc(first) != nil || p.follow(listStart, first) != nil)
}
