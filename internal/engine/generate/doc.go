// Package generate runs a grammar backwards: from a meaning, or at random.
//
// From a meaning, it is chart generation, for TDL grammars. The goal is the MRS in the grammar's own
// terms, where each variable has a Skolem constant that keeps it from unifying with another. A seed is
// an entry or a rule whose relations have been unified with some of the goal's. A word that has no
// relations is a seed if a trigger rule asks for it. An edge's cover is the set of the goal's relations
// that it expresses, and takes the place of a parser's span: edges combine if their covers are disjoint.
// The forest packs edges whose signs are equal but for the restrictor. Unpacking unifies them in full,
// spells the words, and keeps the sentences whose meaning is the goal.
//
// At random, it works for any grammar. A pool holds a sample of the grammar's phrases for each number of
// words, each built from shorter ones. A phrase's mass estimates how likely the texts are that it stands for,
// by the grammar's costs, and phrases are drawn in proportion to it. A sentence is parsed before it is given out.
package generate
