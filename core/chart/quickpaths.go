package chart

import (
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// QuickPaths returns the few paths at which a grammar's signs most often fail its rules.
// Comparing the values there rules out most attempts before any unification.
func QuickPaths(g *grammar.Grammar) []fs.Path { return newFilter(g, fs.NewUnifier(g.Signature)).paths }
