// Package stage decides what to show of a local tree, a mother and its daughters, while a rule builds it.
//
// A Phrase holds a frame for each moment: the daughters alone, each layer of the rule unified in, and
// the meaning composed. A change is a set of places that differ from the frame before, such as the two
// ends of a new tag. A tag keeps its number in all the frames.
//
// A View is one frame, abridged. It shows the step's changes first, then what a textbook would print
// of any sign, then the rest, for as long as the medium says that there is room. Nothing here knows a
// grammar's features, beyond its category path and its note bookkeeping.
package stage
