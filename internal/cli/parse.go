package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/output/export"
)

func (a *app) parseCommand() *cobra.Command {
	b := &batch{app: a, formats: export.ParseFormats}
	command := b.command(&cobra.Command{
		Use:   "parse [SENTENCE...]",
		Short: "Parse sentences, and print one result for each",
		Example: `  zhparse parse 我喜欢喝咖啡
  zhparse parse --readings 3 --format brackets 咬死了猎人的狗
  zhparse parse --format trace 他买的书
  zhparse parse --format conllu -f sentences.txt
  zhparse parse --format latex 被李四叫去吃饭的小孩 > handout.tex`,
	})
	depthNames := explain.DepthNames
	depth := command.Flags().String("depth", explain.OneReading.String(),
		"the `STEPS` of a trace: "+strings.Join(depthNames, ", "))
	complete(command, "depth", depthNames...)
	command.Flags().IntVar(&a.flagged.Output.Readings, "readings", 0,
		"list at most `N` readings of a sentence, from 1 to 1000")
	command.Flags().BoolVar(&a.flagged.Output.Strained, "strained", false,
		"list a grammatical sentence's strained readings too")
	command.PreRunE = func(*cobra.Command, []string) (err error) {
		b.depth, err = explain.DepthNamed(*depth)
		return err
	}
	return command
}

func (a *app) svcCommand() *cobra.Command {
	const maxRows = 2000 // all the combinations of five verbs
	b := &batch{app: a, formats: export.SVCFormats}
	command := b.command(&cobra.Command{
		Use:   "svc [SENTENCE...]",
		Short: "Score the combinations of a sentence's verbs with the S-model",
		Example: `  zhparse svc 原告再度提出告訴
  zhparse svc --rows 5 --format json -f sentences.txt`,
	})
	command.Flags().IntVar(&b.rows, "rows", analysis.VerbRows,
		"list at most `N` combinations of a sentence, the best first")
	command.Flags().Float64Var(&a.flagged.SVC.K, "k", 0, "the `WEIGHT` of an obligatory role against an optional one")
	command.Flags().StringVar(&a.flagged.SVC.Counting, "counting", "",
		"the `WAY` to count: shared, or paper, where a lower verb does not share the higher subject")
	command.PreRunE = func(*cobra.Command, []string) error {
		if b.rows < 1 || b.rows > maxRows {
			return fmt.Errorf("--rows must be from 1 to %d, not %d", maxRows, b.rows)
		}
		return nil
	}
	return command
}

func (a *app) whyCommand() *cobra.Command {
	b := &batch{app: a, formats: export.WhyFormats}
	command := b.command(&cobra.Command{
		Use:   "why SENTENCE",
		Short: "Say what is wrong with a sentence, and put it right",
		Example: `  zhparse why 三支蛋糕
  zhparse why --grammar en he sleep`,
	})
	command.RunE = func(command *cobra.Command, words []string) error {
		if len(words) > 1 {
			words = []string{strings.Join(words, " ")}
		}
		return b.run(command, words)
	}
	return command
}
