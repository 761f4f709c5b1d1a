package grammar

import (
	"errors"
	"sync"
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

// compileLexicon compiles the Spec's words, and keeps the compiler for more.
func (c *compiler) compileLexicon(g *Grammar) {
	c.compileLexicalRules()
	c.oneCharacter = c.equations(c.spec.OneCharacter, nil)
	g.Entries = c.compileWords(c.spec.Words)
	c.compileSenses()
	c.addSenses(g.Entries)
	c.models, c.signs = map[string]*Entry{}, map[string]*Entry{} // most grammars have no more words
	g.lexicon = &lexicon{compiler: c}
}
