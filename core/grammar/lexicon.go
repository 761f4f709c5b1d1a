package grammar

import (
	"maps"
	"slices"
	"sync"

	"github.com/zhparse/zhparse/core/fs"
)

// startLexicon compiles the words beside the rules: each needs the classes, and neither needs the other.
// The function that it returns waits for the words, and puts their faults after those found meanwhile.
func (c *compiler) startLexicon() (join func()) {
	words, workBefore := c.fork(), c.work
	var running sync.WaitGroup
	running.Go(func() {
		words.compileLexicalRules()
		words.compileWords()
		words.compileSenses()
	})
	return func() {
		running.Wait()
		c.grammar.Entries, c.grammar.senses = words.grammar.Entries, words.grammar.senses
		if c.stopped() {
			return
		}
		c.faults, c.grammar.Warnings = c.faults.merge(words.faults), c.grammar.Warnings.merge(words.grammar.Warnings)
		if words.work > maxWork {
			c.work = words.work // it has been reported
		} else {
			c.spend(words.work-workBefore, c.spec.line())
		}
	}
}

// fork returns a compiler with its own copy of all that both rules and words change,
// but for the signature, which is safe to share. The classes must be complete.
func (c *compiler) fork() *compiler {
	other, grammar := *c, *c.grammar
	other.grammar, other.unifier, other.scratch = &grammar, fs.NewUnifier(c.signature), nil
	other.values, other.declared = maps.Clone(c.values), maps.Clone(c.declared)
	other.faults, grammar.Warnings = slices.Clone(c.faults), slices.Clone(grammar.Warnings)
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
