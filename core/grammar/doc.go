// Package grammar compiles a grammar's declarations into feature structures.
//
// A Spec is what a grammar's files say. Compile checks it and returns a
// Grammar, which is immutable and safe to share.
//
// An Equation states that two paths share a value, or that a path has a value.
// A Principle is a named group of equations over the names of daughters. A
// Rule has a mother, daughters, equations of its own and the principles it
// obeys. Its alternatives multiply out into Variants, and a variant is one
// feature structure with an arc for the mother and for each daughter.
//
// A Class is a named group of equations about one sign. An Entry is a word of
// one class. A Condition is a description that a sign may meet: a label, a
// root condition, or the test of a Preference.
//
// To load a grammar and use it, start at
// [github.com/zhparse/zhparse/parser].
package grammar
