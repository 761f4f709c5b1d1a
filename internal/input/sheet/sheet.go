// Package sheet reads a file of sentences, whether it has one on each line or is a table as a spreadsheet saves it.
//
// A row of a table comes out as one line with tabs between its cells, in which package example finds the sentence.
// A header is a row of headings; it and any title above it are left out.
package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/zhparse/zhparse/internal/input/example"
	"github.com/zhparse/zhparse/internal/input/textfile"
)

const (
	sampleRows   = 50 // decide a file's layout
	maxTitleRows = 4  // above a header
	maxCellLines = 20 // past which an open quotation mark is a slip, and no cell with line breaks
)

// Options say how files are read.
type Options struct {
	Encoding string
	Column   string // the number or heading of the sentences' column; empty to find it
	Plain    bool   // the file is known to be no table

	// Splitter is first called with the first line, so that files can be opened before the grammar is loaded.
	Splitter func() example.Splitter
	// Notify hears of each guess: an encoding, a header, a column.
	Notify func(notice string)
}

// A Reader streams the lines of one file that are not blank.
type Reader struct {
	Options
	name  string
	lines *textfile.Lines
	queue []textfile.Line // read ahead

	started, announced bool
	separator          string
	isTable            bool // by its name, its separator or its header; any other file only may have tabs
	header             []string
	headerLine         int
	columns            int // how many cells a row usually has
	sentence, judgment int // their columns, or -1
}

// NewReader fails only if the encoding is unknown.
func NewReader(name string, in io.Reader, options Options) (*Reader, error) {
	lines, err := textfile.NewLines(in, options.Encoding)
	return &Reader{Options: options, name: name, lines: lines, sentence: -1, judgment: -1}, err
}

// Next returns the next line, or io.EOF after the last. It waits for no more input than that line's.
func (r *Reader) Next() (textfile.Line, error) {
	for {
		line, err := r.peek(0)
		if err == nil && !r.started && !r.Plain && example.Trim(line.Text) != "" {
			err = r.start()
		}
		if err != nil {
			return textfile.Line{}, err
		}
		if r.queue = r.queue[1:]; line.Number <= r.headerLine || isFence(line.Text) {
			continue
		}
		if line.Err == nil && r.started && (r.isTable || r.sentence >= 0 || strings.Contains(line.Text, "\t")) {
			line.Text, line.Err = r.row(line.Text)
		}
		if example.Trim(line.Text) != "" || line.Err != nil {
			return line, nil
		}
	}
}

func (r *Reader) peek(ahead int) (textfile.Line, error) {
	for len(r.queue) <= ahead {
		line, err := r.lines.Next()
		if err != nil {
			return line, err
		}
		if line.Notice != "" {
			r.Notify(r.name + ": " + line.Notice)
		}
		r.queue = append(r.queue, line)
	}
	return r.queue[ahead], nil
}

// start decides the layout from the lines that have arrived.
func (r *Reader) start() error {
	for len(r.queue) < sampleRows && r.lines.Ready() {
		if _, err := r.peek(len(r.queue)); err != nil {
			break // it comes again when its turn does
		}
	}
	sample := make([]string, len(r.queue))
	for i, line := range r.queue {
		sample[i] = line.Text
	}
	r.started, r.separator = true, findSeparator(r.name, sample)
	if named, isNamed := strings.CutPrefix(sample[0], "sep="); isNamed && len(named) == 1 { // Excel's own hint
		r.separator, r.headerLine, sample[0] = named, r.queue[0].Number, ""
	}
	r.columns, _ = usualWidth(cutAll(sample, r.separator))
	r.isTable = isTableFile(r.name) || r.separator != "\t"
	if r.isTable || r.columns > 1 {
		r.findHeader(sample)
	}
	return r.chooseColumns()
}

func (r *Reader) findHeader(sample []string) {
	titles := 0
	for i, row := range sample {
		cells, _ := cut(row, r.separator)
		switch {
		case filled(cells) == 0 || isFence(row) || isComment(row) && fold(cells[0]) != "#":
		case filled(cells) >= min(2, r.columns) && isHeader(cells, cutAll(sample[i+1:], r.separator)) &&
			(titles == 0 || headed(cells, "chinese", "sentence") >= 0):
			r.header, r.headerLine, r.columns, r.isTable = cells, r.queue[i].Number, len(cells), true
			return
		case filled(cells) > 1 || r.columns == 1 || titles == maxTitleRows:
			return
		default:
			titles++
		}
	}
}

