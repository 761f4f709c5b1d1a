// Package result holds what [github.com/zhparse/zhparse/parser] returns. Encoded with
// encoding/json, a Result is one line of `zhparse parse --format json`, an Explanation one of
// `zhparse why`, and a VerbTable one of `zhparse svc`; docs/json.md describes each field.
// Offsets count code points of the input, from 0, end excluded.
package result

import (
	"math/big"

	"github.com/zhparse/zhparse/semantics"
)

// A Status says how far a parse got.
type Status string

// The statuses.
const (
	Parsed  Status = "parsed"  // a reading spans the line and meets a root condition
	Partial Status = "partial" // none does
	Limit   Status = "limit"   // the budget of edges ran out first
	Refused Status = "refused" // the line is past a limit, or not in the grammar's script
)

// A Verdict is the grammar's judgment of a line.
type Verdict string

// The verdicts.
const (
	Grammatical   Verdict = "grammatical"   // the strict grammar has a natural reading
	Doubtful      Verdict = "doubtful"      // there are readings, but only strained ones
	Ungrammatical Verdict = "ungrammatical" // a cause is found; the status is Partial
	Undecided     Verdict = "undecided"     // there is no reading and no cause, or a limit was met
)

// A Result is the analysis of one line.
type Result struct {
	Input        string    `json:"input"`
	Status       Status    `json:"status"`
	Verdict      Verdict   `json:"verdict,omitzero"`
	ReadingCount *big.Int  `json:"reading_count"`        // all the readings, even when fewer are listed
	Readings     []Reading `json:"readings"`             // best first; empty unless Parsed
	Fragments    *Reading  `json:"fragments,omitempty"`  // the best cover by phrases, if Partial or Limit
	Diagnosis    string    `json:"diagnosis,omitempty"`  // the cause, unless Grammatical
	Corrections  []string  `json:"corrections,omitzero"` // up to three grammatical sentences, the likeliest first

	// Undercounted reports that a TDL grammar has too many readings to check, so that there may be more than ReadingCount.
	Undercounted bool `json:"undercounted,omitempty"`

	// What was set aside, if anything. Input still has it.
	Label string `json:"label,omitempty"` // an example's number or bullet, as typed
	Mark  string `json:"mark,omitempty"`  // a linguist's judgment: *, ?, ?? or #
	Note  string `json:"note,omitempty"`  // a translation, or the other cells of a row with tabs between them
}

// A Reading is one way of understanding a line.
type Reading struct {
	Category        string             `json:"category"`
	Score           float64            `json:"score"`   // the highest is first
	Ranking         []Term             `json:"ranking"` // adds up to Score
	Tree            Tree               `json:"tree"`
	Words           []Word             `json:"words"`
	Roles           []Role             `json:"roles"`
	Nominalizations []Nominalization   `json:"nominalizations"`
	Empties         []Empty            `json:"empties"`
	Meaning         *semantics.Meaning `json:"meaning,omitempty"` // nil if the grammar has no semantics
	Formula         string             `json:"formula,omitempty"` // the meaning on one line
	Scopes          []string           `json:"scopes"`
	Verbs           string             `json:"verbs"`
	Characters      string             `json:"characters,omitempty"` // those chosen, if the line is pinyin or zhuyin
	MRS             string             `json:"mrs,omitempty"`        // of a TDL grammar: SimpleMRS, as ACE writes it
	Derivation      string             `json:"derivation,omitempty"` // likewise
	Strained        []Strain           `json:"strained,omitempty"`   // the last resorts that it needs
}

// A Strain is a place where a reading leaves the strict grammar.
type Strain struct {
	Name  string `json:"name"` // of the rule, the preference or the word's class
	Says  string `json:"says"`
	Start int    `json:"start"`
	End   int    `json:"end"`
}

// A Term is one named part of a reading's score.
type Term struct {
	Kind  string  `json:"kind"` // word, rule, preference, root or svc
	Name  string  `json:"name"`
	Score float64 `json:"score"`
	Start int     `json:"start"`
	End   int     `json:"end"`
}

// A Tree is a phrase, or else a leaf, which has only a Word.
type Tree struct {
	Label    string `json:"label,omitempty"`
	Rule     string `json:"rule,omitempty"`   // over a leaf, the word's class
	Schema   string `json:"schema,omitempty"` // that the rule is a subtype of
	Children []Tree `json:"children,omitempty"`
	Word     string `json:"word,omitempty"`

	// Features holds the values of a node of an NLTK grammar, by path: "AGR.NUM" is "sg".
	Features map[string]string `json:"features,omitempty"`
}

// A Word is a word or a punctuation mark, with its place in a Universal Dependencies tree.
type Word struct {
	Form   string `json:"form"` // as typed
	Start  int    `json:"start"`
	End    int    `json:"end"`
	Lemma  string `json:"lemma"`
	Sense  string `json:"sense"`
	Pinyin string `json:"pinyin"`
	Gloss  string `json:"gloss"`
	Source string `json:"source"` // lexicon, dictionary or guess
	UPOS   string `json:"upos"`
	Head   int    `json:"head"` // counts from 1, with 0 for the root
	Deprel string `json:"deprel"`
}

// A Role says who did what, with bindings followed.
type Role struct {
	Predicate string `json:"predicate"`
	Function  string `json:"function"` // the argument's place before any movement
	Role      string `json:"role"`
	Filler    string `json:"filler"`
}

// A Nominalization is a clause made into a noun phrase or a noun's modifier.
type Nominalization struct {
	Predicate string `json:"predicate"`
	Use       string `json:"use"` // headless, argument, adjunct or appositive
	RefersTo  string `json:"refers_to,omitempty"`
	Head      string `json:"head,omitempty"`
}

// An Empty is an empty NP. A free one has neither BoundTo nor Antecedent.
type Empty struct {
	ID         string `json:"id"`
	Predicate  string `json:"predicate"`
	Position   string `json:"position"`             // subject or object
	Kind       string `json:"kind"`                 // trace or pronominal
	BoundTo    string `json:"bound_to,omitempty"`   // the next link: an ID or a word
	Antecedent string `json:"antecedent,omitempty"` // the word at the chain's end
}
