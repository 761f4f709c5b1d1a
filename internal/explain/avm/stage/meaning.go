package stage

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/explain/avm/matrix"
	"github.com/zhparse/zhparse/semantics"
)

// graft puts a composed meaning into a sign, beside the agreement features that the chart keeps there.
// The chart may share those between two signs, whose meanings differ: the second gets a node of its own.
func graft(sign *node, meaning *semantics.Row, composed bool) {
	if meaning == nil {
		return
	}
	if sign.arc(meaning.Feature) == nil {
		if !composed {
			return
		}
		sign.arcs = append(sign.arcs, arc{feature: featureNamed(meaning.Feature), to: &node{value: fs.Structure, in: 1}})
	}
	holder := sign.arc(meaning.Feature)
	isComposed := func(a arc) bool { return a.to.meaning != nil }
	if shared := holder.to; slices.ContainsFunc(shared.arcs, isComposed) {
		shared.in--
		own := slices.DeleteFunc(slices.Clone(shared.arcs), isComposed)
		for _, a := range own {
			a.to.in++
		}
		holder.to = &node{value: shared.value, source: shared.source, at: shared.at, in: 1, arcs: own}
	}
	if composed {
		holder.to.arcs = append(nodeOf(meaning).arcs, holder.to.arcs...)
	}
}

var firstFeature, restFeature = featureNamed(first), featureNamed(rest)

func nodeOf(row *semantics.Row) *node {
	n := &node{meaning: row, in: 1}
	if !row.List {
		for _, child := range row.Children {
			n.arcs = append(n.arcs, arc{feature: featureNamed(child.Feature), to: nodeOf(child)})
		}
		return n
	}
	cell := n
	for _, element := range row.Children {
		tail := &node{meaning: &semantics.Row{List: true}, in: 1}
		cell.value, cell.arcs = fs.Cons, []arc{{feature: firstFeature, to: nodeOf(element)}, {feature: restFeature, to: tail}}
		cell = tail
	}
	cell.value = fs.Nil
	return n
}

// restrictions is the feature of an index that lists all that is said of its variable.
const restrictions = "rest"

// brief writes a composed value in a few words: a relation with its roles, each of an index's
// restrictions, or else its last part that says anything.
func brief(row *semantics.Row) string {
	var relation string
	var roles []string
	for _, child := range row.Children {
		switch {
		case child.Feature == "reln":
			relation = child.Value
		case child.Feature == "location":
		case child.Tag == "" && len(child.Children) > 0:
			roles = append(roles, matrix.Ellipsis)
		default:
			roles = append(roles, cmp.Or(child.Tag, child.Value))
		}
	}
	if relation != "" {
		return relation + "(" + strings.Join(roles, ", ") + ")"
	}
	if row.List && row.Feature == restrictions {
		said := make([]string, len(row.Children))
		for i, child := range row.Children {
			said[i] = brief(child)
		}
		return strings.Join(said, " & ")
	}
	for _, child := range slices.Backward(row.Children) {
		if text := cmp.Or(brief(child), child.Tag); text != "" {
			return text
		}
	}
	return ""
}
