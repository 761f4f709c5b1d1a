package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/zhparse/zhparse/internal/notation/tdl"
	"github.com/zhparse/zhparse/internal/output/export"
	"github.com/zhparse/zhparse/lex"
)

func (a *app) grammarCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "grammar",
		Short: "Start a grammar of your own, check, fit or score one, or list the built-in ones",
		Example: `  zhparse grammar init mine
  zhparse grammar check mine
  zhparse --grammar mine 小猫吃鱼`,
		Args: cobra.ArbitraryArgs,
		RunE: func(command *cobra.Command, args []string) error {
			const advice = "use grammar init, grammar check, grammar fit, grammar score or grammar list"
			if len(args) == 0 {
				return wrongCall(command, fmt.Errorf("grammar takes a command: %s", advice))
			}
			return fmt.Errorf("there is no command %q; %s", "grammar "+args[0], suggestCommand(command, args[0], advice))
		},
	}
	command.AddCommand(a.initCommand(), a.fitCommand(), a.scoreCommand(), &cobra.Command{
		Use:   "check [GRAMMAR]",
		Short: "Report every fault of a grammar, with its file and line",
		Example: `  zhparse grammar check mine
  zhparse grammar check --lexicon my-words.toml`,
		Args:              takes(0, 1, "one grammar"),
		ValidArgsFunction: completeGrammars,
		RunE:              a.checkGrammar,
	}, &cobra.Command{
		Use:   "list",
		Short: "List the built-in grammars",
		Args:  takes(0, 0, "no arguments"),
		RunE:  a.listGrammars,
	})
	return command
}

func (a *app) initCommand() *cobra.Command {
	var from string
	command := &cobra.Command{
		Use:   "init DIR",
		Short: "Write a grammar to edit; no file is ever overwritten",
		Example: `  zhparse grammar init mine
  zhparse grammar init mine --from vi`,
		Args: takes(1, 1, "the folder to write"),
		RunE: func(_ *cobra.Command, args []string) error {
			if err := lex.Init(args[0], from); err != nil {
				return err
			}
			return a.print("Wrote a grammar in "+args[0]+". Open it, and edit it while it is open:",
				"  zhparse --grammar "+asGrammarPath(args[0]))
		},
	}
	command.Flags().StringVar(&from, "from", "", "the built-in `GRAMMAR` to copy, in place of a small commented one")
	completeWith(command, "from", completeGrammars)
	return command
}

// asGrammarPath writes a folder as it must be typed: a bare zh would name the built-in grammar.
func asGrammarPath(dir string) string {
	if !strings.ContainsAny(dir, `/\`) {
		dir = "./" + dir
	}
	if strings.Contains(dir, " ") {
		return `"` + dir + `"`
	}
	return dir
}

func (a *app) checkGrammar(command *cobra.Command, args []string) error {
	settings, err := a.settings(command)
	if err != nil {
		return err
	}
	if len(args) == 1 {
		settings.Grammar = args[0]
	}
	engine, err := a.load(settings)
	if err != nil {
		return err
	}
	g, words := engine.Language.Grammar, len(engine.Language.Grammar.Spec.Words)
	if typed := tdl.Of(g); typed != nil && len(typed.Tolerated) > 0 {
		return typed.Tolerated
	} else if typed != nil {
		words = len(g.Entries)
	}
	a.notify(strings.Join(engine.Language.Notices, "\n"))
	return a.print(fmt.Sprintf("%s has no faults: %s, %s, %s, %s.", settings.Grammar,
		export.Plural(len(g.Spec.Types), "type"), export.Plural(len(g.Spec.Principles), "principle"),
		export.Plural(len(g.Rules), "rule"), export.Plural(words, "word")))
}

func (a *app) listGrammars(*cobra.Command, []string) error {
	var rows [][2]string
	for _, builtin := range lex.Builtin() {
		rows = append(rows, [2]string{builtin.Name, builtin.Doc})
	}
	return a.printTable(rows)
}
