// Package analysis takes a line of text through the lattice and the chart to
// ranked readings. The public parser package, the exporters and the explorer
// are all views of what it returns.
package analysis

import (
	"context"
	"runtime"
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/lex"
	"github.com/zhparse/zhparse/svc"
)

// Settings are the choices that change results.
type Settings struct {
	Limits chart.Limits
	// K is the weight of an obligatory role against an optional one, in the S-model.
	K float64
}

// An Engine parses with one language. It is safe for concurrent use.
type Engine struct {
	Language *lex.Language
	Settings Settings

	ranks bool // whether the grammar tells better edges from worse

	// idle keeps chart parsers between sentences, with all that they remember.
	idle chan *chart.Parser

	verbs      *svc.Model // nil if the grammar gives no S-model
	verbsFault error      // why not
}

// New returns an engine. It uses the beam only with a grammar that ranks:
// with any other, a beam could only drop readings at random.
func New(language *lex.Language, settings Settings) *Engine {
	e := &Engine{Language: language, Settings: settings, idle: make(chan *chart.Parser, runtime.NumCPU())}
	e.ranks = slices.ContainsFunc(language.Grammar.Rules, func(rule *grammar.Rule) bool {
		return rule.Cost != 0 || len(rule.Preferences) > 0
	})
	e.verbs, e.verbsFault = svc.New(language.Grammar)
	return e
}

// Parse analyses one line. A line that cannot be parsed at all has the status
// Refused. The only error is that of a cancelled context.
func (e *Engine) Parse(ctx context.Context, text string) (*Sentence, error) {
	sentence := &Sentence{Engine: e, Input: text}
	lattice, err := e.Language.Lattice(text)
	if err != nil {
		sentence.Status, sentence.Refusal = Refused, err
		return sentence, nil
	}
	if sentence.Chart, err = e.Fill(ctx, lattice); err != nil {
		return nil, err
	}
	switch {
	case sentence.Chart.Exhausted:
		sentence.Status = Limit
	case len(sentence.Chart.Roots) == 0:
		sentence.Status = Partial
	default:
		sentence.Status = Parsed
	}
	return sentence, nil
}

// Fill builds the chart of a lattice.
func (e *Engine) Fill(ctx context.Context, lattice *chart.Lattice) (*chart.Chart, error) {
	var parser *chart.Parser
	select {
	case parser = <-e.idle:
	default:
		parser = chart.NewParser(e.Language.Grammar)
	}
	defer func() {
		select {
		case e.idle <- parser:
		default:
		}
	}()
	limits := e.Settings.Limits
	if !e.ranks {
		limits.Beam = 0
	}
	return parser.Parse(ctx, lattice, limits)
}
