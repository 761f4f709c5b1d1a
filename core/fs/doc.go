// Package fs implements typed feature structures. It knows no linguistics.
//
// A Signature holds a type hierarchy and the names of features. A Value is a
// set of types, closed under "is a": one type, or a value set such as 3s|3p.
//
// An FS is an immutable, rooted, acyclic graph. Each node has a Value and each
// arc a Feature. Two paths that reach one node share it. A list is a chain of
// First and Rest arcs that ends in Nil.
//
// A Theory gives types their constraints, and features the types that introduce them.
//
// Unification finds the most general structure that holds the information of
// both inputs, or a Clash. A Unifier does the work in side tables, so inputs
// are never changed and nothing is copied until a unification has succeeded.
//
// To parse with such structures, or to see where they clash, start at
// [github.com/zhparse/zhparse/parser].
package fs
