package result

// An Explanation says why a line is not grammatical.
type Explanation struct {
	Input       string   `json:"input"`
	Status      Status   `json:"status"`
	Verdict     Verdict  `json:"verdict"`
	Cause       string   `json:"cause"` // its kind, such as clash or unknown word; parsed if nothing is wrong
	Diagnosis   string   `json:"diagnosis"`
	Start       int      `json:"start"` // of the stretch at fault
	End         int      `json:"end"`
	Clashes     []Clash  `json:"clashes"` // of the nearest miss
	Corrections []string `json:"corrections"`
}

// A Clash is a place where two values do not unify.
type Clash struct {
	Path      string `json:"path"`
	Required  string `json:"required"`
	Found     string `json:"found"`
	Principle string `json:"principle"` // or the rule, that brought them together
	Equation  string `json:"equation"`
	Source    string `json:"source"` // the equation's file and line
}

// A Step is one event of a parse, in the explorer's words.
type Step struct {
	Kind      string  `json:"kind"`           // word, built, applied, failed, bind, result, …
	Rule      string  `json:"rule,omitempty"` // the name of the rule that it applies or tries
	Title     string  `json:"title"`          // of the principle, schema or rule
	Statement string  `json:"statement"`      // what holds in general; may be empty
	Instance  string  `json:"instance"`       // what happened here
	Start     int     `json:"start"`          // of the stretch that it speaks of; both are 0 if there is none
	End       int     `json:"end"`
	Clashes   []Clash `json:"clashes,omitempty"` // if the rule fails
}
