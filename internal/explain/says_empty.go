package explain

import (
	"fmt"

	"github.com/zhparse/zhparse/core/bind"
	"github.com/zhparse/zhparse/core/chart"
)

func (t *Trace) saysEmpty(kind Kind, empty *bind.Empty, at *chart.Tree) string {
	slot := fmt.Sprintf("%s of %s", empty.Position, nameHead(empty.Predicate))
	switch kind {
	case Insert:
		return fmt.Sprintf("the %s is vacant, so the empty NP %s is inserted there", slot, empty.ID())
	case Raise:
		if awaitsSubject(empty, at) {
			return fmt.Sprintf("the empty NP %s, the %s, is carried up to %s, whose subject will bind it",
				empty.ID(), slot, t.briefly(at))
		}
		return fmt.Sprintf("the empty NP %s, the %s, has no antecedent yet, so it is raised to %s",
			empty.ID(), slot, t.briefly(at))
	case Free:
		return fmt.Sprintf("nothing binds %s, the %s, so it stays free and the context must supply it (%s)",
			empty.ID(), slot, empty.Construction)
	}
	antecedent := nameFiller(empty.BoundTo)
	if other := empty.BoundTo.Empty; other != nil {
		antecedent += fmt.Sprintf(", the %s of %s", other.Position, nameHead(other.Predicate))
	}
	if t.isHeadless(empty) {
		antecedent += ", so that the whole phrase stands for it"
	}
	return fmt.Sprintf("the %s %s, the %s, is bound to %s (%s)",
		empty.Kind, empty.ID(), slot, antecedent, empty.Construction)
}

// tellEvent words an event of raise-bind. One that changes no sign follows the step that caused it, so it does not
// repeat the principle's statement.
func (t *Trace) tellEvent(step *Step) Narration {
	told := t.byPrinciple(bindingPrinciple, "Raise-bind", t.saysEmpty(step.Kind, step.Empty, step.Node))
	if step.applied == nil || step.applied.changes == nil {
		told.Statement = ""
	}
	return told
}
