package cli

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/input/config"
	"github.com/zhparse/zhparse/internal/input/pinyin"
	"github.com/zhparse/zhparse/internal/output/export"
)

var (
	errNoSentence = errors.New("give a sentence, or a file with -f FILE, or -f - to read standard input")
	errEmptyInput = errors.New("there is no sentence in the input")
)

// A batch is a command that prints one result for each sentence.
type batch struct {
	*app
	formats export.Formats
	files   []string
	depth   explain.Depth
	rows    int
	stats   stats
}

// addBatchFlags adds the flags of every command that works through many sentences.
func (a *app) addBatchFlags(command *cobra.Command, formats []string, s *stats) {
	command.Flags().StringVar(&a.flagged.Output.Format, "format", "",
		"the output's `FORMAT`: "+strings.Join(formats, ", "))
	command.Flags().IntVar(&a.flagged.Output.Jobs, "jobs", 0, "parse `N` sentences at once; by default, one on each core")
	command.Flags().BoolVar(&s.wanted, "stats", false, "report counts and times on standard error")
	command.Flags().StringVar(&a.column, "column", "", "the `NUMBER` or heading of the sentences' column in a table")
	complete(command, "format", formats...)
}

func (b *batch) command(command *cobra.Command) *cobra.Command {
	command.Flags().StringArrayVarP(&b.files, "file", "f", nil,
		"a `FILE` with a sentence on each line, or - for standard input")
	b.addBatchFlags(command, b.formats.Names(), &b.stats)
	command.ValidArgsFunction, command.RunE = cobra.NoFileCompletions, b.run
	return command
}

// format falls back to the first if the settings file, which serves all commands, names one that this command lacks.
func (b *batch) format(command *cobra.Command, settings config.Config) (export.Format, error) {
	format, err := b.formats.Named(settings.Output.Format)
	if err != nil && !command.Flags().Changed("format") {
		return b.formats[0], nil
	}
	return format, err
}

func (b *batch) run(command *cobra.Command, args []string) error {
	if len(args)+len(b.files) == 0 {
		return wrongCall(command, errNoSentence)
	}
	b.stats.start()
	settings, err := b.settings(command)
	if err != nil {
		return err
	}
	format, err := b.format(command, settings)
	if err != nil {
		return err
	}
	next, closeAll, err := b.sentences(args, b.files, settings.Encoding)
	defer closeAll()
	if err != nil {
		return err
	}
	engine, err := b.parsingEngine(settings)
	if err != nil {
		return err
	}
	b.stats.loaded()
	if err := b.write(command.Context(), engine, settings.Output, format, next); err != nil {
		return err
	}
	if b.stats.sentences == 0 {
		b.notify(errEmptyInput.Error())
	}
	b.notify(b.stats.report())
	if b.stats.statuses[analysis.Parsed] < b.stats.sentences {
		return errSomeFailed
	}
	return nil
}

// analyse parses a line, or refuses one that could not be read.
func analyse(
	ctx context.Context, engine *analysis.Engine, text string, unreadable error, judge bool,
) (*analysis.Sentence, error) {
	if unreadable != nil {
		return &analysis.Sentence{
			Engine: engine, Input: text, Status: analysis.Refused, Verdict: analysis.Undecided, Refusal: unreadable,
		}, nil
	}
	if !judge {
		return engine.Read(ctx, text)
	}
	return engine.Parse(ctx, text)
}

// A rendered sentence keeps no chart, so those that wait their turn are small.
type rendered struct {
	part    bytes.Buffer
	effort  effort
	message string // for standard error
}

func (b *batch) write(
	ctx context.Context, engine *analysis.Engine, output config.Output, format export.Format,
	next func() (inputLine, error),
) error {
	out := &pacedOutput{Writer: bufio.NewWriterSize(b, outputRoom), mayWait: b.readsOnlyFiles()}
	document := format.Open(out)
	err := inOrder(ctx, output.Jobs, next, func(ctx context.Context, number int, line inputLine) (*rendered, error) {
		item := export.Item{Number: number, MaxReadings: output.Readings, Depth: b.depth, MaxRows: b.rows}
		item.Phonetics = pinyin.PhoneticsNamed(output.Phonetics)
		return render(ctx, engine, format, item, line)
	}, func(r *rendered) error {
		b.stats.add(r.effort)
		if r.message != "" {
			if err := out.Flush(); err != nil {
				return err
			}
			b.notify(r.message)
		}
		return cmp.Or(document.Add(r.part.Bytes()), out.flushIfDue())
	})
	if err == nil {
		err = document.Close()
	}
	return cmp.Or(err, out.Flush())
}

// readsOnlyFiles reports whether all the input is there already, so that nobody waits for a result to send more.
func (b *batch) readsOnlyFiles() bool {
	return !slices.ContainsFunc(b.files, func(name string) bool {
		info, err := os.Stat(name)
		return name == "-" || err != nil || !info.Mode().IsRegular()
	})
}

// Results that may wait are written together, when they fill outputRoom or after outputDelay.
const (
	outputRoom  = 32 << 10
	outputDelay = 20 * time.Millisecond
)

// A pacedOutput spares a batch of short sentences a system call for each.
type pacedOutput struct {
	*bufio.Writer
	mayWait bool
	flushed time.Time // zero at first, so the first result never waits
}

func (o *pacedOutput) flushIfDue() error {
	if o.mayWait && time.Since(o.flushed) < outputDelay {
		return nil
	}
	o.flushed = time.Now()
	return o.Flush()
}

// render turns a bug that one line meets into that line's refusal, so that the rest of a long batch is not lost.
func render(
	ctx context.Context, engine *analysis.Engine, format export.Format, item export.Item, line inputLine,
) (r *rendered, err error) {
	defer func() {
		if line.Err != nil {
			return
		}
		if fault := recover(); fault != nil {
			line.Err = fmt.Errorf("this line met a bug in zhparse; please report it: %v", fault)
			if r, err = render(ctx, engine, format, item, line); err == nil {
				r.message = fmt.Sprintf("%s: %v\n%s", line.place(item.Number), line.Err, debug.Stack())
			}
		}
	}()
	if item.Sentence, err = analyse(ctx, engine, line.Text, line.Err, !format.Unjudged); err != nil {
		return nil, err
	}
	r = &rendered{effort: effortOf(item.Sentence)}
	if item.Status == analysis.Refused && format.Terse {
		r.message = fmt.Sprintf("%s: %v", line.place(item.Number), item.Refusal)
	}
	const usualPart = 512 // bytes
	r.part.Grow(usualPart)
	format.Part(&r.part, item)
	item.Release()
	return r, nil
}
