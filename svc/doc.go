// Package svc is Lin and Soo's S-model of serial verb constructions.
//
// A Candidate is a word that the lexicon allows to be a verb. Its Grid lists the
// theta roles that it looks for. A Combination says which candidates are verbs
// and how they are related, in Pun's notation: in a > b, b is subordinate to a;
// in a < b, a is subordinate to b; in a = b, neither is.
//
// The model generates the combinations, filters out the impossible ones, scores
// each by the roles that its verbs find among the chart's constituents, and
// selects the best. A Table holds the outcome. A parsed tree has a combination
// too, whose score is a term in the ranking of readings.
//
// There are two ways of counting roles. By default a subordinate verb shares the
// higher verb's subject; in the paper it does not. See [Model.AsInPaper].
//
// The grammar steers the model by its notes, which docs/serial-verbs.md lists.
//
// To get a sentence's table of combinations, start at
// [github.com/zhparse/zhparse/parser].
package svc
