// Package cli is zhparse's commands.
package cli

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"runtime"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/zhparse/zhparse/internal/analysis"
	"github.com/zhparse/zhparse/internal/config"
	"github.com/zhparse/zhparse/internal/export"
	"github.com/zhparse/zhparse/internal/textfile"
)

// Main runs the program, and returns its exit status.
func Main(defaults string) int {
	c, _ := config.Builtin(defaults)
	status, file, stats := 0, "", false
	root := &cobra.Command{Use: "zhparse", SilenceUsage: true}
	parse := &cobra.Command{Use: "parse", RunE: func(_ *cobra.Command, args []string) error {
		began := time.Now()
		format, err := export.ParseFormats.Named(c.Output.Format)
		if err != nil {
			return err
		}
		engine, err := c.Engine()
		if err != nil {
			return err
		}
		in := os.Stdin
		if file != "" && file != "-" {
			if in, err = os.Open(file); err != nil {
				return err
			}
		}
		lines, _ := textfile.NewLines(in, "")
		if file == "" {
			lines, _ = textfile.NewLines(strings.NewReader(strings.Join(args, "\n")), "")
		}
		if c.Output.Jobs == 0 {
			c.Output.Jobs = runtime.NumCPU()
		}
		type output struct {
			bytes.Buffer
			parsed bool
		}
		count, loaded := 0, time.Now()
		doc := format.Open(os.Stdout)
		defer doc.Close()
		err = inOrder(context.Background(), c.Output.Jobs, func() (textfile.Line, error) {
			for {
				if line, err := lines.Next(); err != nil || strings.TrimSpace(line.Text) != "" {
					return line, err
				}
			}
		}, func(ctx context.Context, line textfile.Line) (*output, error) {
			s, err := engine.Parse(ctx, line.Text)
			if err != nil {
				return nil, err
			}
			out := &output{parsed: s.Status == analysis.Parsed}
			format.Part(&out.Buffer, export.Item{Sentence: s, Number: line.Number, MaxReadings: c.Output.Readings})
			return out, nil
		}, func(out *output) error {
			if count++; !out.parsed {
				status = 1
			}
			return doc.Add(out.Bytes())
		})
		if stats {
			fmt.Fprintln(os.Stderr, count, "sentences; loaded in", loaded.Sub(began), "parsed in", time.Since(loaded))
		}
		return err
	}}
	flags := parse.Flags()
	flags.StringVarP(&file, "file", "f", "", "")
	flags.StringVar(&c.Grammar, "grammar", c.Grammar, "")
	flags.StringVar(&c.Output.Format, "format", c.Output.Format, "")
	flags.StringArrayVar(&c.Without, "without", nil, "")
	flags.StringArrayVar(&c.Lexicons, "lexicon", nil, "")
	flags.IntVar(&c.Output.Readings, "readings", 1, "")
	flags.IntVar(&c.Output.Jobs, "jobs", 0, "")
	flags.BoolVar(&stats, "stats", false, "")
	root.AddCommand(parse)
	if root.Execute() != nil {
		return 2
	}
	return status
}
