package cli

import (
	"cmp"
	"errors"
	"fmt"
	"runtime"
	"strings"

	"github.com/spf13/cobra"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/engine/setup"
	"github.com/zhparse/zhparse/internal/input/config"
	"github.com/zhparse/zhparse/internal/input/pinyin"
	"github.com/zhparse/zhparse/internal/input/textfile"
	"github.com/zhparse/zhparse/internal/output/export"
	"github.com/zhparse/zhparse/lex"
)

// addGrammarFlags adds the flags that every command shares.
func (a *app) addGrammarFlags(root *cobra.Command) {
	flags := root.PersistentFlags()
	flags.StringVar(&a.flagged.Grammar, "grammar", "",
		"zh, vi, en, textbook-en, textbook-zh, or the `PATH` of a grammar in TOML, TDL or .fcfg")
	flags.StringArrayVar(&a.flagged.Lexicons, "lexicon", nil,
		"a `FILE` of words to add to the grammar's own; may be repeated")
	flags.StringSliceVar(&a.flagged.Without, "without", nil, "a `PRINCIPLE` to switch off; may be repeated")
	flags.StringVar(&a.configPath, "config", "", "a `FILE` of settings, in place of your own zhparse/config.toml")
	flags.StringVar(&a.flagged.Encoding, "encoding", "", "the `NAME` of the files' encoding, if it is not to be detected")
	flags.IntVar(&a.flagged.Parse.Edges, "edges", 0, "build at most `N` edges in one parse")
	flags.IntVar(&a.flagged.Parse.Beam, "beam", 0, "combine only the best `N` edges of a span; 0 for all")
	flags.StringVar(&a.flagged.Output.Phonetics, "phonetics", "",
		"the `SCRIPT` over the characters: pinyin, zhuyin or none")
	complete(root, "phonetics", pinyin.PhoneticsNames...)
	complete(root, "encoding", textfile.Encodings()...)
	completeWith(root, "grammar", completeGrammars)
	completeWith(root, "without", a.completePrinciples)
}

// settings returns the defaults, overridden by the settings file and then by the command's flags.
func (a *app) settings(command *cobra.Command) (config.Config, error) {
	if err := textfile.CheckEncoding(a.flagged.Encoding); err != nil {
		return config.Config{}, err
	}
	// The settings file is not read in --encoding: that flag is for the files of one call.
	source := config.Source{Defaults: a.defaults, Path: a.configPath, Formats: export.ParseFormats.Names()}
	settings, notice, err := source.Load()
	if err != nil {
		return settings, err
	}
	a.notify(notice)
	for name, override := range map[string]func(){
		"grammar":   func() { settings.Grammar = a.flagged.Grammar },
		"lexicon":   func() { settings.Lexicons = a.flagged.Lexicons },
		"without":   func() { settings.Without = a.flagged.Without },
		"encoding":  func() { settings.Encoding = a.flagged.Encoding },
		"edges":     func() { settings.Parse.Edges = a.flagged.Parse.Edges },
		"beam":      func() { settings.Parse.Beam = a.flagged.Parse.Beam },
		"k":         func() { settings.SVC.K = a.flagged.SVC.K },
		"counting":  func() { settings.SVC.Counting = a.flagged.SVC.Counting },
		"format":    func() { settings.Output.Format = a.flagged.Output.Format },
		"readings":  func() { settings.Output.Readings = a.flagged.Output.Readings },
		"strained":  func() { settings.Output.Strained = a.flagged.Output.Strained },
		"phonetics": func() { settings.Output.Phonetics = a.flagged.Output.Phonetics },
		"jobs":      func() { settings.Output.Jobs = a.flagged.Output.Jobs },
		"ascii":     func() { settings.Explorer.ASCII = a.flagged.Explorer.ASCII },
		"projector": func() { settings.Explorer.Projector = a.flagged.Explorer.Projector },
	} {
		if command.Flags().Changed(name) {
			override()
		}
	}
	if bad, isBad := errors.AsType[*config.ValueError](settings.Check()); isBad {
		return settings, fmt.Errorf("--%s %s", bad.Key[strings.LastIndex(bad.Key, ".")+1:], bad.Problem)
	}
	settings.Output.Jobs = cmp.Or(settings.Output.Jobs, runtime.GOMAXPROCS(0))
	return settings, nil
}

// engine loads the whole grammar, and passes on what its loading had to say.
func (a *app) engine(settings config.Config) (*analysis.Engine, error) {
	return a.start(settings, a.language(settings))
}

// parsingEngine starts sooner than engine, and serves a command that does not list the grammar's words.
func (a *app) parsingEngine(settings config.Config) (*analysis.Engine, error) {
	options := a.language(settings)
	options.Lazy = true
	return a.start(settings, options)
}

func (a *app) start(settings config.Config, options lex.Options) (*analysis.Engine, error) {
	language, err := lex.Load(options)
	if err != nil {
		return nil, err
	}
	engine := analysis.New(language, setup.Analysis(settings))
	engine.Warm()
	a.splitter = engine.Splitter()
	a.notify(strings.Join(engine.Language.Notices, "\n"))
	return engine, nil
}

// language says which grammar to load, and shows a terminal the progress of a large one.
func (a *app) language(settings config.Config) lex.Options {
	options := setup.Language(settings)
	if isTerminal(a.stderr) {
		options.Progress = (&progressBar{terminal: a.stderr}).say
	}
	return options
}

// load compiles the whole grammar, and so finds all its faults.
func (a *app) load(settings config.Config) (*analysis.Engine, error) {
	language, err := lex.Load(a.language(settings))
	if err != nil {
		return nil, err
	}
	return analysis.New(language, setup.Analysis(settings)), nil
}
