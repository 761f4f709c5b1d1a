package fit

import (
	"context"
	"math/big"
	"slices"
	"strings"
	"unicode"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/engine/dependency"
	"github.com/zhparse/zhparse/internal/explain"
)

// A Figure is a percentage on the sentences of one file.
type Figure struct {
	File, What string
	Sentences  int // that it is taken over
	Percent    float64
}

// A tally is what one example adds to a figure.
type tally struct {
	what        string
	part, whole int
}

// Score parses the sentences of some files as zhparse parse would, and says how far it agrees with each file.
func Score(ctx context.Context, engine *analysis.Engine, files []string, options Options) ([]Figure, error) {
	examples, err := readFiles(engine, files, options)
	if err != nil {
		return nil, err
	}
	return figures(ctx, engine, slices.DeleteFunc(examples, func(e *example) bool { return e.isPart }), options.Jobs)
}

// figures lists those of each file together, in an order that depends on the examples alone.
func figures(ctx context.Context, engine *analysis.Engine, examples []*example, jobs int) ([]Figure, error) {
	tallies := make([][]tally, len(examples))
	err := each(jobs, len(examples), func(i int) (err error) {
		tallies[i], err = examples[i].score(ctx, engine)
		return err
	})
	if err != nil {
		return nil, err
	}
	var figures []Figure
	var sums []tally
	for i, e := range examples {
		for _, t := range tallies[i] {
			at := slices.IndexFunc(figures, func(f Figure) bool { return f.File == e.file && f.What == t.what })
			if at < 0 {
				at, figures, sums = len(figures), append(figures, Figure{File: e.file, What: t.what}), append(sums, tally{})
			}
			figures[at].Sentences++
			sums[at].part, sums[at].whole = sums[at].part+t.part, sums[at].whole+t.whole
			figures[at].Percent = 100 * float64(sums[at].part) / float64(max(1, sums[at].whole))
		}
	}
	return figures, nil
}

func tallyOf(what string, holds bool) tally {
	if holds {
		return tally{what, 1, 1}
	}
	return tally{what, 0, 1}
}

func (e *example) score(ctx context.Context, engine *analysis.Engine) ([]tally, error) {
	s, err := engine.Parse(ctx, e.text)
	if err != nil {
		return nil, err
	}
	isParsed := s.Status == analysis.Parsed
	switch {
	case e.gold != nil:
		a := agree(firstTokens(s), e.gold)
		return append(coverage(s),
			tally{"subjects and objects, F1", 2 * a.found, a.offered + a.arguments},
			tally{"heads", a.attached, a.words}), nil
	case e.roles != nil:
		return []tally{
			tallyOf("all roles right", isParsed && missedRoles(s.Readings(1)[0], e.roles) == 0),
			tallyOf("at most two readings", isParsed && s.Count().Cmp(big.NewInt(2)) <= 0),
			tallyOf("at most eight readings", isParsed && s.Count().Cmp(big.NewInt(8)) <= 0),
		}, nil
	case e.rules != nil:
		return []tally{tallyOf("rules as listed", isParsed && missedRules(s.Readings(1)[0].Trees[0], e.rules) == 0)}, nil
	case e.wrong != "":
		twin, err := engine.Parse(ctx, e.wrong)
		if err != nil {
			return nil, err
		}
		return e.scorePair(s, twin), nil
	case e.starred:
		return []tally{tallyOf("wrong accepted", s.Verdict == analysis.Grammatical)}, nil
	}
	return coverage(s), nil
}

// coverage is what a good sentence adds. One that has only strained readings is parsed, but not vouched for.
func coverage(s *analysis.Sentence) []tally {
	return []tally{
		tallyOf("parsed", s.Status == analysis.Parsed),
		tallyOf("vouched for", s.Verdict == analysis.Grammatical),
		tallyOf("good starred", explain.VerdictOf(s) == analysis.Ungrammatical),
	}
}

func (e *example) scorePair(good, wrong *analysis.Sentence) []tally {
	isVouched, isAccepted := good.Verdict == analysis.Grammatical, wrong.Verdict == analysis.Grammatical
	isStarred := explain.VerdictOf(wrong) == analysis.Ungrammatical
	isCorrected := isStarred && len(wrong.Corrections) > 0 && slices.ContainsFunc(e.repairs, func(repair string) bool {
		return letters(repair) == letters(wrong.Corrections[0].Text)
	})
	return []tally{
		tallyOf("vouched for", isVouched), tallyOf("wrong accepted", isAccepted), tallyOf("wrong starred", isStarred),
		tallyOf("corrected", isCorrected), tallyOf("both right", isVouched && !isAccepted),
	}
}

// letters drops the spaces and marks, in which two right corrections may differ.
func letters(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return !unicode.In(r, unicode.L, unicode.N) }), "")
}

// firstTokens are the dependencies of the first reading, or else of the fragments. A refused line has none.
func firstTokens(s *analysis.Sentence) []dependency.Token {
	first := s.Fragments()
	if s.Status == analysis.Parsed {
		first = s.Readings(1)[0]
	}
	if first == nil {
		return nil
	}
	return dependency.Convert(s.Chart, first.Trees, first.Bindings)
}
