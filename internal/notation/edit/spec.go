package edit

import (
	"github.com/zhparse/zhparse/core/fs"
	"github.com/zhparse/zhparse/core/grammar"
)

// A Spec holds a grammar's parts and edits as its files give them.
type Spec struct {
	Parts []PartSpec
	Edits []EditSpec
	// Spellings pairs each character that edits write with its form in another script: "个個 两兩".
	Spellings []string
}

// A PartSpec declares a kind of word or phrase. It has all of the properties that are given.
type PartSpec struct {
	grammar.Declaration
	Labels       []string // one of these; with none, only single words are meant
	Classes      []string // of the word, or of the phrase's head word
	Words        []string // the same, by form
	When, Unless int      // positions among the grammar's Descriptions, or NoDescription
	Not          []string // parts that it is not
	Or           []string // parts that count as it too
}

// NoDescription is the When or Unless of a part that has none.
const NoDescription = -1

// An EditSpec declares a kind of error, and how to put it right.
type EditSpec struct {
	grammar.Declaration
	Says   string
	Find   []grammar.Line // alternative patterns
	Unless []grammar.Line // patterns that spare a match which they overlap
	Write  []grammar.Line // the likeliest first
	Cost   float64        // how unlikely it is that a line which matches has this error

	// Overrules lets the edit star a line that the strict grammar accepts, if the correction is Margin cheaper.
	Overrules bool
	Margin    float64
}

// A Set is a compiled Spec. It is safe for concurrent use.
type Set struct {
	// Faults compiles the set, unless that has been done. A set that has any proposes nothing.
	Faults func() grammar.Faults

	grammar   *grammar.Grammar
	edits     []*edit
	spellings map[rune]rune
}

type part struct {
	*PartSpec
	when, unless *fs.FS
	not, or      []*part
}

type edit struct {
	*EditSpec
	patterns, unless []pattern
	rewritings       [][]piece
}

// A pattern is a row of items. Those from open to closed are replaced; the rest are their context.
type pattern struct {
	items        []item
	open, closed int
}

// An item of a pattern matches any of its words and parts, or else is one of the special kinds.
type item struct {
	kind              itemKind
	name              string
	words             []string
	parts             []*part
	repeats           string // the name of an earlier item, whose text it must have
	optional, negated bool
}

type itemKind uint8

const (
	listed      itemKind = iota
	anyWords             // any: one or more words of one clause
	anything             // ...: any stretch, perhaps empty
	clauseStart          // ^
	clauseEnd            // $
)

// A piece of a rewriting is a word, what an item matched, or a property of that match's head word.
type piece struct {
	word, name, property string
	as                   *part // what the word must be in the correction, if that is said
}
