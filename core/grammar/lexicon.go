package grammar

import (
	"errors"
	"maps"
	"slices"
	"sync"

	"github.com/zhparse/zhparse/core/fs"
)

// A lexicon is the compiler of a grammar's words. It outlives Compile, to serve CompileWords.
type lexicon struct {
	mutex sync.Mutex
	*compiler
}

// CompileWords returns the entries of words that the Spec left out, and does not add them to Entries. A large lexicon
// can so be compiled a part at a time, as its words are met. A joined sense is found only among the words of one call.
// The error is Faults. It is safe for concurrent use, and is not for a Typed grammar.
func (g *Grammar) CompileWords(words []WordSpec) ([]*Entry, error) {
	if g.lexicon == nil {
		return nil, errors.New("words cannot be added to this grammar")
	}
	l := g.lexicon
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.work, l.faults = 0, nil
	entries := l.compileWords(words)
	if l.addSenses(entries); len(l.faults) > 0 {
		return nil, l.faults
	}
	return entries, nil
}

// startLexicon compiles the words beside the rules: each needs the classes, and neither needs the other.
// The function that it returns waits for the words, and puts their faults after those found meanwhile.
func (c *compiler) startLexicon() (join func()) {
	words, workBefore := c.fork(), c.work
	var entries []*Entry
	var running sync.WaitGroup
	running.Go(func() {
		words.compileLexicalRules()
		words.oneCharacter = words.equations(c.spec.OneCharacter, nil)
		entries = words.compileWords(c.spec.Words)
		words.compileSenses()
		words.addSenses(entries)
		words.models, words.signs = map[string]*Entry{}, map[string]*Entry{} // most grammars have no more words
	})
	return func() {
		running.Wait()
		c.grammar.Entries, c.grammar.lexicon = entries, &lexicon{compiler: words}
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
	other.fitted, other.daughterNames = nil, nil // only rules have them
	other.values, other.paths, other.admitted = maps.Clone(c.values), maps.Clone(c.paths), maps.Clone(c.admitted)
	other.spare, other.declared = nil, map[[2]string]Source{} // words declare only lexical rules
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
