package fit

import (
	"context"
	"errors"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/engine/setup"
	"github.com/zhparse/zhparse/internal/input/config"
	"github.com/zhparse/zhparse/lex"
)

const (
	// heldOutShare holds out one example in so many, for the figures.
	heldOutShare = 5
	// maxTries bounds the last fits.
	maxTries = 2
)

// A Result is a finished fit.
type Result struct {
	Costs string // the text of the costs file, fitted to all the examples
	// These are the same figures on the held-out examples: with the costs that the grammar's files give,
	// and with those of a fit that did not see them.
	Written, Fitted []Figure
	// Unmet are the sentences whose first reading still lacks a role or a rule that their file lists.
	Unmet []string

	Examples, HeldOut, Weights int
}

type fitter struct {
	settings  config.Config
	files     []string
	catalogue *catalogue
}

// Run fits the grammar of the settings to some files. It starts from the costs that the grammar's author wrote,
// and ignores any that were fitted before. It tells notify of its progress.
func Run(ctx context.Context, settings config.Config, files []string, notify func(string)) (*Result, error) {
	f := &fitter{settings, files, &catalogue{numbers: map[feature]int32{}}}
	written, err := f.engine(nil)
	if err != nil {
		return nil, err
	}
	all, err := readFiles(written, files, Options{Encoding: settings.Encoding, Notify: notify})
	if err != nil {
		return nil, err
	}
	all = withShuffles(all)
	training := those(all, func(e *example) bool { return e.lot%heldOutShare != 0 })
	heldOut := those(all, func(e *example) bool { return e.lot%heldOutShare == 0 && !e.isPart })
	result := &Result{Examples: len(those(all, func(e *example) bool { return !e.isPart })), HeldOut: len(heldOut)}

	// The second round finds the readings that the first fit brings to the front.
	notify("Parsing with the written costs")
	if err := f.collect(ctx, all, nil); err != nil {
		return nil, err
	}
	notify("Parsing with a first fit")
	if err := f.collect(ctx, all, newProblem(training, f.catalogue.features).fit()); err != nil {
		return nil, err
	}
	notify("Scoring the held-out sentences")
	fitted, err := f.engine(newProblem(training, f.catalogue.features).fit())
	if err != nil {
		return nil, err
	}
	if result.Written, err = figures(ctx, written, heldOut, settings.Output.Jobs); err != nil {
		return nil, err
	}
	if result.Fitted, err = figures(ctx, fitted, heldOut, settings.Output.Jobs); err != nil {
		return nil, err
	}
	return result, f.fitAll(ctx, all, result)
}

// fitAll fits the costs that are written. New costs can bring forward a wrong reading that no round has seen,
// so it tries again while a required example is unmet.
func (f *fitter) fitAll(ctx context.Context, all []*example, result *Result) (err error) {
	required := those(all, (*example).isRequired)
	for try := 1; ; try++ {
		p := newProblem(all, f.catalogue.features)
		if len(p.choices) == 0 {
			return errors.New("there is nothing to fit: no sentence has a better and a worse reading")
		}
		w := p.fit()
		result.Costs, result.Weights = costsFile(f.files, w), len(w)
		if result.Unmet, err = f.unmet(ctx, required, w); err != nil || result.Unmet == nil || try == maxTries {
			return err
		}
		if err := f.collect(ctx, required, w); err != nil {
			return err
		}
	}
}

func those(examples []*example, keep func(*example) bool) []*example {
	return slices.DeleteFunc(slices.Clone(examples), func(e *example) bool { return !keep(e) })
}

// unmet parses the required examples afresh, and lists those whose first reading is wrong.
func (f *fitter) unmet(ctx context.Context, required []*example, w weights) ([]string, error) {
	engine, err := f.engine(w)
	if err != nil {
		return nil, err
	}
	var texts []string
	for _, e := range required {
		s, err := engine.Read(ctx, e.text)
		if err != nil {
			return nil, err
		}
		if (s.Status != analysis.Parsed || e.missed(s.Readings(1)[0]) > 0) && !slices.Contains(texts, e.text) {
			texts = append(texts, e.text)
		}
	}
	return texts, nil
}

// engine loads the grammar through the text of a costs file, so that what is scored is what is written.
func (f *fitter) engine(w weights) (*analysis.Engine, error) {
	options := setup.Language(f.settings)
	options.Costs = costsFile(f.files, w)
	language, err := lex.Load(options)
	if err != nil {
		return nil, err
	}
	settings := setup.Analysis(f.settings)
	settings.Strained = false
	return analysis.New(language, settings), nil
}

func (f *fitter) collect(ctx context.Context, examples []*example, w weights) error {
	engine, err := f.engine(w)
	if err != nil {
		return err
	}
	c := &collector{engine, w, f.catalogue, functionWords(engine.Language.Grammar)}
	return each(f.settings.Output.Jobs, len(examples), func(i int) error { return c.collect(ctx, examples[i]) })
}

// each does n pieces of work on several cores.
func each(jobs, n int, work func(i int) error) error {
	var next atomic.Int64
	var group sync.WaitGroup
	errs := make([]error, max(1, jobs))
	for job := range errs {
		group.Go(func() {
			for i := int(next.Add(1)) - 1; i < n && errs[job] == nil; i = int(next.Add(1)) - 1 {
				errs[job] = work(i)
			}
		})
	}
	group.Wait()
	if i := slices.IndexFunc(errs, func(err error) bool { return err != nil }); i >= 0 {
		return errs[i]
	}
	return nil
}
