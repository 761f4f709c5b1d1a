package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/zhparse/zhparse/internal/input/textfile"
	"github.com/zhparse/zhparse/internal/output/export"
	"github.com/zhparse/zhparse/internal/workbench/fit"
	"github.com/zhparse/zhparse/lex"
)

// costsFile is where a fit goes in a grammar's folder.
const costsFile = "costs.toml"

func (a *app) fitCommand() *cobra.Command {
	var output string
	command := &cobra.Command{
		Use:   "fit FILE...",
		Short: "Fit a grammar's costs to treebanks, suites, role tables and minimal pairs",
		Long: `Fit a grammar's costs to treebanks, suites, role tables and minimal pairs.

A .conllu file is a treebank, a .tsv file a table of roles or of pairs, and any
other file a suite. The costs go to costs.toml in the grammar's folder, where
the grammar reads them. The figures are on a fifth of each file, held out.`,
		Example: `  zhparse grammar fit --grammar mine treebank.conllu week3.txt
  zhparse grammar fit --output costs.toml treebank.conllu pairs.tsv`,
		Args: takes(1, math.MaxInt, "the files to fit to"),
		RunE: func(command *cobra.Command, files []string) error { return a.fit(command, files, output) },
	}
	command.Flags().StringVar(&output, "output", "", "write the costs to `FILE`, and not into the grammar's folder")
	command.Flags().IntVar(&a.flagged.Output.Jobs, "jobs", 0, "parse `N` sentences at once; by default, one on each core")
	return command
}

func (a *app) fit(command *cobra.Command, files []string, output string) error {
	settings, err := a.settings(command)
	if err != nil {
		return err
	}
	if output, err = costsPath(settings.Grammar, output); err != nil {
		return err
	}
	result, err := fit.Run(command.Context(), settings, files, a.notify)
	if err != nil {
		return err
	}
	if err := textfile.Replace(output, []byte(result.Costs)); err != nil {
		return err
	}
	lines := []string{fmt.Sprintf("Held out: %d of %s. Written costs → fitted costs:",
		result.HeldOut, export.Plural(result.Examples, "sentence"))}
	lines = append(lines, figureLines(result.Fitted, func(i int) string {
		return fmt.Sprintf("%5.1f%% → %5.1f%%", result.Written[i].Percent, result.Fitted[i].Percent)
	})...)
	lines = append(lines, fmt.Sprintf("Wrote %s, fitted to all the sentences: %s.",
		output, export.Plural(result.Weights, "cost")))
	for _, text := range result.Unmet {
		lines = append(lines, "The first reading is still not as listed: "+text)
	}
	return a.print(lines...)
}

// costsPath checks where the costs will go, before the work is done. Only an earlier fit is ever replaced.
func costsPath(grammar, output string) (string, error) {
	if output == "" {
		if info, err := os.Stat(grammar); err != nil || !info.IsDir() || isBuiltin(grammar) {
			return "", fmt.Errorf("%s is not a grammar's folder; name the file to write with --output", grammar)
		}
		output = filepath.Join(grammar, costsFile)
	}
	if _, err := os.Stat(filepath.Dir(output)); err != nil {
		return "", fmt.Errorf("cannot write %s: there is no folder %s", output, filepath.Dir(output))
	}
	const maxCostsBytes = 32 << 20
	if _, err := os.Lstat(output); errors.Is(err, fs.ErrNotExist) {
		return output, nil
	}
	if text, _, err := textfile.Read(output, "", maxCostsBytes); err != nil || !fit.IsCostsFile(text) {
		return "", fmt.Errorf("%s exists, and no fit wrote it; move it, or name another file with --output", output)
	}
	return output, nil
}

func isBuiltin(grammar string) bool {
	return slices.ContainsFunc(lex.Builtin(), func(builtin lex.Summary) bool { return builtin.Name == grammar })
}
