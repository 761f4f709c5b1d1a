package grammar

import (
	"errors"
	"slices"
	"sync"
)

// A lexicon is the compiler of a grammar's words. It outlives Compile, to serve CompileWords and Stated.
type lexicon struct {
	mutex sync.Mutex
	*compiler
}

// CompileWords returns the entries of words that the Spec left out, and does not add them to Entries. A large lexicon
// can so be compiled a form at a time. longer are the words that start with one of these, which may give it a joined
// sense; their entries are not returned. The error is Faults.
// It is safe for concurrent use, and is not for a Typed grammar.
func (g *Grammar) CompileWords(words, longer []WordSpec) ([]*Entry, error) {
	if g.lexicon == nil {
		return nil, errors.New("words cannot be added to this grammar")
	}
	l := g.lexicon
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.work, l.faults = 0, nil
	entries := l.compileWords(words)
	if l.addSenses(entries, l.compileWords(l.mayJoin(longer))); len(l.faults) > 0 {
		return nil, l.faults
	}
	return entries, nil
}

// mayJoin lists the words that are of a class from which joined senses are made.
func (c *compiler) mayJoin(words []WordSpec) (joining []WordSpec) {
	isJoined := func(name string) bool {
		class := c.grammar.Classes[name]
		return class != nil &&
			slices.ContainsFunc(c.senses.joined, func(l *senseLine) bool { return class.Is(l.joined.Name) })
	}
	for _, word := range words {
		if slices.ContainsFunc(word.Classes, isJoined) {
			joining = append(joining, word)
		}
	}
	return joining
}

// compileLexicon compiles the Spec's words, and keeps the compiler for more.
func (c *compiler) compileLexicon(g *Grammar) {
	c.compileLexicalRules()
	c.oneCharacter = c.equations(c.spec.OneCharacter, nil)
	g.Entries = c.compileWords(c.spec.Words)
	c.compileSenses()
	c.addSenses(g.Entries, g.Entries)
	c.models, c.signs = map[string]*Entry{}, map[string]*Entry{} // most grammars have no more words
	g.lexicon = &lexicon{compiler: c}
}
