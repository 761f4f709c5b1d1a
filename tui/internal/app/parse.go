package app

import (
	"context"
	"fmt"
	"math/big"
	"reflect"
	"strings"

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

// work is a goal that has been reached.
type work struct {
	goal
	engine   *analysis.Engine
	whole    *lex.Language   // with every principle; nil until it is needed
	effect   *explain.Effect // nil unless a principle is off
	isNew    bool            // only with it off is there the reading on show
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
	sameGrammar := reflect.DeepEqual(g.grammar, w.grammar)
	if !sameGrammar || g.saves != w.saves {
		language, err := lex.Load(g.grammar)
		if w.broken = err; err == nil {
			w.engine, w.whole = analysis.New(language, g.settings), nil
		} else if !sameGrammar {
			if g.task == nil {
				return w, err
			}
			// A student who left their copy broken still gets the page, with the grammar that it came from.
			if language, err = lex.Load(lex.Options{Grammar: g.task.From}); err != nil {
				return w, err
			}
			w.engine, w.whole = analysis.New(language, g.settings), nil
		}
	}
	if g.settings != w.engine.Settings {
		w.engine = analysis.New(w.engine.Language, g.settings)
	}
	w.goal = g
	if err := w.checkTask(ctx); err != nil || g.text == "" {
		return w, err
	}
	if w.sentence == nil || w.sentence.Engine != w.engine || w.sentence.Input != g.text {
		sentence, err := w.engine.Parse(ctx, g.text)
		if err != nil {
			return w, err
		}
		if sentence.Status == analysis.Refused {
			return w, sentence.Refusal
		}
		w.sentence, w.count, w.readings = sentence, sentence.Chart.Count(), nil
		w.Verbs = sentence.VerbTable(g.settings.K, analysis.VerbRows)
		w.Accord, w.Agreement = sentence.Agreement(w.Verbs)
		if err := w.weigh(ctx); err != nil {
			return w, err
		}
	}
	if g.rank >= len(w.readings) {
		w.readings = w.sentence.Readings(g.rank + 1)
	}
	var reading *analysis.Reading
	if w.rank = max(0, min(g.rank, len(w.readings)-1)); len(w.readings) > 0 {
		reading = w.readings[w.rank]
	}
	w.Trace = explain.NewTrace(w.sentence, reading, g.depth)
	w.isNew = w.effect != nil && w.effect.IsNew(w.Trace.Reading)
	w.OwnVerbs = w.sentence.WeighedVerbs(w.Trace.Reading)
	w.Trace.Terms(0) // these, and a diagnosis, are slow only the first time
	return w, nil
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

// pursue starts on the goal. Once it is on show, then is called with the work that was on show before.
func (m *Model) pursue(label string, then func(before work)) {
	m.asking.stop()
	m.playing = false
	before, wanted := m.work, m.goal
	m.run(&m.parsing, label, func(ctx context.Context) finished {
		reached, err := before.toward(ctx, wanted)
		return func() {
			if err != nil {
				m.giveUp(err)
				return
			}
			m.install(reached)
			if then != nil {
				then(before)
			}
		}
	})
}

// giveUp goes back to what is on show. A refused sentence returns to the input line, to be mended.
func (m *Model) giveUp(err error) {
	if m.goal.text != m.work.text && m.goal.text != "" && m.typing == nil {
		m.typing = m.sentenceLine
		m.typing.SetValue(m.goal.text)
	}
	m.goal = m.work.goal
	m.grant(err)
}

func (m *Model) install(reached work) {
	before, place := m.work, reached.place
	reached.place = samePlace
	m.work, m.goal = reached, reached.goal
	m.asking.stop()
	if reached.engine.Language != before.engine.Language {
		m.watchFiles()
		m.recordTask()
		if m.start != nil {
			m.start = m.startScreen()
		}
	}
	if reached.text == "" {
		m.scene = nil
		return
	}
	step := 0
	switch trace, old := reached.Trace, m.scene; {
	case place == firstStep || old == nil:
	case place == lastStep || old.At == old.Trace.Len()-1:
		step = trace.Len() - 1
	case old.Trace.Sentence == trace.Sentence && old.Trace.Depth != trace.Depth:
		step = trace.Follow(old.Trace, old.At)
	default:
		step = min(old.At, trace.Len()-1)
	}
	marked := m.marked()
	if reached.sentence != before.sentence {
		marked = nil
	}
	m.scene, m.quiz.pending = scene.At(reached.Parse, step, marked, m.theme.Look), nil
	m.course.place(reached)
	if !m.serves(m.focus) {
		m.focus = 0
	}
	if place == firstStep {
		m.start = nil
	}
}

func (m *Model) openSentence(text string) { m.openReading(text, 0) }

func (m *Model) openReading(text string, rank int) {
	if strings.TrimSpace(text) == "" {
		m.say("Type a sentence first, or press esc to go back.")
		return
	}
	m.typing, m.dialogs, m.quiz.verdict, m.early = nil, nil, nil, nil
	m.sentenceLine.Remember(text)
	m.goal.text, m.goal.rank, m.goal.place = text, rank, firstStep
	m.pursue("parsing", m.pressEarly)
}

func (m *Model) nextDepth() {
	m.goal.depth = m.goal.depth.Next()
	m.pursue("listing the steps", func(work) {
		m.say([...]string{
			explain.OneReading:   "Stepping through each principle of this reading.",
			explain.EveryPhrase:  "Stepping through this reading, a whole phrase at a time.",
			explain.EveryEdge:    "Stepping through every edge that the parser built.",
			explain.EveryAttempt: "Stepping through every attempt, failures too.",
		}[m.work.depth])
	})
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

func (m *Model) turnReading(by int) {
	count := m.work.reachable()
	if count < 2 {
		m.say(fmt.Sprintf("This sentence has %s.", m.work.verdict()))
		return
	}
	if rank := m.goal.rank + by; rank >= 0 && rank < count {
		m.goal.rank = rank
		m.pursue("unpacking", nil)
	}
}
