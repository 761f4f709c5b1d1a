package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/input/example"
)

// VerdictOf returns a sentence's verdict. Beside the errors that the grammar lists, it stars
// a line that one sure clash keeps from parsing, which takes a search to find.
func VerdictOf(sentence *analysis.Sentence) analysis.Verdict {
	if sentence.Verdict != analysis.Undecided {
		return sentence.Verdict
	}
	return Why(sentence).Verdict
}

// Why says why a line is not grammatical. Its work is bounded by counts, so its answer does not depend on the machine.
func Why(sentence *analysis.Sentence) Diagnosis {
	n := newNarrator(sentence)
	var d Diagnosis
	switch fault := sentence.Fault; {
	case sentence.Verdict == analysis.Ungrammatical:
		d = n.starred(sentence)
	case sentence.Verdict == analysis.Doubtful:
		d = n.strained(sentence)
	case sentence.Status == analysis.Parsed:
		d = Diagnosis{Cause: NoFault, Says: "The line parses, so there is nothing to explain."}
	case sentence.Status == analysis.Refused:
		d = Diagnosis{Cause: Refused, Says: capitalize(sentence.Refusal.Error()) + ".", End: len(n.input)}
	case sentence.Status == analysis.Limit:
		d = n.overBudget(sentence.Engine.Settings.Limits.Edges)
	case fault != nil:
		d = Diagnosis{Cause: KnownError, Doubtful: true, Start: fault.Start, End: fault.End}
		d.Says = "No reading was found, and the grammar may be at fault."
	default:
		return n.unlisted(sentence)
	}
	if d.Verdict = sentence.Verdict; d.Doubtful && sentence.Fault != nil {
		d.Says += fmt.Sprintf(" If the line is wrong, this may be why: %s → %s",
			stopped(sentence.Fault.Says), sentence.Corrections[0].Text)
	}
	return d
}

// unlisted diagnoses a line that has no reading and no known error. If the grammar lists its learners' errors, a
// failure that is none of them is more likely its own gap, so only a miss of at most sureWeight stars the line.
// In pinyin none does, since the miss may be that of a homophone.
func (n *narrator) unlisted(sentence *analysis.Sentence) Diagnosis {
	d := n.nearestMiss(sentence.Engine)
	if sentence.Engine.KnowsErrors() && (d.Completes || d.Miss != nil) {
		d.Doubtful = d.Doubtful || !d.Completes || d.Miss == nil || d.Miss.attempt.weight() > sureWeight ||
			sentence.IsSpelled()
	}
	if d.Verdict = analysis.Undecided; d.Doubtful {
		d.Says = "The grammar may just lack a word or a construction here. The nearest miss: " + d.Says
	} else if d.Completes {
		d.Verdict = analysis.Ungrammatical
	}
	return d
}

// Says returns the words of Why. It spares a starred line the search for the clash behind its error.
func Says(sentence *analysis.Sentence) string {
	if sentence.Verdict == analysis.Ungrammatical {
		return saysFault(sentence)
	}
	return Why(sentence).Says
}

func saysFault(sentence *analysis.Sentence) string {
	says := capitalize(stopped(sentence.Fault.Says))
	if len(sentence.Corrections) > 0 {
		says += " → " + sentence.Corrections[0].Text
	}
	return says
}

// starred tells the error, with the strict grammar's clash at that place if there is a sure one.
func (n *narrator) starred(sentence *analysis.Sentence) Diagnosis {
	fault := sentence.Fault
	d := Diagnosis{Cause: KnownError, Says: saysFault(sentence), Start: fault.Start, End: fault.End}
	if len(sentence.Strict.Roots) > 0 {
		return d
	}
	near := n.nearestMiss(sentence.Engine)
	if near.Miss != nil && near.Completes && !near.Doubtful && near.Start < d.End && d.Start < near.End {
		d.Miss, d.Completes = near.Miss, true
	}
	return d
}

// strained tells what the best reading needs beyond the strict grammar.
func (n *narrator) strained(sentence *analysis.Sentence) Diagnosis {
	const most = 3
	d := Diagnosis{Cause: Strained, Doubtful: true, End: len(n.input)}
	var needs []string
	for i, fault := range sentence.Faults(sentence.Readings(1)[0]) {
		if i == 0 {
			d.Start, d.End = fault.Start, fault.End
		}
		need := strings.TrimSuffix(fault.Says, ".")
		if where := string(n.input[fault.Start:fault.End]); !strings.Contains(need, where) && !example.HasHan(need) {
			need += fmt.Sprintf(" (%s)", n.nameSpan(fault.Start, fault.End))
		}
		if !slices.Contains(needs, need) {
			needs = append(needs, need)
		}
	}
	if len(needs) > most {
		needs = append(needs[:most-1], "and "+plural(len(needs)-most+1, "other"))
	}
	d.Says = "Only a strained reading was found, so the line may be wrong or the grammar too narrow: " +
		strings.Join(needs, "; ") + "."
	return d
}

// saysStrain tells, at the step that brings in a word or a phrase, of the last resorts that it needs.
func (t *Trace) saysStrain(step *Step) (says string) {
	if step.Node == nil || step.Kind != Word && step.Kind != Built && step.Kind != Packed {
		return ""
	}
	for _, lapse := range t.chart.Lapses(step.Node) {
		if lapse.At == step.Node {
			says += " ? Strained: " + stopped(analysis.FaultOf(t.chart, lapse).Says)
		}
	}
	return says
}
