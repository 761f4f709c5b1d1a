package fs

import (
	"fmt"
	"strings"
)

// Format writes a structure on one line: "[agr #1 3s, subj [agr #1], comps <>]".
func (s *Signature) Format(f *FS) string {
	w := writer{signature: s, structure: f, tags: f.Tags(), written: make([]bool, f.Len())}
	return w.node(Root)
}

type writer struct {
	signature *Signature
	structure *FS
	tags      []int
	written   []bool
}

func (w *writer) node(n Node) string {
	if w.tags[n] == 0 {
		return w.content(n)
	}
	tag := fmt.Sprintf("#%d", w.tags[n])
	if w.written[n] || w.structure.Value(n) == Any {
		return tag
	}
	w.written[n] = true
	return tag + " " + w.content(n)
}

func (w *writer) content(n Node) string {
	value, arcs := w.structure.Value(n), w.structure.Arcs(n)
	switch {
	case value == Nil:
		return "<>"
	case value == Cons:
		return w.list(n)
	case len(arcs) == 0 && value != Structure:
		return w.signature.Name(value)
	}
	pairs := make([]string, len(arcs))
	for i, arc := range arcs {
		pairs[i] = w.signature.FeatureName(arc.Feature) + " " + w.node(arc.To)
	}
	text := "[" + strings.Join(pairs, ", ") + "]"
	if value != Structure {
		return w.signature.Name(value) + text
	}
	return text
}

func (w *writer) list(n Node) string {
	var items []string
	for {
		item := "any"
		if first, found := w.structure.Follow(n, First); found {
			item = w.node(first)
		}
		items = append(items, item)
		rest, found := w.structure.Follow(n, Rest)
		switch {
		case !found:
			return "<" + strings.Join(items, ", ") + ", ...>"
		case w.tags[rest] == 0 && w.structure.Value(rest) == Nil:
			return "<" + strings.Join(items, ", ") + ">"
		case w.tags[rest] != 0 || w.structure.Value(rest) != Cons:
			return "<" + strings.Join(items, ", ") + " . " + w.node(rest) + ">"
		}
		n = rest
	}
}
