package tdl

import (
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/notation/tdl/syntax"
)

// A part is one definition or addendum that a structure must meet.
type part struct {
	*syntax.Statement
	isType bool
}

// partsOf lists what some types state themselves.
func partsOf(types []*typeInfo) (parts []part) {
	for _, t := range types {
		for i := 0; i < len(t.definitions) && !t.off && t.statesSomething(); i++ {
			parts = append(parts, part{t.definitions[i], true})
		}
	}
	return parts
}

// blame reports the failure that a builder has just met in a type or, if t is nil, an instance.
// It replays the parts one by one, to name the two that clash.
func (th *theory) blame(b *builder, s *syntax.Statement, t *typeInfo) {
	first := b.failure
	if first.silent || th.project == nil || th.project.Stopped() {
		return
	}
	value, parts, ok := th.replayable(s, t)
	var culprit int
	if ok && first.clash.Cause == fs.Mismatch {
		culprit = b.firstToFail(value, parts)
	}
	if !ok || first.clash.Cause != fs.Mismatch || culprit < 0 || b.failure.silent {
		th.project.Fault(first.at, s.Written+" is inconsistent", th.describeFailure(first)+"; "+advise(first))
		return
	}
	late, failed := parts[culprit], b.failure
	rival := b.firstToFail(value, append([]part{late}, parts[:culprit]...))
	at, subject := s.Source, fmt.Sprintf("%s inherits from %s (%s) what", s.Written, late.Written, failed.at)
	if late.Name == s.Name && late.isType == (t != nil) {
		at, subject = failed.at, s.Written
	}
	problem := fmt.Sprintf("%s is inconsistent", subject)
	if rival > 0 {
		problem = fmt.Sprintf("%s clashes with %s (%s)", subject, parts[rival-1].Written, b.failure.at)
	} else if owner := th.owner(failed); owner != nil {
		problem = fmt.Sprintf("%s clashes with %s (%s)", subject, owner.name, owner.source())
	}
	// The clash goes in the suggestion, since a problem is clipped and two long file names could fill it.
	th.project.Fault(at, problem, th.describeFailure(failed)+"; "+advise(failed))
}

// replayable returns the type of a failed structure's root, and its parts, the inherited ones first.
func (th *theory) replayable(s *syntax.Statement, t *typeInfo) (fs.Value, []part, bool) {
	if t != nil {
		return t.value, partsOf(ancestors(t)), true
	}
	value, own := fs.Any, *s
	for _, term := range s.Terms {
		if parent := th.byName[term.Text]; term.Kind == syntax.Type && parent != nil {
			if value = th.signature.Meet(value, parent.value); value == fs.Bottom {
				return value, nil, false
			}
		}
	}
	return value, append(partsOf(th.above(value)), part{&own, false}), true
}

// firstToFail imposes parts in turn, and returns the position of the one that fails, or -1.
func (b *builder) firstToFail(value fs.Value, parts []part) int {
	b.reset()
	root := b.u.Draft(value)
	return slices.IndexFunc(parts, func(p part) bool { return !b.describe(p.Statement, root, p.isType) })
}

// owner returns the type that introduces the feature at which a description fails by itself.
func (th *theory) owner(f *failure) *typeInfo {
	feature, known := th.features[f.feature]
	if !known && len(f.clash.Path) > 0 {
		feature = f.clash.Path[len(f.clash.Path)-1]
		known = int(feature) < len(th.appropriate) && th.appropriate[feature] == f.clash.Left
	}
	if introducer, declared := th.introducers[feature]; known && declared {
		return th.types[introducer]
	}
	return nil
}

func (th *theory) describeFailure(f *failure) string {
	if f.feature == "" {
		return th.signature.Describe(f.clash)
	}
	where := "it"
	if len(f.clash.Path) > 0 {
		where = th.signature.PathName(f.clash.Path)
	}
	return fmt.Sprintf("%s is %s, but only %s has %s", where, th.signature.Name(f.clash.Left),
		th.signature.Name(f.clash.Right), f.feature)
}

func advise(f *failure) string {
	switch {
	case f.feature != "":
		return "check the path, or the type"
	case f.clash.Cause != fs.Mismatch:
		return "keep a tag from standing inside its own value"
	}
	return "change one, or give the two a common subtype"
}
