// Package tui is the explorer: a terminal view of a parse, step by step. It
// holds no linguistics.
//
// For the same analyses as data, start at
// [github.com/zhparse/zhparse/parser].
package tui

import (
	"context"
	"errors"

	tea "charm.land/bubbletea/v2"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/input/pinyin"
	"github.com/zhparse/zhparse/internal/workbench/lesson"
	"github.com/zhparse/zhparse/lex"
	"github.com/zhparse/zhparse/tui/internal/app"
	"github.com/zhparse/zhparse/tui/internal/draw"
)

// Options say what the explorer opens with.
type Options struct {
	Grammar  lex.Options
	Settings analysis.Settings

	Sentence string // the first sentence; empty for the start screen
	Lesson   string // a built-in lesson's name or a lesson file, opened at once

	ASCII     bool // draw without box characters
	Projector bool // start in the sparse, high-contrast layout

	Phonetics string // what stands over the characters: pinyin, zhuyin or none; empty for pinyin
	Progress  string // the file in which progress through lessons is kept; empty to keep none
}

// Run shows the explorer until the user quits or ctx ends. A grammar or a
// lesson that cannot be read is an error before the screen is touched.
func Run(ctx context.Context, options Options) error {
	language, err := lex.Load(options.Grammar)
	if err != nil {
		return err
	}
	options.Grammar.Progress = nil // a reload must not write over the screen
	setup := app.Setup{
		Grammar: options.Grammar, Engine: analysis.New(language, options.Settings), Sentence: options.Sentence,
		Look: draw.Look{ASCII: options.ASCII, Contrast: options.Projector}, Folder: ".",
	}
	setup.Look.Phonetics = pinyin.PhoneticsNamed(options.Phonetics)
	setup.Progress = lesson.Progress(options.Progress)
	if options.Lesson != "" {
		if setup.Lesson, err = lesson.Open(options.Lesson, options.Grammar.Encoding); err != nil {
			return err
		}
	}
	running, stop := context.WithCancel(ctx)
	defer stop()
	_, err = tea.NewProgram(app.New(running, setup), tea.WithContext(running)).Run()
	if ctx.Err() != nil || errors.Is(err, tea.ErrInterrupted) {
		return nil
	}
	return err
}
