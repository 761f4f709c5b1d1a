package fit

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/engine/setup"
	"github.com/zhparse/zhparse/internal/input/config"
	"github.com/zhparse/zhparse/internal/input/sheet"
	"github.com/zhparse/zhparse/lex"
)

const (
	// heldOutShare holds out one example in so many, for the figures.
	heldOutShare = 5
	// smallestWeight is the least that is worth a line of the costs file.
	smallestWeight = 0.05
	// header starts every costs file.
	header = "# Written by zhparse grammar fit. Each number is added to the cost that the grammar's other files give.\n"
)

// A Result is a finished fit.
type Result struct {
	Costs   string   // the text of the costs file, fitted to all the examples
	Figures []Figure // of a fit that did not see the examples on which it is scored

	Examples, HeldOut    int
	Weights              int
	Preferences, Dropped int
}

// IsCostsFile reports whether a file's text was written by a fit, so that another may replace it.
func IsCostsFile(text string) bool { return strings.HasPrefix(text, header) }

type fitter struct {
	settings config.Config
	files    []string
}

// Run fits the grammar of the settings to some files. It starts from the costs that the grammar's author wrote,
// and ignores any that were fitted before. It tells notify of its progress.
func Run(ctx context.Context, settings config.Config, files []string, notify func(string)) (*Result, error) {
	f := &fitter{settings, files}
	written, err := f.engine(nil, nil)
	if err != nil {
		return nil, err
	}
	var all []*example
	options := sheet.Options{Encoding: settings.Encoding, Splitter: written.Splitter, Notify: notify}
	for _, file := range files {
		examples, err := readExamples(file, options)
		if err != nil {
			return nil, err
		}
		all = append(all, examples...)
	}
	all = withShuffles(all)
	training := slices.DeleteFunc(slices.Clone(all), func(e *example) bool { return e.lot%heldOutShare == 0 })
	heldOut := slices.DeleteFunc(slices.Clone(all), func(e *example) bool { return e.lot%heldOutShare != 0 || e.isPart })

	// The second round finds the readings that the first fit brings to the front.
	notify("Parsing with the written costs")
	if err := f.collect(ctx, all, nil); err != nil {
		return nil, err
	}
	notify("Parsing with a first fit")
	if err := f.collect(ctx, all, newProblem(training).fit(nil)); err != nil {
		return nil, err
	}
	notify("Testing the preferences, and scoring the held-out sentences")
	preferences := written.Language.Grammar.Spec.Preferences
	p := newProblem(training)
	dropped := p.useless(preferences)
	fitted, err := f.engine(p.fit(dropped), dropped)
	if err != nil {
		return nil, err
	}
	result := &Result{HeldOut: len(heldOut), Preferences: len(preferences)}
	if result.Figures, err = f.figures(ctx, heldOut, written, fitted); err != nil {
		return nil, err
	}
	if p = newProblem(all); len(p.choices) == 0 {
		return nil, errors.New("there is nothing to fit: no sentence has a better and a worse reading")
	}
	dropped = p.useless(preferences)
	w := p.fit(dropped)
	result.Costs, result.Weights, result.Dropped = f.costsFile(w, dropped), len(w), len(dropped)
	result.Examples = len(slices.DeleteFunc(all, func(e *example) bool { return e.isPart }))
	return result, ctx.Err()
}

// engine loads the grammar through the text of a costs file, so that what is scored is what is written.
func (f *fitter) engine(w, dropped weights) (*analysis.Engine, error) {
	options := setup.Language(f.settings)
	options.Costs = f.costsFile(w, dropped)
	language, err := lex.Load(options)
	if err != nil {
		return nil, err
	}
	settings := setup.Analysis(f.settings)
	settings.Strained = false
	return analysis.New(language, settings), nil
}

func (f *fitter) collect(ctx context.Context, examples []*example, w weights) error {
	engine, err := f.engine(w, nil)
	if err != nil {
		return err
	}
	return f.each(len(examples), func(i int) error { return examples[i].collect(ctx, engine, w) })
}

// each does n pieces of work on several cores.
func (f *fitter) each(n int, work func(i int) error) error {
	var next atomic.Int64
	var group sync.WaitGroup
	errs := make([]error, max(1, f.settings.Output.Jobs))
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

func (f *fitter) costsFile(w, dropped weights) string {
	var text strings.Builder
	text.WriteString(header + "# It was fitted to:\n")
	for _, file := range f.files {
		fmt.Fprintf(&text, "#   %q\n", filepath.Base(file))
	}
	text.WriteString("format = 2\n")
	if len(dropped) > 0 {
		text.WriteString("\n[costs]\n# These preferences did not earn their place on held-out sentences.\ndropped = \"\"\"\n")
		for _, preference := range slices.SortedFunc(maps.Keys(dropped), feature.compare) {
			text.WriteString(strings.Trim(tomlKey(preference.name), `"`) + "\n")
		}
		text.WriteString("\"\"\"\n")
	}
	kind := ""
	for _, fitted := range slices.SortedFunc(maps.Keys(w), feature.compare) {
		if fitted.kind != kind {
			kind = fitted.kind
			fmt.Fprintf(&text, "\n[costs.%s]\n", kind)
		}
		fmt.Fprintf(&text, "%s = %s\n", tomlKey(fitted.name), strconv.FormatFloat(w[fitted], 'f', -1, 64))
	}
	return text.String()
}

// tomlKey quotes a name unless TOML allows it bare.
func tomlKey(name string) string {
	if name != "" && strings.Trim(strings.ToLower(name), "abcdefghijklmnopqrstuvwxyz0123456789-_") == "" {
		return name
	}
	var quoted strings.Builder
	for _, r := range name {
		if r < ' ' || r == '"' || r == '\\' || r == 0x7F {
			fmt.Fprintf(&quoted, `\u%04X`, r)
		} else {
			quoted.WriteRune(r)
		}
	}
	return `"` + quoted.String() + `"`
}
