// Package chart is a bottom-up chart parser over a word lattice.
//
// An Edge is a sign over a span of the lattice. The chart is packed: all the
// derivations that give one sign over one span are ways of one edge. A Tree is
// one derivation, unpacked. A reading is a tree that spans the lattice and
// meets a root condition. Trees are ranked by cost, the lowest first.
//
// Spans are filled from the shortest to the longest. A rule of more than two
// daughters is found from left to right, through active edges that callers
// never see.
//
// A grammar may mark rules, preferences and words with a flaw, as last resorts
// or known errors. Limits say which of the two a parse admits, and a Lapse is a
// use of one in a tree.
//
// In a Typed grammar, lexical and spelling rules are unary rules of the chart. Signs
// are packed under the grammar's restrictor, and those of the readings are then
// unified again in full.
//
// Parsing records nothing for the trace. A finished chart determines every
// attempt that was made, so Attempts lists them afterwards and ReplayVariant runs
// any one again, equation by equation.
//
// To parse a sentence, or to list the steps of its parse, start at
// [github.com/zhparse/zhparse/parser].
package chart
