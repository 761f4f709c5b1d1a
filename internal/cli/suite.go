package cli

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"math"
	"os"
	"time"

	"github.com/spf13/cobra"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/input/config"
	"github.com/zhparse/zhparse/internal/input/textfile"
	"github.com/zhparse/zhparse/internal/output/export"
	"github.com/zhparse/zhparse/internal/workbench/suite"
)

// A suiteRun is one call of zhparse test.
type suiteRun struct {
	*app
	savePath, comparePath string
	force, asJSON         bool
	stats                 stats

	comparison *suite.Comparison // nil without --compare
	outcomes   []suite.Outcome   // kept only for --save
	total      suite.Summary
	files      []string
	ofFile     map[string]*suite.Summary
}

func (a *app) testCommand() *cobra.Command {
	r := &suiteRun{app: a, ofFile: map[string]*suite.Summary{}}
	command := &cobra.Command{
		Use:   "test FILE...",
		Short: "Run suites of grammatical and ungrammatical sentences",
		Long: `Run suites of grammatical and ungrammatical sentences.

A suite has a sentence on each line, * before an ungrammatical one, and
comments after #. A CSV file, or an [incr tsdb()] item file or profile folder will do too.`,
		Example: `  zhparse test week3.txt
  zhparse test --grammar mine --save before.json week3.txt
  zhparse test --grammar mine --compare before.json week3.txt`,
		Args: takes(1, math.MaxInt, "the files of one or more suites"),
		RunE: r.run,
	}
	command.Flags().StringVar(&r.savePath, "save", "", "save the run in a new `FILE`")
	command.Flags().BoolVar(&r.force, "force", false, "let --save replace a file")
	command.Flags().StringVar(&r.comparePath, "compare", "", "report what has changed since the run saved in `FILE`")
	a.addBatchFlags(command, plainFormats, &r.stats)
	return command
}

func (r *suiteRun) run(command *cobra.Command, paths []string) error {
	r.stats.start()
	settings, err := r.prepare(command)
	if err != nil {
		return err
	}
	for i, path := range paths {
		paths[i] = suite.Locate(path)
	}
	next, closeAll, err := r.items(paths, settings.Encoding, r.notify)
	defer closeAll()
	if err != nil {
		return err
	}
	engine, err := r.engine(settings)
	if err != nil {
		return err
	}
	if isTerminal(r.stderr) {
		r.progress = &progressBar{
			terminal: r.stderr, total: r.countItems(paths, settings.Encoding), due: time.Now().Add(progressDelay),
		}
	}
	r.stats.loaded()
	if err := r.tryAll(command.Context(), engine, settings.Output.Jobs, next); err != nil {
		return err
	}
	if r.total.Items == 0 {
		return errEmptyInput
	}
	return r.finish(settings.Grammar)
}

// prepare finds what would spoil the run's end, before it starts.
func (r *suiteRun) prepare(command *cobra.Command) (config.Config, error) {
	settings, err := r.settings(command)
	if err != nil {
		return settings, err
	}
	if r.asJSON, err = wantsJSON(command, settings); err != nil {
		return settings, err
	}
	if _, err := os.Lstat(r.savePath); err == nil && !r.force {
		return settings, fmt.Errorf("%s exists already; choose another name, or replace it with --force", r.savePath)
	}
	if r.comparePath != "" {
		var notice string
		r.comparison, notice, err = suite.Compare(r.comparePath)
		r.notify(notice)
	}
	return settings, err
}

func (r *suiteRun) items(
	paths []string, encoding string, notify func(string),
) (next func() (suite.Item, error), closeAll func(), err error) {
	return concatenate(r.app, paths, func(name string, in io.Reader) (func() (suite.Item, error), error) {
		reader, err := suite.NewReader(name, in, r.sheetOptions(encoding, notify))
		if err != nil {
			return nil, err
		}
		return reader.Next, nil
	})
}

// countItems returns 0 if a suite comes through a pipe, which can be read only once.
func (r *suiteRun) countItems(paths []string, encoding string) (count int) {
	for _, path := range paths {
		if info, err := os.Stat(path); path == "-" || err != nil || !info.Mode().IsRegular() {
			return 0
		}
	}
	next, closeAll, err := r.items(paths, encoding, func(string) {})
	defer closeAll()
	for err == nil {
		if _, err = next(); err == nil {
			count++
		}
	}
	return count
}

type tried struct {
	suite.Outcome
	Change string `json:"change,omitempty"`
	effort effort
}

func (r *suiteRun) tryAll(
	ctx context.Context, engine *analysis.Engine, jobs int, next func() (suite.Item, error),
) error {
	defer r.eraseProgress()
	return inOrder(ctx, jobs, next, func(ctx context.Context, _ int, item suite.Item) (tried, error) {
		sentence, err := analyse(ctx, engine, item.Input, item.Unreadable, true)
		if err != nil {
			return tried{}, err
		}
		return tried{Outcome: item.Judge(sentence), effort: effortOf(sentence)}, nil
	}, r.record)
}

func (r *suiteRun) record(t tried) error {
	if r.ofFile[t.File] == nil {
		r.files, r.ofFile[t.File] = append(r.files, t.File), &suite.Summary{}
	}
	r.ofFile[t.File].Add(t.Outcome)
	r.total.Add(t.Outcome)
	r.stats.add(t.effort)
	if r.savePath != "" {
		r.outcomes = append(r.outcomes, t.Outcome)
	}
	if r.comparison != nil {
		t.Change = r.comparison.Change(t.Outcome)
	}
	defer r.showProgress(r.total.Items, r.total.Failed)
	if !r.asJSON && t.Passed && t.Change == "" && t.Verdict != analysis.Doubtful {
		return nil
	}
	r.eraseProgress()
	_, err := r.describe(t).WriteTo(r)
	return err
}

func (r *suiteRun) describe(t tried) *bytes.Buffer {
	out := &bytes.Buffer{}
	if r.asJSON {
		export.JSONLine(out, t)
		return out
	}
	export.Line(out, "%s", t.Item)
	if !t.Passed {
		export.Line(out, "  %s", t.Failure())
	} else if t.Verdict == analysis.Doubtful {
		export.Line(out, "  doubtful: %s", t.Diagnosis)
	}
	if t.Change != "" {
		export.Line(out, "  %s", t.Change)
	}
	return out
}

func (r *suiteRun) finish(grammar string) error {
	if !r.asJSON {
		if err := r.print(r.summary()...); err != nil {
			return err
		}
	}
	r.notify(r.stats.report())
	if err := r.save(grammar); err != nil {
		return err
	}
	if r.total.Failed > 0 {
		return errSomeFailed
	}
	return nil
}

func (r *suiteRun) summary() []string {
	var lines []string
	for _, file := range r.files {
		lines = append(lines, r.ofFile[file].Lines(file)...)
	}
	if len(r.files) > 1 {
		lines = append(lines, r.total.Lines("in all")...)
	}
	if r.comparison != nil {
		lines = append(lines, fmt.Sprintf("since %s: %s", r.comparePath, r.comparison))
	}
	return lines
}

func (r *suiteRun) save(grammar string) error {
	if r.savePath == "" {
		return nil
	}
	data, err := suite.Encode(grammar, r.outcomes)
	switch {
	case err != nil:
		return err
	case r.force:
		return textfile.Replace(r.savePath, data)
	}
	return textfile.WriteNew(r.savePath, data)
}
