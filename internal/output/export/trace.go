package export

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
)

func writeTrace(out *bytes.Buffer, item Item) {
	Line(out, "%s", item.Input)
	// The deeper traces have every reading's steps already.
	if item.Status != analysis.Parsed || !item.Depth.OfOneReading() {
		writeSteps(out, explain.NewTrace(item.Sentence, nil, item.Depth))
		return
	}
	readings := item.Readings(item.MaxReadings)
	for i, reading := range readings {
		if len(readings) > 1 {
			Line(out, "reading %d", i+1)
		}
		writeSteps(out, explain.NewTrace(item.Sentence, reading, item.Depth))
	}
}

func writeSteps(out *bytes.Buffer, trace *explain.Trace) {
	digits := len(strconv.Itoa(trace.Len()))
	for i := range trace.Len() {
		says := trace.Says(i)
		// A page cannot open a fold, so it names the rules in it.
		if folded := trace.Step(i).Folded; len(folded) > 1 {
			names := make([]string, len(folded))
			for at, rule := range folded {
				names[at] = rule.Name
			}
			says = strings.TrimSuffix(says, ".") + ": " + strings.Join(names, ", ") + "."
		}
		for _, term := range trace.Terms(i) {
			says += " [" + term.Name + ": " + term.Means + "]"
		}
		Line(out, "  %*d. %s", digits, i+1, says)
	}
}
