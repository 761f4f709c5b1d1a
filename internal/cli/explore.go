package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/engine/setup"
	"github.com/zhparse/zhparse/internal/input/config"
	"github.com/zhparse/zhparse/tui"
)

var errNoTerminal = errors.New("the explorer needs a terminal; in a pipe or a script, use zhparse parse")

func (a *app) addExplorerFlags(command *cobra.Command) {
	command.Flags().BoolVar(&a.flagged.Explorer.ASCII, "ascii", false, "draw borders without box characters")
	command.Flags().BoolVar(&a.flagged.Explorer.Projector, "projector", false, "start in the sparse, high-contrast layout")
}

func (a *app) exploreSentence(command *cobra.Command, args []string) error {
	settings, err := a.settings(command)
	if err != nil {
		return err
	}
	// In another grammar, a word that looks like a command may well start a sentence.
	if len(args) > 0 && settings.Grammar == config.Defaults().Grammar {
		if advice := suggestCommand(command, args[0], ""); advice != "" {
			return fmt.Errorf("there is no command %q; %s", args[0], advice)
		}
	}
	sentence := a.argument(strings.Join(args, " "), settings.Encoding)
	if sentence.Err != nil {
		return sentence.Err
	}
	return a.explore(command, settings, tui.Options{Sentence: sentence.Text})
}

func suggestCommand(parent *cobra.Command, typed, fallback string) string {
	var names []string
	for _, command := range parent.Commands() {
		names = append(names, command.Name())
	}
	return grammar.Suggest(typed, slices.Values(names), fallback)
}

func (a *app) explore(command *cobra.Command, settings config.Config, options tui.Options) error {
	if !isTerminal(a.stdin) || !isTerminal(a.stdout) {
		return errNoTerminal
	}
	options.Grammar = a.language(settings)
	options.Settings = setup.Analysis(settings)
	options.ASCII, options.Projector = settings.Explorer.ASCII, settings.Explorer.Projector
	options.Phonetics = settings.Output.Phonetics
	options.Progress = progressPath()
	return tui.Run(command.Context(), options)
}
