package parser

import (
	"context"
	"sync"

	"github.com/zhparse/zhparse/internal/engine/generate"
)

// ErrBudget is wrapped by the error of a generation that ran out of Options.Edges.
// The sentences that had been found are returned with it.
var ErrBudget = generate.ErrBudget

// backward is a generator, which is prepared when it is first needed. A func from sync.OnceValues would be shorter,
// but would make Parser incomparable, which the released API is not.
type backward struct {
	once      sync.Once
	generator *generate.Generator
	err       error
}

func (p *Parser) generator() (*generate.Generator, error) {
	b := p.backward
	b.once.Do(func() { b.generator, b.err = generate.New(p.engine) })
	return b.generator, b.err
}

// Generate returns every sentence that has a meaning, which is in SimpleMRS, as a reading's MRS is.
// The grammar must be in TDL. Words have spaces between them. If there is no sentence, the error says why.
func (p *Parser) Generate(ctx context.Context, mrs string) ([]string, error) {
	generator, err := p.generator()
	if err != nil {
		return nil, err
	}
	return generator.FromText(ctx, mrs)
}

// Translate parses a text with another parser, and generates from the meaning of each reading with this one.
// Both grammars must be in TDL, and name their predicates alike. If there is no sentence, the error says why.
func (p *Parser) Translate(ctx context.Context, from *Parser, text string) ([]string, error) {
	generator, err := p.generator()
	if err != nil {
		return nil, err
	}
	return generator.Translate(ctx, from.engine, text)
}

// RandomOptions say what random sentences should be like. The zero value asks for 2 to 8 words.
type RandomOptions struct {
	Seed              uint64 // the same seed gives the same sentences
	Shortest, Longest int    // in words, up to 40; set both or neither
	Word              string // one that each sentence has
	Rule              string // one that each is built with
}

// Random returns that many sentences which the grammar judges grammatical. They repeat only if no more are found.
func (p *Parser) Random(ctx context.Context, count int, options RandomOptions) (sentences []string, err error) {
	_, err = generate.Random(ctx, p.engine, generate.Wish(options), count, func(sentence string) error {
		sentences = append(sentences, sentence)
		return nil
	})
	return sentences, err
}
