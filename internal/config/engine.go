package config

import (
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/analysis"
	"github.com/zhparse/zhparse/lex"
)

// Language says which grammar to load.
func (c Config) Language() lex.Options {
	return lex.Options{Grammar: c.Grammar, Lexicons: c.Lexicons, Without: c.Without, Encoding: c.Encoding}
}

// Analysis returns the settings that change results.
func (c Config) Analysis() analysis.Settings {
	return analysis.Settings{Limits: chart.Limits{Edges: c.Parse.Edges, Beam: c.Parse.Beam}, K: c.SVC.K}
}

// Engine loads the grammar that the settings name.
func (c Config) Engine() (*analysis.Engine, error) {
	language, err := lex.Load(c.Language())
	if err != nil {
		return nil, err
	}
	return analysis.New(language, c.Analysis()), nil
}
