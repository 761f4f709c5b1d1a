// Package suite runs a grammar over sentences that are marked grammatical or
// not, sums up how it did, and compares that with a saved run.
package suite

import (
	"compress/gzip"
	"fmt"
	"io"
	"regexp"
	"strings"
	"sync"

	"github.com/zhparse/zhparse/internal/input/example"
	"github.com/zhparse/zhparse/internal/input/sheet"
	"github.com/zhparse/zhparse/internal/input/textfile"
)

// An Item is one sentence of a suite.
type Item struct {
	File        string `json:"file"`
	Line        int    `json:"line"`
	Input       string `json:"input"` // the sentence alone
	Grammatical bool   `json:"grammatical"`
	Label       string `json:"label,omitempty"`
	Mark        string `json:"mark,omitempty"`
	Note        string `json:"note,omitempty"`

	Unreadable error `json:"-"` // why the line cannot be parsed at all
}

// A Reader streams the items of one suite.
type Reader struct {
	name    string
	options sheet.Options
	lines   *sheet.Reader
	started bool
	tsdb    *columns // nil for a plain suite
}

// NewReader reads a plain suite, a table, or an [incr tsdb()] item file. Any may be compressed.
func NewReader(name string, in io.Reader, options sheet.Options) (reader *Reader, err error) {
	if strings.HasSuffix(name, ".gz") {
		if in, err = gzip.NewReader(in); err != nil {
			return nil, fmt.Errorf("cannot read %s: %w", name, err)
		}
	}
	reader = &Reader{name: name, options: options}
	options.Plain = isItemFile(name)
	reader.lines, err = sheet.NewReader(name, in, options)
	return reader, err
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
		item, err := r.item(line)
		if err != nil {
			return Item{}, fmt.Errorf("%s:%d: %w", r.name, line.Number, err)
		}
		if item.Input != "" {
			item.File, item.Line = r.name, line.Number
			return item, nil
		}
	}
}

// comment allows the full-width # of a Chinese keyboard. After a letter, as in C#, it is text.
var comment = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(^|[\s\p{Zs}\p{P}\p{Han}])[#＃]`)
})

// item returns no Input for a line that holds no item.
func (r *Reader) item(line textfile.Line) (Item, error) {
	text := example.Trim(line.Text)
	if strings.HasPrefix(text, "#") || strings.HasPrefix(text, "＃") {
		return Item{}, nil
	}
	if !r.started {
		r.started, r.tsdb = true, tsdbColumns(r.name, text)
	}
	if r.tsdb != nil && line.Err == nil {
		return r.tsdb.item(text)
	}
	parts := r.split(text)
	if parts.Doubted() && line.Err == nil {
		r.options.Notify(fmt.Sprintf("%s:%d: left out, since %s calls it neither right nor wrong",
			r.name, line.Number, parts.Mark))
		return Item{}, nil
	}
	return Item{
		Input: parts.Sentence, Grammatical: !parts.Starred(), Label: parts.Label, Mark: parts.Mark, Note: parts.Note,
		Unreadable: line.Err,
	}, nil
}

// split cuts off the comment, which starts no earlier than the sentence: a # before that is a judgment.
// A star that opens the line is a judgment even if the grammar has it as a word.
func (r *Reader) split(text string) example.Parts {
	splitter := r.options.Splitter()
	parts := splitter.Split(text)
	start := len(string([]rune(text)[:parts.Start]))
	if match := comment().FindStringSubmatchIndex(text[start:]); match != nil {
		parts = splitter.Split(example.Trim(text[:start+match[3]]))
	}
	if rest := strings.TrimLeft(parts.Sentence, "*＊"); rest != parts.Sentence {
		parts.Mark, parts.Sentence = "*", example.Trim(rest)
	}
	return parts
}
