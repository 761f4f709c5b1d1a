package export

import (
	"bytes"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/internal/input/example"
	"github.com/zhparse/zhparse/parser/result"
)

type aside struct{ name, text string }

// asides lists what of a line was not parsed.
func asides(parts example.Parts) []aside {
	all := []aside{{"label", parts.Label}, {"mark", parts.Mark}, {"note", strings.ReplaceAll(parts.Note, "\t", " | ")}}
	return slices.DeleteFunc(all, func(a aside) bool { return a.text == "" })
}

func writeAsides(out *bytes.Buffer, r *result.Result) {
	var texts []string
	for _, aside := range asides(example.Parts{Label: r.Label, Mark: r.Mark, Note: r.Note}) {
		texts = append(texts, aside.name+" "+aside.text)
	}
	if len(texts) > 0 {
		Line(out, "set aside: %s", strings.Join(texts, "; "))
	}
}
