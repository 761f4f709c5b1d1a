package export

import (
	"bytes"
	"maps"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/parser/result"
)

// writeAsides says what of the line was not parsed.
func writeAsides(out *bytes.Buffer, r *result.Result) {
	var asides []string
	for _, aside := range [][2]string{{"label", r.Label}, {"mark", r.Mark}, {"note", r.Note}} {
		if aside[1] != "" {
			asides = append(asides, aside[0]+" "+strings.ReplaceAll(aside[1], "\t", " | "))
		}
	}
	if len(asides) > 0 {
		Line(out, "set aside: %s", strings.Join(asides, "; "))
	}
}

// category is a node's label, with its features if it has any: NP[AGR.NUM=sg, CASE=nom].
func category(tree result.Tree) string {
	if len(tree.Features) == 0 {
		return tree.Label
	}
	var pairs []string
	for _, path := range slices.Sorted(maps.Keys(tree.Features)) {
		pairs = append(pairs, path+"="+tree.Features[path])
	}
	return tree.Label + "[" + strings.Join(pairs, ", ") + "]"
}
