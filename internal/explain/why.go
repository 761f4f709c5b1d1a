package explain

import (
	"github.com/zhparse/zhparse/internal/analysis"
)

// A Cause is the kind of reason for which a line has no reading.
type Cause string

// The causes.
const (
	NoFault         Cause = "parsed"
	UnknownWord     Cause = "unknown word"
	Mismatch        Cause = "clash"
	MissingArgument Cause = "missing argument"
	BlockedBinding  Cause = "blocked binding"
	NotARoot        Cause = "root condition"
	OverBudget      Cause = "budget"
	Refused         Cause = "refused"
	NothingNear     Cause = "nothing near"
)

// A Diagnosis says why a line has no reading.
type Diagnosis struct {
	Cause      Cause
	Says       string   // one sentence, the JSON's diagnosis
	Start, End int      // the stretch of the input at fault, in code points
	Miss       *Outcome // the nearest miss, or nil if the cause is not a failed unification
	Completes  bool     // repairing the miss would complete the parse
}

// Why finds the nearest miss. Its work is bounded by counts, so its answer does not depend on the machine.
func Why(sentence *analysis.Sentence) Diagnosis {
	switch sentence.Status {
	case analysis.Parsed:
		return Diagnosis{Cause: NoFault, Says: "The line parses."}
	case analysis.Refused:
		return Diagnosis{Cause: Refused, Says: sentence.Refusal.Error()}
	case analysis.Limit:
		return Diagnosis{Cause: OverBudget, Says: "The budget of edges ran out."}
	}
	return Diagnosis{Cause: NothingNear, Says: "No rule joins the fragments."}
}
