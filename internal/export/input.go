package export

import (
	"bytes"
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
