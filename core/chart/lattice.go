package chart

import "github.com/zhparse/zhparse/core/grammar"

// A Tier says where a word's entry came from.
type Tier string

// The tiers, most trusted first.
const (
	Lexicon    Tier = "lexicon"
	Dictionary Tier = "dictionary"
	Guess      Tier = "guess"
)

// A Token is a stretch of the input. Offsets count code points, end excluded.
type Token struct {
	Form       string // as typed
	Start, End int
}

// A Word is one entry over one token.
type Word struct {
	Token
	From, To int // nodes of the lattice
	Pinyin   string
	Entry    *grammar.Entry
	Tier     Tier
	Unknown  bool    // nothing is known of it, so its entry only holds its place
	Cost     float64 // the entry's own cost included

	// Pending is the way from the entry's form to the token's, by spelling rules. It is nil if they are the same.
	Pending *Spelling

	// Flaw marks this cut or guess as a last resort, whatever its entry's own flaw.
	Flaw *grammar.Flaw
}

// Is reports whether two words are the same, whichever senses they are read in. Either may be nil.
func (w *Word) Is(other *Word) bool {
	if w == nil || other == nil || w == other {
		return w == other
	}
	a, b := w.Entry, other.Entry
	return w.From == other.From && w.To == other.To && w.Pending == other.Pending &&
		a.Class == b.Class && a.Sign == b.Sign && a.Source == b.Source
}

// A Lattice holds every way of cutting the input into words. Its nodes run
// from 0 to Last, and at least one path of words joins them. Each word has an Entry, and From < To.
// A chart points into Words, so a lattice must not change once it is parsed.
type Lattice struct {
	Input   string
	Last    int
	Words   []Word
	Skipped []Token // marks that the grammar does not see, such as quotation marks
}
