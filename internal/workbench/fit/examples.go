package fit

import (
	"errors"
	"fmt"
	"hash/fnv"
	"io"
	"path/filepath"
	"strings"

	"github.com/zhparse/zhparse/core/grammar"
	"github.com/zhparse/zhparse/internal/engine/analysis"
	"github.com/zhparse/zhparse/internal/input/sheet"
	"github.com/zhparse/zhparse/internal/input/textfile"
	"github.com/zhparse/zhparse/internal/workbench/suite"
)

const maxFileBytes = 256 << 20

// An example is a sentence, with the one kind of evidence that its file has.
type example struct {
	file string
	text string

	gold    []goldWord // a treebank's tree
	roles   []role     // who did what
	rules   []string   // those that the first reading uses or, after !, does not
	wrong   string     // the ungrammatical twin of a minimal pair
	repairs []string   // of that twin
	starred bool       // of an example with no other evidence: a suite's judgment

	isShuffled bool // it is set against its own words out of order
	shuffled   int  // how many times so far

	isPart bool   // it is made from another example, and counts in no figure
	lot    uint32 // decides when it is held out

	candidates []candidate
	parts      []part // of its candidates
	partByHash map[uint64]int32
}

// isRequired tells an example in which the grammar's author says what the first reading is to be.
func (e *example) isRequired() bool { return e.roles != nil || e.rules != nil }

// lotOf depends only on the text, so a sentence that two files share is held out of both.
func lotOf(text string) uint32 {
	hash := fnv.New32a()
	_, _ = io.WriteString(hash, text)
	return hash.Sum32() >> 8
}

// Options say how files are read and parsed.
type Options struct {
	Encoding string
	Jobs     int
	Notify   func(string) // is told of notices and progress
}

func readFiles(engine *analysis.Engine, files []string, options Options) ([]*example, error) {
	var all []*example
	for _, file := range files {
		examples, err := readExamples(file, engine.Language.Grammar,
			sheet.Options{Encoding: options.Encoding, Splitter: engine.Splitter, Notify: options.Notify})
		if err != nil {
			return nil, err
		}
		all = append(all, examples...)
	}
	return all, nil
}

// readExamples tells a file's kind by its name: a treebank, a table of roles or pairs, or else a suite.
func readExamples(path string, g *grammar.Grammar, options sheet.Options) ([]*example, error) {
	text, notice, err := textfile.Read(path, options.Encoding, maxFileBytes)
	if err != nil {
		return nil, err
	}
	options.Notify(notice)
	options.Encoding = "utf-8"
	read := func(path, text string) ([]*example, error) { return readSuite(path, text, g, options) }
	switch strings.ToLower(filepath.Ext(path)) {
	case ".conllu":
		read = readTreebank
	case ".tsv":
		read = readTable
	}
	examples, err := read(path, text)
	if err == nil && len(examples) == 0 {
		err = fmt.Errorf("%s has no sentence", path)
	}
	for _, e := range examples {
		if e.file = path; !e.isPart {
			e.lot = lotOf(e.text)
		}
	}
	return examples, err
}

func readSuite(path, text string, g *grammar.Grammar, options sheet.Options) ([]*example, error) {
	withRules, text, err := cutRules(path, text, g)
	if err != nil {
		return nil, err
	}
	reader, err := suite.NewReader(path, strings.NewReader(text), options)
	var examples []*example
	for err == nil {
		var item suite.Item
		if item, err = reader.Next(); err == nil {
			examples = append(examples, &example{text: item.Input, starred: !item.Grammatical})
		}
	}
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return append(examples, withRules...), err
}

// readTable reads rows of a kind, a sentence and its roles; or of a kind, a good sentence, a bad one and its repairs.
func readTable(path, text string) ([]*example, error) {
	var examples []*example
	for i, line := range strings.Split(text, "\n") {
		if strings.TrimSpace(line) == "" || strings.HasPrefix(line, "#") {
			continue
		}
		cells := strings.Split(strings.TrimSuffix(line, "\r"), "\t")
		if len(cells) != 3 && len(cells) != 4 {
			return nil, fmt.Errorf("%s:%d: a row has 3 cells (kind, sentence, roles) or 4 (kind, good, bad, repairs), not %d",
				path, i+1, len(cells))
		}
		if strings.TrimSpace(cells[2]) == "" {
			return nil, fmt.Errorf("%s:%d: the third cell is empty", path, i+1)
		}
		e := &example{text: cells[1]}
		if examples = append(examples, e); len(cells) == 4 {
			e.wrong, e.repairs = cells[2], strings.Split(cells[3], "|")
			continue
		}
		for triple := range strings.FieldsSeq(cells[2]) {
			parts := strings.Split(triple, ":")
			if len(parts) != 3 {
				return nil, fmt.Errorf("%s:%d: %q is no role; write predicate:function:filler", path, i+1, triple)
			}
			e.roles = append(e.roles, role{parts[0], parts[1], parts[2]})
		}
	}
	return examples, nil
}
