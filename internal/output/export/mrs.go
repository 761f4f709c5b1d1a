package export

import (
	"bytes"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/output/report"
)

// writeMRS prints what ACE does: SENT and a line for each reading, or else SKIP, and then two blank lines.
func writeMRS(out *bytes.Buffer, item Item) {
	switch {
	case item.Engine.Language.Grammar.Typed == nil:
		Line(out, "SKIP: %s", item.Input)
		Line(out, "NOTE: only a TDL grammar has an MRS; use --format json for this one's meaning")
	case item.Status != analysis.Parsed:
		Line(out, "SKIP: %s", item.Input)
	default:
		Line(out, "SENT: %s", item.Input)
		for _, reading := range item.Readings(item.MaxReadings) {
			meaning, derivation := report.MRS(item.Sentence, reading)
			Line(out, "%s ;  %s", meaning, derivation)
		}
	}
	out.WriteString("\n\n")
}
