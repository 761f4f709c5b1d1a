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
	limits := chart.Limits{Edges: c.Parse.Edges, Beam: c.Parse.Beam}
	return analysis.Settings{
		Limits: limits, K: c.SVC.K, AsInPaper: c.SVC.Counting == PaperCounting, Strained: c.Output.Strained,
	}
}

// Engine loads the grammar that the settings name.
func (c Config) Engine() (*analysis.Engine, error) {
	language, err := lex.Load(c.Language())
	if err != nil {
		return nil, err
	}
	return analysis.New(language, c.Analysis()), nil
}