func (r *Reader) chooseColumns() error {
	r.judgment = headed(r.header, "judgment")
	switch number, err := strconv.Atoi(r.Column); {
	case r.Column == "" && r.Splitter().Chinese:
		r.sentence = headed(r.header, "chinese", "sentence")
	case r.Column == "":
		r.sentence = headed(r.header, "sentence")
	case err == nil && (number < 1 || number > r.columns):
		return fmt.Errorf("there is no column %d: its rows have %d", number, r.columns)
	case err == nil:
		r.sentence = number - 1
	default:
		r.sentence = slices.IndexFunc(r.header, func(cell string) bool { return fold(cell) == fold(r.Column) })
		if r.sentence < 0 {
			return fmt.Errorf("no column has the heading %q; give its number instead", r.Column)
		}
	}
	return nil
}

// row returns a row with tabs between its cells, and the sentence where package example will find it.
func (r *Reader) row(text string) (string, error) {
	cells, err := r.cells(text)
	switch {
	case isComment(text) && (err != nil || len(cells) != r.columns):
		return text, nil
	case err != nil:
		return text, err
	case filled(cells) == 0:
		return "", nil
	case r.separator != "\t" && filled(cells[min(r.columns, len(cells)):]) > 0:
		return text, fmt.Errorf("this row has %d cells, and the others %d; put a cell that holds %q in double quotes",
			len(cells), r.columns, r.separator)
	case r.sentence >= len(cells) || r.sentence >= 0 && example.Trim(cells[r.sentence]) == "":
		return text, fmt.Errorf("this row has nothing in %s", r.describe(r.sentence))
	}
	column := r.columnFound(cells)
	r.announce(cells, column)
	if r.sentence >= 0 && r.sentence != column {
		sentence := cells[r.sentence]
		text = sentence + "\t" + strings.Join(slices.Delete(slices.Clone(cells), r.sentence, r.sentence+1), "\t")
	} else {
		text = strings.Join(cells, "\t")
	}
	mark, err := r.mark(cells)
	if mark != "" && r.Splitter().Split(text).Mark == "" {
		text = mark + text
	}
	return text, err
}

var errOpenQuote = errors.New(`a cell opens with " and is never closed; close it, and write "" for one inside it`)

// cells joins the lines of a cell that has line breaks.
func (r *Reader) cells(text string) ([]string, error) {
	cells, isOpen := cut(text, r.separator)
	if !isOpen || !r.isTable {
		return cells, nil
	}
	for ahead := range maxCellLines {
		line, err := r.peek(ahead)
		if err != nil && err != io.EOF {
			return nil, err
		}
		if err != nil || line.Err != nil {
			break
		}
		text += "\n" + line.Text
		if cells, isOpen = cut(text, r.separator); isOpen {
			continue
		}
		if slices.ContainsFunc(cells, func(cell string) bool { return strings.Contains(cell, "\n") }) {
			break // the mark that ended it opens a later cell
		}
		r.queue = r.queue[ahead+1:]
		return cells, nil
	}
	return nil, errOpenQuote
}

// columnFound is where package example finds the sentence among cells.
func (r *Reader) columnFound(cells []string) int {
	row := strings.Join(cells, "\t")
	return strings.Count(string([]rune(row)[:r.Splitter().Split(row).Start]), "\t")
}

// mark turns the cell of a judgment into a linguist's mark.
func (r *Reader) mark(cells []string) (string, error) {
	if r.judgment < 0 || r.judgment >= len(cells) {
		return "", nil
	}
	switch cell := cells[r.judgment]; {
	case fold(cell) == "" || is(cell, "right"):
		return "", nil
	case is(cell, "wrong"):
		return "*", nil
	case is(cell, "doubted"):
		return "?", nil
	default:
		return "", fmt.Errorf("%s has the judgment %q; write yes, no or ?, or give the column another heading",
			r.describe(r.judgment), cell)
	}
}

func (r *Reader) describe(column int) string {
	if column < len(r.header) && fold(r.header[column]) != "" {
		return fmt.Sprintf("column %d (%s)", column+1, example.Trim(r.header[column]))
	}
	return fmt.Sprintf("column %d", column+1)
}

// announce says once how the file is read.
func (r *Reader) announce(cells []string, found int) {
	if r.announced || r.header == nil && filled(cells) < 2 {
		return
	}
	r.announced = true
	notice := r.name + ": "
	if r.header != nil {
		notice += fmt.Sprintf("line %d is a header; ", r.headerLine)
	}
	notice += "the sentences are in " + r.describe(cmp.Or(r.sentence+1, found+1)-1)
	if r.judgment >= 0 {
		notice += ", and their judgments in " + r.describe(r.judgment)
	}
	if r.Column == "" && len(cells) > 1 {
		notice += "; --column chooses another"
	}
	r.Notify(notice)
}
