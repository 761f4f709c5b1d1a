package result

import "math/big"

// A VerbTable is what Lin and Soo's S-model makes of the verbs of a line.
type VerbTable struct {
	Input        string        `json:"input"`
	Status       Status        `json:"status"`
	K            float64       `json:"k"`
	AsInPaper    bool          `json:"as_in_paper,omitempty"` // a lower verb does not share the higher subject
	Candidates   []string      `json:"candidates"`            // the words that may be verbs
	Generated    *big.Int      `json:"generated"`             // all their combinations, even when fewer are listed
	Passed       *big.Int      `json:"passed"`                // those that the filter lets through
	Combinations []Combination `json:"combinations"`
	Notes        []string      `json:"notes,omitempty"`
}

// A Combination says which candidates are verbs, and how they are related.
type Combination struct {
	Structure string  `json:"structure"`          // in a > b, b is subordinate to a; in a = b, neither is
	Filtered  string  `json:"filtered,omitempty"` // why the filter drops it
	Score     float64 `json:"score"`
	Selected  bool    `json:"selected"`
	Verbs     []Verb  `json:"verbs"`

	// OtherScore is its score by the other way of counting, or nil if that is the same.
	OtherScore *float64 `json:"other_score,omitempty"`
}

// A Verb is one of a combination, with the roles that it finds there.
type Verb struct {
	Verb    string   `json:"verb"`
	Start   int      `json:"start"`
	End     int      `json:"end"`
	Grid    string   `json:"grid"` // the roles that it looks for
	Roles   []Filler `json:"roles"`
	Missing []string `json:"missing"`
	RRF     float64  `json:"rrf"` // the weighted share of its roles that are found
	RWR     float64  `json:"rwr"` // the share of its words that have a role
	Score   float64  `json:"score"`
}

// A Filler is a phrase that has one of a verb's roles.
type Filler struct {
	Role   string `json:"role"`
	Filler string `json:"filler"`
	Start  int    `json:"start"`
	End    int    `json:"end"`
	Shared bool   `json:"shared"` // with another verb
}
