package generate

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/notation/mrs"
	"github.com/zhparse/zhparse/internal/notation/tdl"
)

// maxReadings bounds the readings of one sentence that are translated.
const maxReadings = 100

// FromText is Sentences for a meaning in SimpleMRS.
func (g *Generator) FromText(ctx context.Context, text string) ([]string, error) {
	meaning, err := mrs.Read(text)
	if err != nil {
		return nil, err
	}
	return g.Sentences(ctx, meaning)
}

// FromReading is Sentences for the meaning of a reading, which may be another grammar's.
// The sentences are written as their script is: Chinese has no spaces.
func (g *Generator) FromReading(ctx context.Context, s *analysis.Sentence, r *analysis.Reading) ([]string, error) {
	source, err := withMRS(s.Engine)
	if err != nil {
		return nil, err
	}
	sentences, err := g.find(ctx, source.MRS(r.Trees[0].Edge.Sign), source != g.Grammar)
	for i, sentence := range sentences {
		sentences[i] = tdl.Unspaced(sentence)
	}
	return distinct(sentences), err
}

// Rank returns the place of the first reading of a text that has the meaning of a reading of the
// generator's own grammar, or else 0.
func (g *Generator) Rank(ctx context.Context, engine *analysis.Engine, text string, r *analysis.Reading) int {
	s := g.newSearch(ctx)
	sentence, err := engine.Read(ctx, text)
	if err != nil || s.setGoal(g.MRS(r.Trees[0].Edge.Sign)) != nil {
		return 0
	}
	return max(0, slices.IndexFunc(sentence.Readings(maxReadings), func(other *analysis.Reading) bool {
		unsaid, agrees := s.compare(g.MRS(other.Trees[0].Edge.Sign))
		return agrees && unsaid == nil
	}))
}

// distinct keeps the first of equal sentences, in their order.
func distinct(sentences []string) (kept []string) {
	seen := map[string]bool{}
	for _, sentence := range sentences {
		if !seen[sentence] {
			seen[sentence], kept = true, append(kept, sentence)
		}
	}
	return kept
}

// CheckSource fails unless an engine's readings have meanings to generate from.
func CheckSource(source *analysis.Engine) error {
	_, err := withMRS(source)
	return err
}

// Translate parses a text with another grammar, and lists the sentences of each reading in turn.
// A reading that has none is passed over, unless all are so: then the error is that of the first.
func (g *Generator) Translate(ctx context.Context, source *analysis.Engine, text string) ([]string, error) {
	if err := CheckSource(source); err != nil {
		return nil, err
	}
	s, err := source.Read(ctx, text)
	if err != nil {
		return nil, err
	}
	if s.Status != analysis.Parsed {
		return nil, unparsed(s)
	}
	var all []string
	var first error
	for _, reading := range s.Readings(maxReadings) {
		sentences, err := g.FromReading(ctx, s, reading)
		if all = distinct(append(all, sentences...)); errors.Is(err, ErrBudget) || ctx.Err() != nil {
			return all, err
		} else if first == nil {
			first = err
		}
	}
	if len(all) == 0 {
		return nil, first
	}
	if count := s.Count(); !count.IsInt64() || count.Int64() > maxReadings {
		return all, fmt.Errorf("only the first %d of the %v readings were translated", maxReadings, count)
	}
	return all, nil
}

func unparsed(s *analysis.Sentence) error {
	name := s.Engine.Language.Grammar.Spec.Name
	switch s.Status {
	case analysis.Refused:
		return s.Refusal
	case analysis.Limit:
		return fmt.Errorf("%w while %s parsed the sentence: raise --edges", ErrBudget, name)
	}
	for _, word := range s.Chart.Lattice.Words {
		if word.Unknown {
			return fmt.Errorf("%s does not have the word %s", name, word.Form)
		}
	}
	return fmt.Errorf("%s has no reading of the sentence: zhparse why, with that grammar, says what fails", name)
}
