// Package tui is the explorer: a terminal view of a parse, step by step. It
// holds no linguistics.
package tui

import (
	"context"
	"errors"

	"github.com/zhparse/zhparse/internal/analysis"
	"github.com/zhparse/zhparse/lex"
)

// Options say what the explorer opens with.
type Options struct {
	Grammar  lex.Options
	Settings analysis.Settings

	Sentence string // the first sentence; empty for the start screen
	Lesson   string // a built-in lesson's name or a lesson file, opened at once

	ASCII     bool // draw without box characters
	Projector bool // start in the sparse, high-contrast layout
}

// Run shows the explorer until the user quits or ctx ends. A grammar or a
// lesson that cannot be read is an error before the screen is touched.
func Run(ctx context.Context, options Options) error {
	if _, err := lex.Load(options.Grammar); err != nil {
		return err
	}
	return errors.Join(ctx.Err(), errors.New("the explorer has no screen yet"))
}
