// Package suite runs a grammar over sentences that are marked grammatical or
// not, sums up how it did, and compares that with a saved run.
package suite

import (
	"compress/gzip"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode"

	"github.com/zhparse/zhparse/internal/textfile"
)

// An Item is one sentence of a suite.
type Item struct {
	File        string `json:"file"`
	Line        int    `json:"line"`
	Input       string `json:"input"`
	Grammatical bool   `json:"grammatical"`

	Unreadable error `json:"-"` // why the line cannot be parsed at all
}

// A Reader streams the items of one suite.
type Reader struct {
	// Notify hears of a guessed encoding.
	Notify func(notice string)

	name    string
	lines   *textfile.Lines
	started bool
	tsdb    *columns // nil for a plain suite
}

// NewReader reads a plain suite, or an [incr tsdb()] item file, which may be compressed.
func NewReader(name string, in io.Reader, encoding string) (reader *Reader, err error) {
	if strings.HasSuffix(name, ".gz") {
		if in, err = gzip.NewReader(in); err != nil {
			return nil, fmt.Errorf("cannot read %s: %w", name, err)
		}
	}
	lines, err := textfile.NewLines(in, encoding)
	return &Reader{name: name, lines: lines, Notify: func(string) {}}, err
}

// Next returns the next item, or io.EOF after the last.
func (r *Reader) Next() (Item, error) {
	for {
		line, err := r.lines.Next()
		if err == io.EOF {
			return Item{}, err
		} else if err != nil {
			return Item{}, fmt.Errorf("cannot read %s: %w", r.name, err)
		}
		if line.Notice != "" {
			r.Notify(r.name + ": " + line.Notice)
		}
		item, err := r.item(Trim(line.Text), line.Err)
		if err != nil {
			return Item{}, fmt.Errorf("%s:%d: %w", r.name, line.Number, err)
		}
		if item.Input != "" {
			item.File, item.Line = r.name, line.Number
			return item, nil
		}
	}
}

// Trim strips the spaces and invisible characters round a line.
func Trim(text string) string {
	return strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) })
}

// comment allows the full-width # of a Chinese keyboard. Inside a word, as in C#, it is text.
var comment = regexp.MustCompile(`(^|[\s\p{Zs}\p{P}])[#＃]`)

// item returns no Input for a line that holds no item.
func (r *Reader) item(text string, unreadable error) (Item, error) {
	if text == "" || strings.HasPrefix(text, "#") {
		return Item{}, nil
	}
	if !r.started {
		r.started, r.tsdb = true, tsdbColumns(r.name, text)
	}
	if r.tsdb != nil && unreadable == nil {
		return r.tsdb.item(text)
	}
	if match := comment.FindStringSubmatchIndex(text); match != nil {
		text = text[:match[3]]
	}
	sentence := strings.TrimLeft(text, "*＊")
	return Item{Input: Trim(sentence), Grammatical: sentence == text, Unreadable: unreadable}, nil
}
