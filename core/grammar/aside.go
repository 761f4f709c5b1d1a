package grammar

import (
	"maps"
	"slices"
	"sync"

	"github.com/zhparse/zhparse/core/fs"
)

// worthSharing is how many rules and words a grammar needs, for compiling them to take longer than waking a core.
const worthSharing = 100

// aside runs phases beside one another and what follows. The classes must be complete. Each has a compiler of its own,
// which sees the grammar as it is now, and puts its results in fields of the real one that no other phase reads.
// The function that aside returns waits, and puts the phases' faults after those found meanwhile.
func (c *compiler) aside(phases ...func(*compiler, *Grammar)) (join func()) {
	forks, workBefore := make([]*compiler, len(phases)), c.work
	for i := range forks {
		forks[i] = c.fork()
	}
	var running sync.WaitGroup
	for i, phase := range phases {
		if len(c.spec.Rules)+len(c.spec.Words) < worthSharing {
			phase(forks[i], c.grammar)
		} else {
			running.Go(func() { phase(forks[i], c.grammar) })
		}
	}
	return func() {
		running.Wait()
		for _, other := range forks {
			c.absorb(other, workBefore)
		}
	}
}

func (c *compiler) absorb(other *compiler, workBefore int) {
	if c.stopped() {
		return
	}
	c.faults, c.grammar.Warnings = c.faults.merge(other.faults), c.grammar.Warnings.merge(other.grammar.Warnings)
	if other.work > maxWork {
		c.work = other.work // it has been reported
	} else {
		c.spend(other.work-workBefore, c.spec.line())
	}
}

// fork copies all that reading equations changes, but for the signature, which is safe to share.
func (c *compiler) fork() *compiler {
	other, grammar := *c, *c.grammar
	other.grammar = &grammar
	other.unifier, other.scratch, other.spare = fs.NewUnifier(c.signature), nil, nil
	other.fitted = map[string]*fitted{}
	other.values, other.paths, other.admitted = maps.Clone(c.values), maps.Clone(c.paths), maps.Clone(c.admitted)
	other.faults, grammar.Warnings = slices.Clone(c.faults), slices.Clone(grammar.Warnings)
	other.declared = map[[2]string]Source{} // each kind of name is declared by one phase
	return &other
}

// merge appends the faults that are new, up to MaxFaults.
func (f Faults) merge(later Faults) Faults {
	for _, fault := range later {
		if len(f) < MaxFaults && !slices.Contains(f, fault) {
			f = append(f, fault)
		}
	}
	return f
}
