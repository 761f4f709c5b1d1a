package cli

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/zhparse/zhparse/internal/engine/generate"
	"github.com/zhparse/zhparse/internal/input/config"
	"github.com/zhparse/zhparse/internal/input/textfile"
	"github.com/zhparse/zhparse/internal/output/export"
)

// A generation is one call of zhparse generate.
type generation struct {
	*app
	files  []string
	from   string
	count  int
	length string
	wish   generate.Wish
	asJSON bool

	done   int  // inputs
	failed bool // some had an error
}

// generated is one line of JSON.
type generated struct {
	Input     string   `json:"input"`
	Sentences []string `json:"sentences"`
	Error     string   `json:"error,omitempty"`

	place string
}

func (a *app) generateCommand() *cobra.Command {
	g := &generation{app: a}
	command := &cobra.Command{
		Use:   "generate [MRS...]",
		Short: "Generate sentences: from a meaning, from another grammar's sentence, or at random",
		Long: `Generate sentences: from a meaning, from another grammar's sentence, or at random.

A meaning is a SimpleMRS on one line, as parse --format mrs prints it. Meanings
and --from need grammars in TDL; --random works with any grammar.`,
		Example: `  zhparse generate --from textbook-zh --grammar textbook-en 猫追狗
  zhparse generate --grammar textbook-en -f meanings.txt
  zhparse generate --random 20 --seed 1
  zhparse generate --random 5 --length 6-8 --word 把`,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE:              g.run,
	}
	flags := command.Flags()
	flags.StringArrayVarP(&g.files, "file", "f", nil, "a `FILE` with one input on each line, or - for standard input")
	flags.StringVar(&g.from, "from", "", "take sentences, and parse them with this `GRAMMAR` to get their meanings")
	flags.IntVar(&g.count, "random", 0, "print `N` random sentences that the grammar accepts")
	flags.Uint64Var(&g.wish.Seed, "seed", 0, "the `NUMBER` that fixes the random choices; by default, a new one")
	flags.StringVar(&g.length, "length", "", "the `WORDS` of a random sentence, as 5 or 4-8; by default 2-8")
	flags.StringVar(&g.wish.Word, "word", "", "a `WORD` that each random sentence has")
	flags.StringVar(&g.wish.Rule, "rule", "", "a `RULE` that each random sentence is built with")
	flags.StringVar(&a.flagged.Output.Format, "format", "", "the output's `FORMAT`: "+strings.Join(plainFormats, ", "))
	flags.IntVar(&a.flagged.Output.Jobs, "jobs", 0, "work on `N` inputs at once; by default, one on each core")
	complete(command, "format", plainFormats...)
	completeWith(command, "from", completeGrammars)
	return command
}

func (g *generation) run(command *cobra.Command, args []string) error {
	if err := g.checkCall(command, len(args)+len(g.files) > 0); err != nil {
		return wrongCall(command, err)
	}
	settings, err := g.settings(command)
	if err != nil {
		return err
	}
	if g.asJSON, err = wantsJSON(command, settings); err != nil {
		return err
	}
	if command.Flags().Changed("random") {
		if !command.Flags().Changed("seed") {
			g.wish.Seed = rand.Uint64()
		}
		return g.atRandom(command.Context(), settings)
	}
	return g.fromInputs(command.Context(), settings, args)
}

func (g *generation) checkCall(command *cobra.Command, hasInput bool) error {
	given := command.Flags().Changed
	switch {
	case !given("random") && slices.ContainsFunc([]string{"seed", "length", "word", "rule"}, given):
		return errors.New("--seed, --length, --word and --rule need --random N")
	case !given("random") && !hasInput:
		return errors.New("give an MRS, or a sentence with --from GRAMMAR, or a file of them with -f FILE, or --random N")
	case given("random") && (hasInput || given("from")):
		return errors.New("--random takes no MRS, sentence, file or --from")
	case given("random") && g.count < 1:
		return fmt.Errorf("--random must be at least 1, not %d", g.count)
	case given("length"):
		return g.readLength()
	}
	return nil
}

func (g *generation) readLength() error {
	shortest, longest, isRange := strings.Cut(g.length, "-")
	if !isRange {
		longest = shortest
	}
	g.wish.Shortest, _ = strconv.Atoi(shortest)
	g.wish.Longest, _ = strconv.Atoi(longest)
	if g.wish.Shortest < 1 || g.wish.Longest < g.wish.Shortest || g.wish.Longest > generate.MaxLength {
		return fmt.Errorf("--length must be a number from 1 to %d, or a range such as 4-8, not %q",
			generate.MaxLength, g.length)
	}
	return nil
}

