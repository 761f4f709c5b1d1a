// Package explain puts a parse into words. It knows no language: its sentences
// come from the titles, docs and notes of the grammar.
//
// A Trace is a parse as a list of Steps, at one of three Depths. An Outcome is
// one rule tried on adjacent edges, with its result or every Clash. Why finds
// the Diagnosis of a line that has no reading. Breakpoints and searches move
// through a trace, and Questions quiz a student on it.
//
// Package avm lays out signs for display.
package explain
