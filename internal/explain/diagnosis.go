package explain

import "github.com/zhparse/zhparse/internal/engine/analysis"

// A Cause is the kind of reason for which a line is not grammatical.
type Cause string

// The causes.
const (
	NoFault         Cause = "parsed"
	KnownError      Cause = "known error"
	Strained        Cause = "strained"
	UnknownWord     Cause = "unknown word"
	Mismatch        Cause = "clash"
	MissingArgument Cause = "missing argument"
	BlockedBinding  Cause = "blocked binding"
	WordOrder       Cause = "word order"
	NotARoot        Cause = "root condition"
	OverBudget      Cause = "budget"
	Refused         Cause = "refused"
	NothingNear     Cause = "nothing near"
)

// A Diagnosis says why a line is not grammatical. Start <= End, and both lie within the input.
// If there is a Miss, it has at least one clash.
type Diagnosis struct {
	Verdict    analysis.Verdict
	Cause      Cause
	Says       string   // one sentence, the JSON's diagnosis
	Start, End int      // the stretch of the input at fault, in code points
	Miss       *Outcome // the nearest miss, or nil if the cause is not a failed unification
	Doubtful   bool     // the grammar may be at fault and not the line, and Says says so
	Completes  bool     // repairing the miss would complete the parse
}