func (g *generation) atRandom(ctx context.Context, settings config.Config) error {
	engine, err := g.engine(settings)
	if err != nil {
		return err
	}
	distinct, err := generate.Random(ctx, engine, g.wish, g.count, func(sentence string) error {
		return g.write(generated{Sentences: []string{sentence}})
	})
	if err == nil && distinct < g.count {
		g.notify(fmt.Sprintf("some sentences are repeated: the search found only %d", distinct))
	}
	return err
}

func (g *generation) write(result generated) error {
	if !g.asJSON {
		return g.print(result.Sentences...)
	}
	var out bytes.Buffer
	export.JSONLine(&out, result)
	_, err := out.WriteTo(g)
	return err
}

// A work finds the sentences of one input.
type work func(ctx context.Context, input string) ([]string, error)

// prepare loads the grammars. The one of --from is taken as it is: --without and --lexicon change the other.
func (g *generation) prepare(settings config.Config) (work, error) {
	engine, err := g.engine(settings)
	if err != nil {
		return nil, err
	}
	generator, err := generate.New(engine)
	if err != nil || g.from == "" {
		return generator.FromText, err
	}
	settings.Grammar, settings.Without, settings.Lexicons = g.from, nil, nil
	source, err := g.engine(settings)
	if err != nil {
		return nil, err
	}
	return func(ctx context.Context, text string) ([]string, error) {
		return generator.Translate(ctx, source, text)
	}, generate.CheckSource(source)
}

// meanings lists the arguments, and then the files' lines. It passes over what ACE prints around an MRS.
func (g *generation) meanings(args []string, encoding string) (next nextInput, closeAll func(), err error) {
	nextLine, closeAll, err := concatenate(g.app, g.files, func(name string, in io.Reader) (nextInput, error) {
		lines, err := textfile.NewLines(in, encoding)
		return func() (inputLine, error) {
			line, err := lines.Next()
			for err == nil && line.Err == nil && isAroundMRS(line.Text) {
				line, err = lines.Next()
			}
			// ACE writes the derivation after the MRS.
			if meaning, _, found := strings.Cut(line.Text, "] ;  ("); found {
				line.Text = meaning + "]"
			}
			if g.notify(line.Notice); err != nil && err != io.EOF {
				err = fileError("read "+name, err)
			}
			return inputLine{line, name}, err
		}, err
	})
	return g.afterArguments(args, encoding, nextLine), closeAll, err
}

func isAroundMRS(line string) bool {
	first, _, _ := strings.Cut(strings.TrimSpace(line), " ")
	return slices.Contains([]string{"", "SENT:", "SKIP:", "NOTE:"}, first)
}

func (g *generation) fromInputs(ctx context.Context, settings config.Config, args []string) error {
	next, closeAll, err := g.inputs(args, settings.Encoding)
	defer closeAll()
	if err != nil {
		return err
	}
	find, err := g.prepare(settings)
	if err != nil {
		return err
	}
	switch err := inOrder(ctx, settings.Output.Jobs, next, find.ofLine, g.record); {
	case err != nil:
		return err
	case g.done == 0:
		g.notify("there is nothing to generate from in the input")
	case g.failed:
		return errSomeFailed
	}
	return nil
}

// ofLine keeps an input's error in its result. Only a cancelled context ends the batch.
func (find work) ofLine(ctx context.Context, number int, line inputLine) (generated, error) {
	result, err := generated{Input: line.Text, Sentences: []string{}, place: line.place(number)}, line.Err
	if line.file == "" {
		result.place = fmt.Sprintf("input %d", number)
	}
	if err == nil {
		var sentences []string
		sentences, err = find(ctx, line.Text)
		result.Sentences = append(result.Sentences, sentences...)
	}
	if err != nil {
		result.Error = err.Error()
	}
	return result, ctx.Err()
}

// record writes the result of one input. In text, a blank line parts it from the one before.
func (g *generation) record(result generated) error {
	if g.done++; g.done > 1 && !g.asJSON {
		result.Sentences = slices.Insert(result.Sentences, 0, "")
	}
	err := g.write(result)
	if g.failed = g.failed || result.Error != ""; result.Error != "" && !g.asJSON {
		g.notify(result.place + ": " + result.Error)
	}
	return err
}

func (g *generation) inputs(args []string, encoding string) (next nextInput, closeAll func(), err error) {
	if g.from != "" {
		return g.sentences(args, g.files, encoding)
	}
	return g.meanings(args, encoding)
}
