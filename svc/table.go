package svc

import "math/big"

// A Table is the S-model's work on one line.
type Table struct {
	K          float64
	AsInPaper  bool // roles are counted in the paper's way: see Model.AsInPaper
	Candidates []Candidate
	Generated  *big.Int // all the combinations of the candidates
	Passed     *big.Int // those that the filter lets through

	// Combinations are the selected ones, then the others that passed, then the
	// filtered ones, each group best first. Past the limit of rows, only the best are listed.
	Combinations []Combination

	// Notes say, in sentences, what the table leaves out, why it is empty,
	// or what the other way of counting selects instead.
	Notes []string
}

// A Span is a stretch of the input. Offsets count code points, end excluded.
type Span struct {
	Text       string
	Start, End int
}

// A Candidate is a word that may be a verb.
type Candidate struct {
	Span
	Grid     Grid
	OnlyVerb bool // it must be a verb: any other category of it is rare, or a function word's
}

// A Combination is a choice of verbs and of their relations, with its score.
type Combination struct {
	Structure  string // such as "a = [b > c]"
	Filtered   string // the filter's reason, or empty
	Score      float64
	OtherScore float64 // by the other way of counting; just Score if that is the same, or the line is in parts
	Selected   bool
	Verbs      []Verb
	Arithmetic string // how the verbs' scores give Score
}

// A Verb is a candidate that acts as a verb, with the roles that it found.
type Verb struct {
	Span
	Grid     Grid
	Clause   Span     // the words over which it is scored
	Found    []Filler // in the order of the sentence
	Missing  []Role
	LeftOver []Span // the words of its clause that have no role

	RRF   float64 // the ratio of roles found
	RWR   float64 // the ratio of words with roles
	Score float64 // their product

	// Arithmetic works out RRF, RWR and Score, one line each, in words and numbers.
	Arithmetic []string
}

// A Filler is the phrase that plays a role. An understood subject has the text "anyone" and no length.
type Filler struct {
	Span
	Role   Role
	Label  string // its category in the chart
	Shared bool   // it lies outside the verb's clause: it serves another verb too, or the clause modifies it
}

// A Step is one move of the model, in a sentence.
type Step struct {
	Kind        string // generate, filter, score or select
	Says        string
	Combination string // the structure that it speaks of, if one
}

// Selected returns the combinations that tie for the best score.
func (t *Table) Selected() []Combination {
	n := 0
	for n < len(t.Combinations) && t.Combinations[n].Selected {
		n++
	}
	return t.Combinations[:n]
}
