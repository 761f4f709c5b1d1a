// Package tomltree reads TOML into a tree that keeps the order and the line of every key.
//
// Faults in grammars and lessons name lines, which the TOML library does
// not give out. The tests check this reader against that library. Dates, and
// integers in other bases than ten, have no use in a grammar and are refused.
package tomltree

// A Kind is a type of TOML value, worded for messages.
type Kind string

// The kinds of value.
const (
	String Kind = "a string"
	Number Kind = "a number"
	Bool   Kind = "true or false"
	Array  Kind = "a list"
	Table  Kind = "a table"
)

// A Node is a value, with the key that names it.
type Node struct {
	Kind     Kind
	Key      string // empty in an array
	Line     int
	Text     string // a string's content, or a number or boolean as written
	TextLine int    // the line on which Text starts
	Number   float64
	Children []*Node // of a table or an array

	byKey  map[string]*Node // nil in a small table
	origin origin
}

// An origin says how a table or array was made, which decides what may add to it.
type origin uint8

const (
	written origin = iota // as a value, so it is closed
	implied               // by a longer [header]
	headed
	dotted
)

// Child returns a table's value for a key, or nil.
func (n *Node) Child(key string) *Node {
	if n.Kind != Table || n.byKey != nil {
		return n.byKey[key]
	}
	for _, child := range n.Children {
		if child.Key == key {
			return child
		}
	}
	return nil
}

const (
	usualTable = 6  // keys
	smallTable = 48 // the most keys that are searched in turn, which costs less than making a map
)

func (n *Node) add(key string, child *Node) *Node {
	if n.Children == nil {
		n.Children = make([]*Node, 0, usualTable)
	}
	child.Key, n.Children = key, append(n.Children, child)
	if len(n.Children) > smallTable {
		if n.byKey == nil {
			n.byKey = map[string]*Node{}
		}
		for _, unlisted := range n.Children[len(n.byKey):] {
			n.byKey[unlisted.Key] = unlisted
		}
	}
	return child
}
