// Package analysis takes a line of text through the lattice and the chart to
// ranked readings. The public parser package, the exporters and the explorer
// are all views of what it returns.
//
// A grammar has up to three layers: the strict grammar, last resorts and known
// errors. The Verdict on a line follows from which of them its best analysis
// needs. A Fault is a use of one of the last two, in words, and a Correction is
// a grammatical sentence without it.
package analysis

import (
	"context"
	"runtime"
	"slices"
	"sync"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/lex"
	"github.com/zhparse/zhparse/svc"
)

// Settings are the choices that change results.
type Settings struct {
	Limits chart.Limits
	// K is the weight of an obligatory role against an optional one, in the S-model.
	K float64
	// AsInPaper counts the S-model's roles in Lin and Soo's way: a lower verb does not share the higher subject.
	AsInPaper bool
	// Strained lists a grammatical sentence's strained readings too, after its strict ones.
	Strained bool
}

// An Engine parses with one language. It is safe for concurrent use.
type Engine struct {
	Language *lex.Language
	Settings Settings

	ranks                  bool // whether the grammar tells better edges from worse
	isChinese              bool
	hasStrained, hasErrors bool // whether it has last resorts, and known errors

	domain fs.Path // where a sign has its semantic type, for choosing senses; nil if it has none

	// idle keeps chart parsers between sentences, with all that they remember.
	idle    chan *chart.Parser
	warming *sync.WaitGroup // see Warm; a copy of the engine shares it, as it does idle

	verbs      *svc.Model // nil if the grammar gives no S-model
	verbsFault error      // why not
}

// New returns an engine. It uses the beam only with a grammar that ranks:
// with any other, a beam could only drop readings at random.
func New(language *lex.Language, settings Settings) *Engine {
	e := &Engine{Language: language, Settings: settings, idle: make(chan *chart.Parser, runtime.NumCPU())}
	e.warming = new(sync.WaitGroup)
	e.ranks = slices.ContainsFunc(language.Grammar.Rules, func(rule *grammar.Rule) bool {
		return rule.Cost != 0 || len(rule.Preferences) > 0
	})
	e.isChinese = language.IsChinese()
	e.hasStrained, e.hasErrors = flawsOf(language.Grammar)
	if path := language.Grammar.Spec.Notes["domain"]; path != "" {
		e.domain = language.Grammar.Signature.Path(path)
	}
	e.verbs, e.verbsFault = svc.New(language.Grammar)
	if e.verbs != nil && settings.AsInPaper {
		e.verbs = e.verbs.AsInPaper()
	}
	return e
}

// Warm starts to make the first chart parser, beside whatever the caller does before its first line is parsed.
// It must be called before the engine is shared.
func (e *Engine) Warm() { e.warming.Go(func() { e.idle <- chart.NewParser(e.Language.Grammar) }) }

// Parse analyses one line and judges it. A line that cannot be parsed at all has
// the status Refused. The only errors are a cancelled context, and the faults of a lazy language.
func (e *Engine) Parse(ctx context.Context, text string) (*Sentence, error) {
	sentence, err := e.Read(ctx, text)
	if err == nil {
		err = sentence.judge(ctx)
	}
	if err != nil {
		return nil, err
	}
	return sentence, nil
}

// Read is Parse without the search for errors, so it never stars a line. It fills the chart
// with the strict grammar, and again with the last resorts if that gives no reading, or one that may be luck.
func (e *Engine) Read(ctx context.Context, text string) (*Sentence, error) {
	s := &Sentence{Engine: e, Input: text, Verdict: Undecided}
	lattice, err := s.cut()
	if err != nil {
		s.Status, s.Refusal = Refused, err
		return s, nil
	}
	if s.Strict, err = e.fill(ctx, lattice, strictOnly); err != nil {
		return nil, err
	}
	s.Chart = s.Strict
	isStrict := len(s.Strict.Roots) > 0
	if (!isStrict || e.Settings.Strained || mayBeLucky(s.Strict)) && !s.Strict.Exhausted && e.mayStrain(lattice) {
		wider, err := e.fill(ctx, lattice, withStrained)
		if err != nil {
			return nil, err
		}
		switch isStrict = isStrict && !isDisplaced(s.Strict, wider); {
		case !isStrict:
			s.Chart = wider
		case e.Settings.Strained:
			s.strained = wider
		default:
			wider.Release()
		}
	}
	switch {
	case isStrict:
		s.Status, s.Verdict = Parsed, Grammatical
	case s.Chart.Exhausted:
		s.Status = Limit
	case len(s.Chart.Roots) == 0:
		s.Status = Partial
	default:
		s.Status, s.Verdict = Parsed, Doubtful
	}
	return s, nil
}

// Fill builds the chart of a lattice with the strict grammar.
func (e *Engine) Fill(ctx context.Context, lattice *chart.Lattice) (*chart.Chart, error) {
	return e.fill(ctx, lattice, strictOnly)
}

// fill builds a chart with the layers that limits admits, within the engine's own bounds.
func (e *Engine) fill(ctx context.Context, lattice *chart.Lattice, limits chart.Limits) (*chart.Chart, error) {
	e.warming.Wait()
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
	limits.Edges, limits.Beam = e.Settings.Limits.Edges, beamFor(limits, e.Settings.Limits.Beam)
	limits.Packed = e.Settings.Limits.Packed
	if !e.ranks {
		limits.Beam = 0
	}
	return parser.Parse(ctx, lattice, limits)
}
