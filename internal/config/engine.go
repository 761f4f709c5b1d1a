package config

import (
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/analysis"
	"github.com/zhparse/zhparse/lex"
)

// Language says which grammar to load.
func (c Config) Language() lex.Options {
	return lex.Options{Grammar: c.Grammar, Lexicons: c.Lexicons, Without: c.Without, Encoding: c.Encoding}
}

// Engine loads the grammar that the settings name.
func (c Config) Engine() (*analysis.Engine, error) {
	language, err := lex.Load(c.Language())
	if err != nil {
		return nil, err
	}
	limits := chart.Limits{Edges: c.Parse.Edges}
	// With no ranking, a beam could only drop readings at random.
	if slices.ContainsFunc(language.Grammar.Rules, ranks) {
		limits.Beam = c.Parse.Beam
	}
	return analysis.New(language, analysis.Settings{Limits: limits, K: c.SVC.K}), nil
}

func ranks(rule *grammar.Rule) bool { return rule.Cost != 0 || len(rule.Preferences) > 0 }
