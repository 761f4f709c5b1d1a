// Package bind is the raise-bind mechanism of Lin, Huang, Chen and Lee.
//
// An Empty is an empty NP, inserted where a subject or a direct object is
// vacant. It is raised up the tree until a rule binds it, once, to a phrase or
// to another Empty. An Argument is one filled slot of a predicate, and
// following its chain of empties tells who did what.
//
// The filtering is done in the chart: a sign's gap holds the constraints of the
// empty NP that it is raising, and binding unifies them with the antecedent. This
// package reads the rest off a tree, from each rule's binds and the names of its
// daughters, so that signs stay small and pack well.
//
// Rules and words steer it by their notes. On a rule: function (of its
// complement), role (of its complement, adjunct or filler), shares (a daughter
// whose subject is the head's), promotes (the function and role of a new
// subject that binds nothing), content (the daughter that gives the content word), use and
// refers_to (a nominalization). On a word: role, objrole, iorole and comprole
// (of its slots), adjrole (of the adjunct that it heads), and transparent (its
// complement gives the content word).
//
// To get the roles and the empty NPs of a sentence, start at
// [github.com/zhparse/zhparse/parser].
package bind
