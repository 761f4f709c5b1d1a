package explain

// A Question has one right choice.
type Question struct {
	Step        int // the step that gives the answer away: ask before showing it
	Ask         string
	Choices     []string
	Answer      int // a position in Choices
	Explanation string
}

// Question returns the question to ask before step i is shown, if it has one:
// which principle applies, or what an empty NP is bound to.
func (t *Trace) Question(i int) (Question, bool) { return Question{}, false }
