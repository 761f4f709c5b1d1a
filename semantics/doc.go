// Package semantics composes the situation semantics of Lee and Lee over a tree.
//
// The chart's signs hold only the agreement features that can make unification
// fail. The rest of a sem value, its cont and its inds, is composed here on
// demand, for a reading or for any one node.
//
// A word's category gives it one of four basic Types. At a phrase, the
// arguments and bindings that package bind found fill the head's roles by
// unifying variables, and every other daughter combines with the head according
// to the two types. The grammar steers this by its notes: see docs/semantics.md.
//
// To get the meaning of a sentence, start at
// [github.com/zhparse/zhparse/parser].
package semantics
