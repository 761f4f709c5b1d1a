package explain

import (
	"github.com/zhparse/zhparse/internal/explain/avm"
	"github.com/zhparse/zhparse/internal/explain/avm/stage"
)

// Staged returns the local tree of a rule that fails, with both values of each clash marked in the daughters.
func (o *Outcome) Staged() *stage.Phrase {
	a := o.attempt
	var clashes [][]stage.Fault
	for _, c := range a.clashes {
		var faults []stage.Fault
		if c.candidate.daughter != byRule && len(a.daughters) > 0 {
			note := "needs " + avm.ValueName(a.grammar.Signature, c.required)
			faults = append(faults, stage.Fault{Daughter: c.candidate.daughter, Path: c.candidate.path, Note: note})
		}
		if c.requirer.daughter != byRule {
			faults = append(faults, stage.Fault{Daughter: c.requirer.daughter, Path: c.requirer.path, Note: "required"})
		}
		clashes = append(clashes, faults)
	}
	return stage.OfFailure(a.grammar, a.Variant, signsOf(a.daughters), clashes)
}
