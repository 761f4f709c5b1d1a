// Package export writes analyses in the output formats of zhparse's commands,
// and draws handouts. Users' text is escaped in all of them.
package export

import (
	"bytes"
	"fmt"
	"io"
	"strings"

	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/input/pinyin"
	"github.com/zhparse/zhparse/internal/output/export/internal/figure"
)

// maxJoined limits a format that cannot stream, since its size stands at its head.
const maxJoined = 100

// An Item is one sentence of a batch.
type Item struct {
	*analysis.Sentence
	Number      int // from 1
	MaxReadings int
	Depth       explain.Depth // of a trace
	MaxRows     int           // of the S-model's table
	Phonetics   pinyin.Phonetics
}

// shown returns the readings to print, or else the fragments, or nothing for a refused line.
func (item Item) shown() []*analysis.Reading {
	if fragments := item.Fragments(); fragments != nil {
		return []*analysis.Reading{fragments}
	}
	return item.Readings(item.MaxReadings)
}

// A Format is a way of writing a batch. It computes only what it prints.
type Format struct {
	Name string
	// Part renders one sentence for Document.Add. It is safe for concurrent use.
	Part func(out *bytes.Buffer, item Item)
	// Terse reports that it does not say why a line was refused.
	Terse bool
	// Unjudged reports that it shows no verdict, so the search for errors would be wasted on it.
	Unjudged bool

	opening, separator, closing string
	join                        func(parts [][]byte) []byte
}

// Formats are those of one command.
type Formats []Format

// ParseFormats are the formats of zhparse parse.
var ParseFormats = Formats{
	{Name: "text", Part: writeText, separator: "\n"},
	{Name: "json", Part: writeJSON},
	{Name: "brackets", Part: writeBrackets, Terse: true, Unjudged: true},
	{Name: "conllu", Part: writeCoNLLU, Terse: true, Unjudged: true},
	{Name: "mrs", Part: writeMRS, Terse: true},
	{Name: "trace", Part: writeTrace, separator: "\n"},
	{Name: "latex", Part: writeLaTeX, Terse: true, opening: figure.LaTeXOpening, closing: figure.LaTeXClosing},
	{Name: "svg", Part: writeSVG, Terse: true, join: figure.StackSVG},
}

// Names lists the formats' names.
func (f Formats) Names() []string {
	names := make([]string, len(f))
	for i, format := range f {
		names[i] = format.Name
	}
	return names
}

// Named returns the format of that name.
func (f Formats) Named(name string) (Format, error) {
	for _, format := range f {
		if strings.EqualFold(format.Name, name) {
			return format, nil
		}
	}
	return Format{}, fmt.Errorf("unknown format %q: use one of %s", name, strings.Join(f.Names(), ", "))
}

// A Document is a batch that is being written.
type Document struct {
	format Format
	out    io.Writer
	added  int
	held   [][]byte
}

// Open starts a document. Nothing is written before its first part.
func (f Format) Open(out io.Writer) *Document { return &Document{format: f, out: out} }

// Add writes the next sentence's part.
func (d *Document) Add(part []byte) error {
	d.added++
	if d.format.join != nil {
		if d.held = append(d.held, part); d.added > maxJoined {
			return fmt.Errorf("the %s format holds at most %d sentences; give fewer, or use latex", d.format.Name, maxJoined)
		}
		return nil
	}
	before := d.format.separator
	if d.added == 1 {
		before = d.format.opening
	}
	if before != "" {
		part = append([]byte(before), part...)
	}
	_, err := d.out.Write(part)
	return err
}

// Close writes what follows the last part.
func (d *Document) Close() error {
	end := []byte(d.format.closing)
	if d.format.join != nil {
		end = d.format.join(d.held)
	}
	if d.added == 0 || len(end) == 0 {
		return nil
	}
	_, err := d.out.Write(end)
	return err
}
