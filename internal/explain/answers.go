package explain

import (
	"github.com/zhparse/zhparse/core/bind"
)

// An Answer is a plain question about who did what, answered by following a chain of empty NPs.
type Answer struct {
	Question string // "Who is the patient of 叫 'ask'?"
	Answer   string // "小孩 'child'"
	Chain    string // "e2 → e3 → 小孩"
	Empty    *bind.Empty
}

// Answers lists one for each slot of the Reading that an empty NP fills, as far as is known once step i is done.
func (t *Trace) Answers(i int) []Answer { return nil }

// Chains lists the chains of the Reading's empty NPs, as "e1 → e2 → 小孩", as far as they are bound once step i is done.
func (t *Trace) Chains(i int) []string { return nil }
