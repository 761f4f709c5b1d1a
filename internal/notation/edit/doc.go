// Package edit lists the near neighbours of a sentence: what it becomes when one learner's error is put right.
//
// An Edit is grammar data. Its pattern finds a run of words and phrases in a
// chart, and its rewritings say what to put in their place. The pattern's items
// are words, or Parts: named kinds of word or phrase. A Neighbour is one edit
// made at one place. This package only proposes: a neighbour is a correction
// once package analysis has parsed it as grammatical.
package edit
