package lesson

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/explain"
)

// A Script is a page's notes and questions, placed on the steps of one trace, with the line's phrases glossed.
type Script struct {
	Intro     string                     // show it with the first step
	Notes     map[int][]string           // by step: show them with it
	Questions map[int][]explain.Question // by step: ask them before it is shown
	Unplaced  grammar.Faults             // those whose event is not in this trace
}

// Script places the page's notes and questions. Call it again when the depth or the reading changes.
func (p *Page) Script(trace *explain.Trace) Script {
	script := Script{Notes: map[int][]string{}, Questions: map[int][]explain.Question{}}
	script.Intro = trace.Glossed(p.Intro)
	for _, cue := range p.cues {
		if err := script.place(cue, trace); err != nil {
			script.Unplaced = append(script.Unplaced,
				grammar.Fault{Source: cue.at.Source, Text: cue.at.Text, Problem: err.Error()})
		}
	}
	return script
}

func (s *Script) place(c cue, trace *explain.Trace) error {
	event, err := explain.ParseBreakpoint(trace.Sentence.Engine.Language.Grammar, c.at.Text)
	if err != nil {
		return err
	}
	step, err := c.find(trace, event)
	if err != nil {
		near, nearErr := c.find(trace, event.Loosely())
		if nearErr != nil {
			return err
		}
		step = near
	}
	if c.exercise != nil {
		question, err := trace.Exercise(step, *c.exercise)
		if err == nil {
			question.Explanation = strings.TrimSpace(question.Explanation + " " + trace.Glossed(c.note))
			s.Questions[question.Step] = append(s.Questions[question.Step], question)
		}
		return err
	}
	if c.question == nil {
		// A note on a whole phrase waits until the phrase is whole.
		if !event.NamesLayer() {
			step = trace.LastLayer(step)
		}
		s.Notes[step] = append(s.Notes[step], trace.Glossed(c.note))
		return nil
	}
	question := glossed(*c.question, trace)
	if question.Step = step; question.Ask == "" {
		var has bool
		if question, has = ownQuestion(trace, step); !has {
			return errors.New("the parse has no question of its own at this step; give ask, choices and answer")
		}
	}
	s.Questions[question.Step] = append(s.Questions[question.Step], question)
	return nil
}

func glossed(q explain.Question, trace *explain.Trace) explain.Question {
	q.Ask, q.Explanation, q.Choices = trace.Glossed(q.Ask), trace.Glossed(q.Explanation), slices.Clone(q.Choices)
	for i, choice := range q.Choices {
		q.Choices[i] = trace.Glossed(choice)
	}
	return q
}

// ownQuestion falls back on the question about the whole phrase, from a layer that has none.
func ownQuestion(trace *explain.Trace, step int) (explain.Question, bool) {
	question, has := trace.Question(step)
	if first, built := trace.BuiltAt(trace.Step(step).Edge); !has && built && trace.Step(step).Layer != nil {
		return trace.Question(first)
	}
	return question, has
}

// find prefers the steps of the reading, so that a note keeps its place at a greater depth.
func (c cue) find(trace *explain.Trace, event explain.Breakpoint) (int, error) {
	var inReading, all []int
	for i := 0; i < trace.Len() && len(inReading) < c.nth; i++ {
		if !trace.Hits(event, i) {
			continue
		}
		if all = append(all, i); trace.Step(i).Node != nil {
			inReading = append(inReading, i)
		}
	}
	switch {
	case len(inReading) == c.nth:
		return inReading[c.nth-1], nil
	case len(all) >= c.nth:
		return all[c.nth-1], nil
	case len(all) > 0:
		return 0, fmt.Errorf("nth is %d, but the steps of %s that match %q number %d",
			c.nth, trace.Sentence.Input, event, len(all))
	}
	return 0, fmt.Errorf("no step of %s matches %q at the depth %q", trace.Sentence.Input, event, trace.Depth)
}
