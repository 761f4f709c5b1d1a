// Package setup starts an engine from a user's settings.
package setup

import (
	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/input/config"
	"github.com/zhparse/zhparse/lex"
)

// Language says which grammar the settings name.
func Language(c config.Config) lex.Options {
	return lex.Options{Grammar: c.Grammar, Lexicons: c.Lexicons, Without: c.Without, Encoding: c.Encoding}
}

// Analysis returns the settings that change results.
func Analysis(c config.Config) analysis.Settings {
	return analysis.Settings{
		Limits:    chart.Limits{Edges: c.Parse.Edges, Beam: c.Parse.Beam},
		K:         c.SVC.K,
		AsInPaper: c.SVC.Counting == config.PaperCounting,
		Strained:  c.Output.Strained,
	}
}

// Engine loads the grammar that the settings name.
func Engine(c config.Config) (*analysis.Engine, error) {
	language, err := lex.Load(Language(c))
	if err != nil {
		return nil, err
	}
	return analysis.New(language, Analysis(c)), nil
}
