package tdl

import (
	"fmt"

	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/internal/notation/tdl/syntax"
)

type expansionState uint8

const (
	unexpanded expansionState = iota
	expanding
	expanded
)

// These bound expansion. Thirty types that each hold the last one twice are a billion nodes.
const (
	maxNodes   = 50_000 // in one constraint
	maxNesting = 1_000  // of expansions that wait for another
)

// expandTypes expands every type, so that no fault is left for a sentence to find.
func (c *compiler) expandTypes() {
	for _, t := range c.types {
		for _, s := range t.definitions {
			c.check(s)
		}
	}
	for _, t := range ancestors(c.types...) {
		c.constraint(t.value)
	}
	c.builders = nil
}

// constraint returns a type's expanded constraint. Once the grammar is loaded, it only reads.
func (th *theory) constraint(v fs.Value) *fs.FS {
	t := th.types[v]
	switch {
	case t.state == expanded:
	case t.state == expanding:
		th.project.Fault(t.source(), fmt.Sprintf("the type %s contains itself, so its structure would never end", t.name),
			"give the inner value a supertype that lacks the feature, as a list's REST has")
	case th.depth == maxNesting:
		th.project.Fault(t.source(), fmt.Sprintf("types contain each other more than %d deep here", maxNesting), "nest fewer")
		t.state, t.damaged = expanded, true
	default:
		t.state = expanding
		th.expand(t)
		t.state = expanded
	}
	return t.constraint
}

func (th *theory) expand(t *typeInfo) {
	inherits := false
	for _, parent := range t.parents {
		inherits = th.constraint(parent.value) != nil || inherits
	}
	if t.damaged || !inherits && !t.statesSomething() {
		return
	}
	if th.depth == len(th.builders) {
		th.builders = append(th.builders, th.newBuilder(fs.NewUnifier(th.signature)))
	}
	b := th.builders[th.depth]
	th.depth++
	defer func() { th.depth-- }()
	if t.constraint = b.typeConstraint(t, t.parents, !t.off); t.constraint == nil {
		th.blame(b, t.definitions[0], t)
		// The faulty type takes its first parent's constraint, so that the faults of other types can still be found.
		t.constraint = b.typeConstraint(t, t.parents[:min(1, len(t.parents))], false)
	}
	if t.constraint != nil && t.constraint.Len() > maxNodes {
		th.project.Fault(t.source(), fmt.Sprintf("the type %s has more than %d nodes", t.name, maxNodes), "nest fewer types")
		t.constraint, t.damaged = nil, true
	}
	if t.constraint != nil && t.constraint.Len() == 1 {
		t.constraint = nil
	}
}

// typeConstraint unifies the constraints of some parents and, if wanted, the type's own.
func (b *builder) typeConstraint(t *typeInfo, parents []*typeInfo, withOwn bool) *fs.FS {
	b.reset()
	root := b.u.Draft(t.value)
	for _, parent := range parents {
		if parent.constraint != nil && !b.u.Unify(root, b.u.Load(parent.constraint)) {
			b.path = nil
			b.fail(t.source().Line)
			b.failure.at.File = t.source().File
			return nil
		}
	}
	if !withOwn {
		return b.extract(root, t.source())
	}
	for _, s := range t.definitions {
		if !b.describe(s, root, true) {
			return nil
		}
	}
	t.own(syntax.Feature, func(_ *syntax.Statement, term *syntax.Term) {
		feature := b.features[term.Text]
		if value, found := b.u.Follow(root, feature); found && b.introducers[feature] == t.value {
			b.appropriate[feature] = b.u.Value(value)
		}
	})
	return b.extract(root, t.source())
}
