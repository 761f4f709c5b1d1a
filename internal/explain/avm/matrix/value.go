// Package matrix is the one layout of an attribute-value matrix, for the screen and for print.
//
// A Value is what is to be drawn: the features and tags that were chosen, and abbreviations for the
// rest. Lay measures it by a medium's Metrics and returns Pieces, which the medium only has to ink.
package matrix

// A Shape says how a Value is drawn.
type Shape uint8

// The shapes.
const (
	Atom         Shape = iota // Text is a type or a string; a value that is only a tag has none
	Abbreviation              // Text stands for a structure, as NP does; each of Parts follows a colon
	Matrix                    // Parts are its rows, under Text, which is its type
	List                      // Parts are its elements
)

// A Mark says what a step did to a value. A later one outranks an earlier.
type Mark uint8

// The marks.
const (
	Unmarked Mark = iota
	Checked       // it was already what the step asks for
	Joined        // it has become one with another value
	New           // it was added, or made more specific
	Clash         // it is not what the step asks for
)

// A Value is a part of a drawn feature structure. Values form a tree: what is shared is drawn at each place, under
// one Tag. Each of the Parts of a Matrix has a Feature, and only a List has a Tail.
type Value struct {
	Key     string // names its place, for as long as the structure grows
	Feature string // of a row, in capitals; a chain of lone features is joined with |
	Tag     string // a number, or the name of a variable
	Shape   Shape
	Text    string
	Gloss   string
	Parts   []*Value
	Tail    *Value // the rest of a list, if it is shared or unknown
	Stacked bool   // the elements of a list stand one under another

	More bool // something of it is not shown
	Mark Mark
	Note string // goes with a Clash
}

// Numbered reports whether a tag is a number, which is boxed, and not the name of a variable.
func Numbered(tag string) bool { return tag != "" && tag[0] >= '0' && tag[0] <= '9' }
