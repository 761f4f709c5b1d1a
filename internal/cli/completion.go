package cli

import (
	"github.com/spf13/cobra"

	"github.com/zhparse/zhparse/internal/workbench/lesson"
	"github.com/zhparse/zhparse/lex"
)

func complete(command *cobra.Command, flag string, values ...string) {
	completeWith(command, flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp))
}

func completeWith(command *cobra.Command, flag string, values cobra.CompletionFunc) {
	cobra.CheckErr(command.RegisterFlagCompletionFunc(flag, values))
}

func completeGrammars(*cobra.Command, []string, string) (names []string, _ cobra.ShellCompDirective) {
	for _, builtin := range lex.Builtin() {
		names = append(names, builtin.Name)
	}
	return names, cobra.ShellCompDirectiveDefault
}

func completeLessons(*cobra.Command, []string, string) (names []string, _ cobra.ShellCompDirective) {
	for _, builtin := range lesson.Builtin() {
		names = append(names, cobra.CompletionWithDesc(builtin.Name, builtin.Title))
	}
	return names, cobra.ShellCompDirectiveDefault
}

func (a *app) completePrinciples(*cobra.Command, []string, string) (names []string, _ cobra.ShellCompDirective) {
	if language, err := lex.Load(lex.Options{Grammar: a.flagged.Grammar}); err == nil {
		for _, principle := range language.Grammar.Spec.Principles {
			names = append(names, principle.Name)
		}
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}
