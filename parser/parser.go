// Package parser is zhparse as a library, and the place to start. [Load] a grammar, and then
// do what the commands do:
//
//   - [Parser.Parse] gives a verdict, corrections and readings, with the MRS of a TDL grammar.
//   - [Parser.Why] gives the cause of a failure, and its clashes.
//   - [Parser.Trace] gives the steps that the explorer shows.
//   - [Parser.Verbs] gives the S-model's table.
//   - [Parser.Generate], [Parser.Translate] and [Parser.Random] run the grammar backwards.
//
// What they return is plain data, in package [result].
package parser

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/engine/setup"
	"github.com/zhparse/zhparse/internal/input/config"
	"github.com/zhparse/zhparse/internal/output/report"
	"github.com/zhparse/zhparse/parser/result"
)

// Options choose a grammar and bound its parses. A field that is left zero
// has the default of zhparse's own config.toml; no user's settings are read.
type Options struct {
	Grammar  string   // a built-in grammar such as zh, or the path of one in TOML, TDL or .fcfg
	Lexicons []string // files of words that are added to the grammar's own
	Without  []string // principles to switch off
	Encoding string   // of the grammar's files

	Readings int     // the most that a result lists, up to 1000
	Edges    int     // the budget of one parse
	Beam     int     // the most edges of one span that combine further; negative for all
	K        float64 // the weight of an obligatory role against an optional one, in the S-model
	Counting string  // the S-model's way of counting: shared or paper
	Strained bool    // list and count a grammatical sentence's strained readings too
}

// A Parser is a loaded grammar. It is safe for concurrent use.
type Parser struct {
	engine   *analysis.Engine
	readings int
	backward *backward
}

// Load reads and compiles a grammar. Its error lists all the grammar's faults, one to a line.
func Load(options Options) (*Parser, error) {
	settings := config.Defaults()
	settings.Grammar = cmp.Or(options.Grammar, settings.Grammar)
	settings.Lexicons, settings.Without = options.Lexicons, options.Without
	settings.Encoding = cmp.Or(options.Encoding, settings.Encoding)
	settings.Output.Readings = cmp.Or(options.Readings, settings.Output.Readings)
	settings.Parse.Edges = cmp.Or(options.Edges, settings.Parse.Edges)
	settings.Parse.Beam = max(0, cmp.Or(options.Beam, settings.Parse.Beam))
	settings.SVC.K = cmp.Or(options.K, settings.SVC.K)
	settings.SVC.Counting = cmp.Or(options.Counting, settings.SVC.Counting)
	settings.Output.Strained = options.Strained
	if err := settings.Check(); err != nil {
		return nil, fmt.Errorf("parser options: %w", err)
	}
	engine, err := setup.Engine(settings)
	if err != nil {
		return nil, err
	}
	return &Parser{engine, settings.Output.Readings, &backward{}}, nil
}

// Notices lists what was assumed in loading, such as a file's encoding.
func (p *Parser) Notices() []string { return slices.Clone(p.engine.Language.Notices) }

// Parse analyses one line. A line with no reading is no error: the result's
// Verdict and Diagnosis say what happened. The only error is that of a cancelled context.
func (p *Parser) Parse(ctx context.Context, text string) (*result.Result, error) {
	sentence, err := p.engine.Parse(ctx, text)
	if err != nil {
		return nil, err
	}
	return report.Result(sentence, p.readings), nil
}
