package dependency

import (
	"strings"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
)

const (
	// traceTarget, after > in a note, stands for the predicate whose trace the daughter binds.
	traceTarget = "trace"
	// settingRole is the role of a place or a time.
	settingRole = "point"
)

// asSubject is what a moved phrase is called if its trace is a subject.
var asSubject = map[string]string{"obj": "nsubj", "ccomp": "csubj"}

// attachToTrace attaches a moved phrase to its own predicate, however deep that is. It reports whether there is one.
func (v *converter) attachToTrace(dependent int, binder *chart.Tree, deprel string) bool {
	for _, empty := range v.bindings().Empties {
		predicate := v.number[empty.Predicate]
		if empty.BoundAt != binder || empty.Kind != "trace" || empty.Predicate == nil || predicate == 0 {
			continue
		}
		if empty.Position == grammar.Subject && asSubject[deprel] != "" {
			deprel = asSubject[deprel]
		}
		v.attach(dependent, predicate, deprel)
		return true
	}
	return false
}

// demoteSetting makes an oblique of a subject that only says where or when. UD keeps nsubj for a participant,
// which has no adposition.
func (v *converter) demoteSetting(number int) {
	subject := v.token(number)
	if subject.Deprel != "nsubj" || subject.Head < number {
		return
	}
	predicate := v.token(subject.Head).Leaf
	isSetting := predicate != nil && wordNote(predicate, "role") == settingRole
	for _, marker := range v.dependents(number, "case") {
		isSetting = isSetting || strings.HasSuffix(v.token(marker).Deprel, ":loc")
	}
	if isSetting {
		subject.Deprel = "obl"
	}
}
