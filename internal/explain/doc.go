// Package explain puts a parse into words. It knows no language: its sentences
// come from the titles, docs and notes of the grammar.
//
// A [Trace] is a parse as a list of Steps, at one of four Depths. At the usual one, a step applies one layer of one
// phrase. Its [Narration] is the layer's general statement and then this instance: the grammar's wording, and the
// changes that comparing two stages finds. The [Glossary] has the Terms that steps use.
//
// An [Outcome] is one rule tried on adjacent edges, with its result or every [Clash]. A miss is a rule that nearly
// applies, and [Why] finds the [Diagnosis] of a line from its known errors or its nearest miss.
//
// A [Breakpoint] or a search moves through a trace, and a [Question] or an [Exercise] quizzes a student on it.
// An [Effect] is what switching a principle off did, and a [Choice] narrows readings down by questions.
//
// Package avm lays out signs for display.
package explain
