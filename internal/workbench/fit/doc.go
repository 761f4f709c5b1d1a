// Package fit fits a grammar's costs to treebanks, role tables, suites and minimal pairs, and scores a grammar on them.
//
// An example is a sentence with what is known of it. Its candidates are its best
// readings, each with a loss: how wrong it is. A feature is a rule, a class, a root
// condition, a preference, a listed word in one class, or a rule or label in one context.
// Its weight is what the fit adds to the cost that the grammar's files give it. The weights
// are those that make the candidates of low loss the cheap ones, under a penalty for leaving zero.
//
// Nothing is random: the same grammar and files give the same costs.
package fit
