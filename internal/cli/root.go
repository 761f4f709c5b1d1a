package cli

import (
	"fmt"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"
)

// version is set by the release script. Otherwise it is the one that Go stamped from the checkout.
var version string

func versionText() string {
	number := version
	if info, found := debug.ReadBuildInfo(); found && number == "" {
		number = info.Main.Version
	}
	return fmt.Sprintf("%s (%s, %s/%s)", number, runtime.Version(), runtime.GOOS, runtime.GOARCH)
}

func (a *app) rootCommand() *cobra.Command {
	cobra.MousetrapHelpText = "" // on Windows, a double click opens the explorer
	root := &cobra.Command{
		Use:   "zhparse [SENTENCE]",
		Short: "Step through the HPSG parse of a Mandarin sentence",
		Long: `Step through the HPSG parse of a Mandarin sentence.

With no command, zhparse opens the explorer: on the sentence, or else on a list
of examples and lessons. Press ? there for the keys. A sentence may be in
simplified or traditional characters, or in pinyin with tone numbers.

Exit status: 0 if every sentence parsed or passed, 1 if some did not, 2 for a
wrong call, or a file or grammar that cannot be read.`,
		Example: `  zhparse
  zhparse 我喜欢喝咖啡
  zhparse "wo3 xi3_huan1 ni3"
  zhparse --grammar vi
  zhparse parse --format json -f sentences.txt
  zhparse why 三支蛋糕`,
		Args:              cobra.ArbitraryArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		SilenceErrors:     true,
		SilenceUsage:      true,
	}
	root.SetOut(a)
	root.SetErr(a.stderr)
	// Cobra's own flag would need a template to word this. Templates call methods by name, and a program that has
	// one keeps all its unused methods, so it is larger and slower to start.
	wantsVersion := root.Flags().BoolP("version", "v", false, "version for zhparse")
	root.RunE = func(command *cobra.Command, args []string) error {
		if *wantsVersion {
			return a.print("zhparse " + versionText())
		}
		return a.exploreSentence(command, args)
	}
	root.SetFlagErrorFunc(wrongCall)
	a.addGrammarFlags(root)
	a.addExplorerFlags(root)
	root.AddCommand(a.parseCommand(), a.svcCommand(), a.whyCommand(), a.testCommand(), a.grammarCommand(),
		a.lessonCommand(), a.configCommand(), a.generateCommand())
	return root
}

// wrongCall points from a mistake in a call to the help.
func wrongCall(command *cobra.Command, err error) error {
	return fmt.Errorf("%w; see %s --help", err, command.CommandPath())
}

// takes checks the number of a command's arguments, and says in words what it wants.
func takes(least, most int, wanted string) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return wrongCall(command, fmt.Errorf("%s takes %s", command.Name(), wanted))
		}
		return nil
	}
}
