package lesson

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/output/export"
	"github.com/zhparse/zhparse/lex"
)

// Worksheet parses every page, and gathers the lesson's questions, exercises and tasks for print.
// Pages that ask nothing are left out.
func (l *Lesson) Worksheet(ctx context.Context, encoding string, settings analysis.Settings) (export.Worksheet, error) {
	sheet := export.Worksheet{Title: l.Title, Summary: l.Summary}
	engines := map[string]*analysis.Engine{}
	for _, page := range l.Pages {
		part := export.WorksheetPart{Sentence: page.Sentence, Translation: page.Translation}
		if page.Task != nil {
			part.Problems = append(part.Problems, page.Task.problem())
			sheet.Parts = append(sheet.Parts, part)
			continue
		}
		key := fmt.Sprint(page.Grammar, page.Without)
		if engines[key] == nil {
			language, err := lex.Load(lex.Options{Grammar: page.Grammar, Without: page.Without, Encoding: encoding})
			if err != nil {
				return sheet, fmt.Errorf("%s: %w", page.Source, err)
			}
			engines[key] = analysis.New(language, settings)
		}
		trace, err := page.trace(ctx, engines[key])
		if err != nil {
			return sheet, fmt.Errorf("%s: %w", page.Source, err)
		}
		script := page.Script(trace)
		if script.Unplaced != nil {
			return sheet, script.Unplaced
		}
		part.Without = page.Without
		for _, step := range slices.Sorted(maps.Keys(script.Questions)) {
			for _, question := range script.Questions[step] {
				part.Problems = append(part.Problems, export.Problem{Question: question})
			}
		}
		if part.Problems != nil {
			sheet.Parts = append(sheet.Parts, part)
		}
	}
	if sheet.Parts == nil {
		return sheet, fmt.Errorf("the lesson %s has no question, exercise or task to put on a worksheet", l.Name)
	}
	return sheet, nil
}

func (p *Page) trace(ctx context.Context, engine *analysis.Engine) (*explain.Trace, error) {
	sentence, err := engine.Parse(ctx, p.Sentence)
	if err != nil {
		return nil, err
	}
	if sentence.Status == analysis.Refused {
		return nil, sentence.Refusal
	}
	var reading *analysis.Reading
	if readings := sentence.Readings(p.Reading + 1); len(readings) > 0 {
		reading = readings[len(readings)-1]
	}
	return explain.NewTrace(sentence, reading, p.Depth), nil
}

func (t *Task) problem() export.Problem {
	ask := fmt.Sprintf("%s\n\nWrite your change to %s of the grammar %s, which must then get these right:",
		t.Ask, t.File, t.From)
	problem := export.Problem{Question: explain.Question{Ask: ask}}
	for _, item := range t.Suite {
		problem.Suite = append(problem.Suite, item.Starred())
	}
	// What the setup took out may be the solution, so only what it put in is shown.
	for _, e := range t.setup {
		if e.New != "" {
			problem.Given = append(problem.Given, export.Listing{Caption: "Your " + e.File + " has:", Code: e.New})
		}
	}
	for _, e := range t.solution {
		last := export.Listing{Caption: "Add to " + e.File + ":", Code: e.New}
		if e.Old != "" {
			problem.Solution = append(problem.Solution, export.Listing{Caption: "Take out of " + e.File + ":", Code: e.Old})
			last.Caption = "Put in its place:"
		}
		if e.New != "" {
			problem.Solution = append(problem.Solution, last)
		}
	}
	return problem
}
