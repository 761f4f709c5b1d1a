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
	Costs string // the text of the costs file, fitted to all the examples
	// These are the same figures on the held-out examples: with the costs that the grammar's files give,
	// and with those of a fit that did not see them.
	Written, Fitted []Figure
	// Unmet are the sentences whose first reading still lacks a role or a rule that their file lists.
	Unmet []string

	Examples, HeldOut, Weights int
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
	if err := f.collect(ctx, all, newProblem(training).fit()); err != nil {
		return nil, err
	}
	notify("Scoring the held-out sentences")
	fitted, err := f.engine(newProblem(training).fit())
	if err != nil {
		return nil, err
	}
	if result.Written, err = figures(ctx, written, heldOut, settings.Output.Jobs); err != nil {
		return nil, err
	}
	if result.Fitted, err = figures(ctx, fitted, heldOut, settings.Output.Jobs); err != nil {
		return nil, err
	}
	p := newProblem(all)
	if len(p.choices) == 0 {
		return nil, errors.New("there is nothing to fit: no sentence has a better and a worse reading")
	}
	w := p.fit()
	result.Costs, result.Weights = f.costsFile(w), len(w)
	result.Unmet, err = f.unmet(ctx, those(all, (*example).isRequired), w)
	return result, err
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
	options.Costs = f.costsFile(w)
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
	return each(f.settings.Output.Jobs, len(examples), func(i int) error {
		return examples[i].collect(ctx, engine, w)
	})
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

func (f *fitter) costsFile(w weights) string {
	var text strings.Builder
	text.WriteString(header + "# It was fitted to:\n")
	for _, file := range f.files {
		fmt.Fprintf(&text, "#   %q\n", filepath.Base(file))
	}
	text.WriteString("format = 2\n")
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
