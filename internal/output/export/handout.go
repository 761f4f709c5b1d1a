package export

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/zhparse/zhparse/core/chart"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/explain"
	"github.com/zhparse/zhparse/internal/input/pinyin"
	"github.com/zhparse/zhparse/internal/input/textfile"
	"github.com/zhparse/zhparse/internal/output/export/internal/figure"
)

// A Handout is a reading's tree, with its empty NPs and binding arrows, and one node's feature structure.
type Handout struct {
	Sentence  *analysis.Sentence
	Reading   *analysis.Reading // or the fragments; nil if the line was refused
	Rank      int               // of the reading, from 0
	Node      *chart.Tree       // whose structure is shown; nil for the whole reading's
	Phonetics pinyin.Phonetics
}

func (h Handout) figure() *figure.Figure {
	note := fmt.Sprintf("Reading %d of %s", h.Rank+1, h.Sentence.Count())
	if h.Sentence.Status != analysis.Parsed {
		note = "No reading. " + explain.Says(h.Sentence)
	}
	return figure.New(h.Sentence, h.Reading, h.Node, note, h.Phonetics)
}

// LaTeX returns a whole document for xelatex.
func (h Handout) LaTeX() []byte {
	out := bytes.NewBufferString(figure.LaTeXOpening)
	h.figure().LaTeX(out)
	return append(out.Bytes(), figure.LaTeXClosing...)
}

// SVG returns a picture that needs no other file.
func (h Handout) SVG() []byte {
	var part bytes.Buffer
	h.figure().SVG(&part)
	return figure.StackSVG([][]byte{part.Bytes()})
}

// Save writes handout-N.tex and handout-N.svg in a folder, with the first N
// that is free, and returns their paths. It writes both or neither.
func (h Handout) Save(dir string) ([]string, error) {
	for n := 1; ; n++ {
		stem := filepath.Join(dir, fmt.Sprintf("handout-%d", n))
		tex, svg := stem+".tex", stem+".svg"
		if slices.ContainsFunc([]string{tex, svg}, exists) {
			continue
		}
		err := textfile.WriteNew(tex, h.LaTeX())
		if err == nil {
			if err = textfile.WriteNew(svg, h.SVG()); err == nil {
				return []string{tex, svg}, nil
			}
			err = errors.Join(err, os.Remove(tex))
		}
		if !errors.Is(err, fs.ErrExist) {
			return nil, err
		}
	}
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func writeLaTeX(out *bytes.Buffer, item Item) {
	for _, handout := range item.handouts() {
		handout.figure().LaTeX(out)
	}
}

func writeSVG(out *bytes.Buffer, item Item) {
	for _, handout := range item.handouts() {
		handout.figure().SVG(out)
	}
}

func (item Item) handouts() []Handout {
	var handouts []Handout
	for rank, reading := range item.shown() {
		handouts = append(handouts, Handout{Sentence: item.Sentence, Reading: reading, Rank: rank, Phonetics: item.Phonetics})
	}
	if handouts == nil {
		return []Handout{{Sentence: item.Sentence}}
	}
	return handouts
}
