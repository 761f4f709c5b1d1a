// Package explain puts a parse into words. It knows no language: its sentences
// come from the titles, docs and notes of the grammar.
//
// A Trace is a parse as a list of Steps, at one of four Depths. At the usual one, a
// step applies one layer of one phrase. Its Narration is the layer's general statement and
// then this instance: the grammar's wording, and the changes that comparing two stages finds.
// The Glossary has the Terms that steps use. An Effect is what switching a principle
// off did, and a Choice narrows readings down by questions.
//
// An Outcome is
// one rule tried on adjacent edges, with its result or every Clash. Why finds
// the Diagnosis of a line that has no reading. Breakpoints and searches move
// through a trace, and Questions quiz a student on it.
//
// Package avm lays out signs for display.
package explain
