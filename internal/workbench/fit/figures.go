package fit

import (
	"context"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/engine/dependency"
)

// A Figure is a percentage on the held-out sentences of one file.
type Figure struct {
	File, What      string
	Sentences       int
	Written, Fitted float64 // with the costs that the grammar's files give, and with the fitted ones
}

// A tally is what one example adds to a figure.
type tally struct {
	what        string
	part, whole int
}

// figures parses the held-out examples afresh with both engines, as zhparse parse would.
func (f *fitter) figures(ctx context.Context, examples []*example, written, fitted *analysis.Engine) ([]Figure, error) {
	tallies := make([][2][]tally, len(examples))
	err := f.each(len(examples), func(i int) (err error) {
		if tallies[i][0], err = examples[i].score(ctx, written); err == nil {
			tallies[i][1], err = examples[i].score(ctx, fitted)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	var figures []Figure
	var sums [][2]tally
	places := map[[2]string]int{}
	for i, e := range examples {
		for j, t := range tallies[i][0] {
			at, known := places[[2]string{e.file, t.what}]
			if !known {
				at, places[[2]string{e.file, t.what}] = len(figures), len(figures)
				figures, sums = append(figures, Figure{File: e.file, What: t.what}), append(sums, [2]tally{})
			}
			figures[at].Sentences++
			for side := range sums[at] {
				sums[at][side].part += tallies[i][side][j].part
				sums[at][side].whole += tallies[i][side][j].whole
			}
		}
	}
	for i, sum := range sums {
		figures[i].Written, figures[i].Fitted = sum[0].percent(), sum[1].percent()
	}
	return figures, nil
}

func (t tally) percent() float64 { return 100 * float64(t.part) / float64(max(1, t.whole)) }

func tallyOf(what string, isRight bool) []tally {
	if isRight {
		return []tally{{what, 1, 1}}
	}
	return []tally{{what, 0, 1}}
}

func (e *example) score(ctx context.Context, engine *analysis.Engine) ([]tally, error) {
	parse := engine.Parse
	if e.gold != nil || e.roles != nil {
		parse = engine.Read
	}
	s, err := parse(ctx, e.text)
	if err != nil {
		return nil, err
	}
	first := s.Fragments()
	if s.Status == analysis.Parsed {
		first = s.Readings(1)[0]
	}
	switch {
	case e.gold != nil:
		var tokens []dependency.Token
		if first != nil {
			tokens = dependency.Convert(s.Chart, first.Trees)
		}
		a := agree(tokens, e.gold)
		return []tally{
			{"heads", a.attached, a.words}, {"subjects and objects, F1", 2 * a.found, a.offered + a.arguments},
		}, nil
	case e.roles != nil:
		return tallyOf("all roles right", s.Status == analysis.Parsed && missedRoles(first.Bindings(), e.roles) == 0), nil
	case e.wrong != "":
		twin, err := parse(ctx, e.wrong)
		if err != nil {
			return nil, err
		}
		isAhead := s.Status == analysis.Parsed && (twin.Status != analysis.Parsed || first.Cost < twin.Readings(1)[0].Cost)
		return tallyOf("good one ahead", isAhead), nil
	}
	return tallyOf("judged rightly", (s.Verdict == analysis.Grammatical) != e.starred), nil
}
