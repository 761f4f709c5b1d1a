package cli

import (
	"fmt"
	"math"

	"github.com/spf13/cobra"

	"github.com/zhparse/zhparse/internal/workbench/fit"
)

func (a *app) scoreCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "score FILE...",
		Short: "Measure a grammar on treebanks, suites, role tables and minimal pairs",
		Long: `Measure a grammar on treebanks, suites, role tables and minimal pairs.

A .conllu file is a treebank, a .tsv file a table of roles or of pairs, and any
other file a suite. Each sentence's verdict and first reading are scored.`,
		Example: `  zhparse grammar score treebank.conllu
  zhparse grammar score --grammar mine roles.tsv pairs.tsv week3.txt`,
		Args: takes(1, math.MaxInt, "the files to score"),
		RunE: a.score,
	}
	command.Flags().IntVar(&a.flagged.Output.Jobs, "jobs", 0, "parse `N` sentences at once; by default, one on each core")
	return command
}

func (a *app) score(command *cobra.Command, files []string) error {
	settings, err := a.settings(command)
	if err != nil {
		return err
	}
	engine, err := a.load(settings)
	if err != nil {
		return err
	}
	options := fit.Options{Encoding: settings.Encoding, Jobs: settings.Output.Jobs, Notify: a.notify}
	figures, err := fit.Score(command.Context(), engine, files, options)
	if err != nil {
		return err
	}
	return a.print(figureLines(figures, func(i int) string { return fmt.Sprintf("%5.1f%%", figures[i].Percent) })...)
}

// figureLines puts each figure under the name of its file, with the number of sentences that it is taken over.
func figureLines(figures []fit.Figure, value func(i int) string) (lines []string) {
	for i, f := range figures {
		if i == 0 || f.File != figures[i-1].File {
			lines = append(lines, f.File)
		}
		lines = append(lines, fmt.Sprintf("  %-25s %s  of %d", f.What, value(i), f.Sentences))
	}
	return lines
}
