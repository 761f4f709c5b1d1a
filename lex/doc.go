// Package lex loads grammars, and cuts text into the words that a grammar knows.
//
// A grammar is built in, or a folder of TOML files, or one TOML file, or one
// of NLTK's .fcfg files, or a TDL grammar as ACE or the LKB has it.
// Load reads and compiles it into a Language, and
// reports all its mistakes together, as grammar.Faults. Init writes a grammar
// to edit.
//
// To load a grammar and use it, start at
// [github.com/zhparse/zhparse/parser].
package lex
