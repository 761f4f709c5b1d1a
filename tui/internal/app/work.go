package app

import (
	"context"
	"math/big"
	"reflect"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/output/export"
	"github.com/zhparse/zhparse/internal/workbench/lesson"
	"github.com/zhparse/zhparse/internal/workbench/suite"
	"github.com/zhparse/zhparse/lex"
	"github.com/zhparse/zhparse/tui/internal/scene"
)

// maxReadings is as far as the readings can be paged through.
const maxReadings = 1000

// A goal is everything that decides which trace is on show.
type goal struct {
	grammar  lex.Options
	saves    int // of the grammar's files, so far
	settings analysis.Settings
	text     string
	rank     int
	depth    explain.Depth
	task     *lesson.Task // whose copy of a grammar is open, if any

	place place
}

// A place says which step of a new trace to show.
type place int

const (
	samePlace place = iota
	firstStep
	lastStep
)

// work is a goal that has been reached. It always has an engine. Unless its text is empty, it also has a sentence
// that was not refused, and a Trace. Background jobs get a copy, so nothing that it points to is ever changed.
type work struct {
	goal
	engine   *analysis.Engine
	whole    *lex.Language   // with every principle; nil until it is needed
	effect   *explain.Effect // nil unless a principle is off
	isNew    bool            // the reading on show exists only because it is off
	broken   error           // why the last edit of the grammar was not taken
	sentence *analysis.Sentence
	count    *big.Int
	readings []*analysis.Reading // the best, as far as they have been asked for
	outcomes []suite.Outcome     // of the task's suite
	checked  *analysis.Engine    // the one that gave them
	scene.Parse
}

// toward redoes only as much of the work as a new goal needs.
func (w work) toward(ctx context.Context, g goal) (work, error) {
	if err := w.load(g); err != nil {
		return w, err
	}
	if g.settings != w.engine.Settings {
		w.engine = analysis.New(w.engine.Language, g.settings)
	}
	w.goal = g
	if err := w.checkTask(ctx); err != nil || g.text == "" {
		return w, err
	}
	if w.sentence == nil || w.sentence.Engine != w.engine || w.sentence.Input != g.text {
		if err := w.parse(ctx); err != nil {
			return w, err
		}
	}
	w.trace()
	return w, nil
}

// load reads the goal's grammar, if it is another or has been saved. After a broken edit the last good one stays.
func (w *work) load(g goal) error {
	isSame := reflect.DeepEqual(g.grammar, w.grammar)
	if isSame && g.saves == w.saves {
		return nil
	}
	language, err := lex.Load(g.grammar)
	switch w.broken = err; {
	case err == nil:
	case isSame:
		return nil
	case g.task == nil:
		return err
	default: // a student who left their copy broken still gets the page, with the grammar that it came from
		if language, err = lex.Load(lex.Options{Grammar: g.task.From}); err != nil {
			return err
		}
	}
	// Switching a principle changes no file, so the grammar with every principle need not be loaded again.
	if g.saves != w.saves || !reflect.DeepEqual(withAllPrinciples(g.grammar), withAllPrinciples(w.grammar)) {
		w.whole = nil
	} else if len(w.grammar.Without) == 0 {
		w.whole = w.engine.Language
	}
	w.engine = analysis.New(language, g.settings)
	return nil
}

func withAllPrinciples(options lex.Options) lex.Options {
	options.Without = nil
	return options
}

// parse analyses the text. A line that is refused is an error.
func (w *work) parse(ctx context.Context) error {
	sentence, err := w.engine.Parse(ctx, w.text)
	if err != nil {
		return err
	}
	if sentence.Status == analysis.Refused {
		return sentence.Refusal
	}
	w.sentence, w.count, w.readings = sentence, sentence.Chart.Count(), nil
	w.Verbs = sentence.VerbTable(w.settings.K, analysis.VerbRows)
	w.Accord, w.Agreement = sentence.Agreement(w.Verbs)
	return w.weigh(ctx)
}

// trace lists the steps of the reading of the goal's rank, or of the last one if there are fewer.
func (w *work) trace() {
	if w.rank >= len(w.readings) {
		w.readings = w.sentence.Readings(w.rank + 1)
	}
	var reading *analysis.Reading
	if w.rank = max(0, min(w.rank, len(w.readings)-1)); len(w.readings) > 0 {
		reading = w.readings[w.rank]
	}
	w.Trace = explain.NewTrace(w.sentence, reading, w.depth)
	w.isNew = w.effect != nil && w.effect.IsNew(w.Trace.Reading)
	w.OwnVerbs = w.sentence.WeighedVerbs(w.Trace.Reading)
	w.Trace.Terms(0) // the first call places them all, which must not hold up a key
}

// weigh compares the sentence with its parse by the whole grammar, if a principle is off.
func (w *work) weigh(ctx context.Context) error {
	if w.effect = nil; len(w.grammar.Without) == 0 {
		return nil
	}
	if w.whole == nil {
		if w.whole, _ = lex.Load(withAllPrinciples(w.grammar)); w.whole == nil {
			return nil // a broken edit, which is on the screen already
		}
	}
	whole, err := analysis.New(w.whole, w.settings).Parse(ctx, w.text)
	if err == nil {
		w.effect = explain.EffectOf(whole, w.sentence)
	}
	return err
}

// verdict says in a few words how the parse came out.
func (w work) verdict() string {
	switch w.sentence.Status {
	case analysis.Parsed:
		return export.Plural(w.count, "reading")
	case analysis.Limit:
		return "no reading within the budget"
	}
	return "no reading"
}

// reachable is the number of readings that can be paged through.
func (w work) reachable() int {
	if w.sentence.Status != analysis.Parsed {
		return 0
	}
	if w.count.Cmp(big.NewInt(maxReadings)) > 0 {
		return maxReadings
	}
	return int(w.count.Int64())
}
